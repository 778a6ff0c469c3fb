package marcxml

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

var errStructure = message.Key("rewrite.structure").Err()

// An extent is where an element lies in a record.
type extent struct {
	from, content, contentEnd, to int
	tag                           []byte // of a field
	part                          part
	children                      []extent
}

// outline returns the label and the fields of a MARCXML record, with their subfields.
func outline(record []byte) (fields []extent, ok bool) {
	x := xmlRecord{Decoder: &container.Decoder{}, dialect: marcXML, data: record}
	var open []*extent
	for embedded := 0; x.next(nil); {
		switch part := x.part(); {
		case x.tag.is("embeddeddata") && x.tag.closing:
			embedded--
		case x.tag.is("embeddeddata") && !x.tag.empty:
			embedded++
		case part == noPart || embedded > 0:
		case x.tag.closing && (len(open) == 0 || open[len(open)-1].part != part), !x.tag.closing && (part == subfieldPart) != (len(open) == 1):
			return nil, false
		case x.tag.closing:
			open[len(open)-1].contentEnd, open[len(open)-1].to, open = x.tagAt, x.at, open[:len(open)-1]
		default:
			siblings := &fields
			if len(open) > 0 {
				siblings = &open[0].children
			}
			*siblings = append(*siblings, extent{from: x.tagAt, content: x.at, contentEnd: x.at, to: x.at, tag: x.tag.attribute("tag"), part: part})
			if !x.tag.empty {
				open = append(open, &(*siblings)[len(*siblings)-1])
			}
		}
	}
	return fields, len(open) == 0 && len(fields) > 0
}

// A manner is how a record writes its fields, which new ones follow.
type manner struct {
	field, subfield        []byte // the names, with their prefix and any declarations of it
	beforeField, beforeEnd []byte // white space
	beforeSubfield         []byte
	quote                  byte
	ascii                  bool // the encoding is not known to be UTF-8
}

func spaceBefore(record []byte, at int) []byte {
	return record[len(bytes.TrimRight(record[:at], " \t\r\n")):at]
}

func mannerOf(record []byte, fields []extent) manner {
	last := fields[len(fields)-1]
	m := manner{quote: '"', ascii: scan.IsASCII(record) || !utf8.Valid(record), beforeField: spaceBefore(record, last.from)}
	m.field, m.subfield = opening(record[last.from:], marcXML.data), opening(record[last.from:], marcXML.subfield)
	if m.beforeSubfield, m.beforeEnd = m.beforeField, m.beforeField; len(m.beforeField) > 0 {
		m.beforeSubfield = slices.Concat(m.beforeField, []byte("  "))
	}
	if i := slices.IndexFunc(fields, func(f extent) bool { return len(f.children) > 0 }); i >= 0 {
		model, first := fields[i], fields[i].children[0]
		m.field, m.subfield = opening(record[model.from:], ""), opening(record[first.from:], "")
		m.beforeSubfield, m.beforeEnd = spaceBefore(record, first.from), spaceBefore(record, model.contentEnd)
		if at := bytes.IndexAny(record[model.from:model.content], `"'`); at >= 0 {
			m.quote = record[model.from+at]
		}
	}
	return m
}

// opening returns the name of the tag that data starts with, or another with
// its prefix, and then its declarations of namespaces.
func opening(data []byte, otherName string) []byte {
	var t tag
	t.read(data)
	opened := bytes.Clone(data[1 : t.size-len(">")-len(t.attributes)])
	if otherName != "" {
		opened = append(opened[:len(opened)-len(t.name)], otherName...)
	}
	for name, value, rest := nextAttribute(t.attributes); name != nil; name, value, rest = nextAttribute(rest) {
		if bytes.HasPrefix(name, []byte("xmlns")) {
			opened = fmt.Appendf(opened, ` %s="%s"`, name, value)
		}
	}
	return opened
}

func appendEndTag(out, opened []byte) []byte {
	name, _, _ := bytes.Cut(opened, []byte{' '})
	return append(append(append(out, "</"...), name...), '>')
}

func (m *manner) appendText(out []byte, text string) []byte {
	for _, r := range text {
		if r == '&' || r == '<' || r == '>' || r == '"' || r == '\'' || r >= utf8.RuneSelf && m.ascii {
			out = fmt.Appendf(out, "&#%d;", r)
		} else {
			out = utf8.AppendRune(out, r)
		}
	}
	return out
}

