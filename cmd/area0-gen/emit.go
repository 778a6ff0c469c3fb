package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/vocab"
)

// An emit is a file to write beside the Go.
type emit struct{ format, path string }

// addEmit takes a value of -emit.
func (c *config) addEmit(value string) error {
	format, path, _ := strings.Cut(value, "=")
	isSameFile := func(e emit) bool { return absolute(e.path) == absolute(path) }
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case format == "" || path == "":
		return errors.New("write FORMAT=FILE, such as sql=lists.sql")
	case slices.ContainsFunc(c.emits, isSameFile):
		return errors.New("another -emit writes that file")
	case isGeneratedName(path), gen.IsTemplate(path), extension == ".go" && !gen.IsTemplate(format):
		return errors.New("it would replace Go source or a template")
	}
	c.emits = append(c.emits, emit{format: format, path: path})
	return nil
}

// planEmits returns the changes that bring the files of -emit up to date.
func planEmits(c config, set *vocab.Set) ([]change, error) {
	var changes []change
	for _, e := range c.emits {
		change, err := e.plan(set, c.Options)
		if err != nil {
			return nil, fmt.Errorf("-emit %s=%s: %w", e.format, e.path, err)
		}
		if !bytes.Equal(change.old, withoutCRLF(change.new)) || change.old == nil {
			changes = append(changes, change)
		}
	}
	return changes, nil
}

func (e emit) plan(set *vocab.Set, options gen.Options) (c change, err error) {
	if slices.ContainsFunc(set.Files, func(name string) bool { return absolute(name) == absolute(e.path) }) {
		return change{}, errors.New("it would replace the YAML that it is made from")
	}
	output := gen.Output{Format: e.format}
	if gen.IsTemplate(e.format) {
		if output.Template, err = readText(e.format); err != nil {
			return change{}, err
		}
	}
	text, err := gen.Export(set, options, output)
	if err != nil {
		return change{}, err
	}
	old, err := readText(e.path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return change{}, err
	}
	// An empty text must not be nil, which stands for no file.
	return change{path: e.path, old: old, new: append([]byte{}, text...)}, nil
}

// readText returns a file with plain line ends, since Git may check text out with CRLF. It is nil only with an error.
func readText(path string) ([]byte, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return withoutCRLF(text), nil
}

func withoutCRLF(text []byte) []byte {
	return append([]byte{}, bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))...)
}
