package outfile

import (
	"cmp"
	"errors"
	"io/fs"
	"runtime"
	"syscall"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
)

// A writeError is a failure to write an output.
type writeError struct {
	name string // empty for standard output
	err  error
}

// In returns the text of the error in a language.
func (e *writeError) In(language string) string {
	say := message.Language(language).Say
	return say("output.cannot-write", cmp.Or(e.name, say("output.stdout")), e.err)
}

func (e *writeError) Error() string { return e.In(lang.English) }
func (e *writeError) Unwrap() error { return e.err }

// wrapError makes an error name the output as the user gave it, and not the temporary file. Nil stays nil.
func (f *File) wrapError(err error) error {
	if err == nil {
		return nil
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return &writeError{name: f.name, err: err}
}

// Windows has its own errors for a closed pipe.
const (
	errorBrokenPipe = syscall.Errno(109)
	errorNoData     = syscall.Errno(232)
)

// IsClosedPipe reports whether err means that the reader of the output has left.
func IsClosedPipe(err error) bool {
	if runtime.GOOS == "windows" && (errors.Is(err, errorBrokenPipe) || errors.Is(err, errorNoData)) {
		return true
	}
	return errors.Is(err, syscall.EPIPE)
}
