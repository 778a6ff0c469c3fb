package marc

import (
	"bytes"
	"context"
	"io"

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
// it is, like an unreadable one. A record with Repairs always gives an error.
//
// With changedOnly, the records that are not edited are left out.
func (r *Reader) Rewrite(ctx context.Context, output io.Writer, changedOnly bool, newWorker func(apply func([]Edit) error) Worker) error {
	r.start()
	r.source.verbatim = true
	c := &copier{output: output, changedOnly: changedOnly}
	err := r.process(ctx, func(h *hand) Worker { return newWorker(h.apply) }, c.copy)
	if err != nil {
		return err
	}
	return c.close()
}

// A splice is an edited record, which takes the place of a span of the input.
type splice struct {
	container.Span
	record []byte
}

func (h *hand) apply(edits []Edit) error {
	f := h.frame
	switch {
	case len(h.decoder.record.Repairs) > 0:
		return message.Key("rewrite.repaired").Err(h.decoder.record.Repairs[0])
	case len(edits) == 0:
		return nil
	case f.Edit == nil || len(h.splices) > 0 && h.splices[len(h.splices)-1].From == f.Offset:
		return message.Key("rewrite.bad-edit").Err()
	}
	prepared, err := h.editor.prepare(edits, func(text string) (string, bool) { return h.batch.encode(f, text) })
	if err != nil {
		return err
	}
	edited, err := f.Edit(h.edited, f.Data, prepared)
	if err == nil {
		h.splices = append(h.splices, splice{container.Span{From: f.Offset, To: f.Offset + int64(len(f.Data))}, edited[len(h.edited):]})
		h.edited = edited
	}
	return err
}

// A copier writes the batches of a Rewrite, one at a time and in order.
type copier struct {
	output      io.Writer
	encoder     io.WriteCloser // back to UTF-16
	changedOnly bool
	begun       bool // the input has proved to hold records

	// The input that is not yet written or dropped, and the splices in it.
	held    []byte
	heldAt  int64
	splices []splice

	out []byte
}

func (c *copier) copy(h *hand) error {
	b := &h.batch
	defer func() { h.splices, h.edited = h.splices[:0], h.edited[:0] }()
	if err := c.check(b); err != nil {
		return err
	}
	switch c.begun = c.begun || len(b.Frames) > 0; {
	case c.changedOnly && b.format == ISO2709:
		c.out = append(c.out, h.edited...)
	case c.changedOnly:
		c.keepChanged(b, h.splices)
	default:
		c.out = appendSpliced(c.out, b.verbatim, b.offset, h.splices)
	}
	if max(len(c.held), len(c.out)) > 4*container.MaxRecordSize {
		return message.Key("marc.too-large").Err()
	}
	if !c.begun {
		return nil
	}
	return c.flush()
}

func (c *copier) check(b *batch) error {
	for i := range b.Frames {
		if f := &b.Frames[i]; f.Decode != nil && f.Edit == nil {
			return message.Key("rewrite.other-xml").Err()
		}
	}
	if b.wide == nil {
		return nil
	}
	// That is what a fault in the UTF-16 has become, and it could not be put back.
	if bytes.Contains(b.verbatim, []byte("\uFFFD")) {
		return message.Key("rewrite.utf-16").Err()
	}
	if c.encoder == nil {
		c.encoder = transform.NewWriter(c.output, b.wide.NewEncoder())
		c.output = c.encoder
	}
	return nil
}

func appendSpliced(out, input []byte, offset int64, splices []splice) []byte {
	from := offset
	for _, s := range splices {
		out, from = append(append(out, input[from-offset:s.From-offset]...), s.record...), s.To
	}
	return append(out, input[from-offset:]...)
}

// keepChanged keeps the envelope, and drops each record's outermost element
// unless it was edited. An element may span batches.
func (c *copier) keepChanged(b *batch, splices []splice) {
	c.held = append(c.held, b.verbatim...)
	for _, s := range splices {
		c.splices = append(c.splices, splice{s.Span, bytes.Clone(s.record)})
	}
	for _, span := range b.Records {
		edited := 0
		for edited < len(c.splices) && c.splices[edited].From < span.To {
			edited++
		}
		if edited > 0 {
			c.out = appendSpliced(c.out, c.held[:span.To-c.heldAt], c.heldAt, c.splices[:edited])
		} else {
			c.out = append(c.out, bytes.TrimRight(c.held[:max(span.From-c.heldAt, 0)], " \t\r\n")...)
		}
		c.held, c.heldAt, c.splices = c.held[span.To-c.heldAt:], span.To, c.splices[edited:]
	}
}

func (c *copier) flush() (err error) {
	if len(c.out) > 0 {
		_, err = c.output.Write(c.out)
	}
	c.out = c.out[:0]
	return err
}

func (c *copier) close() error {
	c.out = appendSpliced(c.out, c.held, c.heldAt, c.splices)
	if err := c.flush(); err != nil || c.encoder == nil {
		return err
	}
	return c.encoder.Close()
}
