// Package container is what a format and the reader know of each other. A
// format finds the bytes of each record, and decodes them into a Decoder.
package container

import (
	"bytes"
	"errors"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
)

// The limits of a record.
const (
	MaxRecordSize = 16 << 20
	MaxParts      = 500_000
	MaxNesting    = 1000
)

// ShortestHead is how much of an input holds every signature.
const ShortestHead = 512

// ErrNotMARC is wrapped by the error for input that is in no known format.
var ErrNotMARC error = notMARC{errors.New("not MARC records")}

type notMARC struct{ error }

func (notMARC) In(lang string) string { return message.Voice(lang).Say("input.not-marc") }

// NotMARC returns an ErrNotMARC that says why.
func NotMARC(why message.Key, args ...any) error {
	return message.Key("common.colon").Err(ErrNotMARC, why.Err(args...))
}

// A Format is one way to store records.
type Format interface {
	// Starts reports whether an input that begins with head is in the format.
	// More of it follows unless complete is set.
	Starts(head []byte, complete bool) bool
	// Holds reports whether head has records after a start that is damaged.
	Holds(head []byte) bool
	NewSplitter() Splitter
}

// A Splitter finds the records of one input. The frames do not depend on how
// the input was cut into windows.
type Splitter interface {
	// Split consumes n bytes and adds the frames that they complete. With
	// neither, it asks for a larger window, or has finished if w is final.
	Split(w *Window, b *Batch) (n int, err error)
}

// A Position is the place of a record in its input.
type Position struct {
	Record int
	Offset int64
	Line   int
}

// A Frame is the bytes of one record, found but not yet decoded. Finding
// records is sequential and cheap; decoding them can be shared among cores.
type Frame struct {
	Data     []byte
	Position Position
	Decode   func(*Decoder, []byte) // nil if there is nothing to decode
	Edit     Editor                 // nil if the record cannot be rewritten
	Offset   int64                  // of Data, if it can
	Failure  *message.Text          // why there is no record
	Repair   message.Key            // damage around the record
	Declared charset.Decoder        // what the container says of the encoding
	Label    string                 // for a record that has none of its own
	Deleted  bool
	Format   string // the container's attributes of that name, as in MarcXchange
	Type     string
}

// Failed returns the frame of an unreadable record.
func Failed(reason message.Text, at Position) Frame { return Frame{Failure: &reason, Position: at} }

// A Batch is what a Splitter found in consecutive input.
type Batch struct {
	Frames  []Frame
	Notices []message.Text // about the input, and no record of it
	Records []Span         // in XML, the outermost element of each record that has ended
	Pages   []Page
}

// A Page is marc.Page.
type Page struct {
	Records, First, Total int
	Request               string
	OAI                   bool
	Next                  int
	Token                 string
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

// RemarkSize measures a complaint that yaz-marcdump has put between records, in
// any format. It is 0 if there is none; sure is false if the window is too short.
func (w *Window) RemarkSize() (size int, sure bool) {
	const longest = 256
	if !bytes.HasPrefix(w.Data, []byte("<!--")) {
		return 0, true
	}
	remark, _, closed := bytes.Cut(w.Data[:min(len(w.Data), longest)], []byte("-->"))
	if closed && bytes.IndexByte(remark, '\n') < 0 {
		return len(remark) + len("-->"), true
	}
	return 0, w.Final || len(w.Data) >= longest
}

// SplitAll returns the frames in a text that is part of another input.
func SplitAll(s Splitter, text []byte) ([]Frame, error) {
	var found Batch
	for w := (Window{Data: text, Final: true}); ; {
		before := len(found.Frames)
		n, err := s.Split(&w, &found)
		if n == 0 && len(found.Frames) == before || err != nil {
			return found.Frames, err
		}
		w.Data, w.At.Offset = w.Data[n:], w.At.Offset+int64(n)
	}
}

// ExcerptSize is the longest Excerpt.
const ExcerptSize = 40

// Excerpt returns enough of data to find the place again.
func Excerpt(data []byte) string { return string(data[:min(len(data), ExcerptSize)]) }
