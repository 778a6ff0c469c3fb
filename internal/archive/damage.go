package archive

import (
	"errors"
	"io"

	"github.com/area0-project/area0/internal/message"
)

var (
	// ErrDamaged is for an archive or compressed data that is damaged or cut short.
	ErrDamaged = errors.New("damaged archive or compressed data")
	// ErrOtherKind is for an archive that is not walked through, such as a RAR or a spreadsheet.
	ErrOtherKind = errors.New("another kind of archive")
)

// A DamageError is damage to compressed or archived data. What was read before it is good.
type DamageError struct {
	Cause error
	After bool // the data is whole, and the damage follows it
}

// Error returns the text of the error in English.
func (e *DamageError) Error() string { return e.In("") }

// In returns the text of the error in a language.
func (e *DamageError) In(lang string) string {
	return message.Language(lang).Say("marc.bad-compression", e.Cause)
}

// Is reports whether target is ErrDamaged.
func (*DamageError) Is(target error) bool { return target == ErrDamaged }

// A damageReader reads from a decompressor or an archive. It turns their errors
// into a DamageError, unless they only pass on a failure of their own input.
type damageReader struct {
	decoded io.Reader
	input   *watchedReader // what decoded reads from
	failed  bool
}

func (r *damageReader) Read(p []byte) (int, error) {
	n, err := r.decoded.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = r.fail(err)
	}
	return n, err
}

// fail marks the reader as failed, and returns the error to report for err.
func (r *damageReader) fail(err error) error {
	r.failed = true
	if _, ok := errors.AsType[*DamageError](err); ok || errors.Is(err, errors.ErrUnsupported) {
		return err
	}
	if r.input.err != nil && !errors.Is(r.input.err, io.EOF) {
		return r.input.err
	}
	return &DamageError{Cause: noEOF(err)}
}

// A watchedReader remembers the error of its last Read.
type watchedReader struct {
	io.Reader
	err error
}

func (w *watchedReader) Read(p []byte) (n int, err error) {
	n, w.err = w.Reader.Read(p)
	return n, w.err
}

// unsupported returns the error for data that may be sound, and cannot be unpacked here.
func unsupported(why message.Key, args ...any) error {
	return message.Mark(why.Err(args...), errors.ErrUnsupported)
}
