package rdfexport

import (
	"cmp"
	"context"
	"io"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A Writer writes one RDF document. It is not for concurrent use.
type Writer struct {
	options Options
	names   namer
	markers []marker
	job     unimarc.Job[prepared]
	single  marc.Worker // serves Write
	closed  bool

	hasEntities bool // some profile has a writeEntity

	// The output is a document or, in SPARQL, an update.
	document *rdfwrite.Document
	update   *rdfwrite.Update

	// The workers of an Export use these at the same time.
	extras                             sync.Pool // of *extraBuilder
	usedURNs                           atomic.Bool
	updateFailed                       atomic.Bool
	undecodedTitles                    atomic.Int64
	namedBibliographic, namedAuthority atomic.Bool // such a record was given an IRI

	// The workers change these and the update only through Item.Later, which runs in input order.
	usage    usage
	owners   map[uint64]owner // by the hash of a subject
	extraErr error            // about the first of the caller's triples that was not valid
}

// NewWriter returns a Writer to w, or an [*OptionError] if the options are not valid.
// It writes nothing yet.
func NewWriter(w io.Writer, options Options) (*Writer, error) {
	if err := options.normalise(); err != nil {
		return nil, err
	}
	names, err := newNamer(&options)
	if err != nil {
		return nil, err
	}
	writer := &Writer{
		options: options,
		names:   names,
		extras:  sync.Pool{New: func() any { return new(extraBuilder) }},
		usage:   usage{usedTerms: termsByIRI{}, recordedTerms: termsByIRI{}},
		owners:  map[uint64]owner{},
	}
	for _, source := range options.Suppressed {
		m, err := parseMarker(source)
		if err != nil {
			return nil, err
		}
		writer.markers = append(writer.markers, m)
	}
	for _, row := range options.Profiles.rows() {
		writer.hasEntities = writer.hasEntities || row.writeEntity != nil
	}
	writer.job = unimarc.Job[prepared]{
		Options:      options.Describe,
		Output:       w,
		Append:       writer.appendRecord,
		IsSuppressed: writer.isSuppressed,
		Report:       options.Report,
		Progress:     options.Progress,
	}
	if options.Format == SPARQL {
		removal := newRemoval(&options)
		writer.update = rdfwrite.NewUpdate(w, removal.widest.vocabulary(), removal.ofBatch, removal.graphs...)
	} else {
		syntax := rdfwrite.Formats[options.Format].New(options.vocabulary(), options.graphs()...)
		writer.document = &rdfwrite.Document{Output: w, Syntax: syntax}
		writer.job.Output = writer.document
	}
	return writer, nil
}

// Export writes every record of a reader that has not been read from, using
// every core. It sets the reader's Select to the fields that it needs (see
// [Options.Fields]). An unreadable record is a finding, not an error. Several
// readers can go into one document.
func (w *Writer) Export(ctx context.Context, reader *marc.Reader) error {
	if w.closed {
		return ErrClosed
	}
	reader.Select = w.selection()
	return w.orLaterErr(w.job.Run(ctx, reader))
}

// selection returns the fields that an export reads. The others are not decoded.
func (w *Writer) selection() marc.Selection {
	selection := w.options.Describe.Selection()
	// With a base, only a record with no 001 needs its own IRI. That is rare, so
	// the fields are left out here, and needsAllFields then asks for all of them.
	if !isBase(w.names.template) || !isBase(w.names.authority) {
		selection.Tags = append(selection.Tags, iriTags...)
	}
	for _, part := range slices.Concat(w.names.template.Parts, w.names.authority.Parts, w.names.work.Parts) {
		selection.Tags = append(selection.Tags, part.Tag)
	}
	if w.options.WorkSubject != "" {
		selection.Presence = append(selection.Presence, workTags...)
	}
	for _, m := range w.markers {
		if m.place.Tag != rule.Label {
			selection.Tags = append(selection.Tags, m.place.Selector())
		}
	}
	// Damage to a key or a title must not cost a record its codes.
	selection.Shown = append(selection.Shown, rule.KohaKey.Selector())
	for _, row := range w.options.Profiles.rows() {
		selection.Shown = append(selection.Shown, row.fields...)
	}
	selection.Tags = append(selection.Tags, w.options.Fields...)
	selection.Whole = needsAllFields
	return selection
}

func (w *Writer) isSuppressed(record *marc.Record) bool {
	return slices.ContainsFunc(w.markers, func(m marker) bool { return m.isIn(record) })
}

// needsAllFields reports whether the fields decoded so far hold no identifier,
// so that the subject may have to be a hash of the whole record.
func needsAllFields(record *marc.Record) bool { return record.ID() == "" && ownIRI(record) == "" }

// Write writes one record. If it has no identifier it needs all its fields,
// from which its subject is made.
func (w *Writer) Write(record *marc.Record) error {
	if w.closed {
		return ErrClosed
	}
	if w.single == nil {
		w.single = w.job.NewWorker()
	}
	w.single.Record(record)
	return w.orLaterErr(w.single.Flush())
}

// orLaterErr returns err, or else any error that Item.Later has met since the last call.
func (w *Writer) orLaterErr(err error) error {
	if w.update != nil {
		err = cmp.Or(err, w.update.Err())
	}
	err = cmp.Or(err, w.extraErr)
	w.extraErr = nil
	return err
}

// Close ends the document. It does not close the underlying writer.
func (w *Writer) Close() error {
	if w.closed {
		return nil
	}
	w.closed = true
	if w.update != nil {
		return w.closeUpdate()
	}
	var labels []byte
	for _, node := range w.usage.labelNodes(&w.options) {
		labels = w.document.Syntax.Append(labels, node)
	}
	if _, err := w.document.Write(labels); err != nil {
		return err
	}
	return w.document.Close()
}

// closeUpdate also removes the labels that are replaced, or no longer used.
func (w *Writer) closeUpdate() error {
	if w.options.Labels {
		removal := newRemoval(&w.options)
		w.update.Run(removal.ofLabels(w.usage.usedTerms)...)
		for _, node := range w.usage.labelNodes(&w.options) {
			w.update.Insert(node, rdfwrite.IRIs{})
		}
		w.update.Run(removal.ofUnusedLabels()...)
	}
	return w.update.Close()
}

// Summary accounts for the records so far. A description that came from none is not counted.
func (w *Writer) Summary() unimarc.Summary { return w.job.Summary }

// UsedURNs reports whether some record got a urn:x-area0: subject for want of
// a better one.
func (w *Writer) UsedURNs() bool { return w.usedURNs.Load() }

// MixedKinds reports whether bibliographic and authority records got their IRIs from one
// template. Most systems number the two kinds apart, so two records may then have one IRI.
func (w *Writer) MixedKinds() bool {
	return w.names.hasOneTemplate() && w.namedBibliographic.Load() && w.namedAuthority.Load()
}

// UndecodedTitles returns the number of records whose title was left out, since it would be garbled.
func (w *Writer) UndecodedTitles() int { return int(w.undecodedTitles.Load()) }

// LeftOut returns the languages in which some display was not written, since
// they lack one of its words. English is never tagged as another language.
func (w *Writer) LeftOut() []string { return slices.Sorted(slices.Values(w.usage.leftOut)) }
