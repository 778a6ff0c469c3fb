package marc

import (
	"bytes"
	"fmt"
)

// A jsonSplitter takes each outermost object for a record, whether the objects
// are in an array, on lines or simply joined.
type jsonSplitter struct {
	arrays      int // open around the records
	sawRecord   bool
	sawArray    bool
	skipping    bool // to the next record, after damage
	cutReported bool
}

// keyLookAhead is how far the first key of a record may be from its brace.
const keyLookAhead = 256

func (s *jsonSplitter) split(w *window, b *batch) (int, error) {
	data := w.data
	switch {
	case len(data) == 0 && w.final:
		return 0, s.finish(w.at, b)
	case len(data) < keyLookAhead && !w.final:
		return 0, nil
	case s.skipping && !opensRecord(data):
		if n := bytes.IndexByte(data[1:], '{'); n >= 0 {
			return n + 1, nil
		}
		return len(data), nil
	}
	s.skipping = false
	if n := len(data) - len(skipBlank(data)); n > 0 {
		return n, nil
	}
	if n, sure := w.remarkSize(); n > 0 || !sure {
		return n, nil
	}
	if !s.sawRecord && data[0] != '[' && data[0] != ']' {
		const longestPreamble = 64 << 10
		if s.sawRecord = mentionsRecord(data[:min(len(data), longestPreamble)]); !s.sawRecord {
			if len(data) < longestPreamble && !w.final {
				return 0, nil
			}
			return 0, fmt.Errorf(`%w: it is JSON with no "leader" and "fields": %q`, ErrNotMARC, excerpt(data))
		}
	}
	switch data[0] {
	case '{':
		return s.object(w, b)
	case '[':
		if s.arrays, s.sawArray = s.arrays+1, true; s.arrays > maxNesting {
			s.refuse(tooDeep, w.at, b)
			s.arrays = 0
		}
	case ']':
		s.arrays = max(s.arrays-1, 0)
	case ',', fieldEnd: // the second separates the texts of RFC 7464
	default:
		s.refuse(notMARCJSON.with(excerpt(data)), w.at, b)
	}
	return 1, nil
}

func (s *jsonSplitter) refuse(reason Message, at Position, b *batch) {
	b.add(failed(reason, at))
	s.skipping, s.cutReported = true, true
}

func (s *jsonSplitter) object(w *window, b *batch) (int, error) {
	size, outcome := measureObject(w.data, w.final || w.full)
	switch {
	case outcome == objectUnfinished && !w.final && !w.full:
		return 0, nil
	case outcome == objectTooDeep:
		s.refuse(tooDeep, w.at, b)
	case outcome == objectUnfinished && w.full:
		s.refuse(tooLarge, w.at, b)
	case outcome == objectInterrupted && w.at.Record == 0 && wrapsRecords(w.data[:size]):
		return 0, fmt.Errorf("%w: its records are inside another object, %q; take them out, for example with jq", ErrNotMARC, excerpt(w.data))
	case outcome != objectClosed:
		s.refuse(cutShort, w.at, b)
	default:
		b.add(frame{data: w.data[:size], position: w.at})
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
			if depth++; depth > maxNesting {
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
	key := skipBlank(data[1:min(len(data), keyLookAhead)])
	return bytes.HasPrefix(key, []byte(`"leader"`)) || bytes.HasPrefix(key, []byte(`"fields"`))
}

func (s *jsonSplitter) finish(at Position, b *batch) error {
	if at.Record == 0 && !s.sawArray {
		return fmt.Errorf("%w: it has no JSON object", ErrNotMARC)
	}
	if s.arrays > 0 && !s.cutReported {
		s.refuse(fileCutShort, at, b)
	}
	return nil
}
