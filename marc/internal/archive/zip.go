package archive

import (
	"archive/zip"
	"errors"
	"io"
	"os"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// maxSpool is the largest zip that is taken from a pipe. A zip has its index
// at the end, so such a one must first go to a temporary file.
var maxSpool int64 = 1 << 30

func isZip(head []byte) bool {
	const firstFile, emptyArchive = "PK\x03\x04", "PK\x05\x06"
	return hasPrefix(head, firstFile) || hasPrefix(head, emptyArchive)
}

// zipEntries opens a zip. It takes the input, of which some bytes have been
// read already, and a reader of the whole of it.
func (w *Walker) zipEntries(input, whole io.Reader, alreadyRead int) (nextEntry, error) {
	stored, err := inPlace(input, int64(alreadyRead))
	if stored == nil {
		stored, err = w.spool(whole)
	}
	if err != nil {
		return nil, err
	}
	// A path such as "../a" does no harm, since nothing is extracted.
	index, err := zip.NewReader(stored, stored.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, message.Key("input.bad-zip").Err(err)
	}
	if kind := officeKind(index.File); kind != "" {
		return nil, container.NotMARC(kind)
	}
	files := index.File
	return func() (string, io.Reader, error) {
		for len(files) > 0 {
			file := files[0]
			files = files[1:]
			if file.Mode().IsRegular() {
				content, err := w.openZipped(file)
				return file.Name, content, err
			}
		}
		return "", nil, io.EOF
	}, nil
}

func (w *Walker) openZipped(file *zip.File) (io.Reader, error) {
	const encryptedFlag = 1
	if file.Flags&encryptedFlag != 0 {
		return nil, message.Key("input.encrypted").Err()
	}
	content, err := file.Open()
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
	file, ok := input.(interface {
		io.ReaderAt
		io.Seeker
	})
	if !ok {
		return nil, nil
	}
	at, err := file.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil, nil //nolint:nilerr // a pipe is a file too, and cannot seek
	}
	start := at - alreadyRead
	end, err := file.Seek(0, io.SeekEnd)
	return io.NewSectionReader(file, start, end-start), err
}

// spool copies a zip to a temporary file.
func (w *Walker) spool(input io.Reader) (*io.SectionReader, error) {
	file, err := os.CreateTemp("", "area0-*.zip")
	if err != nil {
		return nil, err
	}
	// Removed at once, it is not left behind even if the program is killed.
	// Windows refuses that, so Close tries again.
	_ = os.Remove(file.Name())
	w.closers = append(w.closers, temporaryFile{file})
	size, err := io.Copy(file, io.LimitReader(input, maxSpool+1))
	if size > maxSpool {
		mebibytes := maxSpool >> 20
		err = message.Key("input.spool").Err(mebibytes)
	}
	return io.NewSectionReader(file, 0, size), err
}

// A temporaryFile is removed when it is closed.
type temporaryFile struct{ *os.File }

func (t temporaryFile) Close() error {
	err := t.File.Close()
	_ = os.Remove(t.Name())
	return err
}
