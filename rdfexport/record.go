package rdfexport

import (
	"cmp"
	"maps"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// prepared is what the records with the same coded fields share.
//
// Their triples differ only in the subject and the links, and a catalogue has few
// different codings. So most records are not mapped at all: their IRIs are put into
// a template. Making a template pays only if it is used again, so it is made for
// the second such record.
type prepared [linkSets]form

// A form is what is prepared for the records that have one set of links.
type form struct {
	seen     bool // one record has been written without a template
	empty    bool // these fields give no triple
	template rdfwrite.Template
}

// appendRecord writes the triples of one record. Several workers call it at once.
func (w *Writer) appendRecord(out []byte, item *unimarc.Item[prepared]) []byte {
	if item.Record == nil {
		return out
	}
	var links links
	var workFinding *unimarc.Finding
	if w.names.givesLinks() {
		links, workFinding = w.names.links(item.Record, item.Description)
	}
	shared := &item.Prepared[links.set()]
	wantsExtras := w.options.Add != nil && !item.Description.Deleted
	// The caller's triples need the record and the end of its text, which a stream does not keep.
	isStreamed := shared.template == nil && !wantsExtras && isLarge(item.Description, &w.options)
	var m *mapping
	if !shared.empty && shared.template == nil && !isStreamed {
		m = newMapping(item.Description, links.set(), &w.options)
		defer m.release()
		shared.empty = m.hasNoTriple()
	}
	if shared.empty && !wantsExtras && w.update == nil {
		return out
	}

	subject := w.names.subject(item.Scratch[:0], item.Record, item.ID)
	item.Scratch = subject.iri // keeps the memory for the next record
	if w.update != nil {
		out = appendChange(out, item.Record, subject.iri, links.source)
	}
	start := len(out)
	switch {
	case shared.empty:
	case isStreamed:
		item.Stream = w.streamOf(item.Description, subject.iri, links)
	case shared.template != nil:
		out = shared.template.Append(out, w.syntax.EscapeIRI(subject.iri))
	default:
		out = w.appendMapping(out, item, m, subject.iri)
	}
	out = links.fill(out, start, w.syntax)
	if wantsExtras {
		out = w.appendExtras(out, item, string(subject.iri), links)
	}

	// What is wrong with a subject matters only if it was written.
	if len(out) > start || isStreamed {
		item.Extra = cmp.Or(subject.finding, workFinding)
		// Loading first spares the workers a write to shared memory for every record.
		if subject.isURN && !w.usedURNs.Load() {
			w.usedURNs.Store(true)
		}
	}
	return out
}

// appendChange makes an update remove what was said of a record, coded or not.
func appendChange(out []byte, record *marc.Record, subject, source []byte) []byte {
	// A deleted OAI-PMH record has no field to make a subject from.
	if len(record.Fields) == 0 {
		subject = nil
	}
	return rdfwrite.AppendChange(out, subject, source)
}

// appendMapping writes a record for which there is no template yet.
func (w *Writer) appendMapping(out []byte, item *unimarc.Item[prepared], m *mapping, subject []byte) []byte {
	shared := &item.Prepared[m.links]
	recorded := m.recorded()
	if m.usedTerms != nil || m.leftOut != nil {
		item.Later = w.noteForClose(m.usedTerms, recorded.usedTerms, m.leftOut)
	}
	subject = w.syntax.EscapeIRI(subject)
	switch {
	case recorded != m:
		shared.template = rdfwrite.NewTemplate(w.splitSyntax(recorded), &m.node)
	case shared.seen:
		shared.template = rdfwrite.NewTemplate(w.syntax, &m.node)
	default:
		shared.seen = true
		return rdfwrite.AppendOnce(out, w.syntax, &m.node, subject)
	}
	return shared.template.Append(out, subject)
}

// splitSyntax puts into the inferred graph the triples that a mapping lacks.
func (w *Writer) splitSyntax(recorded *mapping) rdfwrite.Syntax {
	return rdfwrite.SplitNQuads(w.graph, w.inferredGraph, &recorded.node)
}

// noteForClose returns a function that keeps what the end of the run needs from a
// mapping. It takes no mapping, since that is released before the function runs.
func (w *Writer) noteForClose(used, recorded termsByIRI, leftOut []string) func() {
	return func() {
		maps.Copy(w.usedTerms, used)
		maps.Copy(w.recordedTerms, recorded)
		for _, language := range leftOut {
			w.leftOut = collect.AppendNew(w.leftOut, language)
		}
	}
}

// appendExtras writes the triples that the caller adds to a record.
func (w *Writer) appendExtras(out []byte, item *unimarc.Item[prepared], subject string, links links) []byte {
	builder := w.extras.Get().(*extraBuilder)
	defer w.extras.Put(builder)
	node, err := builder.node(&w.options, item.Record, subject)
	if err != nil {
		earlier := item.Later
		item.Later = func() {
			w.extraErr = cmp.Or(w.extraErr, err)
			if earlier != nil {
				earlier()
			}
		}
	}
	switch {
	case len(node.Properties) == 0:
		return out
	case item.Prepared[links.set()].empty:
		addSource(&node, links)
		return w.syntax.Append(out, &node)
	default:
		return w.syntax.Extend(out, &node)
	}
}
