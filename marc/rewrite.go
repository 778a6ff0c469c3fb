package marc

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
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
// New text is written in the Reader's Encoding, or else in the character set that
// the record's bytes show. Where they leave a doubt, as in a record that is all
// ASCII, its declaration is held against the other records of the input, or of
// its first 4 MiB if it has no ReadAt and Seek. If a doubt remains, apply gives
// an error.
//
// With changedOnly, the records that are not edited are left out.
func (r *Reader) Rewrite(
	ctx context.Context, output io.Writer, changedOnly bool, newWorker func(apply func([]Edit) error) Worker,
) error {
	if r.source != nil {
		return errors.New("marc: Rewrite needs a Reader that has not been read from")
	}
	surveyor := &surveyor{format: r.Format}
	if r.input != nil {
		r.input = surveyor.share(r.input)
		r.members = archive.New(r.input)
	}
	r.start()
	r.source.verbatim = true

	outputs := copiers{{output: output, changedOnly: changedOnly}}
	if r.Originals != nil {
		outputs = append(outputs, &copier{output: r.Originals, changedOnly: true, unedited: true})
	}
	withApply := func(own *runner) Worker {
		own.survey = func() *charset.Survey { return surveyor.survey(own.ctx) }
		return newWorker(own.apply)
	}
	if err := r.process(ctx, withApply, outputs.endBatch); err != nil {
		return err
	}
	return outputs.close()
}

// A splice is an edited record, which takes the place of a span of the input.
type splice struct {
	container.Span
	record []byte
}

// apply edits the record that the runner's worker is handling.
func (r *runner) apply(edits []Edit) error {
	if err := r.edit(edits); err != nil {
		return cannotRewrite(err)
	}
	return nil
}

func (r *runner) edit(edits []Edit) error {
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
	prepared, err := r.prepare(edits)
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
		r.checker = newDecoder(&Selection{Tags: tags})
	}
	record, failure := r.checker.decode(&r.batch, r.frame)
	if failure != nil {
		return []Message{failure.Reason}
	}
	return record.Repairs
}
