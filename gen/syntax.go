package gen

import "github.com/dave/jennifer/jen"

// The functions here each build one piece of Go, shown in their comments.
//
// A method of a *jen.Statement changes its receiver, so a piece that was kept in
// a variable could not be used twice. A piece that is complete is therefore
// returned as a jen.Code, which has no such methods.

// Pieces that most of the generated functions use.
var (
	receiver = id("v") // a term
	zero     = lit(0)
	nilValue = jen.Code(jen.Nil())
)

func id(name string) jen.Code { return jen.Id(name) }

func lit(value any) jen.Code { return jen.Lit(value) }

func lits(texts []string) []jen.Code {
	var literals []jen.Code
	for _, text := range texts {
		literals = append(literals, lit(text))
	}
	return literals
}

// x.name
func dot(x jen.Code, name string) jen.Code { return jen.Add(x).Dot(name) }

// x[i]
func index(x, i jen.Code) jen.Code { return jen.Add(x).Index(i) }

// f(args), which is also the form of a conversion
func call(f jen.Code, args ...jen.Code) jen.Code { return jen.Add(f).Call(args...) }

// x.name(args)
func callMethod(x jen.Code, name string, args ...jen.Code) jen.Code {
	return call(dot(x, name), args...)
}

// pkg.name(args), for a package of the standard library
func callStd(pkg, name string, args ...jen.Code) jen.Code { return call(jen.Qual(pkg, name), args...) }

// fmt.Errorf("format", args)
func errorf(format string, args ...jen.Code) jen.Code {
	return callStd("fmt", "Errorf", append([]jen.Code{lit(format)}, args...)...)
}

// x op y
func binary(x jen.Code, op string, y jen.Code) jen.Code { return jen.Add(x).Op(op).Add(y) }

func equal(x, y jen.Code) jen.Code    { return binary(x, "==", y) }
func notEqual(x, y jen.Code) jen.Code { return binary(x, "!=", y) }
func and(x, y jen.Code) jen.Code      { return binary(x, "&&", y) }
func assign(x, y jen.Code) jen.Code   { return binary(x, "=", y) }
func define(x, y jen.Code) jen.Code   { return binary(x, ":=", y) }

// x || others[0] || others[1]…
func or(x jen.Code, others ...jen.Code) jen.Code {
	for _, other := range others {
		x = binary(x, "||", other)
	}
	return x
}

// !x
func not(x jen.Code) jen.Code { return jen.Op("!").Add(x) }

// &x
func addressOf(x jen.Code) jen.Code { return jen.Op("&").Add(x) }

// *x, which is a pointer type or what a pointer points to
func star(x jen.Code) jen.Code { return jen.Op("*").Add(x) }

// name typ, as a parameter or as a field of a struct type
func typed(name, typ jen.Code) jen.Code { return jen.Add(name).Add(typ) }

// if condition { return values }
func returnIf(condition jen.Code, values ...jen.Code) jen.Code {
	return jen.If(condition).Block(jen.Return(values...))
}

// case match: return values
func caseReturn(match jen.Code, values ...jen.Code) jen.Code {
	return jen.Case(match).Block(jen.Return(values...))
}

// switch subject { cases }, or nothing if there are no cases
func switchOn(subject jen.Code, cases []jen.Code) jen.Code {
	if len(cases) == 0 {
		return jen.Null()
	}
	return jen.Switch(subject).Block(cases...)
}

// for variable := range over { body }
func forRange(variable, over jen.Code, body ...jen.Code) jen.Code {
	return jen.For(define(variable, jen.Range().Add(over))).Block(body...)
}

// for _, element := range slice { body }
func forEach(element, slice jen.Code, body ...jen.Code) jen.Code {
	return forRange(jen.List(id("_"), element), slice, body...)
}

// iter.Seq[element]
func seq(element jen.Code) jen.Code { return jen.Qual("iter", "Seq").Types(element) }

// iter.Seq2[string, string]
func seqOfPairs() jen.Code { return jen.Qual("iter", "Seq2").Types(jen.String(), jen.String()) }

// return func(yield func(elements) bool) { body }
func returnIterator(elements jen.Code, body ...jen.Code) jen.Code {
	yieldParameter := jen.Id("yield").Func().Params(elements).Bool()
	return jen.Return(jen.Func().Params(yieldParameter).Block(body...))
}

// return func(yield func(string, string) bool) { body }
func returnIteratorOfPairs(body ...jen.Code) jen.Code {
	return returnIterator(jen.List(jen.String(), jen.String()), body...)
}

// if !yield(values) { return }
func yield(values ...jen.Code) jen.Code { return returnIf(not(call(id("yield"), values...))) }

// if !yield(p[0], p[1]) { return }
func yieldPair(p jen.Code) jen.Code { return yield(index(p, lit(0)), index(p, lit(1))) }
