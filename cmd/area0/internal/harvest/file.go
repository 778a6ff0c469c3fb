package harvest

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"net/http"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// A file is what has been passed on of a plain file.
type file struct {
	size      int64
	hash      maphash.Hash
	total     int64  // 0 if it is not known
	validator string // for If-Range; empty if the rest cannot be asked for alone
	ending    ending
}

var errFileChanged = message.Key("harvest.file-changed").Err()

func (h *harvester) startFile(answer *answer) error {
	// For a text that holds no records, marc's error quotes its start.
	if head := string(answer.head); h.address.redact(head) != head && holdsNoRecords(answer.head) {
		return message.Key("harvest.no-records").Err()
	}
	h.file = &file{total: max(answer.ContentLength, 0), validator: validatorOf(answer), ending: endingOf(answer.head)}
	return h.copyFile(answer)
}

func holdsNoRecords(head []byte) bool {
	_, err := marc.NewReader(bytes.NewReader(head)).Read()
	return errors.Is(err, marc.ErrNotMARC)
}

func validatorOf(answer *answer) string {
	tag := answer.Header.Get("ETag")
	switch {
	case answer.Uncompressed, strings.HasPrefix(tag, "W/"):
		// A range would not count the same bytes.
		return ""
	case tag != "":
		return tag
	default:
		return answer.Header.Get("Last-Modified")
	}
}

// resumeFile asks for the rest of the file. If the server sends all of it, its start must be what came before.
func (h *harvester) resumeFile(ctx context.Context) error {
	f := h.file
	header := http.Header{}
	if f.validator != "" {
		header.Set("Range", fmt.Sprintf("bytes=%d-", f.size))
		header.Set("If-Range", f.validator)
	}
	answer, err := h.client.get(ctx, h.next, header)
	if err != nil {
		return err
	}
	defer answer.close()

	switch {
	case answer.isOK():
		if err := f.skipStart(answer.body); err != nil {
			return err
		}
		f.total = max(answer.ContentLength, 0)
		f.validator = validatorOf(answer)
	case answer.StatusCode == http.StatusRequestedRangeNotSatisfiable,
		answer.StatusCode == http.StatusPartialContent && !f.isRest(answer):
		f.validator = ""
		return errCutShort
	case answer.StatusCode != http.StatusPartialContent:
		return answer.statusError()
	}
	return h.copyFile(answer)
}

// isRest reports whether a partial answer has all the bytes that are missing, of the same file.
func (f *file) isRest(answer *answer) bool {
	var first, last, total int64
	_, err := fmt.Sscanf(answer.Header.Get("Content-Range"), "bytes %d-%d/%d", &first, &last, &total)
	validator := validatorOf(answer)
	isSameFile := (f.total == 0 || total == f.total) && (validator == "" || validator == f.validator)
	return err == nil && first == f.size && last == total-1 && isSameFile
}

func (f *file) skipStart(body io.Reader) error {
	var again maphash.Hash
	again.SetSeed(f.hash.Seed())
	_, err := io.CopyN(&again, body, f.size)
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return err
	case again.Sum64() != f.hash.Sum64():
		return errFileChanged
	default:
		return nil
	}
}

// copyFile passes on a body up to its end or its fault.
func (h *harvester) copyFile(answer *answer) error {
	before := h.file.size
	_, err := answer.body.WriteTo(fileWriter{h})
	if err == nil && answer.endsByClosing() && !h.file.ending.isReached() {
		err = errCutShort
	}
	if fault, ok := errors.AsType[*temporaryError](err); ok {
		return &temporaryError{err: fault.err, advanced: h.file.size > before}
	}
	if err == nil {
		h.next = nil
	}
	return err
}

// A fileWriter passes on bytes of a file, and keeps count.
type fileWriter struct{ *harvester }

func (w fileWriter) Write(data []byte) (int, error) {
	if len(data) == 0 {
		return 0, nil
	}
	_, _ = w.file.hash.Write(data) // it never fails
	w.file.ending.add(data)
	w.file.size += int64(len(data))
	w.Progress(w.file.size, w.file.total)
	return w.output.Write(data)
}
