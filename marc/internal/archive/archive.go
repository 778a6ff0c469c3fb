// Package archive unwraps compression and walks through the members of zip and
// tar archives and of folders, without extracting them.
package archive

import (
	"archive/tar"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// maxLayers is how many archives and compressions may hold each other.
const maxLayers = 3

// A Member is one stream of bytes that is neither compressed nor an archive.
type Member struct {
	io.Reader
	Name string // its path; empty if the input is no archive
}

// A Walker yields the members of an input, one after the other.
type Walker struct {
	// Notice receives remarks about bytes that were passed over.
	Notice func(message.Text)

	open    []level
	closers []io.Closer // of the current member
}

// A level is an archive that is being walked through.
type level struct {
	next   func() (name string, content io.Reader, err error)
	name   string
	layers int
	owned  []io.Closer
}

// New returns a Walker of a stream, which is its own member if it is no archive.
func New(input io.Reader) *Walker {
	return &Walker{open: []level{{next: func() (_ string, content io.Reader, err error) {
		if content, input = input, nil; content == nil {
			return "", nil, io.EOF
		}
		return "", content, nil
	}}}}
}

// NewFolder returns a Walker of the files of a folder and of its subfolders.
func NewFolder(folder fs.FS) *Walker {
	w := &Walker{}
	var names []string
	// A folder that cannot be listed joins the names, and fails again in its turn.
	_ = fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err == nil && entry.IsDir() && isHidden(name):
			return fs.SkipDir
		case err != nil || !entry.IsDir() && isFile(folder, name):
			names = append(names, name)
		}
		return nil
	})
	w.open = []level{{next: func() (name string, _ io.Reader, _ error) {
		if len(names) == 0 {
			return "", nil, io.EOF
		}
		name, names = names[0], names[1:]
		file, err := folder.Open(name)
		if err != nil {
			return name, nil, err
		}
		w.closers = append(w.closers, file)
		return name, file, nil
	}}}
	return w
}

// isFile follows a link, and keeps a broken one so that it is reported.
func isFile(folder fs.FS, name string) bool {
	info, err := fs.Stat(folder, name)
	return err != nil || info.Mode().IsRegular()
}

// isHidden recognises other tools' settings, and the companions that macOS adds.
func isHidden(name string) bool {
	base := path.Base(name)
	return len(base) > 1 && base[0] == '.' || strings.HasPrefix(name, "__MACOSX")
}

// Next returns the next member, or io.EOF. After another error, which is about
// the member that it names, the walk can go on.
func (w *Walker) Next() (Member, error) {
	for len(w.open) > 0 {
		closeAll(w.closers)
		w.closers = nil
		top := w.open[len(w.open)-1]
		name, content, err := top.next()
		if errors.Is(err, io.EOF) {
			closeAll(top.owned)
			w.open = w.open[:len(w.open)-1]
			continue
		}
		if isHidden(name) {
			continue
		}
		member := Member{content, path.Join(top.name, name)}
		if err == nil {
			member.Reader, err = w.unwrap(member, top.layers)
		}
		if err != nil || member.Reader != nil {
			return member, err
		}
	}
	return Member{}, io.EOF
}

func closeAll(closers []io.Closer) {
	for _, closer := range closers {
		_ = closer.Close() // nothing was written
	}
}

// unwrap returns the bytes of a member, or nil if it is an archive and now open.
func (w *Walker) unwrap(member Member, layers int) (io.Reader, error) {
	for input := member.Reader; ; layers++ {
		head := make([]byte, container.ShortestHead)
		n, err := fill(input, head)
		head = head[:n]
		whole := io.MultiReader(bytes.NewReader(head), rest(input, err))
		decompress := compressionOf(head)
		zipped, tarred := isZip(head), isTar(head)
		switch {
		case decompress == nil && !zipped && !tarred:
			return whole, nil
		case layers == maxLayers:
			return nil, message.Key("input.nested").Err(maxLayers)
		case decompress != nil:
			if input, err = w.decompress(decompress, whole); err != nil {
				return nil, err
			}
			continue
		}
		opened := level{name: member.Name, layers: layers + 1, next: tarMembers(whole)}
		if zipped {
			if opened.next, err = w.zipMembers(input, whole, n); err != nil {
				return nil, err
			}
		}
		opened.owned, w.closers = w.closers, nil
		w.open = append(w.open, opened)
		return nil, nil
	}
}

// fill is io.ReadFull, but keeps the reader's own error.
func fill(input io.Reader, buffer []byte) (n int, err error) {
	for emptyReads := 0; n < len(buffer) && err == nil; {
		var more int
		more, err = input.Read(buffer[n:])
		if n += more; more > 0 {
			emptyReads = 0
		} else if emptyReads++; emptyReads > 100 {
			err = io.ErrNoProgress
		}
	}
	return n, err
}

func rest(input io.Reader, err error) io.Reader {
	if err == nil {
		return input
	}
	return readerFunc(func([]byte) (int, error) { return 0, err })
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

func isTar(head []byte) bool {
	return len(head) > 262 && string(head[257:262]) == "ustar" && bytes.IndexByte(head[:257], 0) >= 0
}

func tarMembers(input io.Reader) func() (string, io.Reader, error) {
	watched := &watchedReader{Reader: input}
	entries := tar.NewReader(watched)
	content := &damageReader{decoded: entries, input: watched}
	return func() (string, io.Reader, error) {
		// After a failure there is no next entry, and the member has told of it.
		for !content.failed {
			header, err := entries.Next()
			if errors.Is(err, io.EOF) {
				// What wraps the archive checks its sum at the very end.
				_, err = io.Copy(io.Discard, watched)
				content.failed = true
			}
			if err != nil {
				return "", nil, content.classify(err)
			}
			if !content.failed && header.Typeflag == tar.TypeReg {
				return header.Name, content, nil
			}
		}
		return "", nil, io.EOF
	}
}
