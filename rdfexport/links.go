package rdfexport

import (
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A linkSet says which IRIs a record has besides its subject. Records with the same description
// and the same set have the same triples, but for their IRIs.
type linkSet struct{ hasWork, hasSource bool }

func linksOf(iris *rdfwrite.IRIs) linkSet {
	return linkSet{hasWork: iris.Work != nil, hasSource: iris.Source != nil}
}

// links returns the IRIs of a record but its subject, and a finding if it lacks a field of the work's template.
func (n *namer) links(record *marc.Record, description *unimarc.Description) (rdfwrite.IRIs, *unimarc.Finding) {
	var iris rdfwrite.IRIs
	if n.withSource && record.Source != "" {
		iris.Source = sourceIRI(record.Source)
	}
	// An authority record is no instance of a work.
	if len(n.work.Parts) == 0 || description.Kind != unimarc.Bibliographic || description.IsEmpty() {
		return iris, nil
	}
	work, missing := n.work.Append(nil, record)
	if missing != nil {
		return iris, missingField(missing, record, "export.no-work")
	}
	iris.Work = work
	return iris, nil
}

// sourceIRI returns an OAI identifier as an IRI. The protocol says that it is one, but "123" and "oai:a b" occur.
func sourceIRI(identifier string) []byte {
	if iri.Check(identifier) == nil {
		return []byte(identifier)
	}
	return iri.AppendEscaped([]byte(urnPrefix+"oai:"), identifier)
}
