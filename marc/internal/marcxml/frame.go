package marcxml

import (
	"bytes"
	"slices"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// tagRoom is how much input is kept in sight so that a tag is not cut in two.
const tagRoom = container.ShortestHead

// record frames the record whose first field starts the window.
func (s *splitter) record(dialect *dialect, w *container.Window, b *container.Batch) int {
	holder := s.holder(w.At)
	end, plain := s.recordEnd(w, &holder)
	if end < 0 {
		return s.endlessRecord(&holder, w, b)
	}
	fields := w.Data[:end]
	after := w.Data[end:]
	wrapper := s.wrapper()
	// isStray and cutAt must see the next tags.
	if (holder.name != "record" || wrapper != "") && len(after) < tagRoom && mayGrow(w) {
		return 0
	}
	s.redeclared = nil

	isStray := s.isStray(fields, after, &holder)
	if holder.name != "record" {
		// Fields that stand after the last record must not take the response's token with them.
		end = s.endOfLastRecord(fields)
		fields = w.Data[:end]
	}
	if isStray {
		excerpt := container.Excerpt(bytes.TrimSpace(fields))
		b.Notices = append(b.Notices, message.Key("input.stray-field").Text(w.At.Line, excerpt))
		return end
	}
	if cut := cutAt(w.Data, end, holder.name, wrapper); cut > 0 {
		s.cutShort(&holder, w.At.Offset+int64(cut), b)
		return cut
	}
	if s.header.deleted && s.header.identifier == "" && hasOnlyLabel(fields) {
		s.yieldFieldless(holder.position, b)
		return end
	}
	frame := container.Frame{
		Data:     fields,
		Position: holder.position,
		Offset:   w.At.Offset,
		Decode:   dialect.decodeFunc(plain),
		Declared: s.declared,
		Deleted:  s.header.deleted,
		Label:    holder.label,
		Format:   holder.format,
		Type:     holder.kind,
	}
	if dialect == marcXML && !s.packed {
		frame.Edit = edit
	}
	if len(s.open) > 0 {
		s.top().holdsFields = true
	}
	s.yield(frame, b)
	return end
}

// endlessRecord refuses a record whose end is not in the window, unless more input
// may bring it.
func (s *splitter) endlessRecord(holder *element, w *container.Window, b *container.Batch) int {
	switch {
	case w.Final:
		end := s.endOfLastRecord(w.Data)
		s.cutShort(holder, w.At.Offset+int64(end), b)
		return end
	case w.Full:
		s.yield(container.Failed(message.Key("marc.too-large").Text(), holder.position), b)
		s.skipping = true
		return len(w.Data) - tagRoom
	}
	return 0
}

// endOfLastRecord returns where a record stops that no tag of a record follows. A
// response may go on after it, and is then whole.
func (s *splitter) endOfLastRecord(data []byte) int {
	end := -1
	switch s.response.root {
	case oaiRoot:
		end = nextTagNamed(data, 0, "resumptiontoken", oaiRoot)
	case sruRoot:
		end = nextTagNamed(data, 0, "records", sruRoot)
	}
	if end < 0 {
		return len(data)
	}
	return end
}

// cutShort reports a record that stops at an offset without its end tag.
func (s *splitter) cutShort(holder *element, offset int64, b *container.Batch) {
	s.yield(container.Failed(message.Key("marc.cut-short").Text(), holder.position), b)
	s.sawMARC = true
	s.cutReported = true
	s.lastTagEnd = offset
	s.abandonRecord(b)
}

// skipRecord consumes the rest of a record that is too large.
func (s *splitter) skipRecord(w *container.Window) int {
	holder := s.holder(w.At)
	if end := nextRecordTag(w.Data, 1, &holder); end > 0 {
		s.skipping = false
		return end
	}
	if w.Final {
		s.cutReported = true
		return len(w.Data)
	}
	return max(len(w.Data)-tagRoom, 0)
}

// isStray recognises fields that stand between the records of a list, where
// they belong to none. With a label they are a record that lost its tags.
func (s *splitter) isStray(fields, after []byte, holder *element) bool {
	if holder.name == "record" || bytes.Contains(bytes.ToLower(fields), []byte("leader")) {
		return false
	}
	var next tag
	if next.read(after[:min(len(after), tagRoom)]) == tagMalformed {
		return false
	}
	if next.closing {
		heldRecords := holder.framesBefore < s.frames
		return next.is(holder.name) && heldRecords
	}
	return next.is("record")
}

// recordEnd returns the index of the next tag named "record" or like the holder, or
// of the next XML declaration, outside sections. It is -1 if the window has none.
//
// Nearly every byte of an XML input passes through here, on one core, so the fields
// are not tokenised. One search finds the first such tag, and another shows that no
// section opens before it, in which the tag could be mere text. The record is then
// plain, which lets the parser take short cuts too.
func (s *splitter) recordEnd(w *container.Window, holder *element) (end int, plain bool) {
	end = nextRecordTag(w.Data, 0, holder)
	if end < 0 {
		return -1, false
	}
	firstSection := nextSection(w.Data[:end], 0)
	if firstSection < 0 {
		return end, true
	}
	return s.recordEndPastSections(w, holder, firstSection, end), false
}

// recordEndPastSections is recordEnd for a record in which a section opens at an
// index, before the tag at end. Throughout, at is a "<" outside any section.
func (s *splitter) recordEndPastSections(w *container.Window, holder *element, at, end int) int {
	data := w.Data
	for at >= 0 {
		// Step from "<" to "<": calling nextSection for each section would search
		// the same bytes again and again for the kind of opener that they lack.
		for at < end {
			if bytes.HasPrefix(data[at:], []byte("<?xml ")) {
				return at
			}
			at = s.nextMarkup(w, at)
			if at < 0 {
				return -1
			}
		}
		if at > end { // the tag was inside a section
			end = nextRecordTag(data, at, holder)
			if end < 0 {
				return -1
			}
		}
		at = nextSection(data[:end], at)
	}
	return end
}

// nextMarkup returns the index of the first "<" after the one at an index, and after
// any section that it opens. It is -1 if the window has none.
func (s *splitter) nextMarkup(w *container.Window, at int) int {
	size := notASection
	if kind := sectionAt(w.Data[at:]); kind != noSection {
		size = s.sectionSize(kind, w, at)
	}
	if size == sizeUnknown {
		return -1
	}
	return indexFrom(w.Data, at+size, '<')
}

// indexFrom returns the index of the first c at or after an index, or -1.
func indexFrom(data []byte, from int, c byte) int {
	n := bytes.IndexByte(data[min(from, len(data)):], c)
	if n < 0 {
		return -1
	}
	return from + n
}

// nextSection returns the index of the first "<!" or "<?" from an index, or -1.
func nextSection(data []byte, from int) int {
	exclamation := nextOpener(data, from, '!')
	if exclamation >= 0 {
		data = data[:exclamation]
	}
	if question := nextOpener(data, from, '?'); question >= 0 {
		return question
	}
	return exclamation
}

// nextOpener returns the index of the first "<" from an index that a mark follows,
// or -1. It searches for the mark, which is rare, and not for "<", which is not.
func nextOpener(data []byte, from int, mark byte) int {
	for at := indexFrom(data, from+1, mark); at >= 0; at = indexFrom(data, at+1, mark) {
		if data[at-1] == '<' {
			return at - 1
		}
	}
	return -1
}

// nextRecordTag returns the index of the first start or end tag, from an index, that
// is named "record" or like the holder. It is -1 if there is none.
//
// In the usual <record>, it searches for the "rd" that ends the name. No other name
// in MARCXML has these letters, so it stops at few places before the right one.
func nextRecordTag(data []byte, from int, holder *element) int {
	const name = "record"
	if !holder.isUsualRecord {
		return nextTagNamed(data, from, name, holder.name)
	}
	for nameEnd := from; ; {
		n := scan.Pair(data[nameEnd:], 'r', 'd')
		if n < 0 {
			return -1
		}
		nameEnd += n + len("rd")
		if nameEnd == len(data) {
			return -1 // the name may go on
		}
		nameStart := nameEnd - len(name)
		if nameStart <= from || string(data[nameStart:nameEnd]) != name {
			continue
		}
		if start := tagStart(data, nameStart, nameEnd); start >= from {
			return start
		}
	}
}

// nextTagNamed is nextRecordTag for any names, in any case. It reads every tag.
func nextTagNamed(data []byte, from int, names ...string) int {
	var t tag
	for at := indexFrom(data, max(from, 1), '<'); at >= 0; at = indexFrom(data, at+1, '<') {
		if t.read(data[at:]) == tagFound && slices.ContainsFunc(names, t.is) {
			return at
		}
	}
	return -1
}
