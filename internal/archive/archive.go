// Package archive unwraps compression, and walks through the members of zip and
// tar archives and of folders without extracting them. Records, harvested pages
// and imported lists all come through it.
//
// A [Walker] keeps a stack of the archives that are open. It looks at the first
// bytes of each entry: a compressed one is decompressed and looked at again, an
// archive goes on the stack, and anything else is a [Member]. Each kind of
// archive only has to supply a function that returns its next entry.
//
// Streams and archives may follow each other, as cat joins them, and something
// else may follow the last. Each kind stops at its own end, and one function
// (following.go) decides what the bytes after it mean.
//
// Damage to the data is reported as a [*DamageError], so that a caller can tell
// it from a failure to read, and keep what came before it.
package archive

import (
	"errors"
	"io"
	"path"
	"strings"

	"github.com/area0-project/area0/internal/message"
)

// maxLayers is how many archives and compressions may hold each other.
const maxLayers = 3

// HeadSize is enough bytes for the signature of every compression and archive.
const HeadSize = 512

// A Member is one stream of bytes that is neither compressed nor an archive.
type Member struct {
	io.Reader
	Name string // its path; empty if the input is no archive
}

// Decompress returns the bytes of an input without their compression, if they have
// one. It leaves an archive as it is.
func Decompress(input io.Reader) (data io.Reader, wasCompressed bool, err error) {
	head, whole := peek(input)
	compression := compressionOf(head)
	if compression == nil {
		return whole, false, nil
	}
	w := Walker{Notice: func(message.Text) {}}
	data, err = w.decompress(compression, whole)
	return data, true, err
}

// A Walker yields the members of an input, one after the other.
type Walker struct {
	// Notice receives remarks about bytes that were passed over.
	Notice func(message.Text)

	open    []openArchive // the innermost is last
	closers []io.Closer   // of the current member
}

// An openArchive is an archive or a folder that is being walked through.
type openArchive struct {
	next    nextEntry
	name    string
	layers  int         // how many archives and compressions hold its entries
	closers []io.Closer // to close after its last entry
}

// A nextEntry returns the next file of an archive, or io.EOF after the last.
type nextEntry func() (name string, content io.Reader, err error)

// New returns a Walker of a stream, which is its own member if it is no archive.
func New(input io.Reader) *Walker {
	return &Walker{open: []openArchive{{next: onlyEntry(input)}}}
}

// NewSeries returns a Walker of the streams that next gives, until it returns io.EOF.
func NewSeries(next func() (io.Reader, error)) *Walker {
	entries := func() (string, io.Reader, error) {
		content, err := next()
		if err != io.EOF && errors.Is(err, io.EOF) { //nolint:errorlint // Only io.EOF itself is the end.
			// A server that hangs up gives such an error.
			err = errors.New(err.Error())
		}
		return "", content, err
	}
	return &Walker{open: []openArchive{{next: entries}}}
}

// onlyEntry treats a stream as an archive of one file, which has no name.
func onlyEntry(input io.Reader) nextEntry {
	return func() (string, io.Reader, error) {
		if input == nil {
			return "", nil, io.EOF
		}
		content := input
		input = nil
		return "", content, nil
	}
}

// Next returns the next member, or io.EOF. Any other error is about the member
// that is returned with it, and the walk can go on.
func (w *Walker) Next() (Member, error) {
	for len(w.open) > 0 {
		closeAll(w.closers)
		w.closers = nil
		innermost := w.open[len(w.open)-1]
		name, content, err := innermost.next()
		if errors.Is(err, io.EOF) {
			closeAll(innermost.closers)
			w.open = w.open[:len(w.open)-1]
			continue
		}
		if isMetadata(name) {
			continue
		}
		member := Member{Reader: content, Name: path.Join(innermost.name, name)}
		if err != nil {
			return member, err
		}
		member.Reader, err = w.unwrap(member, innermost.layers)
		if err != nil || member.Reader != nil {
			return member, err
		}
	}
	return Member{}, io.EOF
}

// isMetadata recognises the files that macOS adds to an archive.
func isMetadata(name string) bool {
	base := path.Base(name)
	return strings.HasPrefix(base, "._") || base == ".DS_Store" || strings.HasPrefix(name, "__MACOSX")
}

func closeAll(closers []io.Closer) {
	for _, closer := range closers {
		_ = closer.Close() // nothing was written
	}
}

// unwrap returns the bytes of an entry without their compression. If they are
// an archive, it puts that on the stack and returns nil.
func (w *Walker) unwrap(entry Member, layers int) (io.Reader, error) {
	for input := entry.Reader; ; layers++ {
		head, whole := peek(input)
		if is7zOrRAR(head) {
			return nil, message.Mark(unsupported("input.archive"), ErrOtherKind)
		}
		compression := compressionOf(head)
		if compression == nil && !isZip(head) && !isTar(head) {
			return whole, nil
		}
		if layers == maxLayers {
			return nil, unsupported("input.nested", maxLayers)
		}
		if compression == nil {
			next, err := w.entries(input, whole, head)
			if err == nil {
				w.push(openArchive{next: next, name: entry.Name, layers: layers + 1})
			}
			return nil, err
		}
		decompressed, err := w.decompress(compression, whole)
		if err != nil {
			return nil, err
		}
		input = decompressed
	}
}

func is7zOrRAR(head []byte) bool { return hasPrefix(head, "7z\xbc\xaf") || hasPrefix(head, "Rar!") }

// entries opens an archive, given an input and the results of peek for it.
func (w *Walker) entries(input, whole io.Reader, head []byte) (nextEntry, error) {
	if isZip(head) {
		return w.zipEntries(input, whole, len(head))
	}
	return w.tarEntries(whole), nil
}

// push puts an archive on the stack. What was opened to reach it stays open until it ends.
func (w *Walker) push(archive openArchive) {
	archive.closers = w.closers
	w.closers = nil
	w.open = append(w.open, archive)
}

// peek returns the first bytes of an input, and a reader of all of it. If
// reading them fails, that reader gives the error in its place.
func peek(input io.Reader) (head []byte, whole io.Reader) {
	head = make([]byte, HeadSize)
	n, err := ReadAtLeast(input, head, len(head))
	head = head[:n]
	return head, Unread(head, input, err)
}
