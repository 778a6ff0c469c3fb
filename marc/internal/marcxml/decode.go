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
	dialect     *dialect
	indentation int // the least seen before a subfield's value
	data        []byte
	at          int
	plain       bool
	tag         tag
	tagAt       int
	prefix      []byte // of the last datafield, with its colon
	unclosed    [sectionKinds]bool
}

// decoders holds the decoder of each dialect, then the same for a record that
// has no comment, CDATA section or instruction.
var decoders = func() (all [len(dialects)][2]func(*container.Decoder, []byte)) {
	for i := range all {
		for j := range all[i] {
			all[i][j] = func(d *container.Decoder, data []byte) {
				(&xmlRecord{Decoder: d, dialect: &dialects[i], data: data, plain: j == 1}).decode()
			}
		}
	}
	return all
}()

func decoderOf(dialect int, plain bool) func(*container.Decoder, []byte) {
	if plain {
		return decoders[dialect][1]
	}
	return decoders[dialect][0]
}

func (x *xmlRecord) decode() {
	if scan.HasControl(x.data) {
		x.Repair("marc.control-character")
	}
	fields := 0
	for !x.Failed() && x.next(nil) {
		switch part := x.part(); {
		case part == noPart:
		case x.tag.closing || part == subfieldPart:
			x.damaged()
		case part == labelPart:
			x.SetLabel(x.value(), true)
		case part == labelPosition:
			position := x.dialect.labelParts[string(bytes.ToLower(x.tag.name))]
			x.Label = withLabelPart(x.Label, position, x.value())
		// PMB has one element for both kinds of field.
		case part == controlPart || x.dialect.control == "" && container.IsControlTag(x.tag.attribute(x.dialect.tag)):
			fields++
			x.controlField(part)
		default:
			fields++
			x.dataField()
			x.skipUsualFields()
		}
	}
	if x.plain {
		x.checkReferences(x.data)
	}
	if fields == 0 && x.Label == "" {
		x.Fail("marc.no-fields")
	}
	x.EnsureLabel()
}

func (x *xmlRecord) part() part { return x.dialect.partOf(&x.tag) }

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
func (x *xmlRecord) value() []byte {
	x.Scratch = x.Scratch[:0]
	if x.tag.empty {
		return x.Scratch
	}
	start, own := x.tagAt, x.part()
	for x.next(&x.Scratch) {
		if part := x.part(); part == own && x.tag.closing {
			return x.unindent(x.Scratch, own)
		} else if part != noPart {
			break
		}
	}
	x.tagAt = start
	x.damaged()
	return nil
}

// unindent undoes a formatter that has put a value on a line of its own. A
// subfield may start with blanks, which show as more than the usual indentation.
func (x *xmlRecord) unindent(value []byte, own part) []byte {
	if len(value) == 0 || value[0] > ' ' && value[len(value)-1] > ' ' {
		return value
	}
	if last := bytes.LastIndexByte(value, '\n'); last >= 0 && scan.IsBlank(value[last:]) {
		value = bytes.TrimRight(value[:last], "\n")
	}
	margin := len(value) - len(bytes.TrimLeft(value, " \t\n"))
	first := bytes.LastIndexByte(value[:margin], '\n') + 1
	if first == 0 {
		return value
	}
	if own != subfieldPart {
		return value[margin:]
	}
	if x.indentation == 0 || margin-first < x.indentation {
		x.indentation = margin - first
	}
	return value[first+x.indentation:]
}

func (x *xmlRecord) controlField(own part) {
	tag := identifier(&x.tag, x.dialect.tag)
	switch {
	case tag == nil:
		x.damaged()
	// Some exports store the label as a field.
	case string(tag) == "LDR" || string(tag) == "000":
		if label := container.WithSpaces(x.value(), x.dialect.blank); x.Label == "" {
			x.SetLabel(label, false)
		}
	case x.Begin(tag):
		x.Field().Value = x.Composed(container.WithSpaces(x.value(), x.dialect.blank))
	default:
		x.skipField(own)
	}
}

func (x *xmlRecord) dataField() {
	x.prefix = x.data[x.tagAt+1 : x.at-len(">")-len(x.tag.attributes)-len(x.tag.name)]
	var tag, ind1, ind2 []byte
	for name, value, rest := nextAttribute(x.tag.attributes); name != nil; name, value, rest = nextAttribute(rest) {
		switch d := x.dialect; {
		case sameName(name, d.tag):
			tag = attributeText(value)
		case sameName(name, d.ind1):
			ind1 = attributeText(value)
		case sameName(name, d.ind2):
			ind2 = attributeText(value)
		case sameName(name, d.indicators):
			both := append(bytes.Clone(attributeText(value)), "  "...)
			ind1, ind2 = both[:1], both[1:2]
		}
	}
	if x.dialect.tag == "" {
		tag = identifier(&x.tag, "")
	}
	if tag == nil {
		x.damaged()
		return
	}
	if ind1 == nil || ind2 == nil {
		x.Repair("marc.bad-indicators", container.Excerpt(tag))
	}
	if !x.Begin(tag) {
		x.skipField(dataPart)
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
		case found && x.part() == subfieldPart && !x.tag.closing:
			if code, value := identifier(&x.tag, x.dialect.code), x.value(); len(code) == 1 {
				x.AddSubfield(code[0], x.Composed(value))
			} else {
				x.Repair("marc.no-subfield-code", x.Field().Tag)
			}
		case x.endsField(dataPart, found):
			return
		}
	}
}

// endsField reports whether the current tag, if one was found, ends the field.
func (x *xmlRecord) endsField(own part, found bool) bool {
	switch {
	case found && x.tag.closing && x.part() == own:
		return true
	case found && x.tag.is("embeddeddata") && !x.tag.closing && !x.tag.empty:
		// MarcXchange's embedded fields describe another resource.
		for depth := 1; depth > 0 && x.next(nil); {
			switch {
			case !x.tag.is("embeddeddata") || x.tag.empty:
			case x.tag.closing:
				depth--
			default:
				depth++
			}
		}
		return false
	case found && (x.part() == noPart || x.part() == subfieldPart):
		return false
	case found:
		x.at = x.tagAt
	}
	name := x.dialect.data
	if own == controlPart {
		name = x.dialect.control
	}
	x.Repair("marc.not-closed", name)
	return true
}
