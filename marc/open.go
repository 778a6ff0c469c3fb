package marc

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/gzip"
	"golang.org/x/text/encoding"
	"golang.org/x/text/transform"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

const (
	maxCompressions = 3
	longestHead     = 1 << 20 // in which a record must start
)

// open unwraps the input and chooses the splitter.
func (s *source) open(b *batch) error {
	if err := s.unwrap(b); err != nil {
		return err
	}
	for s.format == 0 {
		head := s.pending[:min(len(s.pending), longestHead)]
		complete := s.inputErr != nil || len(head) == longestHead
		if kind := otherKind(head); kind != "" {
			return container.NotMARC(kind)
		}
		if s.format = recognise(head, complete); s.format != 0 {
			break
		}
		if s.inputErr != nil && !errors.Is(s.inputErr, io.EOF) {
			return s.inputErr
		}
		if complete {
			return unknownInput(head)
		}
		s.peek(b, 2*len(head))
	}
	return s.chooseSplitter()
}

func (s *source) chooseSplitter() error {
	if s.inputErr != nil && scan.IsBlank(s.pending) {
		if !errors.Is(s.inputErr, io.EOF) {
			return s.inputErr
		}
		return unknownInput(s.pending)
	}
	lineEnd := byte('\n')
	head := s.pending[:min(len(s.pending), container.ShortestHead)]
	if bytes.IndexByte(head, '\n') < 0 && bytes.Contains(head[:max(len(head)-1, 0)], []byte{'\r'}) {
		lineEnd = '\r'
	}
	if s.format < 0 || int(s.format) >= len(containers) {
		return fmt.Errorf("unknown input format %v", s.format)
	}
	if s.splitter = containers[s.format].NewSplitter(); s.format != ISO2709 {
		s.lineEnd, s.at.Line = []byte{lineEnd}, 1
	}
	return nil
}

// unwrap undoes gzip and UTF-16, and leaves the head of the result pending.
func (s *source) unwrap(b *batch) error {
	for layers := 0; ; layers++ {
		s.peek(b, container.ShortestHead)
		if !bytes.HasPrefix(s.pending, []byte("\x1f\x8b")) {
			break
		}
		if layers == maxCompressions {
			return container.NotMARC("input.nested", maxCompressions)
		}
		unzipped, err := newGunzipper(s.rewind())
		if err != nil {
			return err
		}
		s.input = unzipped
	}
	if wideText := s.wideEncoding(); wideText != nil {
		s.input = transform.NewReader(s.rewind(), wideText.NewDecoder())
		s.encoding = Encoding{}
		s.peek(b, container.ShortestHead)
	}
	return nil
}

func (s *source) wideEncoding() encoding.Encoding {
	if s.encoding.narrow != nil {
		return nil
	}
	if detected := text.DetectWide(s.pending); detected != nil {
		return detected
	}
	return s.encoding.wide
}

func (s *source) peek(b *batch, size int) {
	for len(s.pending) < size && s.inputErr == nil {
		s.readMore(b)
	}
}

// rewind returns the input with the pending bytes put back.
func (s *source) rewind() io.Reader {
	rest := s.input
	if s.inputErr != nil {
		rest = failingReader{s.inputErr}
	}
	whole := io.MultiReader(bytes.NewReader(bytes.Clone(s.pending)), rest)
	s.pending, s.inputErr = nil, nil
	return whole
}

type failingReader struct{ err error }

func (r failingReader) Read([]byte) (int, error) { return 0, r.err }

// A compressionError is damage to gzip data. The records before it stand.
type compressionError struct{ cause error }

func (e *compressionError) Error() string { return "damaged gzip data: " + e.cause.Error() }

// endsCleanly reports whether err comes after all the data. Junk after a gzip
// stream does, and is reported once the records are out.
func endsCleanly(err error) bool {
	if damage, ok := errors.AsType[*compressionError](err); ok {
		return errors.Is(damage.cause, gzip.ErrHeader)
	}
	return errors.Is(err, io.EOF)
}

// A gunzipper tells damage to the data from a failure to read it.
type gunzipper struct {
	unzipped *gzip.Reader
	input    watchedReader
}

type watchedReader struct {
	io.Reader
	err error
}

func (w *watchedReader) Read(p []byte) (n int, err error) {
	n, w.err = w.Reader.Read(p)
	return n, w.err
}

func newGunzipper(input io.Reader) (*gunzipper, error) {
	g := &gunzipper{input: watchedReader{Reader: input}}
	var err error
	if g.unzipped, err = gzip.NewReader(&g.input); err != nil {
		return nil, &compressionError{err}
	}
	return g, nil
}

func (g *gunzipper) Read(p []byte) (int, error) {
	n, err := g.unzipped.Read(p)
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, g.input.err) {
		err = &compressionError{err}
	}
	return n, err
}
