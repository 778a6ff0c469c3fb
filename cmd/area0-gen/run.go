package main

import (
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A run is one use of area0-gen, known by its arguments.
type run struct {
	// Files are relative to the output folder. Those outside its module go by
	// their base name alone, so that the output is the same on every machine.
	Files   []string `json:"files,omitempty"`
	Outside []string `json:"outside,omitempty"`
	Builtin []string `json:"builtin,omitempty"`
	Flags   []string `json:"flags,omitempty"`

	// In is the Go file whose go:generate line states the run. Line is set if
	// the line only starts something else that does, such as make.
	In   string `json:"in,omitempty"`
	Line int    `json:"line,omitempty"`
}

// A folder is where the runs of one package write.
type folder struct{ path, root string }

func newFolder(out string) folder {
	f := folder{absolute(out), absolute(out)}
	for dir := f.path; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			f.root = dir
			break
		}
	}
	return f
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

// name returns what a file is called in a stamp.
func (f folder) name(path string) (name string, inModule bool) {
	path = absolute(path)
	inRoot, rootErr := filepath.Rel(f.root, path)
	if relative, err := filepath.Rel(f.path, path); rootErr == nil && err == nil && filepath.IsLocal(inRoot) {
		return filepath.ToSlash(relative), true
	}
	return filepath.Base(path), false
}

func (f folder) resolve(name string) string { return filepath.Join(f.path, filepath.FromSlash(name)) }

func (f folder) identify(c config) run {
	r := run{Builtin: slices.Clone(c.Builtin)}
	for _, input := range c.inputs {
		if name, inModule := f.name(input); inModule {
			r.Files = append(r.Files, name)
		} else {
			r.Outside = append(r.Outside, name)
		}
	}
	if c.ImportBuiltin {
		r.Flags = append(r.Flags, importFlag)
	}
	for _, language := range c.Languages {
		r.Flags = append(r.Flags, "-lang="+language)
	}
	for _, names := range []*[]string{&r.Files, &r.Outside, &r.Builtin, &r.Flags} {
		slices.Sort(*names)
		*names = slices.Compact(*names)
	}
	return r
}

const importFlag = "-import-builtin"

func (r run) sameYAML(other run) bool {
	return slices.Equal(r.Files, other.Files) && slices.Equal(r.Outside, other.Outside)
}

func (r run) is(other run) bool {
	return r.sameYAML(other) && slices.Equal(r.Builtin, other.Builtin) && slices.Equal(r.Flags, other.Flags)
}

// String returns the run as it could be typed.
func (r run) String() string {
	words := slices.Concat([]string{"area0-gen"}, r.Flags)
	if len(r.Builtin) > 0 {
		words = append(words, "-builtin", strings.Join(r.Builtin, ","))
	}
	quoted, _ := json.Marshal(strings.Join(slices.Concat(words, r.Files, r.Outside), " ")) // a string always marshals
	return string(quoted)
}

var (
	directive = regexp.MustCompile(`(?m)^//go:generate[ \t](?:.*[ \t/\\"])?area0-gen(?:\.exe|@\S+)?"?((?:[ \t].*)?)\r?$`)
	argument  = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|\S+`)
)

// stated returns the runs into the folder that the go:generate lines of a
// directory state.
func (f folder) stated(dir string) (runs []run) {
	entries, _ := os.ReadDir(dir) // a directory that is gone states nothing
	for _, entry := range entries {
		name := filepath.Join(dir, entry.Name())
		if filepath.Ext(name) != ".go" || isGeneratedName(name) {
			continue
		}
		source, _ := os.ReadFile(name)
		for _, line := range directive.FindAllSubmatch(source, -1) {
			if c, ok := parseDirective(string(line[1]), dir); ok && absolute(c.out) == f.path {
				r := f.identify(c)
				r.In = f.relative(name)
				runs = append(runs, r)
			}
		}
	}
	return runs
}

func (f folder) relative(path string) string {
	relative, err := filepath.Rel(f.path, absolute(path))
	if err != nil {
		return ""
	}
	return filepath.ToSlash(relative)
}

func parseDirective(line, dir string) (config, bool) {
	args := argument.FindAllString(line, -1)
	for i, arg := range args {
		if unquoted, err := strconv.Unquote(arg); err == nil && arg[0] == '"' {
			arg = unquoted
		}
		args[i] = os.ExpandEnv(arg)
	}
	c, err := parseArgs(args, io.Discard)
	inDir := func(path string) string {
		if filepath.IsAbs(path) {
			return path
		}
		return filepath.Join(dir, path)
	}
	for i, input := range c.inputs {
		c.inputs[i] = inDir(input)
	}
	c.out = inDir(c.out)
	return c, err == nil
}

// A neighbourhood is the current run, and what it can tell of the others.
type neighbourhood struct {
	folder
	current run
	byDir   map[string][]run
}

func newNeighbourhood(c config) *neighbourhood {
	n := &neighbourhood{folder: newFolder(c.out), byDir: map[string][]run{}}
	n.current = n.identify(c)
	if stated, ok := n.statement(n.current); ok {
		n.current = stated
	} else if line, err := strconv.Atoi(os.Getenv("GOLINE")); err == nil {
		n.current.In, n.current.Line = n.relative(os.Getenv("GOFILE")), line
	}
	return n
}

func (n *neighbourhood) statedNear(r run) (all []run) {
	for _, dir := range []string{absolute("."), n.path, n.resolve(path.Dir(r.In))} {
		if _, read := n.byDir[dir]; !read {
			n.byDir[dir] = n.stated(dir)
		}
		all = append(all, n.byDir[dir]...)
	}
	return all
}

func (n *neighbourhood) statement(r run) (run, bool) {
	stated := n.statedNear(r)
	if i := slices.IndexFunc(stated, r.is); i >= 0 {
		return stated[i], true
	}
	return run{}, false
}

// isGone reports whether a run that wrote files will not be run again.
func (n *neighbourhood) isGone(other run) bool {
	if _, stated := n.statement(other); stated {
		return false
	}
	isMissing := func(name string) bool {
		_, err := os.Stat(n.resolve(name))
		return errors.Is(err, fs.ErrNotExist)
	}
	switch current := n.current; {
	case other.In != "" && other.Line == 0, slices.ContainsFunc(other.Files, isMissing):
		return true
	case other.Line > 0 && current.Line > 0:
		return other.In == current.In && other.Line == current.Line
	default:
		return other.sameYAML(current)
	}
}
