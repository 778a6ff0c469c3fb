package marcjson

import (
	"bytes"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A splitter takes each outermost object for a record, whether the objects
// are in an array, on lines or simply joined.
type splitter struct {
	arrays      int // open around the records
	sawRecord   bool
	sawArray    bool
	skipping    bool // to the next record, after damage
	cutReported bool
}

// keyLookAhead is how far the first key of a record may be from its brace.
const keyLookAhead = 256

func (s *splitter) Split(w *container.Window, b *container.Batch) (int, error) {
	data := w.Data
	switch {
	case len(data) == 0 && w.Final:
		return 0, s.finish(w.At, b)
	case len(data) < keyLookAhead && !w.Final:
		return 0, nil
	case s.skipping && !opensRecord(data):
		if n := bytes.IndexByte(data[1:], '{'); n >= 0 {
			return n + 1, nil
		}
		return len(data), nil
	}
	s.skipping = false
	if n := len(data) - len(scan.SkipBlank(data)); n > 0 {
		return n, nil
	}
	if n, sure := w.RemarkSize(); n > 0 || !sure {
		return n, nil
	}
	if !s.sawRecord && data[0] != '[' && data[0] != ']' {
		const longestPreamble = 64 << 10
		if s.sawRecord = mentionsRecord(data[:min(len(data), longestPreamble)]); !s.sawRecord {
			if len(data) < longestPreamble && !w.Final {
				return 0, nil
			}
			return 0, container.NotMARC("input.other-json", container.Excerpt(data))
		}
	}
	switch data[0] {
	case '{':
		return s.object(w, b)
	case '[':
		if s.arrays, s.sawArray = s.arrays+1, true; s.arrays > container.MaxNesting {
			s.refuse(message.Key("marc.too-deep").Text(), w.At, b)
			s.arrays = 0
		}
	case ']':
		s.arrays = max(s.arrays-1, 0)
	case ',', '\x1e': // the second separates the texts of RFC 7464
	default:
		s.refuse(message.Key("marc.not-marcjson").Text(container.Excerpt(data)), w.At, b)
	}
	return 1, nil
}

func (s *splitter) refuse(reason message.Text, at container.Position, b *container.Batch) {
	b.Add(container.Failed(reason, at))
	s.skipping, s.cutReported = true, true
}

func (s *splitter) object(w *container.Window, b *container.Batch) (int, error) {
	size, outcome := measureObject(w.Data, w.Final || w.Full)
	switch {
	case outcome == objectUnfinished && !w.Final && !w.Full:
		return 0, nil
	case outcome == objectTooDeep:
		s.refuse(message.Key("marc.too-deep").Text(), w.At, b)
	case outcome == objectUnfinished && w.Full:
		s.refuse(message.Key("marc.too-large").Text(), w.At, b)
	case outcome == objectInterrupted && w.At.Record == 0 && wrapsRecords(w.Data[:size]):
		return 0, container.NotMARC("input.other-json", container.Excerpt(w.Data))
	case outcome != objectClosed:
		s.refuse(message.Key("marc.cut-short").Text(), w.At, b)
	default:
		b.Add(container.Frame{Data: w.Data[:size], Position: w.At, Decode: decode})
		s.cutReported = false
	}
	return size, nil
}

func mentionsRecord(object []byte) bool {
	return bytes.Contains(object, []byte(`"leader"`)) || bytes.Contains(object, []byte(`"subfields"`)) ||
		bytes.Contains(object, []byte(`"fields"`)) && bytes.Contains(object, []byte(`"00`))
}

// wrapsRecords reports whether the start of an object is a key for what follows.
func wrapsRecords(start []byte) bool {
	key, found := bytes.CutSuffix(bytes.TrimRight(start, "[ \t\r\n"), []byte(`":`))
	return found && !bytes.Contains(key, []byte(`"fields`)) && !bytes.Contains(key, []byte(`"leader`))
}

type objectOutcome int

const (
	objectClosed objectOutcome = iota
	objectUnfinished
	objectInterrupted // by the start of another record
	objectTooDeep
)

// measureObject finds the end of the object that data starts with. Damage to
// its quotes or braces cannot carry it past the start of the next record.
func measureObject(data []byte, complete bool) (int, objectOutcome) {
	depth, inString := 0, false
	for i := 0; i < len(data); i++ {
		switch c := data[i]; {
		case c == '{' && i > 0 && len(data)-i < keyLookAhead && !complete:
			return 0, objectUnfinished
		case c == '{' && i > 0 && opensRecord(data[i:]):
			return i, objectInterrupted
		case c == '"':
			inString = !inString
		case inString:
			if c == '\\' && i+1 < len(data) && data[i+1] != '{' {
				i++
			}
		case c == '{' || c == '[':
			if depth++; depth > container.MaxNesting {
				return i, objectTooDeep
			}
		case c == '}' || c == ']':
			if depth--; depth == 0 {
				return i + 1, objectClosed
			}
		}
	}
	return len(data), objectUnfinished
}

// opensRecord reports whether data starts with an object whose first key is a
// record's. Inside a string the quotes would be escaped.
func opensRecord(data []byte) bool {
	if data[0] != '{' {
		return false
	}
	key := scan.SkipBlank(data[1:min(len(data), keyLookAhead)])
	return bytes.HasPrefix(key, []byte(`"leader"`)) || bytes.HasPrefix(key, []byte(`"fields"`))
}

func (s *splitter) finish(at container.Position, b *container.Batch) error {
	if at.Record == 0 && !s.sawArray {
		return container.NotMARC("input.no-object")
	}
	if s.arrays > 0 && !s.cutReported {
		s.refuse(message.Key("marc.file-cut-short").Text(), at, b)
	}
	return nil
}
