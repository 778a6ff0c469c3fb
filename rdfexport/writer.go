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
	"context"
	"errors"
	"io"
	"maps"
	"sync/atomic"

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
	minted   atomic.Bool
	closed   bool
}

// prepared is what records with the same coded fields share.
type prepared struct {
	template rdfwrite.Template
	used     map[string]unimarc.Term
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
	writer := &Writer{options: options, template: template, used: map[string]unimarc.Term{}}
	writer.document = rdfwrite.Document{Output: w, Syntax: rdfwrite.Formats[options.Format].New(options.vocabulary(), options.Graph)}
	writer.job = unimarc.Job[prepared]{
		Options: options.Describe, Output: &writer.document,
		Prepare: writer.prepare, Append: writer.append,
		Report: options.Report, Progress: options.Progress,
	}
	if options.Labels {
		writer.job.Observe = writer.noteTerms
	}
	return writer, nil
}

// Export writes every record of a reader that has not been read from, using
// every core, and sets the reader's Select to do so. An unreadable record is a
// finding, not an error. Several readers can go into one document.
func (w *Writer) Export(ctx context.Context, reader *marc.Reader) error {
	if w.closed {
		return errClosed
	}
	reader.Select = w.options.Describe.Selection()
	if !w.template.isBase() {
		reader.Select.Tags = append(reader.Select.Tags, iriTags...)
	}
	for _, part := range w.template.parts {
		reader.Select.Tags = append(reader.Select.Tags, part.tag)
	}
	reader.Select.Whole = needsHash
	return w.job.Run(ctx, reader)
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
	return w.single.Flush()
}

// Close ends the document. It does not close the underlying writer.
func (w *Writer) Close() error {
	if w.closed {
		return nil
	}
	w.closed = true
	var labels []byte
	for _, node := range labelNodes(w.used, &w.options) {
		labels = w.document.Syntax.Append(labels, node)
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

func (w *Writer) prepare(description *unimarc.Description) prepared {
	m := newMapping(description, &w.options)
	if m.isEmpty() {
		return prepared{}
	}
	return prepared{rdfwrite.NewTemplate(w.document.Syntax, &m.node), m.used}
}

func (w *Writer) append(out []byte, item *unimarc.Item[prepared]) []byte {
	if item.Prepared.template.IsEmpty() {
		return out
	}
	subject := w.template.subject(item.Scratch[:0], item.Record, item.ID)
	item.Scratch, item.Extra = subject.iri, subject.finding
	if subject.minted && !w.minted.Load() {
		w.minted.Store(true)
	}
	return item.Prepared.template.Append(out, w.document.Syntax.EscapeIRI(subject.iri))
}

func (w *Writer) noteTerms(item *unimarc.Item[prepared]) {
	// Once is enough for the records that share them.
	if item.Prepared.used != nil {
		maps.Copy(w.used, item.Prepared.used)
		item.Prepared.used = nil
	}
}
