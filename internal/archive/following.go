package archive

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"

	"github.com/area0-project/area0/internal/message"
)

// padding is what transfers, editors and tapes add to a file.
const padding = "\x00\x1a \t\r\n"

// findFollowing looks past the end of a stream or an archive, whose kind is for
// messages. It returns nil if input is then at the start of another, io.EOF if
// nothing of value is left, and a DamageError if records may be lost.
func (w *Walker) findFollowing(input *bufio.Reader, kind string, startsAnother func(head []byte) bool) error {
	if err := skipPadding(input); err != nil {
		return err
	}
	head, err := input.Peek(HeadSize)
	if startsAnother(head) {
		return nil
	}
	tail := head
	if err == nil {
		tail, err = input.Peek(input.Size())
	}
	switch {
	case err == nil || mayHoldRecords(tail):
		// Without an error, the tail is too long to be seen whole.
		return &DamageError{Cause: message.Key("input.tail").Err(kind), After: true}
	case errors.Is(err, io.EOF):
		w.Notice(message.Key("input.after-end").Text(kind))
	}
	return err
}

// skipPadding returns io.EOF if there is nothing else.
func skipPadding(input *bufio.Reader) error {
	for {
		if _, err := input.Peek(1); err != nil {
			return err
		}
		buffered, _ := input.Peek(input.Buffered())
		rest := bytes.TrimLeft(buffered, padding)
		_, _ = input.Discard(len(buffered) - len(rest)) // they have been peeked at
		if len(rest) > 0 {
			return nil
		}
	}
}

// signsOfRecords holds marks of ISO 2709, of XML and JSON, and of typed records.
var signsOfRecords = []string{"\x1e\x1d", "datafield", "subfield", "leader", "</", "$a", "‡a", "ǂa", "|a", "^a"}

// mayHoldRecords recognises a stream or an archive that is cut short or whose
// start is damaged, and records that were joined to a file without being packed.
func mayHoldRecords(tail []byte) bool {
	const shortestStream = 20 // an empty one in gzip
	isControl := func(c byte) bool { return c < ' ' && bytes.IndexByte([]byte(padding), c) < 0 }
	isBinary := slices.ContainsFunc(tail, isControl) || bytes.IndexByte(bytes.TrimRight(tail, padding), 0) >= 0
	has := func(sign string) bool { return bytes.Contains(tail, []byte(sign)) }
	return isBinary && len(tail) >= shortestStream || isCutSignature(tail) || slices.ContainsFunc(signsOfRecords, has)
}

// isCutSignature reports whether tail is the first few bytes of a stream or a zip.
func isCutSignature(tail []byte) bool {
	isStartOf := func(signature string) bool { return hasPrefix([]byte(signature), string(tail)) }
	startsStream := func(c compression) bool { return isStartOf(c.magic) }
	return isStartOf(zipMagic) || slices.ContainsFunc(compressions, startsStream)
}
