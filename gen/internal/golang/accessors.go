package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
)

// writeAccessors writes IsValid, Code, IRI and IsDeprecated, and a method for
// each publisher of other IRIs and for each trait.
func writeAccessors(e *enum) {
	e.write(`
		// IsValid reports whether v is a term of the list.
		func (v $T) IsValid() bool {
			return v > 0 && int(v) < len(_$T_terms)
		}`)

	writeGetter(e, "Code", "code", "returns the code of the term, if it has one.")
	writeGetter(e, "IRI", "iri", "returns the IRI of the term, if it has one.")
	for _, publisher := range e.list.Publishers {
		writeGetter(e, publisher+"IRI", "iri"+publisher, "returns the IRI that "+publisher+" gives the term, if any.")
	}

	isDeprecated := func(term *model.Term) bool { return term.Deprecated != "" }
	writePredicate(e, "IsDeprecated", "should no longer be used", isDeprecated)
	for _, trait := range collect.SortedKeys(e.list.Traits) {
		hasTrait := func(term *model.Term) bool { return slices.Contains(term.Traits, trait) }
		writePredicate(e, trait, e.list.Traits[trait], hasTrait)
	}
}

// writeGetter writes a method that returns a column of the table of terms. The doc continues the name.
func writeGetter(e *enum, name, column, doc string) {
	e.write(`
		$1
		func (v $T) $2() string {
			return v.entry().$3
		}`, comment(name+" "+doc), jen.Id(name), jen.Id(column))
}

func writePredicate(e *enum, name, meaning string, holds func(*model.Term) bool) {
	var cases []jen.Code
	if terms := collect.Filter(e.list.Terms, holds); len(terms) > 0 {
		cases = append(cases, caseReturn(e.constants(terms), jen.True()))
	}
	doc := comment(name + " " + sentence("reports whether the term ", meaning))
	e.write(`
		$1
		func (v $T) $2() bool {
			$3
			return false
		}`, doc, jen.Id(name), switchOn(jen.Id("v"), cases))
}
