package golang

import (
	"fmt"
	"strings"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab"
)

// maxLabelsInComment keeps the comment of a much-translated term short.
const maxLabelsInComment = 4

func writeTypeAndConstants(e *enum) {
	list := e.list
	doc := comment(
		fmt.Sprintf("%s is a term of the code list %q. The zero value is no term.", list.Name, list.Label(lang.English)),
		sentence("Scope: ", list.Description),
		sentence("Source: ", list.Source),
	)
	// A uint8 would make encoding/xml take a slice of terms for bytes.
	e.write(`
		$1
		type $T uint16

		// The terms of $T. Their numbers change with the list: store their codes.
		const (
			$2
		)`, doc, e.marker(constantLines(list)))
}

func constantLines(list *model.List) *lines {
	constants := &lines{}
	for _, term := range list.Terms {
		doc := commentLines(
			summaryOf(term),
			sentence("Definition: ", definitionOf(term.Term)),
			sentence("See also ", relationsOf(term)),
			sentence("Deprecated: ", deprecationOf(term)),
		)
		for _, line := range doc {
			constants.add(1, line)
		}
		if term.Number == 1 {
			constants.add(1, term.GoName, " ", list.Name, " = iota + 1")
		} else {
			constants.add(1, term.GoName)
		}
	}
	return constants
}

func deprecationOf(term *model.Term) string {
	switch {
	case term.ReplacedBy == nil:
		return term.Deprecated
	case term.Deprecated == vocab.NoLongerInUse:
		return "Use [" + term.ReplacedBy.GoName + "]"
	default:
		return sentence("", term.Deprecated) + " Use [" + term.ReplacedBy.GoName + "]"
	}
}

// summaryOf returns a sentence such as
//
//	BindingHardback is code "h": "hardback" (en), "relié" (fr).
func summaryOf(term *model.Term) string {
	summary := fmt.Sprintf("%s is code %q", term.GoName, term.Code)
	if term.Code == "" {
		summary = term.GoName + " has no code"
	}
	var labels []string
	for _, label := range term.Labels {
		if len(labels) < maxLabelsInComment && !term.List.IsBuiltinTranslation(label.Language) {
			labels = append(labels, fmt.Sprintf("%q (%s)", label.Text, label.Language))
		}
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

func relationsOf(term *model.Term) string {
	var relations []string
	for _, broader := range term.Broader {
		relations = append(relations, "broader: ["+broader.GoName+"]")
	}
	for _, match := range term.Matches {
		relations = append(relations, string(match.Match)+" match: "+match.IRI)
	}
	return strings.Join(relations, " ; ")
}
