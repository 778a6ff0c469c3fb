package rdfexport

import (
	"bytes"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// The placeholders for the IRIs of links, like rdfwrite.Subject.
const (
	workPlaceholder   = "\x02"
	sourcePlaceholder = "\x03"
)

// links are the IRIs besides the subject that differ from record to record. Each may be nil.
type links struct{ work, source []byte }

// A linkSet says which links a record has. Records with the same description and
// the same set have the same triples, but for their IRIs.
type linkSet int

const (
	hasWork linkSet = 1 << iota
	hasSource

	linkSets = (hasWork | hasSource) + 1
)

func (l *links) set() linkSet {
	var set linkSet
	if l.work != nil {
		set |= hasWork
	}
	if l.source != nil {
		set |= hasSource
	}
	return set
}

func (n *namer) givesLinks() bool { return n.withSource || len(n.work.Parts) > 0 }

// links returns those of a record, and a finding if it lacks a field of the work's template.
func (n *namer) links(record *marc.Record, description *unimarc.Description) (links, *unimarc.Finding) {
	var l links
	if n.withSource && record.Source != "" {
		l.source = sourceIRI(record.Source)
	}
	// An authority record is no instance of a work.
	if len(n.work.Parts) == 0 || description.Kind != unimarc.Bibliographic || description.IsEmpty() {
		return l, nil
	}
	work, missing := n.work.Append(nil, record)
	if missing != nil {
		return l, missingField(missing, record, "export.no-work")
	}
	l.work = work
	return l, nil
}

// sourceIRI returns an OAI identifier as an IRI. The protocol says that it is one, but "123" and "oai:a b" occur.
func sourceIRI(identifier string) []byte {
	if iri.Check(identifier) == nil {
		return []byte(identifier)
	}
	return iri.AppendEscaped([]byte(urnPrefix+"oai:"), identifier)
}

// fill replaces the placeholders in out, from an offset on.
func (l *links) fill(out []byte, start int, syntax rdfwrite.Syntax) []byte {
	if l.set() == 0 {
		return out
	}
	filled := out[start:]
	if l.work != nil {
		filled = bytes.ReplaceAll(filled, []byte(workPlaceholder), syntax.EscapeIRI(l.work))
	}
	if l.source != nil {
		filled = bytes.ReplaceAll(filled, []byte(sourcePlaceholder), syntax.EscapeIRI(l.source))
	}
	return append(out[:start], filled...)
}

// addSource gives its source to a record that has only the caller's triples, so that an update can remove them.
func addSource(extras *rdfwrite.Node, l links) {
	if l.source != nil && len(extras.Properties) > 0 {
		extras.Add(derivedFrom, rdfwrite.Object{IRI: string(l.source)})
	}
}
