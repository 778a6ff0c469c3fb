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
)

var errConflict = errors.New("nothing was written")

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
func plan(out string, run owner, files []gen.File) ([]change, error) {
	wanted := map[string]*gen.File{}
	names, err := generatedNames(out)
	if err != nil {
		return nil, err
	}
	for i, file := range files {
		wanted[file.Name], names = &files[i], append(names, file.Name)
	}
	slices.Sort(names)

	var changes []change
	for _, name := range slices.Compact(names) {
		c := change{path: filepath.Join(out, name)}
		if c.old, err = os.ReadFile(c.path); errors.Is(err, fs.ErrNotExist) {
			c.old = nil
		} else if err != nil {
			return nil, err
		}
		// Git may check text out with CRLF.
		if bytes.Contains(c.old, []byte("\r\n")) {
			c.old = bytes.ReplaceAll(c.old, []byte("\r\n"), []byte("\n"))
		}
		if c.new, err = reconcile(c.old, wanted[name], run, out); err != nil {
			return nil, fmt.Errorf("%s %w; %w", c.path, err, errConflict)
		}
		if !bytes.Equal(c.old, c.new) {
			changes = append(changes, c)
		}
	}
	return changes, nil
}

func generatedNames(out string) (names []string, err error) {
	entries, err := os.ReadDir(out)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, entry := range entries {
		if name := entry.Name(); entry.Type().IsRegular() && (strings.HasSuffix(name, "_gen.go") || strings.HasSuffix(name, "_gen_test.go")) {
			names = append(names, name)
		}
	}
	return names, err
}

// reconcile returns what a file should hold after this run, or nil if it should
// not exist. The run wants nothing there if wanted is nil.
func reconcile(old []byte, wanted *gen.File, run owner, out string) ([]byte, error) {
	file, generated := parseStamped(old)
	owners := len(file.makers) + len(file.users)
	replaced := func(o owner) bool { return run.replaces(o, out) }
	file.makers, file.users = slices.DeleteFunc(file.makers, replaced), slices.DeleteFunc(file.users, replaced)
	neighbours := len(file.makers) + len(file.users)

	switch {
	case wanted == nil && neighbours == owners:
		return old, nil
	case wanted == nil && neighbours == 0:
		return nil, nil
	case wanted == nil:
		return file.text(), nil
	case old != nil && !generated:
		return nil, errors.New("was not written by area0-gen: move it or rename the list")
	}

	fresh, _ := parseStamped(wanted.Source)
	switch {
	case wanted.Stock && len(file.makers) > 0:
		// A neighbour's overlay only adds to the list, so its file serves both.
		file.users = append(file.users, run)
	case wanted.Stock:
		file.users, file.body = append(file.users, run), fresh.body
	case len(file.makers) > 0 && !sharesInput(run, file.makers[0]):
		return nil, fmt.Errorf("is made by another run, %s: give all the YAML for one list to one run, or delete the file if that run is gone", file.makers[0])
	default:
		file.makers, file.body = append(file.makers, run), fresh.body
	}
	return file.text(), nil
}

// sharesInput reports whether two runs read the same file, such as a list that
// the lists of both refer to.
func sharesInput(a, b owner) bool {
	return slices.ContainsFunc(slices.Concat(a.Files, a.Outside), func(name string) bool {
		return slices.Contains(b.Files, name) || slices.Contains(b.Outside, name)
	})
}

// apply writes every file under a temporary name before it replaces any, so
// that a full disk leaves the old output whole.
func apply(out string, changes []change) error {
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
			errs = append(errs, os.Remove(c.path))
		} else {
			errs = append(errs, os.Rename(staged(c), c.path))
		}
	}
	return errors.Join(errs...)
}
