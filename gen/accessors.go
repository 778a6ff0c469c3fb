package gen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// writeAccessors writes IsValid, Code, IRI and IsDeprecated, and a method for
// each publisher of other IRIs and for each trait.
func writeAccessors(e *enum) {
	isNotZero := binary(receiver, ">", zero)
	isInTable := binary(call(jen.Int(), receiver), "<", jen.Len(e.private("terms")))
	e.method("IsValid", "reports whether v is a term of the list.").Params().Bool().Block(
		jen.Return(and(isNotZero, isInTable)),
	)

	writeGetter(e, "Code", "code", "returns the code of the term, if it has one.")
	writeGetter(e, "IRI", "iri", "returns the IRI of the term, if it has one.")
	for _, publisher := range publishers(e.list) {
		writeGetter(e, publisher+"IRI", "iri"+publisher, "returns the IRI that "+publisher+" gives the term, if any.")
	}

	isDeprecated := func(term *vocab.Term) bool { return term.Deprecated != "" }
	writePredicate(e, "IsDeprecated", "should no longer be used", isDeprecated)
	for _, trait := range collect.SortedKeys(e.list.Traits) {
		hasTrait := func(term *vocab.Term) bool { return slices.Contains(term.Traits, trait) }
		writePredicate(e, trait, e.list.Traits[trait], hasTrait)
	}
}

// writeGetter writes a method that returns a column of the table of terms.
func writeGetter(e *enum, name, columnName, doc string) {
	e.method(name, doc).Params().String().Block(jen.Return(column(receiver, columnName)))
}

// writePredicate writes a method with the body
//
//	switch v {
//	case TFirst, TThird:
//		return true
//	}
//	return false
func writePredicate(e *enum, name, meaning string, holds func(*vocab.Term) bool) {
	var terms []jen.Code
	for _, term := range e.list.Terms {
		if holds(term) {
			terms = append(terms, e.constant(term))
		}
	}
	var cases []jen.Code
	if len(terms) > 0 {
		cases = append(cases, caseReturn(jen.List(terms...), jen.True()))
	}
	e.method(name, sentence("reports whether the term ", meaning)).Params().Bool().Block(
		switchOn(receiver, cases),
		jen.Return(jen.False()),
	)
}

// publishers returns the names under which the terms of a list have other IRIs.
func publishers(list *vocab.List) []string {
	var names []string
	for _, term := range list.Terms {
		for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
			names = collect.AppendNew(names, publisher)
		}
	}
	return names
}
