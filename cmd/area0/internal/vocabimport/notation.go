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
			r.report.warnAt(t.line, "import.several-codes", t, someOf(codes[1:]))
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
		for _, literal := range r.graph.literalsOf(concept, property) {
			code := text.Trim(literal.Value)
			// An identifier is often the address of the concept.
			isCode := isNotation && datatypeOf(literal) == datatype || !isNotation && !iri.IsHTTP(code)
			if isCode && code != "" {
				codes = append(codes, code)
			}
		}
		if len(codes) > 0 {
			return property, collect.Unique(codes)
		}
	}
	return "", nil
}

func (g *graph) literalsOf(resource, property string) (literals []rdfread.Object) {
	for _, about := range g.about[resource] {
		if about.Predicate == property {
			literals = append(literals, g.textsOf(about.Object)...)
		}
	}
	return literals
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
		for _, literal := range r.graph.literalsOf(concept, skos+"notation") {
			datatypes = append(datatypes, datatypeOf(literal))
		}
		for _, datatype := range collect.Unique(datatypes) {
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
