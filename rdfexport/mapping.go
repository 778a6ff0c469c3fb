package rdfexport

import (
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

// A mapping is one record as a node, in the profiles that are asked for. It is
// all that a profile's write sees.
//
// The node has placeholders for the record's IRIs, so that it can serve every record
// with the same description and links.
type mapping struct {
	unimarc.Description // without its ID and its findings, which name one record

	options *Options
	links   linkSet

	node rdfwrite.Node
	usage
}

// usualProperties is the room that a node starts with, since growing makes much garbage.
const usualProperties = 6

// newMapping maps a description. With an inferred graph, it splits the node.
func newMapping(description *unimarc.Description, links linkSet, options *Options) *mapping {
	m := &mapping{Description: *description, options: options, links: links}
	m.writeProfiles()
	m.recordedTerms = m.usedTerms
	if options.InferredGraph != "" && description.HasInferred() {
		recorded := &mapping{Description: *description.WithoutInferred(), options: options, links: links}
		recorded.writeProfiles()
		m.node.Split(&recorded.node)
		m.recordedTerms = recorded.usedTerms
	}
	return m
}

func (m *mapping) writeProfiles() {
	m.ID = ""
	m.Findings = nil
	m.node = rdfwrite.Node{IRI: rdfwrite.Subject, Properties: make([]rdfwrite.Property, 0, usualProperties)}
	if m.options.Labels {
		m.usedTerms = termsByIRI{}
	}
	for _, isLate := range []bool{false, true} {
		for _, row := range profileTable {
			if m.options.Profiles&row.id != 0 && row.write != nil && row.isLate == isLate && !m.Deleted {
				row.write(m)
			}
		}
	}
	// A class is not stated alone, nor with only the source, which comes last. Nor does a title give one.
	isAlone := len(m.node.Properties) == 0 || m.node.Properties[0].Term == derivedFrom
	if m.IsEmpty() || isAlone && !m.links.hasEntity {
		m.node.Classes = nil
	}
}

func (m *mapping) hasNoTriple() bool { return len(m.node.Properties)+len(m.node.Classes) == 0 }

func (m *mapping) addClass(class *rdfwrite.Term) {
	m.node.Classes = collect.AppendNew(m.node.Classes, class)
}

// addValues adds a term for each value to a node.
func addValues[T unimarc.Term](
	m *mapping, node *rdfwrite.Node, predicate *rdfwrite.Term, values []unimarc.Value[T], iriOf func(T) string,
) {
	for _, value := range values {
		m.add(node, predicate, value.Code, iriOf(value.Code))
	}
}

// add adds a term under one of its IRIs. A term that has none is left out.
func (m *mapping) add(node *rdfwrite.Node, predicate *rdfwrite.Term, term unimarc.Term, iri string) {
	if iri == "" {
		return
	}
	object := rdfwrite.Object{IRI: iri}
	if m.options.Format == Turtle {
		// Turtle shows the label in a comment.
		object.Text = m.Wording.Label(term, m.options.Languages[0])
	}
	node.Add(predicate, object)
	if m.usedTerms != nil {
		m.usedTerms[iri] = term
	}
}
