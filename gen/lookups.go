package gen

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// maxCodesInError keeps the error of a very long list readable.
const maxCodesInError = 200

// writeLookups writes ErrInvalidT, ParseT, TFromIRI and TValues.
func writeLookups(e *enum) {
	doc := fmt.Sprintf("ErrInvalid%s is wrapped by every error about a value that is no %[1]s.", e.list.Name)
	newError := callStd("errors", "New", lit("invalid "+e.list.Name))
	declare(e.file, doc).Var().Add(assign(e.invalid, newError))

	writeParse(e)
	writeFromIRI(e)
	writeValues(e)
}

func writeParse(e *enum) {
	const doc = "returns the term with exactly that code. A term that has no code goes by its IRI."
	code := id("code")
	byCode := newSearch(e, "byCode", func(term *vocab.Term) []string { return []string{term.Key()} })
	notFound := errorf("%w %q: valid codes are %s", e.invalid, code, lit(validCodes(e.list)))
	declareFunc(e.file, "Parse"+e.list.Name, doc).Params(typed(code, jen.String())).Params(e.typ, jen.Error()).Block(
		byCode.returnIfFound(code, nilValue),
		jen.Return(zero, notFound),
	)
	byCode.writeTable()
}

// validCodes returns the codes of a list for an error message.
func validCodes(list *vocab.List) string {
	needsQuotes := func(r rune) bool { return r <= ' ' || r == ',' }
	var codes []string
	for _, term := range list.Terms[:min(len(list.Terms), maxCodesInError)] {
		code := term.Key()
		if strings.ContainsFunc(code, needsQuotes) {
			code = strconv.Quote(code)
		}
		codes = append(codes, code)
	}
	text := strings.Join(codes, ", ")
	if more := len(list.Terms) - len(codes); more > 0 {
		text += fmt.Sprintf(" and %d more", more)
	}
	return text
}

func writeFromIRI(e *enum) {
	const doc = "returns the term that has the IRI."
	iri := id("iri")
	byIRI := newSearch(e, "byIRI", irisOf)
	declareFunc(e.file, e.list.Name+"FromIRI", doc).Params(typed(iri, jen.String())).Params(e.typ, jen.Bool()).Block(
		byIRI.returnIfFound(iri, jen.True()),
		jen.Return(zero, jen.False()),
	)
	byIRI.writeTable()
}

func irisOf(term *vocab.Term) []string {
	var iris []string
	if term.IRI != "" {
		iris = append(iris, term.IRI)
	}
	for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
		iris = append(iris, term.OtherIRIs[publisher])
	}
	return iris
}

// writeValues writes an iterator round
//
//	for v := T(1); v.IsValid(); v++
func writeValues(e *enum) {
	const doc = "yields every term in the order of the list."
	start := define(receiver, call(e.typ, lit(1)))
	next := jen.Add(receiver).Op("++")
	declareFunc(e.file, e.list.Name+"Values", doc).Params().Add(seq(e.typ)).Block(
		returnIterator(e.typ,
			jen.For(start, isValid(), next).Block(yield(receiver)),
		),
	)
}
