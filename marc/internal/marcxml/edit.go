package marcxml

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

var errStructure = message.Key("rewrite.structure").Err()

// A splice puts text in the place of record[from:to].
type splice struct {
	from, to int
	text     []byte
	tag      string // of a whole field, to order those that are added at one place
}

// An editor gathers the splices that make the edits of one record.
type editor struct {
	record  []byte
	fields  []extent
	layout  layout
	splices []splice
}

// edit is the container.Editor of MARCXML and MarcXchange.
func edit(out, record []byte, edits []container.Edit) ([]byte, error) {
	fields, ok := outline(record)
	if !ok {
		return out, errStructure
	}
	ed := editor{record: record, fields: fields, layout: layoutOf(record, fields)}
	tagOf := func(i int) []byte { return fields[i].tag }
	for i := range edits {
		e := &edits[i]
		if e.OnlyASCII {
			ed.layout.onlyASCII = true
		}
		switch at := e.Locate(len(fields), tagOf); {
		case e.Occurrence == 0:
			ed.addField(e, at)
		case at < 0 || len(fields[at].children) != e.Had:
			// The field is not the one that was decoded.
			return out, errStructure
		case e.Remove:
			ed.remove(fields[at])
		default:
			ed.replaceField(fields[at], e)
		}
	}
	return ed.appendResult(out), nil
}

func (ed *editor) add(s splice) { ed.splices = append(ed.splices, s) }

// addField puts a new field after the one at an index, or first if that is -1.
func (ed *editor) addField(e *container.Edit, after int) {
	l := &ed.layout
	// The schema has the label and the control fields first, whatever their tags.
	firstData := slices.IndexFunc(ed.fields, func(f extent) bool { return f.part == dataPart })
	if firstData < 0 {
		firstData = len(ed.fields)
	}
	after = max(after, firstData-1)
	if after < 0 {
		text := l.appendField(nil, e)
		text = append(text, l.beforeField...)
		ed.add(splice{from: 0, to: 0, text: text, tag: e.Tag})
		return
	}
	at := ed.fields[after].to
	text := l.appendField(slices.Clone(l.beforeField), e)
	ed.add(splice{from: at, to: at, text: text, tag: e.Tag})
}

// remove takes out elements, each with the white space before it.
func (ed *editor) remove(elements ...extent) {
	for _, e := range elements {
		space := spaceBefore(ed.record, e.from)
		ed.add(splice{from: e.from - len(space), to: e.to})
	}
}

// replaceField touches only the start tag and the subfields that differ, so that
// comments and embedded fields stay.
func (ed *editor) replaceField(field extent, e *container.Edit) {
	var start tag
	start.read(ed.record[field.from:])
	if start.empty {
		text := ed.layout.appendField(nil, e)
		ed.add(splice{from: field.from, to: field.to, text: text, tag: e.Tag})
		return
	}
	if indicator(&start, marcXML.ind1) != e.Ind1 || indicator(&start, marcXML.ind2) != e.Ind2 {
		text := ed.layout.appendStartTag(nil, opening(ed.record[field.from:], ""), e)
		ed.add(splice{from: field.from, to: field.content, text: text, tag: e.Tag})
	}
	ed.replaceSubfields(field, e.Subfields)
}

// indicator returns the indicator in an attribute, or a blank if there is none.
func indicator(t *tag, attribute string) byte {
	value := bytes.TrimSpace(t.attribute(attribute))
	if len(value) == 0 {
		return ' '
	}
	return value[0]
}

// replaceSubfields goes through the old and the new subfields together. A new one
// takes the place of an old one that is not kept, or else is inserted.
func (ed *editor) replaceSubfields(field extent, subfields []container.EditedSubfield) {
	old := field.children
	next := 0 // old[:next] have been kept, replaced or removed
	for i, s := range subfields {
		switch {
		case s.Keep >= 0:
			ed.remove(old[next:s.Keep]...)
			next = s.Keep + 1
		case next < firstKept(subfields[i:], len(old)):
			text := ed.layout.appendSubfield(nil, s)
			ed.add(splice{from: old[next].from, to: old[next].to, text: text})
			next++
		default:
			ed.insertSubfield(field, next, s)
		}
	}
	ed.remove(old[next:]...)
}

// firstKept returns the old index of the first of the subfields that is kept, or
// oldCount if none is.
func firstKept(subfields []container.EditedSubfield, oldCount int) int {
	for _, s := range subfields {
		if s.Keep >= 0 {
			return s.Keep
		}
	}
	return oldCount
}

// insertSubfield puts a subfield at an index among the old ones, indented like the
// one before it.
func (ed *editor) insertSubfield(field extent, index int, s container.EditedSubfield) {
	at := field.content
	space := ed.layout.beforeSubfield
	if index > 0 {
		previous := field.children[index-1]
		at = previous.to
		space = spaceBefore(ed.record, previous.from)
	}
	text := ed.layout.appendSubfield(slices.Clone(space), s)
	ed.add(splice{from: at, to: at, text: text})
}

// appendResult appends the record with its splices made.
func (ed *editor) appendResult(out []byte) []byte {
	slices.SortStableFunc(ed.splices, func(a, b splice) int {
		return cmp.Or(a.from-b.from, a.to-b.to, cmp.Compare(a.tag, b.tag))
	})
	copied := 0
	for _, s := range ed.splices {
		out = append(out, ed.record[copied:s.from]...)
		out = append(out, s.text...)
		copied = s.to
	}
	return append(out, ed.record[copied:]...)
}
