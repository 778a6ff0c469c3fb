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
	job      unimarc.Job[prepared]
	single   marc.Worker // serves Write
	used     map[string]unimarc.Term
	usedOwn  map[string]unimarc.Term // without inference
	leftOut  []string
	extras   sync.Pool
	fault    error // in a triple of the caller's
	minted   atomic.Bool
	closed   bool
}

// prepared is what records with the same coded fields share. A template costs
// more than it saves until it is used again, so it waits for the second record.
type prepared struct {
	seen, empty bool
	template    rdfwrite.Template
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
	writer.job = unimarc.Job[prepared]{
		Options: options.Describe, Output: &writer.document,
		Append: writer.append,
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

func (w *Writer) append(out []byte, item *unimarc.Item[prepared]) []byte {
	p, adds := &item.Prepared, w.options.Add != nil && item.Record != nil && !item.Description.Deleted
	var m *mapping
	if !p.empty && p.template == nil {
		m = newMapping(item.Description, &w.options)
		defer mappings.Put(m)
		p.empty = m.isEmpty()
	}
	if p.empty && !adds {
		return out
	}
	subject, before := w.template.subject(item.Scratch[:0], item.Record, item.ID), len(out)
	switch item.Scratch = subject.iri; {
	case p.empty:
	case m == nil:
		out = p.template.Append(out, w.document.Syntax.EscapeIRI(subject.iri))
	default:
		out = w.appendMapping(out, m, item)
	}
	if adds {
		var fault error
		if out, fault = w.appendExtras(out, item.Record, string(subject.iri), !p.empty); fault != nil {
			earlier := item.Later
			item.Later = func() {
				if w.fault = cmp.Or(w.fault, fault); earlier != nil {
					earlier()
				}
			}
		}
	}
	if len(out) > before {
		if item.Extra = subject.finding; subject.minted && !w.minted.Load() {
			w.minted.Store(true)
		}
	}
	return out
}

// appendMapping writes a record for which there is no template yet.
func (w *Writer) appendMapping(out []byte, m *mapping, item *unimarc.Item[prepared]) []byte {
	p, own, syntax := &item.Prepared, m.recorded(), w.document.Syntax
	if used, usedOwn, leftOut := m.used, own.used, m.leftOut; used != nil || leftOut != nil {
		item.Later = func() { w.note(used, usedOwn, leftOut) }
	}
	switch {
	case own != m:
		p.template = rdfwrite.NewSplitTemplate(w.options.Graph, w.options.InferredGraph, &m.node, &own.node)
	case p.seen:
		p.template = rdfwrite.NewTemplate(syntax, &m.node)
	default:
		p.seen = true
		return rdfwrite.AppendOnce(out, syntax, &m.node, syntax.EscapeIRI(item.Scratch))
	}
	return p.template.Append(out, syntax.EscapeIRI(item.Scratch))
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

// note gathers what the end of the run needs.
func (w *Writer) note(used, usedOwn map[string]unimarc.Term, leftOut []string) {
	maps.Copy(w.used, used)
	maps.Copy(w.usedOwn, usedOwn)
	for _, language := range leftOut {
		w.leftOut = collect.AppendNew(w.leftOut, language)
	}
}
