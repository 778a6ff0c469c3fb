package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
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

func (c change) temporaryPath() string { return fmt.Sprintf("%s.%d.tmp", c.path, os.Getpid()) }

// String describes the change for -check. Of a stale file it shows the first line that differs.
func (c change) String() string {
	switch {
	case c.old == nil:
		return "missing: " + c.path
	case c.new == nil:
		return "orphaned: " + c.path
	}
	have := strings.Split(string(c.old), "\n")
	want := strings.Split(string(c.new), "\n")
	last := min(len(have), len(want)) - 1
	i := 0
	for i < last && have[i] == want[i] {
		i++
	}
	return fmt.Sprintf("stale: %s:%d\n\t- %s\n\t+ %s",
		c.path, i+1, strings.TrimSpace(have[i]), strings.TrimSpace(want[i]))
}

// plan returns the changes that give the output folder the current run's files.
// Before is what readGenerated gives.
func plan(out string, o *ownership, before map[string][]byte, files []gen.File) ([]change, error) {
	wanted := map[string]gen.File{}
	for _, file := range files {
		wanted[file.Name] = file
	}
	names := slices.Concat(collect.SortedKeys(before), collect.SortedKeys(wanted))

	after := map[string][]byte{}
	for _, name := range sortedSet(names) {
		file, isWanted := wanted[name]
		if !isWanted {
			after[name] = o.release(before[name])
			continue
		}
		text, err := o.claim(before[name], file)
		if err != nil {
			return nil, fmt.Errorf("%s %w; %w", filepath.Join(out, name), err, errConflict)
		}
		after[name] = text
	}

	// Package gen has checked the names within one run.
	isShared := slices.ContainsFunc(o.stamps, func(s stamp) bool { return !s.is(o.current) })
	if isShared {
		dropTakenFunctions(after)
		if err := checkDeclarations(after); err != nil {
			return nil, err
		}
	}
	var changes []change
	for _, name := range collect.SortedKeys(after) {
		if !bytes.Equal(before[name], after[name]) {
			changes = append(changes, change{path: filepath.Join(out, name), old: before[name], new: after[name]})
		}
	}
	return changes, nil
}

func isGeneratedName(name string) bool {
	return strings.HasSuffix(name, "_gen.go") || strings.HasSuffix(name, "_gen_test.go")
}

// readGenerated returns the text of each file that has a name like a generated one.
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
		source, err := readText(filepath.Join(out, entry.Name()))
		if err != nil {
			return nil, err
		}
		files[entry.Name()] = source
	}
	return files, nil
}

// apply writes every file under a temporary name before it replaces any, so
// that a full disk leaves the old output whole.
func apply(changes []change, stderr io.Writer) error {
	for _, c := range changes {
		if c.new == nil {
			continue
		}
		if err := os.MkdirAll(filepath.Dir(c.path), 0o777); err != nil {
			return err
		}
		// This finds nothing to remove once the file has been renamed.
		defer func() { _ = os.Remove(c.temporaryPath()) }()
		if err := os.WriteFile(c.temporaryPath(), c.new, 0o666); err != nil {
			return err
		}
	}
	var errs []error
	for _, c := range changes {
		if c.new == nil {
			fmt.Fprintln(stderr, "area0-gen: removed", c.path+", which no run needs any more")
			errs = append(errs, os.Remove(c.path))
		} else {
			errs = append(errs, os.Rename(c.temporaryPath(), c.path))
		}
	}
	return errors.Join(errs...)
}
