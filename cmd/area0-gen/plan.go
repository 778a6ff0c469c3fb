package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/collect"
)

// A change brings one file up to date. Its old or its new text is nil where
// there is no file.
type change struct {
	path     string
	old, new []byte
}

func (c change) String() string {
	switch {
	case c.old == nil:
		return "missing: " + c.path
	case c.new == nil:
		return "orphaned: " + c.path
	}
	have, want := strings.Split(string(c.old), "\n"), strings.Split(string(c.new), "\n")
	line := 0
	for line < min(len(have), len(want))-1 && have[line] == want[line] {
		line++
	}
	return fmt.Sprintf("stale: %s:%d\n\t- %s\n\t+ %s", c.path, line+1, strings.TrimSpace(have[line]), strings.TrimSpace(want[line]))
}

// plan compares the generated files with the output folder.
func plan(out string, o *owner, files []gen.File) ([]change, error) {
	present, err := readGenerated(out)
	if err != nil {
		return nil, err
	}
	wanted, after := map[string]*gen.File{}, maps.Clone(present)
	for i, file := range files {
		wanted[file.Name], after[file.Name] = &files[i], nil
	}
	for _, source := range present {
		file, _ := parseStamped(source)
		for _, s := range file.stamps {
			o.stamped = append(o.stamped, s.run)
		}
	}
	var changes []change
	for _, name := range collect.SortedKeys(after) {
		c := change{path: filepath.Join(out, name), old: present[name]}
		if c.new, err = o.reconcile(c.old, wanted[name]); err != nil {
			return nil, fmt.Errorf("%s %w; %w", c.path, err, errConflict)
		}
		if after[name] = c.new; !bytes.Equal(c.old, c.new) {
			changes = append(changes, c)
		}
	}
	if slices.ContainsFunc(o.stamped, func(r run) bool { return !r.is(o.current) }) {
		err = checkDeclarations(after)
	}
	return changes, err
}

func isGeneratedName(name string) bool {
	return strings.HasSuffix(name, "_gen.go") || strings.HasSuffix(name, "_gen_test.go")
}

func readGenerated(out string) (map[string][]byte, error) {
	files := map[string][]byte{}
	entries, err := os.ReadDir(out)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, entry := range entries {
		if entry.IsDir() || !isGeneratedName(entry.Name()) {
			continue
		}
		source, err := os.ReadFile(filepath.Join(out, entry.Name()))
		if err != nil {
			return nil, err
		}
		// Git may check text out with CRLF. An empty file is not a missing one.
		files[entry.Name()] = append([]byte{}, bytes.ReplaceAll(source, []byte("\r\n"), []byte("\n"))...)
	}
	return files, nil
}

// apply writes every file under a temporary name before it replaces any, so
// that a full disk leaves the old output whole.
func apply(out string, changes []change, stderr io.Writer) error {
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	staged := func(c change) string { return fmt.Sprintf("%s.%d.tmp", c.path, os.Getpid()) }
	for _, c := range changes {
		if c.new == nil {
			continue
		}
		defer func() { _ = os.Remove(staged(c)) }()
		if err := os.WriteFile(staged(c), c.new, 0o666); err != nil {
			return err
		}
	}
	var errs []error
	for _, c := range changes {
		if c.new == nil {
			fmt.Fprintln(stderr, "area0-gen: removed", c.path+", which no run needs any more")
			errs = append(errs, os.Remove(c.path))
		} else {
			errs = append(errs, os.Rename(staged(c), c.path))
		}
	}
	return errors.Join(errs...)
}
