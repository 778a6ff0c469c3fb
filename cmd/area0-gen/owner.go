package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/area0-project/area0/gen"
)

// A generated file names, under its first line, each run that needs it.
const (
	madeBy = "// Made by: " // the run whose YAML shaped the file
	usedBy = "// Used by: " // a run that needs a built-in list as it comes
)

// An owner identifies a run by its inputs.
type owner struct {
	// Files are relative to the output folder. Those outside its module go by
	// their base name alone, so that the output is the same on every machine.
	Files   []string `json:"files,omitempty"`
	Outside []string `json:"outside,omitempty"`
	Builtin []string `json:"builtin,omitempty"`
}

func identify(c config) owner {
	o := owner{Builtin: slices.Clone(c.Builtin)}
	out := absolute(c.out)
	root := moduleRoot(out)
	for _, input := range c.inputs {
		input = absolute(input)
		inRoot, rootErr := filepath.Rel(root, input)
		if relative, err := filepath.Rel(out, input); rootErr == nil && err == nil && filepath.IsLocal(inRoot) {
			o.Files = append(o.Files, filepath.ToSlash(relative))
		} else {
			o.Outside = append(o.Outside, filepath.Base(input))
		}
	}
	for _, names := range []*[]string{&o.Files, &o.Outside, &o.Builtin} {
		slices.Sort(*names)
		*names = slices.Compact(*names)
	}
	return o
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

// moduleRoot returns the folder of the nearest go.mod, or else dir.
func moduleRoot(dir string) string {
	for root := dir; root != filepath.Dir(root); root = filepath.Dir(root) {
		if _, err := os.Stat(filepath.Join(root, "go.mod")); err == nil {
			return root
		}
	}
	return dir
}

// replaces reports whether o is the old run with inputs added or taken away,
// and so inherits its files. Any other run is a neighbour in the same package.
func (o owner) replaces(old owner, out string) bool {
	hadInputs := len(old.Files)+len(old.Outside) > 0
	remaining := slices.DeleteFunc(slices.Clone(old.Files), func(file string) bool {
		_, err := os.Stat(filepath.Join(out, filepath.FromSlash(file)))
		return errors.Is(err, fs.ErrNotExist)
	})
	before, now := slices.Concat(remaining, old.Outside), slices.Concat(o.Files, o.Outside)
	switch {
	case hadInputs && len(before) == 0:
		return true // its YAML is gone, so it cannot run again
	case len(before) > 0 && len(now) > 0:
		return nested(before, now)
	case len(before) > 0 || len(now) > 0:
		return len(o.Builtin) > 0 && slices.Equal(o.Builtin, old.Builtin)
	}
	return nested(o.Builtin, old.Builtin) || slices.Contains(slices.Concat(o.Builtin, old.Builtin), "all")
}

// nested reports whether one set contains the other.
func nested(a, b []string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	return !slices.ContainsFunc(a, func(name string) bool { return !slices.Contains(b, name) })
}

func (o owner) String() string {
	text, _ := json.Marshal(o) // strings always marshal
	return string(text)
}

// A stamped file is generated source with the runs that need it.
type stamped struct {
	makers, users []owner
	body          []byte // what follows the header
}

// parseStamped returns false for a file that area0-gen did not write.
func parseStamped(text []byte) (file stamped, ok bool) {
	if file.body, ok = bytes.CutPrefix(text, []byte(gen.Header+"\n")); !ok {
		return file, false
	}
	for {
		line, rest, _ := bytes.Cut(file.body, []byte("\n"))
		owners := &file.makers
		stamp, found := bytes.CutPrefix(line, []byte(madeBy))
		if !found {
			owners = &file.users
			stamp, found = bytes.CutPrefix(line, []byte(usedBy))
		}
		var o owner
		if !found || json.Unmarshal(stamp, &o) != nil {
			return file, true
		}
		*owners, file.body = append(*owners, o), rest
	}
}

func (s stamped) text() []byte {
	var stamps []string
	for _, o := range s.makers {
		stamps = append(stamps, madeBy+o.String()+"\n")
	}
	for _, o := range s.users {
		stamps = append(stamps, usedBy+o.String()+"\n")
	}
	slices.Sort(stamps)
	return append([]byte(gen.Header+"\n"+strings.Join(stamps, "")), s.body...)
}
