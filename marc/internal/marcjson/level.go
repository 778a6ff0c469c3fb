package marcjson

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// A level is an object or an array that is open around the records.
type level struct {
	position     container.Position
	framesBefore int // how many the splitter had found when it opened
	isObject     bool
	isCopy       bool // the member being read repeats a record

	// In an array of records, an object that holds none is a record that was lost,
	// such as {"error": "gone"}. Those before the first record are kept in suspects,
	// and reported only if the array proves to hold records.
	hasRecords bool
	suspects   []container.Position
}

// maxSuspects bounds the memory for a long array of other things.
const maxSuspects = 100

// enter opens an object or an array.
func (s *splitter) enter(isObject bool, at container.Position, b *container.Batch) {
	if len(s.outer) == container.MaxNesting {
		outermost := s.outer[1].position // outer[0] is the input itself
		s.outer = s.outer[:0]
		s.top = level{}
		s.refuse(message.Key("marc.too-deep").Text(), outermost, b)
		return
	}
	if isObject {
		s.sawValue = true
	}
	s.outer = append(s.outer, s.top)
	s.top = level{position: at, framesBefore: s.frames, isObject: isObject, isCopy: s.top.isCopy}
}

// leave closes the innermost object or array.
func (s *splitter) leave(b *container.Batch) {
	if len(s.outer) == 0 {
		return
	}
	left := s.top
	last := len(s.outer) - 1
	s.top = s.outer[last]
	s.outer = s.outer[:last]

	wasObjectInArray := left.isObject && !s.top.isObject
	if !wasObjectInArray || s.levelsUnsure {
		return
	}
	switch array := &s.top; {
	case s.frames > left.framesBefore:
		array.hasRecords = true
	case array.hasRecords:
		s.yield(lostRecord(left.position), b)
	case len(array.suspects) < maxSuspects:
		array.suspects = append(array.suspects, left.position)
	}
}

// inCopy reports whether the innermost level is part of a repeated record.
func (s *splitter) inCopy() bool { return len(s.outer) > 0 && s.outer[len(s.outer)-1].isCopy }

func lostRecord(at container.Position) container.Frame {
	return container.Failed(message.Key("marc.no-fields").Text(), at)
}

// yield adds a frame. The arrays around it are now known to hold records, so their
// suspects are reported first.
func (s *splitter) yield(f container.Frame, b *container.Batch) {
	for i := range s.outer {
		for _, at := range s.outer[i].suspects {
			b.Add(lostRecord(at))
		}
		s.outer[i].suspects = nil
	}
	s.frames++
	s.lastRefused = false
	b.Add(f)
}

// refuse reports an unreadable record, and starts to skip to the next.
func (s *splitter) refuse(reason message.Text, at container.Position, b *container.Batch) {
	s.yield(container.Failed(reason, at), b)
	s.skipping = true
	s.levelsUnsure = true
	s.lastRefused = true
}

// refuseObject is refuse, for damage in the open object, which it closes.
func (s *splitter) refuseObject(reason message.Text, at container.Position, b *container.Batch) {
	if s.top.isObject && s.top.framesBefore == s.frames {
		at = s.top.position
	}
	s.refuse(reason, at, b)
	if s.top.isObject {
		s.leave(b)
	}
}
