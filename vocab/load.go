package vocab

import (
	"embed"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

//go:embed lists/*.yaml languages/*.yaml rules/*.yaml words/*.yaml
var builtinFiles embed.FS

// A File is the text of a YAML file, in UTF-8 or UTF-16, and the name by which
// problems refer to it.
type File struct {
	Name string
	Data []byte
}

// A Loader loads YAML that refers to lists which it does not hold.
type Loader struct {
	// Imports has, for each Go package whose lists may be referred to, the files and
	// folders of its YAML. Those lists are in the Set, with their Package and without their links.
	Imports map[string][]string

	// AllowUnknownLists makes a reference to a list that no file has a warning. Any
	// code of it is then accepted, so the Set can be exported or compared, but gives no Go.
	AllowUnknownLists bool
}

// Load is like [Parse] for files on disk. A folder stands for the .yaml and
// .yml files directly in it. With no path, it returns the built-in lists.
func Load(paths ...string) (*Set, error) { return Loader{}.Load(paths...) }

// Load is like the function [Load], with the loader's options.
func (l Loader) Load(paths ...string) (*Set, error) {
	files, err := readFiles(paths)
	if err != nil {
		return nil, err
	}
	return l.Parse(files...)
}

func readFiles(paths []string) ([]File, error) {
	var files []File
	seen := map[string]bool{}
	for _, path := range paths {
		names, err := filesAt(path)
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			if seen[filepath.Clean(name)] {
				continue
			}
			seen[filepath.Clean(name)] = true
			data, err := readLimited(name)
			if err != nil {
				return nil, err
			}
			files = append(files, File{Name: name, Data: data})
		}
	}
	return files, nil
}

// Parse returns the built-in lists together with the given files. Overlays
// apply in the order given, after all lists are read.
//
// An error about the YAML is of type [Problems]. The Set returned with it holds
// what could be read, and is good only for finding further problems.
func Parse(files ...File) (*Set, error) { return Loader{}.Parse(files...) }

// Parse is like the function [Parse], with the loader's options.
func (l Loader) Parse(files ...File) (*Set, error) {
	builtin, err := readBuiltin()
	if err != nil {
		return nil, err
	}
	b := newBuilder()
	b.builtin = true
	b.add(builtin)
	b.builtin = false
	for _, goPackage := range collect.SortedKeys(l.Imports) {
		imported, err := readFiles(l.Imports[goPackage])
		if err != nil {
			return nil, err
		}
		b.goPackage = goPackage
		b.add(imported)
	}
	b.goPackage = ""
	if l.AllowUnknownLists {
		b.unknown = map[string]*List{}
	}
	b.add(files)
	for _, list := range b.set.Lists {
		b.applyRelations(list)
	}
	b.dropRepeats()
	b.check()
	b.set.Warnings = problemsOf(b.log.Warnings)
	if len(b.log.Errors) > 0 {
		return &b.set, problemsOf(b.log.Errors)
	}
	return &b.set, nil
}

func readBuiltin() ([]File, error) {
	names, err := fs.Glob(builtinFiles, "*/*.yaml")
	if err != nil {
		return nil, err
	}
	files := make([]File, len(names))
	for i, name := range names {
		data, err := builtinFiles.ReadFile(name)
		if err != nil {
			return nil, err
		}
		files[i] = File{Name: "vocab/" + name, Data: data}
	}
	return files, nil
}

// filesAt returns the path of a file, or those of the YAML files in a folder.
func filesAt(path string) ([]string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return []string{path}, nil
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return nil, err
	}
	var names []string
	for _, entry := range entries {
		if !entry.IsDir() && isYAMLName(entry.Name()) {
			names = append(names, filepath.Join(path, entry.Name()))
		}
	}
	if len(names) == 0 {
		return nil, fmt.Errorf("%s: the folder holds no .yaml file", path)
	}
	return names, nil
}

func isYAMLName(name string) bool {
	// Hidden files are other tools' settings, or macOS's "._" companions.
	if strings.HasPrefix(name, ".") {
		return false
	}
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".yaml" || extension == ".yml"
}

// readLimited reads one byte past the limit, which is enough to refuse the file.
func readLimited(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, yamlnode.MaxFileSize+1))
}
