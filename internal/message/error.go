package message

import (
	"errors"
	"io/fs"
	"syscall"

	"github.com/area0-project/area0/internal/lang"
)

// Err returns the sentence as an error, which wraps the errors among args.
// Error gives it in English, and Language.Explain in any language.
func (k Key) Err(args ...any) error { return &keyedError{key: k, args: args} }

type keyedError struct {
	key  Key
	args []any
}

func (e *keyedError) Error() string             { return e.In(lang.English) }
func (e *keyedError) In(language string) string { return Language(language).Say(e.key, e.args...) }

func (e *keyedError) Unwrap() (wrapped []error) {
	for _, arg := range e.args {
		if err, ok := arg.(error); ok {
			wrapped = append(wrapped, err)
		}
	}
	return wrapped
}

// systemErrors are the errors of the operating system that the catalogues translate.
var systemErrors = []struct {
	err error
	key Key
}{
	{fs.ErrNotExist, "system.absent"},
	{fs.ErrPermission, "system.forbidden"},
	{syscall.EISDIR, "system.folder"},
	{syscall.ENOTDIR, "system.no-folder"},
	{syscall.ENOSPC, "system.full"},
	{syscall.EROFS, "system.read-only"},
}

// Explain returns the text of an error, translated if it is ours or a common
// one of the operating system.
func (l Language) Explain(err error) string {
	if ours, ok := err.(translatable); ok {
		return ours.In(string(l))
	}
	for _, known := range systemErrors {
		if !errors.Is(err, known.err) {
			continue
		}
		if inPath, ok := errors.AsType[*fs.PathError](err); ok {
			return l.Say("common.colon", inPath.Path, known.key)
		}
		return l.Say(known.key)
	}
	return err.Error()
}
