// Package outfile writes a file whole or not at all.
package outfile

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"golang.org/x/term"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
)

// Stdout is a name for standard output, as the empty name is.
const Stdout = "-"

// A File is an output that replaces its destination on Commit. Standard output,
// devices and pipes are written directly.
type File struct {
	io.Writer
	name    string
	file    *os.File
	zipper  io.WriteCloser
	lenient bool
	target  string // what file is renamed to; empty if it is written directly
}

// Create opens an output, which is compressed if its name asks for it. "" and
// "-" are standard output. It refuses a file that is among the inputs, where
// "-" is standard input.
func Create(name string, inputs []string) (*File, error) {
	f := &File{name: name, file: os.Stdout}
	if name == "" || name == "-" {
		f.name = ""
		if info, err := os.Stdout.Stat(); err == nil && isInput(info, inputs) {
			return nil, message.Key("output.stdout-is-input").Err()
		}
	} else if err := f.open(inputs); err != nil {
		return nil, f.explain(err)
	}
	f.Writer = namedWriter{f, term.IsTerminal(int(f.file.Fd()))}
	if compress := compressors[strings.ToLower(filepath.Ext(name))]; compress != nil {
		var err error
		if f.zipper, err = compress(f.Writer); err != nil {
			f.Discard()
			return nil, err
		}
		f.Writer = f.zipper
	}
	return f, nil
}

func (f *File) open(inputs []string) error {
	info, err := os.Stat(f.name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return f.openTemporary(nil)
	case err != nil:
		return err
	case isInput(info, inputs):
		return message.Key("output.is-input").Err()
	case is(os.Stdout, info) && isDescriptor(f.name):
		return nil
	case !info.Mode().IsRegular() || isDescriptor(f.name):
		f.file, err = os.OpenFile(f.name, os.O_WRONLY|os.O_APPEND, 0)
		return err
	}
	// A rename would get around the file's own permissions.
	existing, err := os.OpenFile(f.name, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	if err := existing.Close(); err != nil {
		return err
	}
	return f.openTemporary(info)
}

func isDescriptor(name string) bool {
	name = filepath.Clean(name)
	return name == "/dev/stdout" || name == "/dev/stderr" || strings.HasPrefix(name, "/dev/fd/") || strings.HasPrefix(name, "/proc/")
}

func (f *File) openTemporary(replaced fs.FileInfo) error {
	target := followLinks(f.name)
	file, err := createWatched(filepath.Join(filepath.Dir(target), ".area0-"+strconv.FormatUint(rand.Uint64(), 36)+".tmp"))
	if err != nil {
		return err
	}
	f.file, f.target = file, target
	if replaced != nil {
		// Some file systems have no permissions to keep.
		_ = file.Chmod(replaced.Mode().Perm())
	}
	return nil
}

// followLinks returns the file that name leads to, which need not exist yet.
func followLinks(name string) string {
	const mostLinks = 40
	for range mostLinks {
		if folder, err := filepath.EvalSymlinks(filepath.Dir(name)); err == nil {
			name = filepath.Join(folder, filepath.Base(name))
		}
		next, err := os.Readlink(name)
		if err != nil {
			break
		}
		if !filepath.IsAbs(next) {
			next = filepath.Join(filepath.Dir(name), next)
		}
		name = next
	}
	return name
}

// Same reports whether two outputs would be one file.
func Same(a, b string) bool {
	if a == "" || b == "" {
		return a == b
	}
	a, errA := filepath.Abs(followLinks(a))
	b, errB := filepath.Abs(followLinks(b))
	return errA == nil && errB == nil && followLinks(a) == followLinks(b)
}

func isInput(output fs.FileInfo, inputs []string) bool {
	if !output.Mode().IsRegular() {
		return false
	}
	for _, name := range inputs {
		if info, err := os.Stat(name); err == nil && os.SameFile(info, output) || name == "-" && is(os.Stdin, output) {
			return true
		}
	}
	return false
}

func is(file *os.File, other fs.FileInfo) bool {
	info, err := file.Stat()
	return err == nil && os.SameFile(info, other)
}

// Commit finishes the output and puts it in place.
func (f *File) Commit() error {
	defer f.Discard()
	if f.zipper != nil {
		if err := f.zipper.Close(); err != nil {
			return err
		}
	}
	if f.file == os.Stdout {
		return nil
	}
	if f.target == "" {
		return f.explain(f.file.Close())
	}
	if err := errors.Join(f.file.Sync(), f.file.Close()); err != nil {
		return f.explain(err)
	}
	return f.explain(os.Rename(f.file.Name(), f.target))
}

// Discard leaves the destination as it was. After Commit it does nothing.
func (f *File) Discard() {
	if f.file != os.Stdout {
		_ = f.file.Close()
	}
	if f.target != "" {
		removeWatched(f.file.Name())
	}
}

// An Error is a failure to write an output.
type Error struct {
	Name string // empty for standard output
	Err  error
}

// In returns the text of the error in a language.
func (e *Error) In(language string) string {
	voice := message.Voice(language)
	return voice.Say("output.cannot-write", cmp.Or(e.Name, voice.Say("output.stdout")), e.Err)
}

func (e *Error) Error() string { return e.In(lang.English) }
func (e *Error) Unwrap() error { return e.Err }

// explain names the destination in place of the temporary file.
func (f *File) explain(err error) error {
	if err == nil {
		return nil
	}
	if inPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = inPath.Err
	}
	return &Error{f.name, err}
}

type namedWriter struct {
	f        *File
	terminal bool
}

func (w namedWriter) Write(data []byte) (int, error) {
	// ISO 2709 has the separators, and UTF-16 and compressed data the zeros.
	if w.terminal && bytes.ContainsAny(data, "\x00\x1d\x1e") {
		return 0, w.f.explain(message.Key("output.binary").Err())
	}
	n, err := w.f.file.Write(data)
	if w.f.lenient && IsClosedPipe(err) {
		return len(data), nil
	}
	return n, w.f.explain(err)
}

// IsStdout reports whether the output is standard output.
func (f *File) IsStdout() bool { return f.file == os.Stdout }

// SurviveClosedPipe makes the output drop its data once its reader has left.
func (f *File) SurviveClosedPipe() { f.lenient = true }
