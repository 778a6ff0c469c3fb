package marc

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/transform"

	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// longestHead is how far into an input its first record may start.
const longestHead = 1 << 20

// open reads the start of a member into the buffer of b, and works out how to split it.
func (s *stream) open(b *batch) error {
	s.peek(b, container.ShortestHead)
	s.wide = s.wideEncoding()
	if s.wide != nil {
		s.convertFromWide()
		s.peek(b, container.ShortestHead)
	}
	if s.format == 0 {
		if err := s.recogniseFormat(b); err != nil {
			return err
		}
	}
	if err := s.checkUsable(); err != nil {
		return err
	}
	s.splitter = formats[s.format].NewSplitter()
	if s.format == XML && s.xmlSplitter != nil {
		s.splitter = s.xmlSplitter
	}
	if s.format != ISO2709 {
		s.lineEnd = lineEndOf(s.pending)
		s.at.Line = 1
	}
	return nil
}

// peek reads until size bytes are pending, or the input ends.
func (s *stream) peek(b *batch, size int) {
	for len(s.pending) < size && s.inputErr == nil {
		s.readMore(b)
	}
}

// wideEncoding returns the UTF-16 that the member is in, or nil. The bytes know
// their order better than the caller does.
func (s *stream) wideEncoding() encoding.Encoding {
	if s.encoding.narrow != nil {
		return nil
	}
	if detected := text.DetectWide(s.pending); detected != nil {
		return detected
	}
	return s.encoding.wide
}

// convertFromWide starts the input again, converted to UTF-8.
func (s *stream) convertFromWide() {
	whole := archive.Unread(bytes.Clone(s.pending), s.input, s.inputErr)
	s.input = transform.NewReader(whole, s.wide.NewDecoder())
	s.encoding = Encoding{}
	s.pending = nil
	s.inputErr = nil
}

// recogniseFormat reads more and more of the member, until its format shows.
func (s *stream) recogniseFormat(b *batch) error {
	for {
		head := s.pending[:min(len(s.pending), longestHead)]
		complete := s.inputErr != nil || len(head) == longestHead
		if kind := otherKind(head); kind != "" {
			return container.NotMARC(kind)
		}
		s.format = recognise(head, complete)
		if s.format != 0 {
			return nil
		}
		if complete {
			return s.whyNoRecords(head)
		}
		s.peek(b, 2*len(head))
	}
}

// whyNoRecords returns the failure of the input, or else says what head looks like.
func (s *stream) whyNoRecords(head []byte) error {
	if s.inputErr != nil && !errors.Is(s.inputErr, io.EOF) {
		return s.inputErr
	}
	return unknownInput(head)
}

// checkUsable refuses a blank member, and a format that does not suit the job.
func (s *stream) checkUsable() error {
	switch {
	case s.inputErr != nil && scan.IsBlank(s.pending):
		return s.whyNoRecords(s.pending)
	case s.format < 0 || int(s.format) >= len(formats):
		return message.Mark(fmt.Errorf("unknown input format %v", s.format), ErrUnknownFormat)
	case s.verbatim && s.format != ISO2709 && s.format != XML:
		return cannotRewrite(message.Key("rewrite.format").Err(s.format.String()))
	}
	return nil
}

// lineEndOf returns the byte by which lines are counted. That is "\n", unless
// the start of the input has only "\r".
func lineEndOf(start []byte) []byte {
	head := start[:min(len(start), container.ShortestHead)]
	// A "\r" at the very end may be the first half of "\r\n".
	hasReturn := bytes.Contains(head[:max(len(head)-1, 0)], []byte("\r"))
	if hasReturn && !bytes.Contains(head, []byte("\n")) {
		return []byte("\r")
	}
	return []byte("\n")
}
