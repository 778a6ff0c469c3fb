package gen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab"
)

// maxCodesInError keeps the error of a very long list readable.
const maxCodesInError = 200

// An enum writes the file of one list. The file shares no helper with others,
// so that several runs can write into one package.
type enum struct {
	*vocab.List
	*selection
	file   *jen.File
	sorted *bool // some search needs a sorted table
}

func (s *selection) listFile(pkg string, list *vocab.List) *jen.File {
	e := enum{list, s, newFile(pkg), new(bool)}
	e.constants()
	e.lookups()
	e.accessors()
	e.labels()
	e.hierarchy()
	e.links()
	e.encodings()
	e.searchKey()
	e.data()
	return e.file
}

func (e enum) typ() *jen.Statement { return jen.Id(e.Name) }

// private names a helper the way stringer does, clear of hand-written code.
func (e enum) private(name string) *jen.Statement { return jen.Id("_" + e.Name + "_" + name) }

// entry is the row of the receiver in the table of terms.
func (e enum) entry() *jen.Statement { return jen.Id("v").Dot("entry").Call() }

// method declares a method of list in this file. Its doc continues its name.
func (e enum) method(list *vocab.List, name, doc string) *jen.Statement {
	return declare(e.file, "%s %s", name, doc).Func().Params(jen.Id("v").Id(list.Name)).Id(name)
}

func (e enum) function(name, doc string) *jen.Statement {
	return declare(e.file, "%s %s", name, doc).Func().Id(name)
}

func (e enum) constants() {
	// A uint8 would make encoding/xml take a slice of terms for bytes.
	e.file.Add(comment(
		fmt.Sprintf("%s is a term of the code list %q. The zero value is no term.", e.Name, e.Label("en")),
		sentence("Scope: ", e.Description),
		sentence("Source: ", e.Source),
	)).Type().Id(e.Name).Uint16()

	declare(e.file, "The terms of %s. Their numbers change with the list: store their codes.", e.Name).
		Const().DefsFunc(func(g *jen.Group) {
		for i, term := range e.Terms {
			definition := g.Add(comment(e.describe(term), sentence("Definition: ", definitionOf(term)), e.relations(term), sentence("Deprecated: ", term.Deprecated))).Add(e.constant(term))
			if i == 0 {
				definition.Add(e.typ()).Op("=").Iota().Op("+").Lit(1)
			}
		}
	})
}

func (e enum) describe(term *vocab.Term) string {
	text := fmt.Sprintf("%s is code %q", constantName(term), term.Code)
	if term.Code == "" {
		text = constantName(term) + " has no code"
	}
	separator := ":"
	const mostLabels = 4
	languages := slices.DeleteFunc(languagesOf(e, term.Labels), e.isTranslated)
	for _, language := range languages[:min(len(languages), mostLabels)] {
		text += fmt.Sprintf("%s %q (%s)", separator, term.Labels[language], language)
		separator = ","
	}
	return text + "."
}

func (enum) relations(term *vocab.Term) string {
	var all []string
	for _, broader := range term.Broader {
		all = append(all, "broader: ["+constantName(broader)+"]")
	}
	for _, match := range term.Matches {
		all = append(all, string(match.Match)+" match: "+match.IRI)
	}
	return sentence("See also ", strings.Join(all, " ; "))
}

// definitionOf prefers English.
func definitionOf(term *vocab.Term) string {
	for _, language := range append([]string{lang.English}, collect.SortedKeys(term.Definitions)...) {
		if definition, ok := term.Definitions[language]; ok {
			return definition
		}
	}
	return ""
}

func (e enum) invalid() *jen.Statement { return jen.Id("ErrInvalid" + e.Name) }

func errorf(format string, args ...jen.Code) *jen.Statement {
	return jen.Qual("fmt", "Errorf").Call(append([]jen.Code{jen.Lit(format)}, args...)...)
}

