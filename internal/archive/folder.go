package archive

import (
	"io"
	"io/fs"
	"path"
)

// NewFolder returns a Walker of the files of a folder and of its subfolders.
func NewFolder(folder fs.FS) *Walker {
	w := &Walker{}
	w.push(openArchive{next: w.folderEntries(folder)})
	return w
}

func (w *Walker) folderEntries(folder fs.FS) nextEntry {
	names := listFiles(folder)
	return func() (string, io.Reader, error) {
		if len(names) == 0 {
			return "", nil, io.EOF
		}
		name := names[0]
		names = names[1:]
		file, err := folder.Open(name)
		if err != nil {
			return name, nil, err
		}
		w.closers = append(w.closers, file)
		return name, file, nil
	}
}

// listFiles returns the paths of the files, in order. A folder that cannot be
// listed is among them, so that its error is reported when its turn comes.
func listFiles(folder fs.FS) []string {
	var names []string
	_ = fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err == nil && entry.IsDir() && isHidden(name):
			return fs.SkipDir
		case isHidden(name):
		case err != nil || !entry.IsDir() && isFile(folder, name):
			names = append(names, name)
		}
		return nil
	})
	return names
}

// isHidden recognises dot files. In a folder they are the working copies of
// editors and other programs, which would give records twice.
func isHidden(name string) bool {
	base := path.Base(name)
	return len(base) > 1 && base[0] == '.'
}

// isFile follows a link. A broken link counts as a file, so that it is reported.
func isFile(folder fs.FS, name string) bool {
	info, err := fs.Stat(folder, name)
	return err != nil || info.Mode().IsRegular()
}
