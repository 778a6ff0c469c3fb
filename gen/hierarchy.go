package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/vocab"
)

func hasDefinitions(term *vocab.Term) bool { return len(term.Definitions) > 0 }
func hasBroader(term *vocab.Term) bool     { return len(term.Broader) > 0 }
func hasMatches(term *vocab.Term) bool     { return len(term.Matches) > 0 }

// writeHierarchy writes those of optionalMethods that the list needs.
func writeHierarchy(e *enum) {
	if e.anyTerm(hasDefinitions) {
		writeDefinition(e)
	}
	if e.anyTerm(hasBroader) {
		writeBroader(e)
		writeNarrower(e)
	}
	if e.anyTerm(hasMatches) {
		writeMatches(e)
	}
}

// A definition is stored as the label of a wording, so that it falls back in the same way.
func writeDefinition(e *enum) {
	const doc = "returns the definition in the nearest language, or else in English, if the term has one."
	e.method("Definition", doc).Params(typed(langVar, jen.String())).String().Block(
		withWording(e, "definitions", jen.Return(dot(wordingVar, "label"))),
		jen.Return(lit("")),
	)
}

func writeBroader(e *enum) {
	e.method("Broader", "yields the terms directly above v.").Params().Add(seq(e.typ)).Block(
		jen.Return(callStd("slices", "Values", column(receiver, "broader"))),
	)
}

// writeNarrower writes an iterator round
//
//	for term := range TValues() {
//		if slices.Contains(term.entry().broader, v) && !yield(term) {
//			return
//		}
//	}
func writeNarrower(e *enum) {
	term := id("term")
	everyTerm := call(id(e.list.Name + "Values"))
	isNarrower := callStd("slices", "Contains", column(term, "broader"), receiver)
	callerStops := not(call(id("yield"), term))
	e.method("Narrower", "yields the terms directly under v.").Params().Add(seq(e.typ)).Block(
		returnIterator(e.typ,
			forRange(term, everyTerm, returnIf(and(isNarrower, callerStops))),
		),
	)
}

func writeMatches(e *enum) {
	const doc = "yields the kind (exact, close, broad, narrow or related) and the IRI " +
		"of each concept elsewhere that v is matched with."
	match := id("match")
	e.method("Matches", doc).Params().Add(seqOfPairs()).Block(
		returnIteratorOfPairs(
			forEach(match, column(receiver, "matches"), yieldPair(match)),
		),
	)
}
