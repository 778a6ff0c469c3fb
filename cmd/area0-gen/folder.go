package main

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// A folder is where the runs of one package write. Stamps name files relative to it.
type folder struct {
	path       string // absolute
	moduleRoot string // the same as path if it is in no module
}

func newFolder(out string) folder {
	path := absolute(out)
	for dir := path; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return folder{path: path, moduleRoot: dir}
		}
	}
	return folder{path: path, moduleRoot: path}
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

// stampName returns what a YAML file is called in a stamp: its relative path
// or, if it is outside the module, its base name.
func (f folder) stampName(path string) (name string, inModule bool) {
	path = absolute(path)
	fromRoot, err := filepath.Rel(f.moduleRoot, path)
	if err != nil || !filepath.IsLocal(fromRoot) {
		return filepath.Base(path), false
	}
	return f.relative(path), true
}

// relative returns the path from the folder to a file, with slashes, or "" if there is none.
func (f folder) relative(path string) string {
	relative, err := filepath.Rel(f.path, absolute(path))
	if err != nil {
		return ""
	}
	return filepath.ToSlash(relative)
}

// resolve is the reverse of relative.
func (f folder) resolve(name string) string { return filepath.Join(f.path, filepath.FromSlash(name)) }

// isMissing reports whether a file that a stamp names does not exist.
func (f folder) isMissing(name string) bool {
	_, err := os.Stat(f.resolve(name))
	return errors.Is(err, fs.ErrNotExist)
}
