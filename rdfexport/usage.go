package rdfexport

import (
	"maps"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

var prefLabel = literal(rdfwrite.SKOS, "prefLabel", "prefLabel", rdfwrite.TextByLanguage)

// termLabel returns the property for the label of a term of a code list.
func (o *Options) termLabel() *rdfwrite.Term {
	if o.BesideRegistries {
		return label
	}
	return prefLabel
}

// A usage is what the end of an export needs to know of one mapping, or of all.
type usage struct {
	usedTerms     termsByIRI // none unless labels are wanted
	recordedTerms termsByIRI // those whose labels do not go into the inferred graph
	leftOut       []string   // the languages that lack a word of a display
}

type termsByIRI map[string]unimarc.Term

func (u *usage) include(other usage) {
	maps.Copy(u.usedTerms, other.usedTerms)
	maps.Copy(u.recordedTerms, other.recordedTerms)
	for _, language := range other.leftOut {
		u.leftOut = collect.AppendNew(u.leftOut, language)
	}
}

// labelNodes returns the labels of the used terms, in the order of their IRIs.
func (u *usage) labelNodes(options *Options) []*rdfwrite.Node {
	var nodes []*rdfwrite.Node
	wording := options.Describe.Wording
	for _, iri := range collect.SortedKeys(u.usedTerms) {
		node := &rdfwrite.Node{IRI: iri}
		for _, lang := range options.Languages {
			if term := u.usedTerms[iri]; wording.HasLabel(term, lang) {
				node.Add(options.termLabel(), rdfwrite.Object{Text: wording.Label(term, lang), Lang: lang})
			}
		}
		if onlyInferred := u.recordedTerms[iri] == nil; onlyInferred {
			node.Split(&rdfwrite.Node{})
		}
		if len(node.Properties) > 0 {
			nodes = append(nodes, node)
		}
	}
	return nodes
}
