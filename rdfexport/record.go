package rdfexport

import (
	"cmp"
	"maps"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

// prepared is what the records with the same coded fields share.
//
// Their triples differ only in the subject, and a catalogue has few different
// codings. So most records are not mapped at all: their subject is put into a
// template. Making a template pays only if it is used again, so it is made for
// the second such record.
type prepared struct {
	seen     bool // one record has been written without a template
	empty    bool // these fields give no triple
	template rdfwrite.Template
}

// appendRecord writes the triples of one record. Several workers call it at once.
func (w *Writer) appendRecord(out []byte, item *unimarc.Item[prepared]) []byte {
	shared := &item.Prepared
	var m *mapping
	if !shared.empty && shared.template == nil {
		m = newMapping(item.Description, &w.options)
		defer m.release()
		shared.empty = m.isEmpty()
	}
	wantsExtras := w.options.Add != nil && item.Record != nil && !item.Description.Deleted
	if shared.empty && !wantsExtras {
		return out
	}

	subject := w.subjects.subject(item.Scratch[:0], item.Record, item.ID)
	item.Scratch = subject.iri // keeps the memory for the next record
	start := len(out)
	switch {
	case shared.empty:
	case shared.template != nil:
		out = shared.template.Append(out, w.document.Syntax.EscapeIRI(subject.iri))
	default:
		out = w.appendMapping(out, item, m, subject.iri)
	}
	if wantsExtras {
		out = w.appendExtras(out, item, string(subject.iri))
	}

	// What is wrong with a subject matters only if it was written.
	if len(out) > start {
		item.Extra = subject.finding
		// Loading first spares the workers a write to shared memory for every record.
		if subject.isURN && !w.usedURNs.Load() {
			w.usedURNs.Store(true)
		}
	}
	return out
}

// appendMapping writes a record for which there is no template yet.
func (w *Writer) appendMapping(out []byte, item *unimarc.Item[prepared], m *mapping, subject []byte) []byte {
	shared := &item.Prepared
	syntax := w.document.Syntax
	recorded := m.recorded()
	if m.usedTerms != nil || m.leftOut != nil {
		item.Later = w.noteForClose(m.usedTerms, recorded.usedTerms, m.leftOut)
	}
	subject = syntax.EscapeIRI(subject)
	switch {
	case recorded != m:
		shared.template = rdfwrite.NewSplitTemplate(w.options.Graph, w.options.InferredGraph, &m.node, &recorded.node)
	case shared.seen:
		shared.template = rdfwrite.NewTemplate(syntax, &m.node)
	default:
		shared.seen = true
		return rdfwrite.AppendOnce(out, syntax, &m.node, subject)
	}
	return shared.template.Append(out, subject)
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
func (w *Writer) appendExtras(out []byte, item *unimarc.Item[prepared], subject string) []byte {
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
	case item.Prepared.empty:
		return w.document.Syntax.Append(out, &node)
	default:
		return w.document.Syntax.Extend(out, &node)
	}
}
