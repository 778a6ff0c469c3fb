package vocab

import (
	"embed"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// The limits keep a mistaken or hostile file from taking the machine.
const (
	maxFileSize = 8 << 20
	maxValues   = 1_000_000 // in one file, with aliases expanded
	maxTerms    = 50_000    // in one list
)

//go:embed lists/*.yaml languages/*.yaml rules/*.yaml
var builtinFiles embed.FS

// A File is the text of a YAML file, in UTF-8 or UTF-16, and the name by which
// problems refer to it.
type File struct {
	Name string
	Data []byte
}

// Load is like [Parse] for files on disk. A folder stands for the .yaml and
// .yml files directly in it. With no path, it returns the built-in lists.
func Load(paths ...string) (*Set, error) {
	var files []File
	seen := map[string]bool{}
	for _, path := range paths {
		names, err := expand(path)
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
			files = append(files, File{name, data})
		}
	}
	return Parse(files...)
}

// Parse returns the built-in lists together with the given files. Overlays
// apply in the order given, after all lists are read.
//
// An error about the YAML is of type [Problems]. The Set returned with it holds
// what could be read, and is good only for finding further problems.
func Parse(files ...File) (*Set, error) {
	builtin, err := readBuiltin()
	if err != nil {
		return nil, err
	}
	var b builder
	b.add(builtin, true)
	b.add(files, false)
	b.check()
	if len(b.problems) > 0 {
		return &b.set, b.problems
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
		files[i].Name = "vocab/" + name
		if files[i].Data, err = builtinFiles.ReadFile(name); err != nil {
			return nil, err
		}
	}
	return files, nil
}

func expand(path string) ([]string, error) {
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
		extension := strings.ToLower(filepath.Ext(entry.Name()))
		// Hidden files are other tools' settings, or macOS's "._" companions.
		if (extension == ".yaml" || extension == ".yml") && !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") {
			names = append(names, filepath.Join(path, entry.Name()))
		}
	}
	if len(names) == 0 {
		return nil, fmt.Errorf("%s: the folder holds no .yaml file", path)
	}
	return names, nil
}

// readLimited reads one byte past the limit, which is enough to refuse the file.
func readLimited(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, maxFileSize+1))
}
