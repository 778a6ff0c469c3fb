// Package container is the interface between package marc and the formats in
// which records are stored, and holds what those formats share.
//
// Reading has two stages. First the [Splitter] of a [Format] looks through a
// [Window] on the input, and adds a [Frame] to a [Batch] for each record that
// it finds. This is sequential, and cheap. Then, on any core, each frame's
// Decode function fills a [Decoder] with the fields that [Needs] asks for.
//
// A frame that can be rewritten also has an [Editor], which applies each [Edit].
package container

import (
	"bytes"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
)

// The limits of a record.
const (
	MaxRecordSize = 16 << 20 // bytes
	MaxParts      = 500_000  // fields and subfields together
	MaxNesting    = 1000     // levels of XML or JSON
)

// ShortestHead is how many bytes are read before an input is recognised.
const ShortestHead = 512

// A Format is one way to store records.
type Format interface {
	// Starts reports whether an input that begins with head is in the format.
	// More of it follows unless complete is set.
	Starts(head []byte, complete bool) bool
	// Holds reports whether head has records after a start that is damaged.
	Holds(head []byte) bool
	// NewSplitter returns the Splitter for one input.
	NewSplitter() Splitter
}

// A Splitter finds the records of one input. The frames do not depend on how
// the input was cut into windows.
type Splitter interface {
	// Split consumes n bytes and adds the frames that they complete. If it
	// consumes nothing and adds nothing, it needs a larger window or, if w is
	// final, it has finished.
	Split(w *Window, b *Batch) (n int, err error)
}

// A Position is the place of a record in its input.
type Position struct {
	Record int
	Offset int64
	Line   int
}

// A Frame is the bytes of one record, found but not yet decoded.
type Frame struct {
	Data     []byte
	Position Position
	Decode   func(*Decoder, []byte) // nil if there is nothing to decode
	Edit     Editor                 // nil if the record cannot be rewritten
	Offset   int64                  // of Data in the input, if Edit is set
	Failure  *message.Text          // why there is no record
	Damaged  bool                   // the Failure is an ErrDamaged
	Repair   message.Key            // damage that was mended around the record

	// What the container says about the record.
	Declared    charset.Decoder // its character set
	Label       string          // its label, if it has none of its own
	Deleted     bool
	Source      string // its OAI identifier
	IsHarvested bool   // it is in a response of SRU or OAI-PMH
	Format      string // the format attribute, as in MarcXchange
	Type        string // the type attribute
}

// Failed returns the frame of an unreadable record.
func Failed(reason message.Text, at Position) Frame {
	return Frame{Failure: &reason, Position: at}
}

// A Batch is what a Splitter found in consecutive input.
type Batch struct {
	Frames  []Frame
	Notices []message.Text // about the input, and no record of it
	Records []Span         // in XML, the outermost element of each record that has ended
	Pages   []Page
}

// A Page has the fields of marc.Page, which documents them.
type Page struct {
	Records, First, Total int
	Request               string
	OAI                   bool
	Next                  int
	Token                 string
}

// A Response has the fields of marc.Response, which documents them.
type Response struct {
	Page
	HasTotal, HasList, HasDamagedToken     bool
	IsTotalInexact                         bool
	Positions, FirstPosition, LastPosition int
	Diagnostic, DiagnosticCode             string
	Checksum                               uint32
	Fingerprints                           []uint64
}

// Add appends a frame.
func (b *Batch) Add(f Frame) { b.Frames = append(b.Frames, f) }

// A Window is the input that a Splitter has yet to consume.
type Window struct {
	Data  []byte
	At    Position // of Data[0]
	Final bool     // nothing follows
	Full  bool     // it has the size of the largest record, and will not grow
}

// RemarkSize returns the size of the remark that the window starts with, or 0.
// yaz-marcdump writes its complaints between records as one-line XML comments,
// whatever the format. If sure is false, the window is too short to tell.
func (w *Window) RemarkSize() (size int, sure bool) {
	const longestRemark = 256
	if !bytes.HasPrefix(w.Data, []byte("<!--")) {
		return 0, true
	}
	head := w.Data[:min(len(w.Data), longestRemark)]
	remark, _, closed := bytes.Cut(head, []byte("-->"))
	if closed && bytes.IndexByte(remark, '\n') < 0 {
		return len(remark) + len("-->"), true
	}
	return 0, w.Final || len(w.Data) >= longestRemark
}

// SplitAll returns the frames in a text that is in memory as a whole, such as
// a record that an SRU response carries as a string.
func SplitAll(s Splitter, text []byte) ([]Frame, error) {
	var found Batch
	w := Window{Data: text, Final: true}
	for {
		before := len(found.Frames)
		n, err := s.Split(&w, &found)
		finished := n == 0 && len(found.Frames) == before
		if finished || err != nil {
			return found.Frames, err
		}
		w.Data = w.Data[n:]
		w.At.Offset += int64(n)
	}
}

// ExcerptSize is the longest Excerpt.
const ExcerptSize = 40

// Excerpt returns the start of data, to be quoted in a message.
func Excerpt(data []byte) string { return string(data[:min(len(data), ExcerptSize)]) }
