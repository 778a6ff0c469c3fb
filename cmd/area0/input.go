package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/term"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// expandWildcards does what the shells of Windows leave undone. A pattern that
// matches nothing stays, to be reported as a missing file.
func expandWildcards(names []string) (expanded []string) {
	for _, name := range names {
		// A bracket is an ordinary character in a Windows name.
		matches, _ := filepath.Glob(strings.ReplaceAll(name, "[", "[[]"))
		if len(matches) == 0 || !strings.ContainsAny(name, "*?") {
			matches = []string{name}
		}
		expanded = append(expanded, matches...)
	}
	return expanded
}

// withContents adds the files that are in the folders among names.
func withContents(names []string) []string {
	all := names[:len(names):len(names)]
	for _, name := range names {
		// What cannot be listed is reported when it is read.
		_ = fs.WalkDir(os.DirFS(name), ".", func(path string, _ fs.DirEntry, _ error) error {
			all = append(all, filepath.Join(name, path))
			return nil
		})
	}
	return all
}

func openInput(name string) (*os.File, error) {
	if name != "-" {
		return os.Open(name)
	}
	if isTerminal(os.Stdin) {
		tell("input.prompt")
	}
	return os.Stdin, nil
}

func (r *run) readFile(name string, process func(string, *marc.Reader) error) error {
	file, err := openInput(name)
	if err != nil {
		return err
	}
	if name != "-" {
		defer file.Close()
	}
	reader := marc.NewReader(r.progress.watch(file))
	if info, err := file.Stat(); err == nil && info.IsDir() && name != "-" {
		reader = marc.NewFolderReader(os.DirFS(name))
	}
	reader.Format, reader.Encoding = r.format, r.encoding
	reader.Page = r.pages.add
	reader.Notice = func(notice marc.Message) {
		r.progress.clear()
		tell("common.colon", inputName(name), notice)
	}
	return process(name, reader)
}

func inputError(name string, err error) error {
	if inPath, ok := err.(*fs.PathError); ok { //nolint:errorlint // a wrapped one is about a member, and keeps its name
		err = inPath.Err
	}
	return message.Key("common.colon").Err(inputName(name), err)
}

func inputName(name string) string {
	if name == "-" {
		return say("input.stdin")
	}
	return text.Line(name)
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }
