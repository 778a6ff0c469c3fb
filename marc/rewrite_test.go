package marc_test

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// A rewriting is all that a Rewrite gave.
type rewriting struct {
	output   string
	refusals []error // from apply, and for unreadable records
	err      error
}

// An editingWorker makes the same edits to every record.
type editingWorker struct {
	edit     func(*marc.Record) []marc.Edit
	apply    func([]marc.Edit) error
	refusals []error // in this batch
	all      *rewriting
}

func (w *editingWorker) Record(r *marc.Record) {
	if err := w.apply(w.edit(r)); err != nil {
		w.refusals = append(w.refusals, err)
	}
}

func (w *editingWorker) Unreadable(e *marc.RecordError) { w.refusals = append(w.refusals, e) }

func (w *editingWorker) Flush() error {
	w.all.refusals = append(w.all.refusals, w.refusals...)
	w.refusals = nil
	return nil
}

func rewrite(reader *marc.Reader, changedOnly bool, edit func(*marc.Record) []marc.Edit) (all rewriting) {
	var output strings.Builder
	newWorker := func(apply func([]marc.Edit) error) marc.Worker {
		return &editingWorker{edit: edit, apply: apply, all: &all}
	}
	all.err = reader.Rewrite(context.Background(), &output, changedOnly, newWorker)
	all.output = output.String()
	return all
}

// rewritten edits one record in ISO 2709. It returns the output, and the error of apply.
func rewritten(t *testing.T, record *marc.Record, edit func(*marc.Record) []marc.Edit) (string, error) {
	t.Helper()
	got := rewrite(marc.NewReader(strings.NewReader(iso(record))), false, edit)
	require.NoError(t, got.err)
	return got.output, errors.Join(got.refusals...)
}

func fieldOf(typed string) *marc.Field { return &sample.Record(typed).Fields[0] }

func adding(typed string) func(*marc.Record) []marc.Edit {
	return func(*marc.Record) []marc.Edit { return []marc.Edit{{New: fieldOf(typed)}} }
}

// replacing replaces the first field that has the same tag.
func replacing(typed string) func(*marc.Record) []marc.Edit {
	field := fieldOf(typed)
	return func(r *marc.Record) []marc.Edit {
		return []marc.Edit{{Old: r.Field(field.Tag), Occurrence: 1, New: field}}
	}
}

// noteOfSize returns a field that takes size bytes in ISO 2709.
func noteOfSize(tag string, size int) string {
	const overhead = 5 // two indicators, a delimiter, a code and a terminator
	return tag + " ## $a" + strings.Repeat("x", size-overhead)
}

// checkLimit adds a last field to some others, and then puts it in place of a
// short one. If it fits, the record must be written with it, and else as it was.
func checkLimit(t *testing.T, others []string, last string, fits bool) {
	with := func(field string) *marc.Record { return sample.Record(slices.Concat(others, []string{field})...) }
	for name, test := range map[string]struct {
		before *marc.Record
		edit   func(*marc.Record) []marc.Edit
	}{
		"added":    {sample.Record(others...), adding(last)},
		"replaced": {with(last[:3] + " ## $ashort"), replacing(last)},
	} {
		t.Run(name, func(t *testing.T) {
			got, err := rewritten(t, test.before, test.edit)
			want := with(last)
			if fits {
				require.NoError(t, err)
			} else {
				require.ErrorContains(t, err, "99,999 bytes of a record or the 9,999 of a field")
				want = test.before
			}
			require.True(t, got == iso(want), "the output has %d bytes and the label %.24q", len(got), got)
			read(got).requireClean(t, want)
		})
	}
}

// The label has five digits for the length of a record.
func TestARewrittenRecordMayHave99999Bytes(t *testing.T) {
	const notes, noteSize = 10, 9_000
	others := slices.Repeat([]string{noteOfSize("300", noteSize)}, notes)
	// The label, the directory with its terminator, the notes, and the record's terminator.
	const allButTheLastField = 24 + (notes+1)*12 + 1 + notes*noteSize + 1
	for size, fits := range map[int]bool{99_999: true, 100_000: false} {
		t.Run(strconv.Itoa(size), func(t *testing.T) {
			checkLimit(t, others, noteOfSize("330", size-allButTheLastField), fits)
		})
	}
}

// An entry of the directory has four digits for the length of a field.
func TestARewrittenFieldMayHave9999Bytes(t *testing.T) {
	for size, fits := range map[int]bool{9_999: true, 10_000: false} {
		t.Run(strconv.Itoa(size), func(t *testing.T) {
			checkLimit(t, []string{"001 7"}, noteOfSize("330", size), fits)
		})
	}
}

func TestAFieldMayBeEditedOnlyOnce(t *testing.T) {
	twice := func(r *marc.Record) []marc.Edit {
		return slices.Concat(replacing("182 #1 $ab")(r), replacing("182 #1 $ac")(r))
	}
	got, err := rewritten(t, book("one"), twice)
	assert.ErrorContains(t, err, "made twice")
	assert.Equal(t, iso(book("one")), got)
}

func TestAValueThatWouldBreakTheRecordIsRefused(t *testing.T) {
	for _, value := range []string{"a\x1db", "a\x1eb", "a\x1fb", "not UTF-8: \xe9", "\uFFFE", "\uFFFF"} {
		got, err := rewritten(t, book("one"), adding("203 ## $a"+value))
		assert.ErrorContains(t, err, "cannot hold", "%q", value)
		assert.Equal(t, iso(book("one")), got)
	}
}
