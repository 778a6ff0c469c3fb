package harvest

import (
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"net/http"
	"strings"

	"github.com/area0-project/area0/internal/message"
)

// A download reads a plain file. If the connection is cut, it goes on from the same byte.
type download struct {
	harvest *Harvest
	request *request
	answer  *answer   // nil after a fault
	rest    io.Reader // of the answer
	err     error     // that has ended the download

	size      int64 // read so far
	hash      maphash.Hash
	total     int64  // 0 if it is not known
	validator string // for If-Range; empty if the rest cannot be asked for alone
	ending    ending
}

var errFileChanged = message.Key("harvest.file-changed").Err()

func newDownload(h *Harvest, first *answer, head []byte) *download {
	return &download{
		harvest:   h,
		request:   h.next,
		answer:    first,
		rest:      io.MultiReader(h.spool.Reader(), first),
		total:     max(first.ContentLength, 0),
		validator: validatorOf(first),
		ending:    endingOf(head),
	}
}

func (d *download) Read(data []byte) (int, error) {
	if d.err != nil {
		return 0, d.err
	}
	n, err := retry(d.harvest.ctx, d.harvest.options.Waiting, func() (int, error) { return d.read(data) })
	if err != nil && !errors.Is(err, io.EOF) {
		err = message.Key("harvest.stopped-at-byte").Err(d.size, err)
	}
	d.err = err
	return n, err
}

// read is one attempt at a Read.
func (d *download) read(data []byte) (int, error) {
	if d.answer == nil {
		if err := d.resume(); err != nil {
			return 0, err
		}
	}
	n, err := d.rest.Read(data)
	if errors.Is(err, io.EOF) && d.answer.endsByClosing() && !d.ending.isReached() {
		err = errCutShort
	}
	if err != nil {
		d.answer.close()
		d.answer = nil
		return 0, err
	}
	_, _ = d.hash.Write(data[:n]) // it never fails
	d.ending.add(data[:n])
	d.size += int64(n)
	d.harvest.options.Progress(d.size, d.total)
	return n, nil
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

// resume asks for the rest of the file.
func (d *download) resume() error {
	header := http.Header{}
	if d.validator != "" {
		header.Set("Range", fmt.Sprintf("bytes=%d-", d.size))
		header.Set("If-Range", d.validator)
	}
	answer, err := d.harvest.client.get(d.harvest.ctx, d.request, header)
	if err != nil {
		return err
	}
	if err := d.skipToRest(answer); err != nil {
		answer.close()
		return err
	}
	d.answer = answer
	d.rest = answer
	return nil
}

// skipToRest passes over what has been read already, if the server sends it again.
func (d *download) skipToRest(answer *answer) error {
	switch {
	case answer.isOK():
		if err := d.skipStart(answer); err != nil {
			return err
		}
		d.total = max(answer.ContentLength, 0)
		d.validator = validatorOf(answer)
	case answer.StatusCode == http.StatusRequestedRangeNotSatisfiable,
		answer.StatusCode == http.StatusPartialContent && !d.isRest(answer):
		d.validator = ""
		return errCutShort
	case answer.StatusCode != http.StatusPartialContent:
		return answer.statusError()
	}
	return nil
}

// isRest reports whether a partial answer has all the bytes that are missing, of the same file.
func (d *download) isRest(answer *answer) bool {
	var first, last, total int64
	_, err := fmt.Sscanf(answer.Header.Get("Content-Range"), "bytes %d-%d/%d", &first, &last, &total)
	validator := validatorOf(answer)
	isSameFile := (d.total == 0 || total == d.total) && (validator == "" || validator == d.validator)
	return err == nil && first == d.size && last == total-1 && isSameFile
}

// skipStart fails if the start is not what came before.
func (d *download) skipStart(body io.Reader) error {
	var again maphash.Hash
	again.SetSeed(d.hash.Seed())
	_, err := io.CopyN(&again, body, d.size)
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return err
	case again.Sum64() != d.hash.Sum64():
		return errFileChanged
	default:
		return nil
	}
}