func (e enum) lookups() {
	declare(e.file, "ErrInvalid%s is wrapped by every error about a value that is no %[1]s.", e.Name).
		Var().Add(e.invalid()).Op("=").Qual("errors", "New").Call(jen.Lit("invalid " + e.Name))

	e.function("Parse"+e.Name, "returns the term with exactly that code. A term that has no code goes by its IRI.").
		Params(jen.Id("code").String()).Params(e.typ(), jen.Error()).Block(
		e.search("byCode", jen.Id("code"), jen.Nil(), func(term *vocab.Term) []string { return []string{term.Key()} }),
		jen.Return(jen.Lit(0), errorf("%w %q: valid codes are %s", e.invalid(), jen.Id("code"), jen.Lit(e.validCodes()))),
	)

	e.function(e.Name+"FromIRI", "returns the term that has the IRI.").
		Params(jen.Id("iri").String()).Params(e.typ(), jen.Bool()).
		Block(e.search("byIRI", jen.Id("iri"), jen.True(), func(term *vocab.Term) (iris []string) {
			if term.IRI != "" {
				iris = append(iris, term.IRI)
			}
			for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
				iris = append(iris, term.OtherIRIs[publisher])
			}
			return iris
		}), jen.Return(jen.Lit(0), jen.False()))

	e.function(e.Name+"Values", "yields every term in the order of the list.").
		Params().Add(seq(e.typ())).Block(
		jen.Return(yielder(e.typ()).Block(
			jen.For(jen.Id("v").Op(":=").Add(e.typ()).Call(jen.Lit(1)), jen.Id("v").Dot("IsValid").Call(), jen.Id("v").Op("++")).
				Block(yield(jen.Id("v"))),
		)),
	)
}

func (e enum) validCodes() string {
	var codes []string
	for _, term := range e.Terms[:min(len(e.Terms), maxCodesInError)] {
		if key := term.Key(); strings.ContainsFunc(key, func(r rune) bool { return r <= ' ' || r == ',' }) {
			codes = append(codes, fmt.Sprintf("%q", key))
		} else {
			codes = append(codes, key)
		}
	}
	if more := len(e.Terms) - len(codes); more > 0 {
		return fmt.Sprintf("%s and %d more", strings.Join(codes, ", "), more)
	}
	return strings.Join(codes, ", ")
}

func (e enum) accessors() {
	e.method(e.List, "IsValid", "reports whether v is a term of the list.").Params().Bool().Block(
		jen.Return(jen.Id("v").Op(">").Lit(0).Op("&&").Int().Call(jen.Id("v")).Op("<").Len(e.private("terms"))))
	e.method(e.List, "Code", "returns the code of the term, if it has one.").Params().String().Block(
		jen.Return(e.entry().Dot("code")))
	e.method(e.List, "IRI", "returns the IRI of the term, if it has one.").Params().String().Block(
		jen.Return(e.entry().Dot("iri")))
	for _, publisher := range publishers(e.List) {
		e.method(e.List, publisher+"IRI", "returns the IRI that "+publisher+" gives the term, if any.").Params().String().Block(
			jen.Return(e.entry().Dot("iri" + publisher)))
	}
	e.predicate("IsDeprecated", "should no longer be used", func(term *vocab.Term) bool { return term.Deprecated != "" })
	for _, trait := range collect.SortedKeys(e.Traits) {
		e.predicate(trait, e.Traits[trait], func(term *vocab.Term) bool { return slices.Contains(term.Traits, trait) })
	}
}

func (e enum) predicate(name, meaning string, holds func(*vocab.Term) bool) {
	var terms, cases []jen.Code
	for _, term := range e.Terms {
		if holds(term) {
			terms = append(terms, e.constant(term))
		}
	}
	if len(terms) > 0 {
		cases = append(cases, jen.Case(terms...).Block(jen.Return(jen.True())))
	}
	e.method(e.List, name, sentence("reports whether the term ", meaning)).Params().Bool().
		Block(switchOr(jen.Id("v"), cases, jen.Return(jen.False()))...)
}

func seq(element jen.Code) *jen.Statement { return jen.Qual("iter", "Seq").Types(element) }

// yielder starts the function literal of an iterator.
func yielder(elements ...jen.Code) *jen.Statement {
	return jen.Func().Params(jen.Id("yield").Func().Params(elements...).Bool())
}

func yield(values ...jen.Code) *jen.Statement {
	return jen.If(jen.Op("!").Id("yield").Call(values...)).Block(jen.Return())
}
