package main

import (
	"encoding/json"
	"slices"
	"strings"
)

// A run is one use of area0-gen, known by its arguments. It is stored as JSON
// in the files that it generates.
type run struct {
	// Files are relative to the output folder. Those outside its module go by
	// their base name alone, so that the output is the same on every machine.
	Files   []string `json:"files,omitempty"`
	Outside []string `json:"outside,omitempty"`
	Builtin []string `json:"builtin,omitempty"`
	Flags   []string `json:"flags,omitempty"`

	// In is the Go file whose go:generate line starts the run. Line is set only
	// if that line does so through something else, such as make.
	In   string `json:"in,omitempty"`
	Line int    `json:"line,omitempty"`
}

const importFlag = "-import-builtin"

// newRun returns the run that some arguments make. Their order does not matter.
func newRun(c config, out folder) run {
	var files, outside, flags []string
	for _, input := range c.inputs {
		if name, inModule := out.stampName(input); inModule {
			files = append(files, name)
		} else {
			outside = append(outside, name)
		}
	}
	if c.ImportBuiltin {
		flags = append(flags, importFlag)
	}
	for _, value := range c.imports {
		name, _, _ := strings.Cut(value, "=") // the place of its YAML may differ between machines
		flags = append(flags, "-import="+name)
	}
	for _, language := range c.Languages {
		flags = append(flags, "-lang="+language)
	}
	return run{
		Files:   sortedSet(files),
		Outside: sortedSet(outside),
		Builtin: sortedSet(c.Builtin),
		Flags:   sortedSet(flags),
	}
}

// sortedSet returns a sorted copy of names, without repeats.
func sortedSet(names []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(names)))
}

func (r run) importsBuiltin() bool { return slices.Contains(r.Flags, importFlag) }

func (r run) sameYAML(other run) bool {
	return slices.Equal(r.Files, other.Files) && slices.Equal(r.Outside, other.Outside)
}

// is reports whether two runs have the same arguments, wherever they are started from.
func (r run) is(other run) bool {
	return r.sameYAML(other) && slices.Equal(r.Builtin, other.Builtin) && slices.Equal(r.Flags, other.Flags)
}

// String returns the run as it could be typed, in quotes.
func (r run) String() string {
	words := append([]string{"area0-gen"}, r.Flags...)
	if len(r.Builtin) > 0 {
		words = append(words, "-builtin", strings.Join(r.Builtin, ","))
	}
	words = slices.Concat(words, r.Files, r.Outside)
	quoted, _ := json.Marshal(strings.Join(words, " ")) // a string always marshals
	return string(quoted)
}
