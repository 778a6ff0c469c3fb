// Package outfile writes a file whole or not at all.
//
// The data goes to a temporary file beside the destination. [Commit] renames it into place, and [File.Discard]
// or a signal removes it. Standard output, devices and pipes cannot be replaced, and are written directly.
//
// An output is compressed if its name ends in .gz, .xz or .zst. It is never one of the inputs, and never sends binary
// data to a terminal.
package outfile

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"

	"golang.org/x/term"

	"github.com/area0-project/area0/internal/message"
)

// Stdout is a name for standard output, as the empty name is.
const Stdout = "-"

// A File is an output that replaces its destination on Commit.
type File struct {
	io.Writer

	name        string // as the user gave it; empty for standard output
	file        *os.File
	destination string         // what file is renamed to; empty if it is written directly
	compressed  io.WriteCloser // nil if there is no compression

	survivesClosedPipe bool
}

// Create opens an output. It refuses a file that is among the inputs, where "-" is standard input.
func Create(name string, inputs []string) (*File, error) {
	f := &File{file: os.Stdout}
	if name == "" || name == Stdout {
		if info, err := os.Stdout.Stat(); err == nil && isInput(info, inputs) {
			return nil, message.Key("output.stdout-is-input").Err()
		}
	} else {
		f.name = name
		if err := f.open(inputs); err != nil {
			return nil, f.wrapError(err)
		}
	}

	f.Writer = fileWriter{output: f, isTerminal: term.IsTerminal(int(f.file.Fd()))}
	if compress := compressorFor(name); compress != nil {
		compressed, err := compress(f.Writer)
		if err != nil {
			f.Discard()
			return nil, err
		}
		f.compressed = compressed
		f.Writer = compressed
	}
	return f, nil
}

// open sets f.file, unless the name turns out to be that of standard output.
func (f *File) open(inputs []string) error {
	existing, err := os.Stat(f.name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return f.openTemporary()
	case err != nil:
		return err
	case isInput(existing, inputs):
		return message.Key("output.is-input").Err()
	case isDescriptor(f.name) && isSameFile(os.Stdout, existing):
		return nil
	case isDescriptor(f.name) || !existing.Mode().IsRegular():
		f.file, err = os.OpenFile(f.name, os.O_WRONLY|os.O_APPEND, 0)
		return err
	default:
		return f.openReplacement(existing)
	}
}

func (f *File) openReplacement(existing fs.FileInfo) error {
	// A rename would replace even a read-only file, so the right to write it is tested first.
	file, err := os.OpenFile(f.name, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	if err := file.Close(); err != nil {
		return err
	}
	if err := f.openTemporary(); err != nil {
		return err
	}
	// Some file systems have no permissions to keep.
	_ = f.file.Chmod(existing.Mode().Perm())
	return nil
}

func (f *File) openTemporary() error {
	destination := followLinks(f.name)
	file, err := createTemporary(temporaryName(destination))
	if errors.Is(err, fs.ErrExist) {
		return message.Key("output.twice").Err()
	}
	if err != nil {
		return err
	}
	f.file = file
	f.destination = destination
	return nil
}

// Discard leaves the destination as it was. After Commit it does nothing.
func (f *File) Discard() {
	if !f.IsStdout() {
		_ = f.file.Close()
	}
	if f.destination != "" {
		removeTemporary(f.file.Name())
	}
}

// IsStdout reports whether the output is standard output.
func (f *File) IsStdout() bool { return f.file == os.Stdout }

// SurviveClosedPipe makes the output drop its data, and not fail, once its reader has left.
func (f *File) SurviveClosedPipe() { f.survivesClosedPipe = true }

// binaryBytes mark data that would garble a terminal. ISO 2709 has the two separators, and UTF-16 and compressed data
// have zeros.
const binaryBytes = "\x00\x1d\x1e"

// A fileWriter writes to the file of an output, after any compression.
type fileWriter struct {
	output     *File
	isTerminal bool
}

func (w fileWriter) Write(data []byte) (int, error) {
	if w.isTerminal && bytes.ContainsAny(data, binaryBytes) {
		return 0, w.output.wrapError(message.Key("output.binary").Err())
	}
	n, err := w.output.file.Write(data)
	if w.output.survivesClosedPipe && IsClosedPipe(err) {
		return len(data), nil
	}
	return n, w.output.wrapError(err)
}
