package archive

import (
	"archive/tar"
	"bufio"
	"bytes"
	"errors"
	"io"
	"strconv"
	"strings"
)

// isTar recognises the first header by its signature or, since the oldest tars
// have none, by its checksum. Text might have that word there too, but not the
// zeros that pad the fields before it.
func isTar(head []byte) bool {
	const (
		magic    = "ustar"
		magicAt  = 257
		magicEnd = magicAt + len(magic)
	)
	if len(head) <= magicEnd || bytes.IndexByte(head[:magicAt], 0) < 0 {
		return false
	}
	return string(head[magicAt:magicEnd]) == magic || hasTarChecksum(head)
}

// hasTarChecksum adds up the bytes of a header, counting those of the checksum as spaces.
func hasTarChecksum(head []byte) bool {
	const headerSize, checksumAt, checksumEnd = 512, 148, 156
	written, err := strconv.ParseUint(strings.Trim(string(head[checksumAt:checksumEnd]), " \x00"), 8, 32)
	var sum uint64
	for i, c := range head[:min(len(head), headerSize)] {
		if i >= checksumAt && i < checksumEnd {
			c = ' '
		}
		sum += uint64(c)
	}
	return err == nil && sum == written
}

// A tarWalk goes through tars that follow each other.
type tarWalk struct {
	walker   *Walker
	buffered *bufio.Reader
	input    *watchedReader // of buffered
	entries  *tar.Reader    // nil after the last tar
	content  damageReader   // of the current entry
}

func (w *Walker) tarEntries(input io.Reader) nextEntry {
	t := &tarWalk{walker: w, buffered: bufio.NewReader(input)}
	t.input = &watchedReader{Reader: t.buffered}
	t.content.input = t.input
	t.open()
	return t.next
}

func (t *tarWalk) open() {
	t.entries = tar.NewReader(t.input)
	t.content.decoded = t.entries
}

func (t *tarWalk) next() (string, io.Reader, error) {
	// A failure is reported once, and no entry can be found after it.
	for t.entries != nil && !t.content.failed {
		header, err := t.entries.Next()
		switch {
		case errors.Is(err, io.EOF) && t.input.err == nil:
			// The closing blocks were read. Package tar also gives io.EOF if they are missing.
			if err := t.openFollowing(); err != nil {
				return "", nil, err
			}
		case err != nil && !errors.Is(err, tar.ErrInsecurePath):
			return "", nil, t.content.fail(err)
		case hasContent(header):
			return header.Name, &t.content, nil
		}
	}
	return "", nil, io.EOF
}

// openFollowing returns io.EOF if no tar follows. It has then read to the very
// end, where the compression around the archive verifies its checksum.
func (t *tarWalk) openFollowing() error {
	t.entries = nil
	err := t.walker.findFollowing(t.buffered, "tar", isTar)
	if err == nil {
		t.open()
	}
	return err
}

// hasContent reports whether an entry is a file. As POSIX asks, one of an unknown type is.
func hasContent(header *tar.Header) bool {
	const gnuVolumeLabel, gnuFolderListing = 'V', 'D'
	switch header.Typeflag {
	case tar.TypeDir, tar.TypeLink, tar.TypeSymlink, tar.TypeChar, tar.TypeBlock, tar.TypeFifo,
		tar.TypeXGlobalHeader, gnuVolumeLabel, gnuFolderListing:
		return false
	}
	return true
}
