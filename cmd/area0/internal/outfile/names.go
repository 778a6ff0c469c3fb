package outfile

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Same reports whether two outputs would be one file. Neither need exist yet.
func Same(a, b string) bool {
	if a == "" || b == "" {
		return a == b
	}
	a, errA := filepath.Abs(followLinks(a))
	b, errB := filepath.Abs(followLinks(b))
	// The working directory, which Abs has added, may have links of its own.
	return errA == nil && errB == nil && followLinks(a) == followLinks(b)
}

// followLinks returns the file that name leads to. Unlike filepath.EvalSymlinks, it does not need the file to exist.
func followLinks(name string) string {
	const mostLinks = 40 // ends a loop of links
	for range mostLinks {
		if folder, err := filepath.EvalSymlinks(filepath.Dir(name)); err == nil {
			name = filepath.Join(folder, filepath.Base(name))
		}
		next, err := os.Readlink(name)
		if err != nil {
			break
		}
		if !filepath.IsAbs(next) {
			next = filepath.Join(filepath.Dir(name), next)
		}
		name = next
	}
	return name
}

// isDescriptor reports whether a name stands for a file that is already open, which a rename cannot replace.
func isDescriptor(name string) bool {
	name = filepath.Clean(name)
	return name == "/dev/stdout" || name == "/dev/stderr" ||
		strings.HasPrefix(name, "/dev/fd/") || strings.HasPrefix(name, "/proc/")
}

// isInput reports whether an output is among the inputs, under whatever name. A terminal or a device may be both.
func isInput(output fs.FileInfo, inputs []string) bool {
	if !output.Mode().IsRegular() {
		return false
	}
	for _, name := range inputs {
		if name == "-" && isSameFile(os.Stdin, output) {
			return true
		}
		if input, err := os.Stat(name); err == nil && os.SameFile(input, output) {
			return true
		}
	}
	return false
}

func isSameFile(file *os.File, other fs.FileInfo) bool {
	info, err := file.Stat()
	return err == nil && os.SameFile(info, other)
}