func (m *manner) appendAttribute(out []byte, name, value string) []byte {
	return append(m.appendText(append(append(append(out, ' '), name...), '=', m.quote), value), m.quote)
}

func (m *manner) appendSubfield(out []byte, s container.EditedSubfield) []byte {
	out = m.appendAttribute(append(append(out, '<'), m.subfield...), marcXML.code, string(s.Code))
	return appendEndTag(m.appendText(append(out, '>'), s.Value), m.subfield)
}

func (m *manner) appendField(out []byte, e *container.Edit) []byte {
	out = m.appendAttribute(append(append(out, '<'), m.field...), marcXML.tag, e.Tag)
	out = append(m.appendAttribute(m.appendAttribute(out, marcXML.ind1, string(e.Ind1)), marcXML.ind2, string(e.Ind2)), '>')
	for _, s := range e.Subfields {
		out = m.appendSubfield(append(out, m.beforeSubfield...), s)
	}
	return appendEndTag(append(out, m.beforeEnd...), m.field)
}

type splice struct {
	from, to int
	tag      string
	text     []byte
}

func edit(out, record []byte, edits []container.Edit) ([]byte, error) {
	fields, ok := outline(record)
	if !ok {
		return out, errStructure
	}
	m := mannerOf(record, fields)
	var splices []splice
	for i := range edits {
		e := &edits[i]
		switch at := e.Locate(len(fields), func(i int) []byte { return fields[i].tag }); {
		case e.Occurrence == 0 && at < 0:
			splices = append(splices, splice{tag: e.Tag, text: append(m.appendField(nil, e), m.beforeField...)})
		case e.Occurrence == 0:
			splices = append(splices, splice{fields[at].to, fields[at].to, e.Tag, m.appendField(slices.Clone(m.beforeField), e)})
		case at < 0 || len(fields[at].children) != e.Had:
			return out, errStructure
		case e.Remove:
			splices = append(splices, removal(record, fields[at]))
		default:
			splices = append(splices, m.replace(record, fields[at], e)...)
		}
	}
	slices.SortStableFunc(splices, func(a, b splice) int { return cmp.Or(a.from-b.from, a.to-b.to, cmp.Compare(a.tag, b.tag)) })
	from := 0
	for _, s := range splices {
		out, from = append(append(out, record[from:s.from]...), s.text...), s.to
	}
	return append(out, record[from:]...), nil
}

func removal(record []byte, e extent) splice {
	return splice{from: e.from - len(spaceBefore(record, e.from)), to: e.to}
}

// replace touches only what differs, so that comments and attributes stay.
func (m *manner) replace(record []byte, field extent, e *container.Edit) (splices []splice) {
	var start tag
	start.read(record[field.from:])
	indicator := func(name string) byte { return append(bytes.Clone(bytes.TrimSpace(start.attribute(name))), ' ')[0] }
	if start.empty || indicator(marcXML.ind1) != e.Ind1 || indicator(marcXML.ind2) != e.Ind2 {
		return []splice{{field.from, field.to, e.Tag, m.appendField(nil, e)}}
	}
	old, next := field.children, 0
	for i, s := range e.Subfields {
		kept := len(old)
		if j := slices.IndexFunc(e.Subfields[i:], func(s container.EditedSubfield) bool { return s.Keep >= 0 }); j >= 0 {
			kept = e.Subfields[i+j].Keep
		}
		switch {
		case s.Keep >= 0:
			for ; next < kept; next++ {
				splices = append(splices, removal(record, old[next]))
			}
			next++
		case next < kept:
			splices, next = append(splices, splice{from: old[next].from, to: old[next].to, text: m.appendSubfield(nil, s)}), next+1
		default:
			at, space := field.content, m.beforeSubfield
			if next > 0 {
				at, space = old[next-1].to, spaceBefore(record, old[next-1].from)
			}
			splices = append(splices, splice{from: at, to: at, text: m.appendSubfield(slices.Clone(space), s)})
		}
	}
	for _, rest := range old[next:] {
		splices = append(splices, removal(record, rest))
	}
	return splices
}
