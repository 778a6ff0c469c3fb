package archive

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
)

// A zip ends with a record that says where its directory is. In Zip64 a larger
// record and its locator come just before (APPNOTE.TXT, 4.3.14 to 4.3.16).
const (
	zipMagic    = "PK\x03\x04"
	zipEndMagic = "PK\x05\x06"

	zipEndSize      = 22 // without its comment
	directorySizeAt = 12
	directoryAt     = 16
	commentSizeAt   = 20

	locatorMagic = "PK\x06\x07"
	locatorSize  = 20
	end64At      = 8 // in the locator

	end64Magic    = "PK\x06\x06"
	end64HeadSize = 12 // the magic, and the size of the rest
)

// zipSize returns the size of the zip that data starts with, or 0 if it has no end.
func zipSize(data *io.SectionReader) (int64, error) {
	// A zip that is alone and has no comment needs no search.
	if size := sizeIfEndsAt(data, data.Size()-zipEndSize); size > 0 {
		return size, nil
	}
	buffer := make([]byte, min(64<<10, data.Size()))
	for from := int64(0); ; from += int64(len(buffer) - len(zipEndMagic) + 1) {
		n, err := data.ReadAt(buffer, from)
		if size := sizeIfEndsIn(data, buffer[:n], from); size > 0 {
			return size, nil
		}
		if errors.Is(err, io.EOF) || from+int64(n) == data.Size() {
			return 0, nil
		}
		if err != nil {
			return 0, err
		}
	}
}

// sizeIfEndsIn tries each end record in a part of data, which starts at an offset.
func sizeIfEndsIn(data *io.SectionReader, part []byte, offset int64) int64 {
	for at := 0; ; at++ {
		n := bytes.Index(part[at:], []byte(zipEndMagic))
		if n < 0 {
			return 0
		}
		at += n
		if size := sizeIfEndsAt(data, offset+int64(at)); size > 0 {
			return size
		}
	}
}

// sizeIfEndsAt returns the size of the zip that data starts with, if its end
// record is at an offset, and else 0. The record of another zip, inside this one
// or after it, counts its offsets from another start.
func sizeIfEndsAt(data *io.SectionReader, at int64) int64 {
	end := recordAt(data, at, zipEndMagic, zipEndSize)
	if end == nil {
		return 0
	}
	directory := int64(binary.LittleEndian.Uint32(end[directoryAt:]))
	directorySize := int64(binary.LittleEndian.Uint32(end[directorySizeAt:]))
	if directory+directorySize != at && !isEnd64Before(data, at) {
		return 0
	}
	commentSize := int64(binary.LittleEndian.Uint16(end[commentSizeAt:]))
	return min(at+zipEndSize+commentSize, data.Size())
}

// isEnd64Before reports whether a locator ends at an offset, and points at a record just before itself.
func isEnd64Before(data *io.SectionReader, offset int64) bool {
	locator := recordAt(data, offset-locatorSize, locatorMagic, locatorSize)
	if locator == nil {
		return false
	}
	at := int64(binary.LittleEndian.Uint64(locator[end64At:]))
	end := recordAt(data, at, end64Magic, end64HeadSize)
	if end == nil {
		return false
	}
	rest := int64(binary.LittleEndian.Uint64(end[len(end64Magic):]))
	return at+end64HeadSize+rest == offset-locatorSize
}

// recordAt returns the bytes at an offset if they start with magic, and else nil.
func recordAt(data io.ReaderAt, at int64, magic string, size int) []byte {
	record := make([]byte, size)
	if n, _ := data.ReadAt(record, at); n < size || !hasPrefix(record, magic) {
		return nil
	}
	return record
}
