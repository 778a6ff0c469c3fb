// Package rdfexport turns catalogue records into RDF with the official ISBD and
// RDA vocabularies.
//
// A [Writer] streams a whole file ([Writer.Export]) or single records
// ([Writer.Write]) as Turtle, N-Triples, N-Quads, JSON-LD or RDF/XML, in
// constant memory. [Statements] gives the triples of a record as gonum values.
//
// There are no blank nodes, and the same input always gives the same bytes.
package rdfexport

import (
	"cmp"
	"context"
	"errors"
	"io"
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

var errClosed = errors.New("rdfexport: the Writer is closed")

// A Writer writes one RDF document. It is not for concurrent use.
type Writer struct {
	options  Options
	template template
	document rdfwrite.Document
	job      unimarc.Job[*prepared]
	single   marc.Worker // serves Write
	used     map[string]unimarc.Term
	usedOwn  map[string]unimarc.Term // without inference
	leftOut  []string
	extras   sync.Pool
	fault    error // in a triple of the caller's
	minted   atomic.Bool
	closed   bool
}

// prepared is what records with the same coded fields share.
type prepared struct {
	template      rdfwrite.Template
	used, usedOwn map[string]unimarc.Term
	leftOut       []string
	noted         atomic.Bool
}

// NewWriter returns a Writer to w, or an error if the options are not valid.
// It writes nothing yet.
func NewWriter(w io.Writer, options Options) (*Writer, error) {
	if err := options.settle(); err != nil {
		return nil, err
	}
	template, err := newTemplate(&options)
	if err != nil {
		return nil, err
	}
	writer := &Writer{options: options, template: template, used: map[string]unimarc.Term{}, usedOwn: map[string]unimarc.Term{}}
	writer.extras.New = func() any { return new(extras) }
	writer.document = rdfwrite.Document{Output: w, Syntax: rdfwrite.Formats[options.Format].New(options.vocabulary(), options.Graph)}
	writer.job = unimarc.Job[*prepared]{
		Options: options.Describe, Output: &writer.document,
		Prepare: writer.prepare, Append: writer.append,
		Report: options.Report, Progress: options.Progress,
	}
	return writer, nil
}

// Export writes every record of a reader that has not been read from, using
// every core, and sets the reader's Select to do so (see [Options.Fields]). An unreadable record is a
// finding, not an error. Several readers can go into one document.
func (w *Writer) Export(ctx context.Context, reader *marc.Reader) error {
	if w.closed {
		return errClosed
	}
	reader.Select = w.options.Describe.Selection()
	if !w.template.isBase() {
		reader.Select.Tags = append(reader.Select.Tags, iriTags...)
	}
	for _, part := range w.template.Parts {
		reader.Select.Tags = append(reader.Select.Tags, part.Tag)
	}
	reader.Select.Tags = append(reader.Select.Tags, w.options.Fields...)
	reader.Select.Whole = needsHash
	return w.orFault(w.job.Run(ctx, reader))
}

// needsHash also serves a base, which leaves a record's own IRI undecoded until
// the 001 turns out to be missing.
func needsHash(record *marc.Record) bool { return record.ID() == "" && ownIRI(record) == "" }

// Write writes one record. If it has no identifier it needs all its fields,
// from which its subject is made.
func (w *Writer) Write(record *marc.Record) error {
	if w.closed {
		return errClosed
	}
	if w.single == nil {
		w.single = w.job.NewWorker()
	}
	w.single.Record(record)
	return w.orFault(w.single.Flush())
}

func (w *Writer) orFault(err error) error {
	err, w.fault = cmp.Or(err, w.fault), nil
	return err
}

// Close ends the document. It does not close the underlying writer.
func (w *Writer) Close() error {
	if w.closed {
		return nil
	}
	w.closed = true
	var labels []byte
	for _, node := range labelNodes(w.used, &w.options) {
		if w.usedOwn[node.IRI] != nil {
			labels = w.document.Syntax.Append(labels, node)
		} else {
			labels = rdfwrite.NQuads(w.options.InferredGraph).Append(labels, node)
		}
	}
	if _, err := w.document.Write(labels); err != nil {
		return err
	}
	return w.document.Close()
}

// Summary accounts for the records so far.
func (w *Writer) Summary() unimarc.Summary { return w.job.Summary }

// UsedURNs reports whether some record got a urn:x-area0: subject for want of
// a better one.
func (w *Writer) UsedURNs() bool { return w.minted.Load() }

// LeftOut returns the languages in which some display was not written, since
// they lack one of its words. English is never tagged as another language.
func (w *Writer) LeftOut() []string { return slices.Sorted(slices.Values(w.leftOut)) }

func (w *Writer) prepare(description *unimarc.Description) *prepared {
	m := newMapping(description, &w.options)
	if m.isEmpty() {
		return nil
	}
	own := m.recorded()
	p := &prepared{used: m.used, usedOwn: own.used, leftOut: m.leftOut}
	if own == m {
		p.template = rdfwrite.NewTemplate(w.document.Syntax, &m.node)
	} else {
		p.template = rdfwrite.NewSplitTemplate(w.document.Syntax, rdfwrite.NQuads(w.options.InferredGraph), &m.node, &own.node)
	}
	p.noted.Store(p.used == nil && p.leftOut == nil)
	return p
}

func (w *Writer) append(out []byte, item *unimarc.Item[*prepared]) []byte {
	p, adds := item.Prepared, w.options.Add != nil && item.Record != nil && !item.Description.Deleted
	if p == nil && !adds {
		return out
	}
	subject, before := w.template.subject(item.Scratch[:0], item.Record, item.ID), len(out)
	if item.Scratch = subject.iri; p != nil {
		out = p.template.Append(out, w.document.Syntax.EscapeIRI(subject.iri))
	}
	var fault error
	if adds {
		out, fault = w.appendExtras(out, item.Record, string(subject.iri), p != nil)
	}
	if len(out) > before {
		if item.Extra = subject.finding; subject.minted && !w.minted.Load() {
			w.minted.Store(true)
		}
	}
	if fault != nil || p != nil && !p.noted.Load() {
		item.Later = func() { w.note(p, fault) }
	}
	return out
}

func (w *Writer) appendExtras(out []byte, record *marc.Record, subject string, described bool) ([]byte, error) {
	e := w.extras.Get().(*extras)
	defer w.extras.Put(e)
	switch node, fault := e.node(&w.options, record, subject); {
	case len(node.Properties) == 0:
		return out, fault
	case described:
		return w.document.Syntax.Extend(out, &node), fault
	default:
		return w.document.Syntax.Append(out, &node), fault
	}
}

// note gathers what the end of the run needs. Once is enough for the records that share it.
func (w *Writer) note(p *prepared, fault error) {
	if w.fault = cmp.Or(w.fault, fault); p == nil || p.noted.Swap(true) {
		return
	}
	maps.Copy(w.used, p.used)
	maps.Copy(w.usedOwn, p.usedOwn)
	for _, language := range p.leftOut {
		w.leftOut = collect.AppendNew(w.leftOut, language)
	}
}
