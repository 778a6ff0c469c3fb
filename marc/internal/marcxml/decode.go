package marcxml

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// An xmlRecord walks the fields of one record. It keeps no stack, so nesting
// costs nothing.
type xmlRecord struct {
	*container.Decoder
	data     []byte
	at       int
	plain    bool
	tag      tag
	tagAt    int
	prefix   []byte // of the last datafield, with its colon
	unclosed [sectionKinds]bool
}

// decodePlain decodes a record that has no comment, CDATA section or instruction.
func decodePlain(d *container.Decoder, data []byte) { decode(d, data, true) }

func decodeAny(d *container.Decoder, data []byte) { decode(d, data, false) }

func decode(d *container.Decoder, data []byte, plain bool) {
	x := xmlRecord{Decoder: d, data: data, plain: plain}
	if scan.HasControl(data) {
		d.Repair("marc.control-character")
	}
	fields := 0
	for !d.Failed() && x.next(nil) {
		switch name := string(x.tag.name); {
		case name != "leader" && name != "controlfield" && name != "datafield" && name != "subfield":
		case x.tag.closing || name == "subfield":
			x.damaged()
		case name == "leader":
			d.SetLabel(x.value("leader"), true)
		case name == "controlfield":
			fields++
			x.controlField()
		default:
			fields++
			x.dataField()
			x.skipUsualFields()
		}
	}
	if plain {
		x.checkReferences(data)
	}
	switch {
	case fields == 0 && d.Label == "":
		d.Fail("marc.no-fields")
	case d.Label == "":
		d.Repair("marc.no-label")
	}
}

func (x *xmlRecord) damaged() { x.Fail("marc.bad-xml", container.Excerpt(x.data[x.tagAt:])) }

func (x *xmlRecord) checkReferences(text []byte) {
	for {
		i := bytes.IndexByte(text, '&')
		if i < 0 {
			return
		}
		if r, size := reference(text[i:]); size == 0 {
			x.Repair("marc.bare-markup")
		} else if r < ' ' && !scan.IsSpace(byte(r)) {
			x.Repair("marc.control-character")
		}
		text = text[i+1:]
	}
}

// next moves to the next tag, and adds the text on the way to *text if that is
// not nil. It reports whether there is a tag.
func (x *xmlRecord) next(text *[]byte) bool {
	for {
		rest := x.data[x.at:]
		n := bytes.IndexByte(rest, '<')
		if n < 0 {
			n = len(rest)
		}
		if !x.plain {
			x.checkReferences(rest[:n])
		}
		if text != nil {
			*text = appendUnescaped(*text, x.recode(rest[:n]))
		}
		if x.at, rest = x.at+n, rest[n:]; len(rest) == 0 {
			return false
		}
		if x.tag.read(rest) == tagFound {
			x.tagAt, x.at = x.at, x.at+x.tag.size
			return true
		}
		x.at += x.skipOther(rest, text)
	}
}

func (x *xmlRecord) recode(raw []byte) []byte {
	if scan.IsASCII(raw) {
		return raw
	}
	return x.ToUTF8(raw)
}

// skipOther measures a "<" that starts no tag: a section, or plain text.
func (x *xmlRecord) skipOther(rest []byte, text *[]byte) int {
	if kind := sectionAt(rest); kind != noSection && !x.unclosed[kind] {
		if content, size := kind.cut(rest); size > 0 {
			if kind == cdata && text != nil {
				*text = appendLines(*text, x.recode(content))
			}
			return size
		}
		x.unclosed[kind] = true
	}
	x.Repair("marc.bare-markup")
	if text != nil {
		*text = append(*text, '<')
	}
	return 1
}

// value returns the text of the element that has just started. Markup in it,
// such as <i>, is dropped.
func (x *xmlRecord) value(name string) []byte {
	x.Scratch = x.Scratch[:0]
	if x.tag.empty {
		return x.Scratch
	}
	start := x.tagAt
	for x.next(&x.Scratch) {
		if x.tag.closing && x.tag.is(name) {
			return x.Scratch
		}
		if x.tag.is("subfield") || x.isFieldTag() {
			break
		}
	}
	x.tagAt = start
	x.damaged()
	return nil
}

func (x *xmlRecord) isFieldTag() bool {
	return x.tag.is("datafield") || x.tag.is("controlfield") || x.tag.is("leader")
}

func (x *xmlRecord) controlField() {
	tag := x.tag.attribute("tag")
	switch {
	case tag == nil:
		x.damaged()
	// Some exports store the label as a field.
	case string(tag) == "LDR" || string(tag) == "000":
		if label := x.value("controlfield"); x.Label == "" {
			x.SetLabel(label, false)
		}
	case x.Begin(tag):
		x.Field().Value = x.Composed(x.value("controlfield"))
	default:
		x.skipField("controlfield")
	}
}

