package outfile

import (
	"errors"
	"io/fs"
	"runtime"
	"syscall"

	"github.com/area0-project/area0/internal/message"
)

// wrapError makes an error name the output as the user gave it, and not the temporary file. Nil stays nil.
func (f *File) wrapError(err error) error {
	if err == nil {
		return nil
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	const cannotWrite message.Key = "output.cannot-write"
	if f.name == "" {
		return cannotWrite.Err(message.Key("output.stdout"), err)
	}
	return cannotWrite.Err(f.name, err)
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
