package lines

import (
	"bytes"
	"cmp"
	"strings"
	"sync"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A lineRecord reads the lines of one record.
type lineRecord struct {
	*container.Decoder
	data   []byte
	strict bool // yaz-marcdump wrote it
	begun  bool // it has had a field or a label
	hasID  bool
	ppn    []byte // the identifier in its heading

	field  line   // the data field being gathered, which may span lines
	text   []byte // all its lines so far
	wanted bool
	joined bool // text is in the decoder's scratch

	impliesA, impliesKnown bool
}

func decode(d *container.Decoder, data []byte) {
	d.LettersUsual = true
	r := lineRecord{Decoder: d, data: data}
	w := container.Window{Data: data, Final: true}
	var heading []byte
	for at, number := 0, d.Position.Line; !d.Failed(); number++ {
		text, size, ok := nextLine(&w, at)
		if !ok {
			break
		}
		at += size
		l := parseLine(text)
		if !r.begun && l.isAbove() {
			if heading == nil {
				heading = text
			}
			if id := identifierIn(text); id != nil {
				r.ppn = id
			}
		} else if !r.add(&l, text, number) {
			d.Fail("marc.bad-line", number, container.Excerpt(bytes.TrimSpace(text)))
		}
	}
	r.endField()
	if !r.begun {
		d.Fail("marc.bad-line", d.Position.Line, container.Excerpt(bytes.TrimSpace(heading)))
	}
	if r.ppn != nil && !r.hasID && d.Begin([]byte("001")) {
		d.Field().Value = d.Text(r.ppn)
	}
}

// isAbove reports whether a line before the first field is a heading, and not
// what is left of a field.
func (l *line) isAbove() bool {
	switch l.kind {
	case headingLine:
		return true
	case controlLine:
		return string(l.tag) == "PPN"
	case otherLine:
		isLabel := bytes.Contains(l.body, []byte("450")) && bytes.Contains(l.body, []byte("22"))
		return !isLabel && !bytes.ContainsAny(l.body, "$\x1f") && !bytes.Contains(l.body, []byte("‡")) && !looksDamaged(l.body, "|")
	}
	return false
}

// looksDamaged recognises a field whose tag has lost or gained a digit.
func looksDamaged(text []byte, delimiter string) bool {
	const tagAndIndicators = 8
	head, _, found := bytes.Cut(text[:min(len(text), tagAndIndicators+len(delimiter))], []byte(delimiter))
	return found && delimiter != "" && bytes.ContainsAny(head, "0123456789") && (scan.IsDigit(head[0]) || bytes.ContainsAny(head, blanks) ||
		len(head) > 2 && scan.AllDigits(head[1:3]) && len(head) > len("z01 "))
}

func (r *lineRecord) add(l *line, text []byte, number int) bool {
	switch {
	case l.kind == blankLine || l.kind == remarkLine:
		return true
	case l.kind == subfieldLine || l.kind == otherLine || l.kind == headingLine || l.continues(&r.field):
		return r.extend(l, bytes.TrimLeft(visible(text), " \t"), number)
	}
	r.endField()
	r.begun = true
	switch {
	case l.kind == labelLine:
		r.strict = l.bare
		r.SetLabel(container.WithSpaces(l.body, l.blank), false)
	case l.kind == dataLine:
		r.field, r.text, r.wanted = *l, text, r.Begin(l.tag)
	case r.Begin(l.tag):
		r.Field().Value = r.Text(l.unescape(container.WithSpaces(l.body, l.blank)))
	}
	r.hasID = r.hasID || string(l.tag) == "001"
	return true
}

// continues reports whether a line that reads as a field is rather the rest of
// the one before, since it is indented past that one's tag.
func (l *line) continues(field *line) bool {
	return field.kind == dataLine && l.indent > field.indent+3 && (l.kind == controlLine || l.kind == dataLine && l.style == impliedA)
}

// extend adds a line with no tag to the data field before it.
func (r *lineRecord) extend(l *line, text []byte, number int) bool {
	field := &r.field
	indented := l.indent > field.indent
	if field.kind != dataLine || l.kind == otherLine && !indented && looksDamaged(text, cmp.Or(field.delimiter, "$")) {
		return false
	}
	if l.kind != subfieldLine && !indented {
		r.Repair("marc.wrapped-line", number)
	}
	field.delimiter = cmp.Or(field.delimiter, l.delimiter)
	if !r.wanted {
		return true
	}
	if !r.joined {
		r.Scratch, r.joined = append(r.Scratch[:0], visible(r.text)...), true
	}
	r.Scratch = append(append(r.Scratch, joint(r.Scratch, field, l)...), text...)
	r.text = r.Scratch
	return true
}

// joint returns what a line end stands for. Straight after a delimiter or a
// code, a space would shift the positions of the value.
func joint(before []byte, field, next *line) string {
	if next.delimiter == "_" && field.delimiter == "_" {
		return "\n"
	}
	delimiter := []byte(cmp.Or(field.delimiter, "$"))
	spaced := len(field.body) > len(delimiter)+1 && field.body[len(delimiter)+1] == ' ' || field.style != codeAfter
	if bytes.HasSuffix(before, delimiter) && field.style != codeBefore || scan.IsSpace(before[len(before)-1]) ||
		!spaced && bytes.HasSuffix(before[:len(before)-1], delimiter) {
		return ""
	}
	return " "
}

func (r *lineRecord) endField() {
	l := &r.field
	if r.joined || r.wanted && !scan.IsASCII(r.text) {
		*l = parseLine(visible(r.text))
	}
	switch {
	case l.kind != dataLine:
	// With no delimiter in the whole record, it may be any text that starts with three digits.
	case l.delimiter == "" && len(l.body) > 0 && !r.impliesFirstCode():
		r.Repair("marc.stray-text", string(l.tag), container.Excerpt(bytes.TrimSpace(l.body)))
		if r.wanted {
			r.setIndicators(l.head)
		}
	case r.wanted:
		r.setIndicators(l.head)
		if len(l.body) > 0 {
			l.eachSubfield(r.strict, func(code byte, value []byte) { r.AddSubfield(code, r.Text(l.unescape(value))) })
		}
	}
	l.kind, r.wanted, r.joined = blankLine, false, false
}

// impliesFirstCode reports whether some field of the record leaves out its first $a.
func (r *lineRecord) impliesFirstCode() bool {
	w := container.Window{Data: r.data, Final: true}
	for at := 0; !r.impliesKnown; {
		text, size, ok := nextLine(&w, at)
		l := parseLine(text)
		r.impliesA = l.kind == dataLine && l.delimiter != "" && l.style == impliedA
		at, r.impliesKnown = at+size, r.impliesA || !ok
	}
	return r.impliesA
}

// setIndicators reads what lies between the tag and the first subfield. A lone
// Indicator is placed by its column.
func (r *lineRecord) setIndicators(head []byte) {
	field := r.Field()
	marks := bytes.Join(bytes.Fields(head), nil)
	indicators := [2]byte{' ', ' '}
	switch {
	case len(marks) > 2:
		r.Repair("marc.stray-text", field.Tag, container.Excerpt(bytes.TrimSpace(head)))
	case len(marks) == 1 && bytes.IndexByte(head, marks[0]) >= min(2, len(head)-1) && len(head) > 1:
		indicators[1] = marks[0]
	default:
		copy(indicators[:], marks)
	}
	for i, c := range indicators {
		if strings.IndexByte(blanks, c) >= 0 {
			indicators[i] = ' '
		}
	}
	field.Ind1, field.Ind2 = indicators[0], indicators[1]
}

var mnemonics = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer("{dollar}", "$", "{bsol}", `\`, "{lcub}", "{", "{rcub}", "}",
		"{aacute}", "á", "{agrave}", "à", "{acirc}", "â", "{ccedil}", "ç", "{eacute}", "é", "{Eacute}", "É",
		"{egrave}", "è", "{ecirc}", "ê", "{euml}", "ë", "{icirc}", "î", "{iuml}", "ï", "{ocirc}", "ô",
		"{ugrave}", "ù", "{ucirc}", "û", "{oelig}", "œ", "{acute}e", "é", "{acute}E", "É", "{grave}e", "è",
		"{grave}a", "à", "{circ}e", "ê", "{cedil}c", "ç")
})

// unescape replaces the mnemonics of MarcEdit's format.
func (l *line) unescape(value []byte) []byte {
	if l.blank != '\\' || bytes.IndexByte(value, '{') < 0 {
		return value
	}
	return []byte(mnemonics().Replace(string(value)))
}
