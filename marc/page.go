package marc

import (
	"bytes"
	"errors"
	"io"

	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/marcxml"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A Page is what one SRU or OAI-PMH response says of its place in a set of
// records. A number that the response does not give is 0.
type Page struct {
	Records int // in this response
	First   int // the position of its first record in the set, from 1
	Total   int // in the whole set

	// Request is the same for the pages of one set: the SRU query if the
	// server repeats it, or the address of the OAI-PMH repository.
	Request string

	OAI   bool   // else SRU
	Next  int    // SRU's nextRecordPosition
	Token string // OAI-PMH's resumptionToken; empty on the last page
}

// A Response is what a client needs to know of an SRU or OAI-PMH response, to ask for the next.
type Response struct {
	Page
	HasTotal        bool // a Total of 0 was really given
	IsTotalInexact  bool // the server says that its Total is a minimum, an estimate or the like
	HasList         bool // it answers OAI-PMH's ListRecords or GetRecord, perhaps with no record
	HasDamagedToken bool // it has the end tag of a resumptionToken, and no Token could be read

	// Positions is how many of SRU's places it fills, or 0. Damage may make its
	// Records more, by breaking one in two, or either of them fewer.
	Positions int
	// SRU's recordPosition of its first and last records, as the server counts.
	FirstPosition, LastPosition int

	// The first diagnostic or error about the whole request, such as
	// "Illegal verb (badVerb)", and its code alone.
	Diagnostic, DiagnosticCode string

	// Checksum is the same for two responses that have the same records in the same positions, byte for byte.
	Checksum uint32
	// Fingerprints has a hash of each record's OAI identifier, or else of its fields.
	// They can be compared within one run of a program.
	Fingerprints []uint64
}

// MaxResponseSize is the most bytes that [ReadResponse] reads, before or after decompression.
const MaxResponseSize = 256 << 20

// ErrResponseTooLarge is for a response that reaches [MaxResponseSize].
var ErrResponseTooLarge = message.Key("input.response-too-large").Err(MaxResponseSize >> 20)

// ReadResponse reads one response to its end, as a [Reader] would, but decodes no record.
//
// It stops with [ErrNoResponse] as soon as the input proves to be something else,
// or several responses. If the input ends inside the response, the error is the
// input's own, or [io.ErrUnexpectedEOF]. If it ends before its first element,
// the error is both that and ErrNoResponse.
func ReadResponse(input io.Reader) (Response, error) {
	received := &io.LimitedReader{R: input, N: MaxResponseSize}
	decompressed, wasCompressed, err := archive.Decompress(received)
	if err != nil {
		return Response{}, errors.Join(ErrNoResponse, err)
	}
	data := &io.LimitedReader{R: decompressed, N: MaxResponseSize}
	scanner := marcxml.NewResponseScanner()
	s := stream{input: data, xmlSplitter: scanner}
	var b batch
	err = s.open(&b)
	mayBeXML := s.format == XML || s.format == 0 && isBlankOrMarkup(s.pending)
	for err == nil && s.format == XML {
		b.reset()
		err = s.fill(&b)
	}

	found, isWhole := scanner.Response()
	switch {
	case received.N == 0 || data.N == 0:
		return Response{}, ErrResponseTooLarge
	case mayBeXML && !scanner.SawElement():
		return Response{}, errors.Join(ErrNoResponse, whyUnfinished(s.inputErr))
	case !isWhole && !scanner.IsInResponse():
		return Response{}, ErrNoResponse
	case !isWhole:
		return Response{}, whyUnfinished(err)
	case !endsCleanly(err) && (wasCompressed || scanner.HasOpenElement()): // a compression's checksum comes last
		return Response{}, err
	}
	return Response{
		Page:            Page(found.Page),
		HasTotal:        found.HasTotal,
		IsTotalInexact:  found.IsTotalInexact,
		HasList:         found.HasList,
		HasDamagedToken: found.HasDamagedToken,
		Positions:       found.Positions,
		FirstPosition:   found.FirstPosition,
		LastPosition:    found.LastPosition,
		Diagnostic:      found.Diagnostic,
		DiagnosticCode:  found.DiagnosticCode,
		Checksum:        found.Checksum,
		Fingerprints:    found.Fingerprints,
	}, nil
}

// whyUnfinished returns the failure of an input, or else says that it ended too soon.
func whyUnfinished(err error) error {
	if err == nil || endsCleanly(err) {
		return io.ErrUnexpectedEOF
	}
	return err
}

func isBlankOrMarkup(head []byte) bool {
	return scan.IsBlank(head) || bytes.HasPrefix(scan.SkipBlank(head), []byte("<"))
}

// NewPagesReader returns a Reader of the inputs that next gives, until it returns
// io.EOF or another error. Each is read to its end before the next is asked for, and
// as if it were alone, so that damage in one cannot reach another. Records are
// numbered throughout, while lines and offsets are those of each input.
//
// A server's diagnostics may repeat a key that was in the request. If redact is
// not nil, they pass through it before they are quoted.
func NewPagesReader(next func() (io.Reader, error), redact func(string) string) *Reader {
	return &Reader{members: archive.NewSeries(next), pages: &marcxml.Pages{Redact: redact}}
}
