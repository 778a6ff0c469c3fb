package archive

import (
	"archive/zip"
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/area0-project/area0/internal/message"
)

// maxSpool is the largest zip that is taken from a pipe. A zip has its index
// at the end, so such a one must first go to a Spool.
var maxSpool int64 = 1 << 30

// isZip also recognises an empty zip, which has only its end.
func isZip(head []byte) bool { return hasPrefix(head, zipMagic) || hasPrefix(head, zipEndMagic) }

// zipEntries opens a zip, and any that are joined to it. It takes the input, of
// which some bytes have been read already, and a reader of the whole of it.
func (w *Walker) zipEntries(input, whole io.Reader, alreadyRead int) (nextEntry, error) {
	stored, err := inPlace(input, int64(alreadyRead))
	if stored == nil {
		stored, err = w.spool(whole)
	}
	if err != nil {
		return nil, err
	}
	z := &zipWalk{walker: w, rest: stored}
	if err := z.openFirst(); err != nil {
		return nil, err
	}
	return z.next, nil
}

// A zipWalk goes through zips that follow each other. Package zip alone would
// find only the last, since it starts from the end.
type zipWalk struct {
	walker *Walker
	files  []*zip.File       // what is left of the current zip
	damage error             // to report after them
	rest   *io.SectionReader // what follows the current zip; nil at the end
}

// openFirst opens the zip that rest starts with.
func (z *zipWalk) openFirst() error {
	all := z.rest
	z.rest = nil
	size, err := zipSize(all)
	if err != nil {
		return err
	}
	if size == 0 {
		// There may be a whole zip after one that is cut short.
		size = all.Size()
		z.damage = &DamageError{Cause: zip.ErrFormat}
	}
	// A path such as "../a" does no harm, since nothing is extracted.
	index, err := zip.NewReader(io.NewSectionReader(all, 0, size), size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		z.damage = nil
		return message.Mark(message.Key("input.bad-zip").Err(err), ErrDamaged)
	}
	if kind := officeKind(index.File); kind != "" {
		return message.Mark(kind.Err(), ErrOtherKind)
	}
	z.walker.registerMethods(index)
	z.files = index.File
	z.rest = io.NewSectionReader(all, size, all.Size()-size)
	return nil
}

func (z *zipWalk) next() (string, io.Reader, error) {
	for {
		switch {
		case len(z.files) > 0:
			file := z.files[0]
			z.files = z.files[1:]
			// What zip has read from a pipe has the mode of a pipe, and is a file all the same.
			if file.Mode()&(fs.ModeDir|fs.ModeSymlink) == 0 {
				content, err := z.walker.openZipped(file)
				return file.Name, content, err
			}
		case z.damage != nil:
			damage := z.damage
			z.damage = nil
			return "", nil, damage
		case z.rest == nil:
			return "", nil, io.EOF
		default:
			if err := z.openFollowing(); err != nil {
				return "", nil, err
			}
		}
	}
}

// openFollowing opens the zip that follows the current one, or returns io.EOF.
func (z *zipWalk) openFollowing() error {
	rest := z.rest
	z.rest = nil
	input := bufio.NewReader(rest)
	if err := z.walker.findFollowing(input, "zip", isZip); err != nil {
		return err
	}
	read, _ := rest.Seek(0, io.SeekCurrent) // which cannot fail in a section
	start := read - int64(input.Buffered())
	z.rest = io.NewSectionReader(rest, start, rest.Size()-start)
	if err := z.openFirst(); err != nil {
		return &DamageError{Cause: err}
	}
	return nil
}

// otherMethods holds the compressions that a zip may use besides Deflate, by their
// numbers. Those without a decompressor are refused by name.
var otherMethods = map[uint16]compression{
	1:  {name: "Shrink"},
	6:  {name: "Implode"},
	9:  {name: "Deflate64"},
	12: {name: "bzip2", open: openBzip2},
	14: {name: "LZMA"},
	93: {name: "zstd", open: openZstd},
	95: {name: "xz", open: openXZ},
	98: {name: "PPMd"},
}

func (w *Walker) registerMethods(index *zip.Reader) {
	for method, c := range otherMethods {
		if c.open == nil {
			continue
		}
		index.RegisterDecompressor(method, func(input io.Reader) io.ReadCloser {
			content := &streams{walker: w, input: bufio.NewReader(input)}
			if err := content.open(&c); err != nil {
				return io.NopCloser(failingReader{err})
			}
			return content
		})
	}
}

func (w *Walker) openZipped(file *zip.File) (io.Reader, error) {
	const encryptedFlag = 1
	if file.Flags&encryptedFlag != 0 {
		return nil, unsupported("input.encrypted")
	}
	content, err := file.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		name := cmp.Or(otherMethods[file.Method].name, fmt.Sprintf("zip/%d", file.Method))
		return nil, unsupported("input.compression", name)
	}
	if err != nil {
		return nil, &DamageError{Cause: err}
	}
	w.closers = append(w.closers, content)
	// Package zip does its own reading, so every error counts as damage.
	return &damageReader{decoded: content, input: &watchedReader{}}, nil
}

// officeParts lists the members by which the kinds of office document are known.
var officeParts = []struct {
	prefix string
	kind   message.Key
}{
	{"xl/workbook", "input.spreadsheet"},
	{"word/document", "input.document"},
	{"content.xml", "input.office"},
}

// officeKind names the office document that a zip is. It is empty for any other zip.
func officeKind(files []*zip.File) message.Key {
	var kind message.Key
	hasManifest := false
	for _, file := range files {
		if file.Name == "[Content_Types].xml" || file.Name == "mimetype" {
			hasManifest = true
		}
		for _, part := range officeParts {
			if strings.HasPrefix(file.Name, part.prefix) {
				kind = part.kind
			}
		}
	}
	if !hasManifest {
		return ""
	}
	return kind
}

// inPlace returns the zip where it lies, or nil if the input has no random access.
func inPlace(input io.Reader, alreadyRead int64) (*io.SectionReader, error) {
	file, at, ok := RandomAccess(input)
	if !ok {
		return nil, nil
	}
	start := at - alreadyRead
	end, err := file.Seek(0, io.SeekEnd)
	return io.NewSectionReader(file, start, end-start), err
}

// spool copies a zip to where it can be read at any offset.
func (w *Walker) spool(input io.Reader) (*io.SectionReader, error) {
	spool := &Spool{}
	w.closers = append(w.closers, spool)
	size, err := io.Copy(spool, io.LimitReader(input, maxSpool+1))
	if size > maxSpool {
		mebibytes := maxSpool >> 20
		err = unsupported("input.spool", mebibytes)
	}
	return spool.Reader(), err
}
