package marc

import (
	"bytes"
	"io"

	"golang.org/x/text/transform"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// maxUnwritten limits what a copier keeps in memory while it waits for a
// record to start or to end.
const maxUnwritten = 4 * container.MaxRecordSize

// A copier writes the batches of a Rewrite, one at a time and in order.
type copier struct {
	output      io.Writer
	encoder     io.WriteCloser // converts back to UTF-16, if the input was in it
	changedOnly bool
	unedited    bool // the records that were edited are written as they were

	out        []byte // what is ready to be written
	hasRecords bool   // nothing is written until the input proves to hold records

	// With changedOnly, the XML that is not yet known to be kept or dropped.
	held        []byte
	heldAt      int64 // its offset in the input
	heldSplices []splice
}

// copiers are the outputs of one Rewrite.
type copiers []*copier

// endBatch writes a runner's batch with its edits, and forgets those.
func (all copiers) endBatch(r *runner) error {
	if err := checkRewritable(&r.batch); err != nil {
		return err
	}
	for _, c := range all {
		if err := c.write(&r.batch, r.splices); err != nil {
			return err
		}
	}
	r.splices = r.splices[:0]
	r.edited = r.edited[:0]
	return nil
}

func (all copiers) close() error {
	for _, c := range all {
		if err := c.close(); err != nil {
			return err
		}
	}
	return nil
}

func (c *copier) write(b *batch, splices []splice) error {
	if c.unedited {
		splices = withOriginals(b, splices)
	}
	if b.wide != nil && c.encoder == nil {
		c.encoder = transform.NewWriter(c.output, b.wide.NewEncoder())
		c.output = c.encoder
	}
	switch {
	case !c.changedOnly:
		c.out = appendSpliced(c.out, b.verbatim, b.offset, splices)
	case b.format == ISO2709:
		for _, s := range splices {
			c.out = append(c.out, s.record...)
		}
	default:
		c.keepChangedXML(b, splices)
	}

	if len(c.held) > maxUnwritten || len(c.out) > maxUnwritten {
		return cannotRewrite(message.Key("marc.too-large").Err())
	}
	c.hasRecords = c.hasRecords || len(b.Frames) > 0
	if !c.hasRecords {
		return nil
	}
	return c.flush()
}

// withOriginals returns splices that put each record of a batch in its own place.
func withOriginals(b *batch, splices []splice) []splice {
	originals := make([]splice, len(splices))
	for i, s := range splices {
		originals[i] = splice{Span: s.Span, record: b.verbatim[s.From-b.offset : s.To-b.offset]}
	}
	return originals
}

func checkRewritable(b *batch) error {
	for i := range b.Frames {
		if f := &b.Frames[i]; f.Decode != nil && f.Edit == nil {
			return cannotRewrite(message.Key("rewrite.other-xml").Err())
		}
	}
	// A fault in UTF-16 is read as U+FFFD, from which its bytes cannot be restored.
	if b.wide != nil && bytes.Contains(b.verbatim, []byte("\uFFFD")) {
		return cannotRewrite(message.Key("rewrite.utf-16").Err())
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
