package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/term"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/marc"
)

// inputNames returns the files that a command's arguments stand for.
func inputNames(args []string) []string {
	switch {
	case len(args) == 0:
		return []string{run.Stdin}
	case expandsWildcards:
		return expandWildcards(args)
	default:
		return args
	}
}

// expandWildcards does what the shells of Windows leave undone.
// A pattern that matches nothing stays, to be reported as a missing file.
func expandWildcards(names []string) []string {
	var expanded []string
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

// withFolderContents returns the names, and those of all that is in the folders among them.
func withFolderContents(names []string) []string {
	all := slices.Clone(names)
	for _, name := range names {
		// What cannot be listed is reported when it is read.
		_ = fs.WalkDir(os.DirFS(name), ".", func(path string, _ fs.DirEntry, _ error) error {
			all = append(all, filepath.Join(name, path))
			return nil
		})
	}
	return all
}

// fileInput returns the input that a name stands for: a file, a folder or standard input.
func fileInput(name string, stderr console.Console, bar *progressBar) run.Input {
	open := func() (*marc.Reader, func(), error) {
		if name == run.Stdin {
			return marc.NewReader(bar.watch(openStdin(stderr))), func() {}, nil
		}
		file, err := os.Open(name)
		if err != nil {
			return nil, nil, err
		}
		release := func() { file.Close() }
		if info, err := file.Stat(); err == nil && info.IsDir() {
			return marc.NewFolderReader(os.DirFS(name)), release, nil
		}
		return marc.NewReader(bar.watch(file)), release, nil
	}
	return run.Input{Name: name, Open: open}
}

// openStdin tells a user at a terminal that the command is waiting for them.
func openStdin(stderr console.Console) *os.File {
	if isTerminal(os.Stdin) {
		stderr.Tell("input.prompt")
	}
	return os.Stdin
}

// totalSize returns the size of some inputs in bytes, or unknownSize if one is not a regular file.
func totalSize(names []string) int64 {
	var total int64
	for _, name := range names {
		info, err := statInput(name)
		if err != nil || !info.Mode().IsRegular() {
			return unknownSize
		}
		total += info.Size()
	}
	return total
}

func statInput(name string) (fs.FileInfo, error) {
	if name == run.Stdin {
		return os.Stdin.Stat()
	}
	return os.Stat(name)
}

func isRegularFile(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.Mode().IsRegular()
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }
