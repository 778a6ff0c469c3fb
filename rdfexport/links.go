package rdfexport

import (
	"slices"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A linkSet says what a record has besides its description and its subject. Records with the
// same description and the same set have the same mapping.
type linkSet struct {
	hasWork, hasSeveralWorks bool
	hasSource                bool
	hasEntity                bool // it has triples of its own, such as a title
}

// links returns the IRIs of a record but its subject, and a finding if it lacks a field of the work's template.
func (n *namer) links(record *marc.Record, description *unimarc.Description) (rdfwrite.IRIs, linkSet, *unimarc.Finding) {
	var iris rdfwrite.IRIs
	var links linkSet
	if n.withSource && record.Source != "" {
		iris.Source = sourceIRI(record.Source)
		links.hasSource = true
	}
	// An authority record is no instance of a work.
	if len(n.work.Parts) == 0 || description.Kind != unimarc.Bibliographic || description.IsEmpty() {
		return iris, links, nil
	}
	work, missing := n.work.Append(nil, record)
	if missing != nil {
		return iris, links, missingField(missing, record, "export.no-work")
	}
	iris.Work = work
	links.hasWork = true
	links.hasSeveralWorks = n.hasSeveralWorks(record)
	return iris, links, nil
}

// workTags are the fields in which a UNIMARC record names a work or an expression.
var workTags = []string{"506", "507", "576", "577"}

func (n *namer) hasSeveralWorks(record *marc.Record) bool {
	if flavour, _ := unimarc.Classify(record); flavour == marc.UNIMARC && countFields(record, workTags...) > 1 {
		return true
	}
	return slices.ContainsFunc(n.work.Parts, func(part iri.Part) bool { return countFields(record, part.Tag) > 1 })
}

func countFields(record *marc.Record, tags ...string) int {
	count := 0
	for i := range record.Fields {
		if slices.Contains(tags, record.Fields[i].Tag) {
			count++
		}
	}
	return count
}

// sourceIRI returns an OAI identifier as an IRI. The protocol says that it is one, but "123" and "oai:a b" occur.
func sourceIRI(identifier string) []byte {
	if iri.Check(identifier) == nil {
		return []byte(identifier)
	}
	return iri.AppendEscaped([]byte(urnPrefix+"oai:"), identifier)
}
