package rdfexport

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"sync/atomic"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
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
	template *rdfwrite.Template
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
	record, description := item.Record, item.Description
	iris, links, workFinding := w.names.links(record, description)
	wantsExtras := w.options.Add != nil && !description.Deleted
	// The records of a harvest or an update replace each other later, even those that have no triple now.
	isTracked := w.update != nil || record.IsHarvested()
	if description.IsEmpty() && !wantsExtras && !w.hasEntities && !isTracked {
		return out
	}

	subject := w.names.subject(item.Scratch[:0], record, item.ID, description.Kind)
	item.Scratch = subject.iri // keeps the memory for the next record
	iris.Subject = subject.iri
	var own *rdfwrite.Node // the triples that no other record shares
	var e *entity
	if w.hasEntities {
		e = w.entityOf(item, subject.iri)
		own = e.triples()
		links.hasEntity = own != nil
	}
	f := w.formOf(item, links)
	if wantsExtras {
		own = w.withExtras(item, own, iris, f.isEmpty())
	}
	// What is wrong with a subject matters only if it is written.
	isWritten := !f.isEmpty() || own != nil
	if isWritten {
		item.Extra = cmp.Or(subject.finding, workFinding, item.Extra)
		raiseIf(subject.isURN, &w.usedURNs)
	}
	var owned string // the subject, if it is tracked
	// A deleted OAI-PMH record has no field to make a subject from.
	if isTracked && len(record.Fields) > 0 {
		// Holdings are numbered apart, and must not take a book's triples away.
		if _, kind := unimarc.Classify(record); kind != marc.Holdings || isWritten {
			owned = string(subject.iri)
			w.claimSubject(item, owned, kind)
		}
	}
	if isWritten || owned != "" && w.update != nil {
		raiseIf(description.Kind == unimarc.Bibliographic, &w.namedBibliographic)
		raiseIf(description.Kind != unimarc.Bibliographic, &w.namedAuthority)
	}

	if w.update != nil {
		w.queueChange(item, f, own, iris, owned)
		return out
	}
	out = w.appendTriples(out, item, f, own, iris)
	// A stream has yet to write its triples.
	if e != nil && item.Stream == nil {
		entities.Put(e)
	}
	return out
}

// raiseIf loads before it stores, which spares the workers a write to shared memory for every record.
func raiseIf(condition bool, flag *atomic.Bool) {
	if condition && !flag.Load() {
		flag.Store(true)
	}
}

// appendTriples writes a form and then a record's own triples, which may be nil, to a document.
func (w *Writer) appendTriples(
	out []byte, item *unimarc.Item[prepared], f *form, own *rdfwrite.Node, iris rdfwrite.IRIs,
) []byte {
	syntax := w.document.Syntax
	switch {
	case f.template != nil:
		out = syntax.AppendFilled(out, f.template, iris)
	case f.isLarge:
		item.Stream = streamOf(syntax, *f.node, own, iris)
		return out
	case own != nil:
		return syntax.Append(out, own)
	}
	if own != nil {
		out = syntax.Extend(out, own)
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
	m := newMapping(item.Description, links, &w.options)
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
		// The start of the scratch buffer holds the record's subject.
		used := len(item.Scratch)
		item.Scratch = w.document.Syntax.Append(item.Scratch, &m.node)
		f.template = rdfwrite.NewTemplate(item.Scratch[used:])
	}
	if !f.isLarge {
		item.Prepared = append(item.Prepared, f)
	}
	return f
}

// entityOf returns what the profiles take from a record's fields.
func (w *Writer) entityOf(item *unimarc.Item[prepared], subject []byte) *entity {
	e := w.names.entity(item.Record, item.Description, subject, w.options.Profiles)
	raiseIf(e.linksToURN, &w.usedURNs)
	if e.undecoded != nil {
		item.Extra = e.undecoded
		w.undecodedTitles.Add(1)
	}
	return e
}

// withExtras adds the caller's triples to a record's own. It returns nil if there is none.
func (w *Writer) withExtras(
	item *unimarc.Item[prepared], own *rdfwrite.Node, iris rdfwrite.IRIs, isAlone bool,
) *rdfwrite.Node {
	builder := w.extras.Get().(*extraBuilder)
	defer w.extras.Put(builder)
	node, err := builder.node(&w.options, item.Record, own, iris, isAlone)
	if err != nil {
		later(item, func() { w.extraErr = cmp.Or(w.extraErr, err) })
	}
	return node
}

func streamOf(syntax *rdfwrite.Syntax, node rdfwrite.Node, own *rdfwrite.Node, iris rdfwrite.IRIs) func(io.Writer) error {
	if own != nil {
		node.Properties = slices.Concat(node.Properties, own.Properties)
	}
	iris.Subject = bytes.Clone(iris.Subject) // the next record overwrites it
	return func(output io.Writer) error { return syntax.Stream(output, &node, iris) }
}

// queueChange makes the update replace what was said of a record, coded or not.
func (w *Writer) queueChange(
	item *unimarc.Item[prepared], f *form, own *rdfwrite.Node, iris rdfwrite.IRIs, removed string,
) {
	iris.Subject = bytes.Clone(iris.Subject) // the next record overwrites it
	later(item, func() {
		w.update.Remove(removed, string(iris.Source))
		for _, node := range []*rdfwrite.Node{f.node, own} {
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
