package marcxml

import (
	"bytes"
	"slices"
)

// This file tells a whole record from one that was cut. In a response, a cut record
// would pass for one with no codes, and an update would then remove its triples.

// wrapper returns the name of the element in which a response has put the open record, or "".
func (s *splitter) wrapper() string {
	// The record may be in a collection of its own, or have no element but the wrapper.
	const farthest = 3
	for _, open := range slices.Backward(s.open[max(len(s.open)-farthest, 0):]) {
		if wrapsRecord(open.name) {
			return open.name
		}
	}
	return ""
}

// cutAt returns where a record was cut, or 0 if it is whole. Its fields start data, and stop at end.
func cutAt(data []byte, end int, holder, wrapper string) int {
	data = data[:min(len(data), end+tagRoom)]
	switch {
	case !bytes.HasPrefix(data[end:], []byte("</")):
		// Another record or document starts, and there is no telling what this one lost.
		return end
	case wrapper == "":
		return 0
	}
	// A response has elements named record too, so the tag at end may be the response's.
	// It is the record's own only if the response goes on by closing the wrapper.
	lastField := max(bytes.LastIndex(data[:end], []byte("field>")), 0)
	at, next := nextOfResponse(data, lastField, wrapper)
	isWrapper := at >= 0 && next.is(wrapper)
	switch {
	case isWrapper && at < end && !next.closing: // an element of the record's own has that name
	case at >= 0 && at < end:
		return at
	case at >= 0 && (!isWrapper || !next.closing || holder == wrapper && at != end):
		return end
	}
	if endsInField(data[:end]) {
		return end
	}
	return 0
}

// nextOfResponse returns the first tag, from an index, that only a response has. The index is -1 if there is none.
func nextOfResponse(data []byte, from int, wrapper string) (at int, t tag) {
	for at = from; ; at++ {
		at = nextTagNamed(data, at, wrapper, "header", "resumptiontoken", "listrecords", "records")
		if at < 0 {
			return at, t
		}
		before := data[max(from, at-tagRoom):at]
		isInComment := bytes.LastIndex(before, []byte("<!--")) > bytes.LastIndex(before, []byte("-->"))
		if !isInComment {
			t.read(data[at:])
			return at, t
		}
	}
}

// endsInField reports whether the fields of MARCXML stop inside one of them.
func endsInField(fields []byte) bool {
	last := fields[max(bytes.LastIndexByte(fields, '<'), 0):]
	var t tag
	if t.read(last) != tagFound {
		return !bytes.Contains(last, []byte(">"))
	}
	part := marcXML.partOf(&t)
	return part == subfieldPart || part != noPart && !t.closing && !t.empty
}

func hasOnlyLabel(fields []byte) bool {
	var first tag
	first.read(fields)
	return first.is(marcXML.label) && nextTagNamed(fields, 0, marcXML.control, marcXML.data) < 0
}
