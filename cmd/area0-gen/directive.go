package main

import (
	"io"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	// directivePattern matches a go:generate line that names area0-gen, and captures its arguments.
	directivePattern = regexp.MustCompile(`(?m)^//go:generate[ \t]` +
		`(?:.*[ \t/\\"])?` + // "go tool ", or the folders of a path
		`area0-gen(?:\.exe|@\S+)?"?` +
		`((?:[ \t].*)?)\r?$`)
	// argumentPattern matches a string in double quotes, or a word.
	argumentPattern = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|\S+`)
)

// directives finds the runs into one folder that go:generate lines start.
// These tell whether a run that stamped a file is still in use.
type directives struct {
	out   folder
	byDir map[string][]run // of the directories read so far
}

// find returns a run as a go:generate line has it, with In set.
func (d *directives) find(r run) (run, bool) {
	runs := d.near(r)
	if i := slices.IndexFunc(runs, r.is); i >= 0 {
		return runs[i], true
	}
	return run{}, false
}

// near returns the runs of every directory that may have the line for r: the
// working directory, the output folder, and the one that r was last started from.
func (d *directives) near(r run) []run {
	var runs []run
	for _, dir := range []string{absolute("."), d.out.path, d.out.resolve(path.Dir(r.In))} {
		if _, ok := d.byDir[dir]; !ok {
			d.byDir[dir] = d.read(dir)
		}
		runs = append(runs, d.byDir[dir]...)
	}
	return runs
}

// read returns the runs of one directory. What cannot be read starts no run.
func (d *directives) read(dir string) []run {
	var runs []run
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		name := filepath.Join(dir, entry.Name())
		if filepath.Ext(name) != ".go" || isGeneratedName(name) {
			continue
		}
		source, _ := os.ReadFile(name)
		for _, match := range directivePattern.FindAllSubmatch(source, -1) {
			c, err := parseDirective(string(match[1]), dir)
			if err != nil || absolute(c.out) != d.out.path {
				continue
			}
			r := newRun(c, d.out)
			r.In = d.out.relative(name)
			runs = append(runs, r)
		}
	}
	return runs
}

// parseDirective reads the arguments of a line in dir, as go generate would pass them.
func parseDirective(arguments, dir string) (config, error) {
	args := argumentPattern.FindAllString(arguments, -1)
	for i, arg := range args {
		args[i] = os.ExpandEnv(unquote(arg))
	}
	c, err := parseArgs(args, io.Discard)
	if err != nil {
		return config{}, err
	}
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
	return c, nil
}

// unquote removes double quotes, the only ones that go generate knows.
func unquote(arg string) string {
	unquoted, err := strconv.Unquote(arg)
	if err != nil || !strings.HasPrefix(arg, `"`) {
		return arg
	}
	return unquoted
}