func (x *xmlRecord) dataField() {
	x.prefix = x.data[x.tagAt+1 : x.at-len(">")-len(x.tag.attributes)-len(x.tag.name)]
	var tag, ind1, ind2 []byte
	for name, value, rest := nextAttribute(x.tag.attributes); name != nil; name, value, rest = nextAttribute(rest) {
		switch string(name) {
		case "tag":
			tag = attributeText(value)
		case "ind1":
			ind1 = attributeText(value)
		case "ind2":
			ind2 = attributeText(value)
		}
	}
	if tag == nil {
		x.damaged()
		return
	}
	if ind1 == nil || ind2 == nil {
		x.Repair("marc.bad-indicators", container.Excerpt(tag))
	}
	if !x.Begin(tag) {
		x.skipField("datafield")
		return
	}
	field := x.Field()
	field.Ind1, field.Ind2 = x.Indicator(ind1), x.Indicator(ind2)
	if !x.tag.empty {
		x.subfields()
	}
}

func (x *xmlRecord) subfields() {
	for !x.Failed() {
		x.Scratch = x.Scratch[:0]
		found := x.next(&x.Scratch)
		switch {
		case !scan.IsBlank(x.Scratch):
			x.damaged()
		case found && x.tag.is("subfield") && !x.tag.closing:
			if code, value := x.tag.attribute("code"), x.value("subfield"); len(code) == 1 {
				x.AddSubfield(code[0], x.Composed(value))
			} else {
				x.Repair("marc.no-subfield-code", x.Field().Tag)
			}
		case x.endsField("datafield", found):
			return
		}
	}
}

// endsField reports whether the current tag, if one was found, ends the field.
func (x *xmlRecord) endsField(name string, found bool) bool {
	switch {
	case found && x.tag.closing && x.tag.is(name):
		return true
	case found && x.tag.is("embeddeddata") && !x.tag.closing && !x.tag.empty:
		// MarcXchange's embedded fields describe another resource.
		for x.next(nil) && (!x.tag.closing || !x.tag.is("embeddeddata")) {
			continue
		}
		return false
	case found && !x.isFieldTag():
		return false
	case found:
		x.at = x.tagAt
	}
	x.Repair("marc.not-closed", name)
	return true
}

func (x *xmlRecord) skipField(name string) {
	if x.tag.empty || name == "datafield" && x.plain && x.jumpToEnd() {
		return
	}
	for !x.endsField(name, x.next(nil)) {
		continue
	}
}

// skipUsualFields passes over unwanted fields whose start tag has the shape that
// nearly every export gives it, without parsing the tag.
func (x *xmlRecord) skipUsualFields() {
	const shape = `datafield tag="000" ind1="0" ind2="0">`
	for x.plain {
		rest := x.data[x.at:]
		open := 0
		for open < len(rest) && scan.IsSpace(rest[open]) {
			open++
		}
		if len(rest) < open+1+len(x.prefix)+len(shape) || rest[open] != '<' || string(rest[open+1:][:len(x.prefix)]) != string(x.prefix) {
			return
		}
		tag := rest[open+1+len(x.prefix):][:len(shape)]
		if string(tag[:15]) != shape[:15] || string(tag[18:26]) != shape[18:26] || string(tag[27:35]) != shape[27:35] || string(tag[36:]) != shape[36:] ||
			tag[26] == '"' || tag[26] == '<' || tag[35] == '"' || tag[35] == '<' {
			return
		}
		if !x.Needs.Skips(tag[15:18]) {
			return
		}
		before := x.at
		if x.at += open + 1 + len(x.prefix) + len(shape); !x.jumpToEnd() {
			x.at = before
			return
		}
	}
}

// jumpToEnd moves past </datafield> without reading the subfields, unless
// another datafield starts first.
func (x *xmlRecord) jumpToEnd() bool {
	const before, after = "dat", "afield>"
	for at := x.at; ; at += 2 {
		n := scan.Pair(x.data[at:], 'a', 'f')
		if n < 0 {
			return false
		}
		at += n
		start, end := at-len(before), at+len(after)-1
		if end >= len(x.data) || string(x.data[start:end]) != "datafield" {
			continue
		}
		if open := tagStart(x.data, start, end); open >= 0 {
			if x.data[open+1] != '/' || x.data[end] != '>' {
				return false
			}
			x.at = end + 1
			return true
		}
	}
}
