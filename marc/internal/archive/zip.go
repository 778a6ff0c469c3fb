package archive

import (
	"archive/zip"
	"bytes"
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
	return bytes.HasPrefix(head, []byte("PK\x03\x04")) || bytes.HasPrefix(head, []byte("PK\x05\x06"))
}

// officeParts tells the zips that are documents by the name of a member.
var officeParts = []struct {
	name string
	kind message.Key
}{{"xl/workbook", "input.spreadsheet"}, {"word/document", "input.document"}, {"content.xml", "input.office"}}

// zipMembers takes the input, of which some bytes have been read, and the same
// as a whole stream.
func (w *Walker) zipMembers(input, whole io.Reader, read int) (func() (string, io.Reader, error), error) {
	stored, err := inPlace(input, int64(read))
	if stored == nil {
		stored, err = w.spool(whole)
	}
	if err != nil {
		return nil, err
	}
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
			if files = files[1:]; !file.Mode().IsRegular() {
				continue
			}
			const encrypted = 1
			if file.Flags&encrypted != 0 {
				return file.Name, nil, message.Key("input.encrypted").Err()
			}
			content, err := file.Open()
			if err != nil {
				return file.Name, nil, &DamageError{Cause: err}
			}
			w.closers = append(w.closers, content)
			return file.Name, &damageReader{decoded: content, input: &watchedReader{}}, nil
		}
		return "", nil, io.EOF
	}, nil
}

func officeKind(files []*zip.File) message.Key {
	var kind message.Key
	isPackage := false
	for _, file := range files {
		isPackage = isPackage || file.Name == "[Content_Types].xml" || file.Name == "mimetype"
		for _, part := range officeParts {
			if strings.HasPrefix(file.Name, part.name) {
				kind = part.kind
			}
		}
	}
	if !isPackage {
		return ""
	}
	return kind
}

// inPlace returns nil unless the input is a file that can be read anywhere.
func inPlace(input io.Reader, read int64) (*io.SectionReader, error) {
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
	end, err := file.Seek(0, io.SeekEnd)
	return io.NewSectionReader(file, at-read, end-(at-read)), err
}

func (w *Walker) spool(input io.Reader) (*io.SectionReader, error) {
	file, err := os.CreateTemp("", "area0-*.zip")
	if err != nil {
		return nil, err
	}
	// Where an open file can be removed, not even a signal leaves it behind.
	_ = os.Remove(file.Name())
	w.closers = append(w.closers, temporary{file})
	size, err := io.Copy(file, io.LimitReader(input, maxSpool+1))
	if size > maxSpool {
		err = message.Key("input.spool").Err(maxSpool >> 20)
	}
	return io.NewSectionReader(file, 0, size), err
}

type temporary struct{ *os.File }

func (t temporary) Close() error {
	defer func() { _ = os.Remove(t.Name()) }()
	return t.File.Close()
}
