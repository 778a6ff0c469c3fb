package vocabimport

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

const plainDatatype = rdfread.XSD + "string"

// codeProperties may give a term its code. The first that it has counts.
var codeProperties = []string{
	skos + "notation", mads + "code", euAuthority + "authority-code", dc + "identifier", dcTerms + "identifier",
}

func (r *skosReader) readCodes(concepts []string, wantedDatatype string) error {
	datatype, err := r.chooseDatatype(concepts, wantedDatatype)
	if err != nil {
		return err
	}
	var sources []string
	for _, concept := range concepts {
		t := r.byConcept[concept]
		property, codes := r.codesOf(concept, datatype)
		if len(codes) == 0 {
			continue
		}
		t.code = codes[0]
		sources = collect.AppendNew(sources, lastSegment(property))
		if len(codes) > 1 {
			r.report.warnAt(t.line, "import.several-codes", t.String(), someOf(codes[1:]))
		}
		for _, about := range r.graph.about[concept] {
			isOtherIdentifier := meaningOf(about.Predicate) == meansCode && about.Predicate != property
			if isOtherIdentifier && text.Trim(about.Object.Value) != t.code {
				r.leftOut[about.Predicate]++
			}
		}
	}
	if len(sources) > 1 {
		r.report.warn("import.mixed-codes", strings.Join(sources, ", "))
	}
	return nil
}

// codesOf returns the codes of a concept, and the property that gives them.
func (r *skosReader) codesOf(concept, datatype string) (property string, codes []string) {
	for _, property := range codeProperties {
		isNotation := property == skos+"notation"
		for _, about := range r.graph.about[concept] {
			if about.Predicate != property || !about.Object.IsLiteral() {
				continue
			}
			code := text.Trim(about.Object.Value)
			// An identifier is often the address of the concept.
			isCode := isNotation && datatypeOf(about.Object) == datatype || !isNotation && !iri.IsHTTP(code)
			if isCode && code != "" {
				codes = collect.AppendNew(codes, code)
			}
		}
		if len(codes) > 0 {
			return property, codes
		}
	}
	return "", nil
}

// datatypeOf ignores a language, which the registries give their notations.
func datatypeOf(literal rdfread.Object) string {
	if literal.Language != "" {
		return plainDatatype
	}
	return literal.Datatype
}

// chooseDatatype returns the datatype of notation that is wanted, or else the one that most
// concepts have. In a tie, the order of the alphabet decides, which is the same in every syntax.
func (r *skosReader) chooseDatatype(concepts []string, wanted string) (string, error) {
	counts := map[string]int{}
	for _, concept := range concepts {
		var datatypes []string
		for _, about := range r.graph.about[concept] {
			if about.Predicate == skos+"notation" && about.Object.IsLiteral() {
				datatypes = collect.AppendNew(datatypes, datatypeOf(about.Object))
			}
		}
		for _, datatype := range datatypes {
			counts[datatype]++
		}
	}
	datatypes := collect.SortedKeys(counts)
	slices.SortStableFunc(datatypes, func(a, b string) int { return cmp.Compare(counts[b], counts[a]) })
	var choices []string
	for _, datatype := range datatypes {
		choices = append(choices, fmt.Sprintf("%s (%d)", datatype, counts[datatype]))
	}

	switch {
	case wanted != "" && len(datatypes) == 0:
		return "", message.Key("import.no-notation").Err()
	case wanted != "":
		datatypes = slices.DeleteFunc(datatypes, func(datatype string) bool { return !isCalled(datatype, wanted) })
		if len(datatypes) != 1 {
			return "", message.Key("import.which-notation").Err("\n  " + strings.Join(choices, "\n  "))
		}
	case len(datatypes) == 0:
		return "", nil
	case len(datatypes) > 1:
		r.report.warn("import.chose-notation", choices[0], strings.Join(choices[1:], ", "))
	}
	return datatypes[0], nil
}
