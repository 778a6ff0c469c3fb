package gen

import (
	"maps"
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/vocab"
)

// encodings writes the text, SQL and flag support, which never stores the number.
func (e enum) encodings() {
	v := func() *jen.Statement { return jen.Id("v") }
	pointerMethod := func(name, doc string) *jen.Statement {
		return declare(e.file, "%s %s", name, doc).Func().Params(v().Op("*").Add(e.typ())).Id(name)
	}
	isOutOfRange := v().Op("!=").Lit(0).Op("&&").Op("!").Add(v()).Dot("IsValid").Call()
	outOfRange := jen.Return(jen.Nil(), errorf("%w: number %d", e.invalid(), jen.Uint16().Call(v())))
	reset := []jen.Code{jen.Op("*").Add(v()).Op("=").Lit(0), jen.Return(jen.Nil())}

	e.method(e.List, "String", "returns the code, or the IRI of a term that has no code. It is empty for the zero value.").
		Params().String().Block(
		jen.If(isOutOfRange).Block(jen.Return(jen.Qual("fmt", "Sprintf").Call(jen.Lit(e.Name+"(%d)"), jen.Uint16().Call(v())))),
		jen.Return(jen.Qual("cmp", "Or").Call(v().Dot("Code").Call(), v().Dot("IRI").Call())),
	)
	e.method(e.List, "MarshalText", "returns the same text as String, for JSON, XML and YAML.").
		Params().Params(jen.Index().Byte(), jen.Error()).Block(
		jen.If(isOutOfRange).Block(outOfRange),
		jen.Return(jen.Index().Byte().Call(v().Dot("String").Call()), jen.Nil()),
	)
	pointerMethod("UnmarshalText", "reads what MarshalText writes.").
		Params(jen.Id("text").Index().Byte()).Error().Block(
		jen.If(jen.Len(jen.Id("text")).Op("==").Lit(0)).Block(reset...),
		jen.Return(v().Dot("Set").Call(jen.String().Call(jen.Id("text")))),
	)
	pointerMethod("Set", "sets v from a code, for flag.Var.").
		Params(jen.Id("code").String()).Error().Block(
		jen.List(jen.Id("term"), jen.Err()).Op(":=").Id("Parse"+e.Name).Call(jen.Id("code")),
		jen.If(jen.Err().Op("==").Nil()).Block(jen.Op("*").Add(v()).Op("=").Id("term")),
		jen.Return(jen.Err()),
	)
	e.method(e.List, "Type", "names the type in the help of pflag and cobra.").
		Params().String().Block(jen.Return(jen.Lit(e.Name)))
	e.method(e.List, "Value", "returns the same text as String for SQL, and NULL for the zero value.").
		Params().Params(jen.Qual("database/sql/driver", "Value"), jen.Error()).Block(
		jen.If(isOutOfRange).Block(outOfRange),
		jen.If(v().Op("==").Lit(0)).Block(jen.Return(jen.Nil(), jen.Nil())),
		jen.Return(v().Dot("String").Call(), jen.Nil()),
	)
	pointerMethod("Scan", "reads what Value writes, also from a column that has made a number of it.").
		Params(jen.Id("src").Any()).Error().Block(
		jen.Switch(jen.Id("src").Op(":=").Id("src").Assert(jen.Type())).Block(
			jen.Case(jen.Nil()).Block(reset...),
			jen.Case(jen.String()).Block(jen.Return(v().Dot("UnmarshalText").Call(jen.Index().Byte().Call(jen.Id("src"))))),
			jen.Case(jen.Index().Byte()).Block(jen.Return(v().Dot("UnmarshalText").Call(jen.Id("src")))),
			jen.Case(jen.Int64()).Block(e.scanNumber()...),
		),
		jen.Return(errorf("%w: cannot scan a %T", e.invalid(), jen.Id("src"))),
	)
}

// scanNumber finds the code 01 in a column of integers, unless 1 is a code too.
func (e enum) scanNumber() []jen.Code {
	byNumber := map[int64][]*vocab.Term{}
	for _, term := range e.Terms {
		if number, err := strconv.ParseInt(term.Code, 10, 64); err == nil {
			byNumber[number] = append(byNumber[number], term)
		}
	}
	var cases []jen.Code
	for _, number := range slices.Sorted(maps.Keys(byNumber)) {
		literal, terms := jen.Id(strconv.FormatInt(number, 10)), byNumber[number]
		switch {
		case len(terms) > 1:
			cases = append(cases, jen.Case(literal).Block(jen.Return(errorf("%w: several codes are the number %d", e.invalid(), jen.Id("src")))))
		case terms[0].Code != strconv.FormatInt(number, 10):
			cases = append(cases, jen.Case(literal).Block(jen.Return(jen.Id("v").Dot("Set").Call(jen.Lit(terms[0].Code)))))
		}
	}
	return switchOr(jen.Id("src"), cases, jen.Return(jen.Id("v").Dot("Set").Call(jen.Qual("fmt", "Sprint").Call(jen.Id("src")))))
}
