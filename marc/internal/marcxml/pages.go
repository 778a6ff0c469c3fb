package marcxml

import (
	"hash/crc32"
	"hash/maphash"
	"io"

	"github.com/area0-project/area0/marc/internal/container"
)

// Pages makes the splitters of responses that follow each other.
type Pages struct {
	Redact func(string) string // if set, takes the secrets out of a server's words
	last   splitter
}

// Next returns the splitter of the next response. Once a page has had MARC, a
// record in another format is unreadable, and no longer refuses the whole input.
func (p *Pages) Next() container.Splitter {
	p.last = splitter{envelope: envelope{sawMARC: p.last.sawMARC, redact: p.Redact}}
	return &p.last
}

// A ResponseScanner is a splitter that gathers what one response says around its records.
// It stops, with io.EOF, as soon as the input proves to be something else.
type ResponseScanner struct {
	splitter
	started  int        // how many responses have started
	ended    []response // those that have ended; a token or a count outside any is here too, with no root
	isOther  bool
	checksum uint32

	fingerprints []uint64
}

var fingerprintSeed = maphash.MakeSeed()

// NewResponseScanner returns the scanner of one input.
func NewResponseScanner() *ResponseScanner {
	s := &ResponseScanner{}
	s.sawMARC = true // what the records hold is left to their reader
	s.onResponse = func(r response) {
		if r.root != "" || r.paged {
			s.ended = append(s.ended, r)
		}
	}
	return s
}

// Split implements container.Splitter.
func (s *ResponseScanner) Split(w *container.Window, b *container.Batch) (int, error) {
	const latestStart = 1 << 20
	if len(w.Data) == 0 {
		// The splitter would close a response that is cut short.
		return 0, nil
	}
	wasInResponse := s.response.root != ""
	wasInRecord := s.openRecords > 0
	framesBefore := s.frames
	n, err := s.splitter.Split(w, b)
	s.addFingerprints(b.Frames[len(b.Frames)-(s.frames-framesBefore):])
	if wasInRecord {
		s.checksum = crc32.Update(s.checksum, crc32.IEEETable, w.Data[:n])
	}
	if n > 0 && isResponse(s.topName()) && s.top().position == w.At {
		s.started++
	}
	hasRecordOutside := s.frames > framesBefore && !wasInResponse
	isLate := s.started == 0 && w.At.Offset > latestStart
	if err != nil || hasRecordOutside || isLate || s.started > 1 || len(s.ended) > 1 {
		s.isOther = true
		return n, io.EOF
	}
	return n, nil
}

func (s *ResponseScanner) addFingerprints(frames []container.Frame) {
	for i := range frames {
		switch frame := &frames[i]; {
		case frame.Source != "":
			s.fingerprints = append(s.fingerprints, maphash.String(fingerprintSeed, frame.Source))
		case len(frame.Data) > 0:
			s.fingerprints = append(s.fingerprints, maphash.Bytes(fingerprintSeed, frame.Data))
		}
	}
}

// SawElement reports whether the input has had an element.
func (s *ResponseScanner) SawElement() bool { return s.sawDocument || s.isOther }

// HasOpenElement reports whether some element, such as SOAP's around a response, has not ended.
func (s *ResponseScanner) HasOpenElement() bool { return len(s.open) > 0 }

// IsInResponse reports whether a response has started and not ended.
func (s *ResponseScanner) IsInResponse() bool { return !s.isOther && s.response.root != "" }

// Response returns the response, if the input so far is one whole response.
func (s *ResponseScanner) Response() (whole container.Response, ok bool) {
	if s.isOther || s.IsInResponse() || len(s.ended) == 0 || s.ended[0].root == "" {
		return container.Response{}, false
	}
	whole = s.ended[0].Response
	whole.Checksum = s.checksum
	whole.Fingerprints = s.fingerprints
	return whole, true
}
