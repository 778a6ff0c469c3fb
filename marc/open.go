package marc

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/transform"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

const longestHead = 1 << 20 // in which a record must start

// open undoes UTF-16 and chooses the splitter.
func (s *stream) open(b *batch) error {
	s.peek(b, container.ShortestHead)
	if s.wide = s.wideEncoding(); s.wide != nil {
		s.input = transform.NewReader(s.rewind(), s.wide.NewDecoder())
		s.encoding = Encoding{}
		s.peek(b, container.ShortestHead)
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

func (s *stream) chooseSplitter() error {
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
	if s.verbatim && s.format != ISO2709 && s.format != XML {
		name := map[Format]string{JSON: "json", Lines: "line"}[s.format]
		return message.Key("rewrite.format").Err(s.format.String(), name)
	}
	if s.splitter = containers[s.format].NewSplitter(); s.format != ISO2709 {
		s.lineEnd, s.at.Line = []byte{lineEnd}, 1
	}
	return nil
}

func (s *stream) wideEncoding() encoding.Encoding {
	if s.encoding.narrow != nil {
		return nil
	}
	if detected := text.DetectWide(s.pending); detected != nil {
		return detected
	}
	return s.encoding.wide
}

func (s *stream) peek(b *batch, size int) {
	for len(s.pending) < size && s.inputErr == nil {
		s.readMore(b)
	}
}

// rewind returns the input with the pending bytes put back.
func (s *stream) rewind() io.Reader {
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
