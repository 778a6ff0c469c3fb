package vocab

import (
	"embed"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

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

// Load is like [Parse] for files on disk. A folder stands for the .yaml and
// .yml files directly in it. With no path, it returns the built-in lists.
func Load(paths ...string) (*Set, error) {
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
