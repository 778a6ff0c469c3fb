package outfile

import (
	"errors"
	"os"
)

// Commit finishes the output and puts it in place.
func (f *File) Commit() error { return Commit(f) }

// Commit finishes several outputs and puts them in place, all of them or none. What was written directly to a pipe or
// a device cannot be taken back.
func Commit(files ...*File) error {
	for _, f := range files {
		defer f.Discard()
	}
	var temporary []*File
	for _, f := range files {
		if err := f.finish(); err != nil {
			return err
		}
		if f.destination != "" {
			temporary = append(temporary, f)
		}
	}
	// The lock makes a signal wait until all the files are in place.
	temporaries.Lock()
	defer temporaries.Unlock()
	return replace(temporary)
}

// finish writes the last of the data, which is where a full disk shows.
func (f *File) finish() error {
	if f.compressed != nil {
		if err := f.compressed.Close(); err != nil {
			return err
		}
	}
	switch {
	case f.IsStdout():
		return nil
	case f.destination == "":
		return f.wrapError(f.file.Close())
	}
	return f.wrapError(errors.Join(f.file.Sync(), f.file.Close()))
}

// replace renames each file to its destination. If one fails, it puts back what the earlier ones replaced.
func replace(files []*File) error {
	if len(files) == 0 {
		return nil
	}
	f := files[0]
	backup := f.file.Name() + ".old"
	hasBackup := len(files) > 1 && setAside(f.destination, backup)

	err := f.wrapError(os.Rename(f.file.Name(), f.destination))
	isReplaced := err == nil
	if isReplaced {
		err = replace(files[1:])
	}
	switch {
	case err != nil && hasBackup:
		if restoreErr := os.Rename(backup, f.destination); restoreErr != nil {
			return errors.Join(err, restoreErr)
		}
	case err != nil && isReplaced:
		_ = os.Remove(f.destination)
	}
	_ = os.Remove(backup)
	return err
}

// setAside gives a file a second name, and reports whether there was such a file. Where the file system has no links,
// it renames the file.
func setAside(name, backup string) bool {
	if info, err := os.Lstat(name); err != nil || !info.Mode().IsRegular() {
		return false
	}
	return os.Link(name, backup) == nil || os.Rename(name, backup) == nil
}
