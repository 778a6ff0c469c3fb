package rdfexport

import (
	"bytes"
	"cmp"
	"io"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

// prepared is what the records with the same coded fields share: a form for each set of links.
//
// Their triples differ only in the subject and the links, and a catalogue has few
// different codings. So most records are not mapped at all: their IRIs are put into a form.
type prepared []*form

// A form is the triples of a record, with placeholders for its IRIs. It has a
// template or a node, or neither if there is no triple.
type form struct {
	links    linkSet
	template rdfwrite.Template
	node     *rdfwrite.Node // for an update, or if isLarge
	isLarge  bool
}

// With ProfileStatements, a record at the limits has 18,000 nodes and tens of megabytes
// of text. One with more nodes than this is not cached, and goes to the output at once.
const mostNodesInBatch = 20

func (f *form) isEmpty() bool { return f.template == nil && f.node == nil }

// appendRecord writes the triples of one record. Several workers call it at once.
func (w *Writer) appendRecord(out []byte, item *unimarc.Item[prepared]) []byte {
	if item.Record == nil {
		return out
	}
	iris, workFinding := w.names.links(item.Record, item.Description)
	f := w.formOf(item, linksOf(&iris))
	wantsExtras := w.options.Add != nil && !item.Description.Deleted
	if f.isEmpty() && !wantsExtras && w.update == nil {
		return out
	}

	subject := w.names.subject(item.Scratch[:0], item.Record, item.ID)
	item.Scratch = subject.iri // keeps the memory for the next record
	iris.Subject = subject.iri
	var extras *rdfwrite.Node
	if wantsExtras {
		extras = w.extrasOf(item, iris, f.isEmpty())
	}
	// What is wrong with a subject matters only if it is written.
	if !f.isEmpty() || extras != nil {
		item.Extra = cmp.Or(subject.finding, workFinding)
		// Loading first spares the workers a write to shared memory for every record.
		if subject.isURN && !w.usedURNs.Load() {
			w.usedURNs.Store(true)
		}
	}

	if w.update != nil {
		w.queueChange(item, f, extras, iris)
		return out
	}
	syntax := w.document.Syntax
	switch {
	case f.template != nil:
		out = syntax.AppendFilled(out, f.template, iris)
	case f.isLarge && extras == nil: // Extend needs the end of the text, which a stream does not keep
		item.Stream = streamOf(syntax, f.node, iris)
	case f.isLarge:
		out = syntax.AppendFilled(out, rdfwrite.NewTemplate(syntax.Append(nil, f.node)), iris)
	case extras != nil:
		return syntax.Append(out, extras)
	}
	if extras != nil {
		out = syntax.Extend(out, extras)
	}
	return out
}

// formOf returns the cached form of a record, or else maps it.
func (w *Writer) formOf(item *unimarc.Item[prepared], links linkSet) *form {
	for _, cached := range item.Prepared {
		if cached.links == links {
			return cached
		}
	}
	m := newMapping(item.Record, item.Description, links, &w.options)
	if used := m.usage; len(used.usedTerms) > 0 || used.leftOut != nil {
		later(item, func() { w.usage.include(used) })
	}
	nodes := 0
	m.node.Walk(func(*rdfwrite.Node) { nodes++ })
	f := &form{links: links, isLarge: nodes > mostNodesInBatch}
	switch {
	case m.hasNoTriple():
	case f.isLarge || w.update != nil:
		f.node = &m.node
	default:
		item.Scratch = w.document.Syntax.Append(item.Scratch[:0], &m.node)
		f.template = rdfwrite.NewTemplate(item.Scratch)
	}
	if !f.isLarge && !m.sawFields {
		item.Prepared = append(item.Prepared, f)
	}
	return f
}

// extrasOf returns the triples that the caller adds to a record, or nil.
func (w *Writer) extrasOf(item *unimarc.Item[prepared], iris rdfwrite.IRIs, isAlone bool) *rdfwrite.Node {
	builder := w.extras.Get().(*extraBuilder)
	defer w.extras.Put(builder)
	node, err := builder.node(&w.options, item.Record, iris, isAlone)
	if err != nil {
		later(item, func() { w.extraErr = cmp.Or(w.extraErr, err) })
	}
	return node
}

func streamOf(syntax *rdfwrite.Syntax, node *rdfwrite.Node, iris rdfwrite.IRIs) func(io.Writer) error {
	iris.Subject = bytes.Clone(iris.Subject) // the next record overwrites it
	return func(output io.Writer) error { return syntax.Stream(output, node, iris) }
}

// queueChange makes the update replace what was said of a record, coded or not.
func (w *Writer) queueChange(item *unimarc.Item[prepared], f *form, extras *rdfwrite.Node, iris rdfwrite.IRIs) {
	iris.Subject = bytes.Clone(iris.Subject) // the next record overwrites it
	var removed string
	// A deleted OAI-PMH record has no field to make a subject from.
	if len(item.Record.Fields) > 0 {
		removed = string(iris.Subject)
	}
	later(item, func() {
		w.update.Remove(removed, string(iris.Source))
		for _, node := range []*rdfwrite.Node{f.node, extras} {
			if node != nil {
				w.update.Insert(node, iris)
			}
		}
		w.updateFailed.Store(w.update.Err() != nil)
	})
	// A stream ends the job's batch, and unlike Later it can end the job with an error.
	if f.isLarge || w.updateFailed.Load() {
		item.Stream = func(io.Writer) error { return w.update.Err() }
	}
}

// later adds to what the job does for an item in input order.
func later(item *unimarc.Item[prepared], do func()) {
	earlier := item.Later
	if earlier == nil {
		item.Later = do
		return
	}
	item.Later = func() {
		earlier()
		do()
	}
}
