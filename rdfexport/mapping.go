package rdfexport

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A mapping is one record as a node, in the profiles that are asked for. It is
// all that a profile sees.
//
// The node has placeholders for the record's IRIs, so that it can serve every record
// with the same description and links, unless some profile was given fields.
type mapping struct {
	unimarc.Description // without its ID and its findings, which name one record

	options *Options
	links   linkSet
	record  marc.Record // has only the fields in the row of the profile that is writing

	node      rdfwrite.Node
	sawFields bool // so the node serves only this record
	usage
}

// usualProperties is the room that a node starts with, since growing makes much garbage.
const usualProperties = 6

// newMapping maps a record. With an inferred graph, it splits the node.
func newMapping(record *marc.Record, description *unimarc.Description, links linkSet, options *Options) *mapping {
	m := &mapping{Description: *description, options: options, links: links}
	m.writeProfiles(record)
	m.recordedTerms = m.usedTerms
	if options.InferredGraph != "" && description.HasInferred() {
		recorded := &mapping{Description: *description.WithoutInferred(), options: options, links: links}
		recorded.writeProfiles(record)
		m.node.Split(&recorded.node)
		m.recordedTerms = recorded.usedTerms
	}
	return m
}

func (m *mapping) writeProfiles(record *marc.Record) {
	m.ID = ""
	m.Findings = nil
	m.node = rdfwrite.Node{IRI: rdfwrite.Subject, Properties: make([]rdfwrite.Property, 0, usualProperties)}
	if m.options.Labels {
		m.usedTerms = termsByIRI{}
	}
	for _, isLate := range []bool{false, true} {
		for _, row := range profileTable {
			if m.options.Profiles&row.id != 0 && row.isLate == isLate && !m.Deleted {
				m.showFields(record, row.fields)
				row.write(m)
			}
		}
	}
	// A class is not stated alone, nor with only the source, which comes last.
	if m.hasNoTriple() || m.node.Properties[0].Term == derivedFrom {
		m.node.Classes = nil
	}
}

// showFields is the only way from a record to a profile, so the cache cannot miss what a profile has read.
func (m *mapping) showFields(record *marc.Record, tags []string) {
	m.record.Fields = nil
	if len(tags) > 0 {
		m.sawFields = true
		m.record.Fields = collect.Filter(record.Fields, func(f marc.Field) bool { return slices.Contains(tags, f.Tag) })
	}
}

func (m *mapping) hasNoTriple() bool { return len(m.node.Properties) == 0 }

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
