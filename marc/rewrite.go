package marc

import (
	"bytes"
	"context"
	"io"
	"slices"

	"golang.org/x/text/transform"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// Rewrite copies ISO 2709, MARCXML or MarcXchange from a Reader that has not been
// read from to an output, in the same format and encoding and without compression.
//
// It is otherwise like [Reader.Process]. While a Worker handles a record, it may
// call apply once to edit it. Only the edited fields change, and in ISO 2709 the
// lengths and the directory. If apply returns an error, the record is copied as
// it is, like an unreadable one. It does so for a record that had to be repaired,
// unless the damage is confined to the content of fields with other tags than
// those of the edits: their bytes are copied.
//
// With changedOnly, the records that are not edited are left out.
func (r *Reader) Rewrite(
	ctx context.Context, output io.Writer, changedOnly bool, newWorker func(apply func([]Edit) error) Worker,
) error {
	r.start()
	r.source.verbatim = true
	c := &copier{output: output, changedOnly: changedOnly}
	withApply := func(own *runner) Worker { return newWorker(own.apply) }
	if err := r.process(ctx, withApply, c.endBatch); err != nil {
		return err
	}
	return c.close()
}

// A splice is an edited record, which takes the place of a span of the input.
type splice struct {
	container.Span
	record []byte
}

// apply edits the record that the runner's worker is handling.
func (r *runner) apply(edits []Edit) error {
	f := r.frame
	repairs := r.repairsInTheWay(edits)
	alreadyEdited := len(r.splices) > 0 && r.splices[len(r.splices)-1].From == f.Offset
	switch {
	case len(repairs) > 0:
		return message.Key("rewrite.repaired").Err(repairs[0])
	case len(edits) == 0:
		return nil
	case f.Edit == nil || alreadyEdited:
		return message.Key("rewrite.bad-edit").Err()
	}
	encode := func(text string) (string, bool) { return r.batch.encode(f, text) }
	prepared, err := r.editor.prepare(edits, encode)
	if err != nil {
		return err
	}
	edited, err := f.Edit(r.edited, f.Data, prepared)
	if err != nil {
		return err
	}
	original := container.Span{From: f.Offset, To: f.Offset + int64(len(f.Data))}
	r.splices = append(r.splices, splice{Span: original, record: edited[len(r.edited):]})
	r.edited = edited
	return nil
}

// repairsInTheWay returns the damage to the current record as a whole, and to
// the fields with the tags of the edits, whichever fields the caller has selected.
func (r *runner) repairsInTheWay(edits []Edit) []Message {
	isUnseen := func(e Edit) bool { return !r.decoder.needs.WantsAllOf(e.tag()) }
	parts := &r.decoder.parts
	if len(parts.Repairs) == 0 && !parts.Failed() && !slices.ContainsFunc(edits, isUnseen) {
		return nil
	}
	tags := []string{} // nil would select every field
	for _, edit := range edits {
		tags = append(tags, edit.tag())
	}
	if r.checker == nil || !slices.Equal(r.checker.selection.Tags, tags) {
		r.checker = newDecoder(Selection{Tags: tags})
	}
	record, failure := r.checker.decode(&r.batch, r.frame)
	if failure != nil {
		return []Message{failure.Reason}
	}
	return record.Repairs
}

// maxUnwritten limits what a copier keeps in memory while it waits for a
// record to start or to end.
const maxUnwritten = 4 * container.MaxRecordSize

// A copier writes the batches of a Rewrite, one at a time and in order.
type copier struct {
	output      io.Writer
	encoder     io.WriteCloser // converts back to UTF-16, if the input was in it
	changedOnly bool

	out        []byte // what is ready to be written
	hasRecords bool   // nothing is written until the input proves to hold records

	// With changedOnly, the XML that is not yet known to be kept or dropped.
	held        []byte
	heldAt      int64 // its offset in the input
	heldSplices []splice
}

// endBatch writes a runner's batch with its edits, and forgets those.
func (c *copier) endBatch(r *runner) error {
	b := &r.batch
	if err := checkRewritable(b); err != nil {
		return err
	}
	if b.wide != nil && c.encoder == nil {
		c.encoder = transform.NewWriter(c.output, b.wide.NewEncoder())
		c.output = c.encoder
	}
	switch {
	case !c.changedOnly:
		c.out = appendSpliced(c.out, b.verbatim, b.offset, r.splices)
	case b.format == ISO2709:
		c.out = append(c.out, r.edited...)
	default:
		c.keepChangedXML(b, r.splices)
	}
	r.splices = r.splices[:0]
	r.edited = r.edited[:0]

	if len(c.held) > maxUnwritten || len(c.out) > maxUnwritten {
		return message.Key("marc.too-large").Err()
	}
	c.hasRecords = c.hasRecords || len(b.Frames) > 0
	if !c.hasRecords {
		return nil
	}
	return c.flush()
}

func checkRewritable(b *batch) error {
	for i := range b.Frames {
		if f := &b.Frames[i]; f.Decode != nil && f.Edit == nil {
			return message.Key("rewrite.other-xml").Err()
		}
	}
	// A fault in UTF-16 is read as U+FFFD, from which its bytes cannot be restored.
	if b.wide != nil && bytes.Contains(b.verbatim, []byte("\uFFFD")) {
		return message.Key("rewrite.utf-16").Err()
	}
	return nil
}

// appendSpliced appends a part of the input, which starts at offset, with the splices made.
func appendSpliced(out, input []byte, offset int64, splices []splice) []byte {
	var from int64
	for _, s := range splices {
		out = append(out, input[from:s.From-offset]...)
		out = append(out, s.record...)
		from = s.To - offset
	}
	return append(out, input[from:]...)
}

// keepChangedXML keeps what lies around the records, and drops each record's
// outermost element unless it was edited. Such an element may span batches, so
// the input is held until the element ends.
func (c *copier) keepChangedXML(b *batch, splices []splice) {
	c.held = append(c.held, b.verbatim...)
	for _, s := range splices {
		s.record = bytes.Clone(s.record) // the runner reuses its memory
		c.heldSplices = append(c.heldSplices, s)
	}
	for _, element := range b.Records {
		c.keepOrDrop(element)
	}
}

// keepOrDrop deals with the held input up to the end of a record's element.
func (c *copier) keepOrDrop(element container.Span) {
	start := max(element.From-c.heldAt, 0)
	end := element.To - c.heldAt
	inside := 0
	for inside < len(c.heldSplices) && c.heldSplices[inside].From < element.To {
		inside++
	}
	if inside > 0 {
		c.out = appendSpliced(c.out, c.held[:end], c.heldAt, c.heldSplices[:inside])
	} else {
		// The element's indentation is dropped with it.
		c.out = append(c.out, bytes.TrimRight(c.held[:start], " \t\r\n")...)
	}
	c.held = c.held[end:]
	c.heldAt = element.To
	c.heldSplices = c.heldSplices[inside:]
}

func (c *copier) flush() error {
	if len(c.out) == 0 {
		return nil
	}
	_, err := c.output.Write(c.out)
	c.out = c.out[:0]
	return err
}

// close writes what is still held, such as the end of the envelope.
func (c *copier) close() error {
	c.out = appendSpliced(c.out, c.held, c.heldAt, c.heldSplices)
	if err := c.flush(); err != nil {
		return err
	}
	if c.encoder != nil {
		return c.encoder.Close()
	}
	return nil
}
