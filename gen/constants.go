package gen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab"
)

// maxLabelsInComment keeps the comment of a much-translated term short.
const maxLabelsInComment = 4

// writeTypeAndConstants writes
//
//	type T uint16
//
//	const (
//		TFirst T = iota + 1
//		TSecond
//	)
//
// A uint8 would make encoding/xml take a slice of terms for bytes.
func writeTypeAndConstants(e *enum) {
	list := e.list
	label := list.Label(lang.English)
	declare(e.file,
		fmt.Sprintf("%s is a term of the code list %q. The zero value is no term.", list.Name, label),
		sentence("Scope: ", list.Description),
		sentence("Source: ", list.Source),
	).Type().Add(e.typ).Uint16()

	constants := &lines{}
	for i, term := range list.Terms {
		doc := commentLines(
			summaryOf(term, e.languages),
			sentence("Definition: ", definitionOf(term)),
			sentence("See also ", relationsOf(term)),
			sentence("Deprecated: ", term.Deprecated),
		)
		for _, line := range doc {
			constants.add(1, line)
		}
		if i == 0 {
			constants.add(1, constantName(term), " ", list.Name, " = iota + 1")
		} else {
			constants.add(1, constantName(term))
		}
	}
	doc := "The terms of " + list.Name + ". Their numbers change with the list: store their codes."
	declare(e.file, doc).Const().Add(e.between("(", constants, ")"))
}

// summaryOf returns a sentence such as
//
//	BindingHardback is code "h": "hardback" (en), "relié" (fr).
func summaryOf(term *vocab.Term, l listLanguages) string {
	summary := fmt.Sprintf("%s is code %q", constantName(term), term.Code)
	if term.Code == "" {
		summary = constantName(term) + " has no code"
	}
	languages := slices.DeleteFunc(languagesIn(l, term.Labels), l.isBuiltinTranslation)
	var labels []string
	for _, language := range languages[:min(len(languages), maxLabelsInComment)] {
		labels = append(labels, fmt.Sprintf("%q (%s)", term.Labels[language], language))
	}
	if len(labels) > 0 {
		summary += ": " + strings.Join(labels, ", ")
	}
	return summary + "."
}

// definitionOf returns the English definition, or else the first, or else "".
func definitionOf(term *vocab.Term) string {
	languages := lang.EnglishFirst(collect.SortedKeys(term.Definitions))
	if len(languages) == 0 {
		return ""
	}
	return term.Definitions[languages[0]]
}

func relationsOf(term *vocab.Term) string {
	var relations []string
	for _, broader := range term.Broader {
		relations = append(relations, "broader: ["+constantName(broader)+"]")
	}
	for _, match := range term.Matches {
		relations = append(relations, string(match.Match)+" match: "+match.IRI)
	}
	return strings.Join(relations, " ; ")
}
