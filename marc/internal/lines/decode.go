package lines

import (
	"bytes"
	"cmp"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A parser reads the lines of one record.
type parser struct {
	*container.Decoder
	data  []byte
	byYaz bool // the label is bare, as yaz-marcdump writes it
	begun bool // the record has had a field or a label
	hasID bool

	heading []byte // the first line above the fields
	ppn     []byte // the identifier in a heading

	// A data field may span lines, so it is cut into subfields only when it has ended.
	field  line   // its first line; of another kind than dataLine if there is none
	text   []byte // all its lines so far
	wanted bool
	joined bool // it has several lines, and text is in the Decoder's Scratch

	impliesA, impliesAKnown bool // the answer of impliesFirstCode
}

// decode reads the record in data.
func decode(d *container.Decoder, data []byte) {
	d.LettersUsual = true
	p := parser{Decoder: d, data: data}
	p.readLines()
	p.endField()
	if !p.begun {
		p.failLine(d.Position.Line, p.heading)
	}
	if p.ppn != nil && !p.hasID && d.Begin([]byte("001")) {
		d.Field().Value = d.Text(p.ppn)
	}
}

func (p *parser) readLines() {
	number := p.Position.Line - 1
	for text := range wholeLines(p.data, true) {
		if p.Failed() {
			return
		}
		number++
		switch l := parseLine(text); {
		case !p.begun && l.mayBeHeading():
			p.addHeading(text)
		case l.kind == blankLine || l.kind == remarkLine:
			continue
		case l.continues(&p.field):
			p.extendField(&l, text, number)
		default:
			p.endField()
			p.beginField(&l, text)
		}
	}
}

func (p *parser) failLine(number int, text []byte) {
	p.Fail("marc.bad-line", number, container.Excerpt(bytes.TrimSpace(text)))
}

func (p *parser) addHeading(text []byte) {
	if p.heading == nil {
		p.heading = text
	}
	if ppn := ppnIn(text); ppn != nil {
		p.ppn = ppn
	}
}

// beginField reads a label or a control field, or the first line of a data field.
func (p *parser) beginField(l *line, text []byte) {
	p.begun = true
	if string(l.tag) == "001" {
		p.hasID = true
	}
	switch l.kind {
	case labelLine:
		p.byYaz = l.bare
		p.SetLabel(container.WithSpaces(l.body, l.blank), false)
	case dataLine:
		p.field = *l
		p.text = text
		p.wanted = p.Begin(l.tag)
	default:
		if p.Begin(l.tag) {
			value := container.WithSpaces(l.body, l.blank)
			p.Field().Value = p.Text(l.unescape(value))
		}
	}
}

// continues reports whether l can only be the rest of the field before it: it has
// no tag, or only seems to, like "300 cards" indented past that field's tag.
func (l *line) continues(field *line) bool {
	if l.kind == subfieldLine || l.kind == otherLine || l.kind == headingLine {
		return true
	}
	if field.kind != dataLine || l.indent <= field.indent+tagSize {
		return false
	}
	return l.kind == controlLine || l.kind == dataLine && l.style == impliedA
}

// extendField adds a line to the data field before it, and fails if there is none.
func (p *parser) extendField(l *line, text []byte, number int) {
	field := &p.field
	addition := bytes.TrimLeft(visible(text), " \t")
	indented := l.indent > field.indent
	isDamagedField := l.kind == otherLine && !indented && hasDamagedTag(addition, field.delimiterOrDollar())
	if field.kind != dataLine || isDamagedField {
		p.failLine(number, text)
		return
	}
	if l.kind != subfieldLine && !indented {
		p.Repair("marc.wrapped-line", number)
	}
	field.delimiter = cmp.Or(field.delimiter, l.delimiter)
	if !p.wanted {
		return
	}
	if !p.joined {
		p.Scratch = append(p.Scratch[:0], visible(p.text)...)
		p.joined = true
	}
	p.Scratch = append(p.Scratch, separator(p.Scratch, field, l)...)
	p.Scratch = append(p.Scratch, addition...)
	p.text = p.Scratch
}

func (l *line) delimiterOrDollar() string { return cmp.Or(l.delimiter, "$") }

// hasDamagedTag recognises a field whose tag has lost or gained a character, such as
// "18 #1 $ai": a delimiter comes early, after something like a tag and indicators.
func hasDamagedTag(text []byte, delimiter string) bool {
	const longestHead = len("1811 #1 ")
	start := text[:min(len(text), longestHead+len(delimiter))]
	head, _, found := bytes.Cut(start, []byte(delimiter))
	if !found || !bytes.ContainsAny(head, "0123456789") {
		return false
	}
	// "z01 " alone is more likely the end of a wrapped $6.
	hasDigitsInTag := len(head) > len("z01 ") && scan.AllDigits(head[1:tagSize])
	return scan.IsDigit(head[0]) || bytes.ContainsAny(head, blankIndicators) || hasDigitsInTag
}

// separator returns what the line end stands for between the text of a field so far
// and its next line. That is usually a space, but straight after a delimiter or a
// code a space would shift the positions of the value.
func separator(before []byte, field, next *line) string {
	if next.delimiter == "_" && field.delimiter == "_" {
		return "\n" // by which valueSize knows that "_" is a delimiter
	}
	delimiter := field.delimiterOrDollar()
	last := len(before) - 1
	afterDelimiter := field.style != codeBefore && bytes.HasSuffix(before, []byte(delimiter))
	valueTouchesCode := field.style == codeAfter && !hasSpaceAfterCode(field.body, delimiter)
	afterCode := valueTouchesCode && bytes.HasSuffix(before[:last], []byte(delimiter))
	if afterDelimiter || afterCode || scan.IsSpace(before[last]) {
		return ""
	}
	return " "
}

// endField completes the data field that is being gathered, if there is one.
func (p *parser) endField() {
	// parseLine has seen only the first line, and may have left its invisible characters.
	if p.joined || p.wanted && !scan.IsASCII(p.text) {
		p.field = parseLine(visible(p.text))
	}
	// Most fields are not wanted, and have nothing to report.
	if p.field.kind == dataLine && (p.wanted || p.field.delimiter == "") {
		p.addContent(&p.field)
	}
	p.field.kind = blankLine
	p.wanted = false
	p.joined = false
}

// addContent gives the current field its indicators and subfields.
func (p *parser) addContent(l *line) {
	// A body with no delimiter is a $a only if other fields leave out that code too.
	// Otherwise the line may be any text that starts with three digits.
	isStray := l.delimiter == "" && len(l.body) > 0 && !p.impliesFirstCode()
	if isStray {
		p.Repair("marc.stray-text", string(l.tag), container.Excerpt(bytes.TrimSpace(l.body)))
	}
	if !p.wanted {
		return
	}
	p.setIndicators(l.head)
	if isStray || len(l.body) == 0 {
		return
	}
	l.eachSubfield(p.byYaz, func(code byte, value []byte) {
		p.AddSubfield(code, p.Text(l.unescape(value)))
	})
}

// impliesFirstCode reports whether some field of the record leaves out its first $a.
func (p *parser) impliesFirstCode() bool {
	if p.impliesAKnown {
		return p.impliesA
	}
	p.impliesAKnown = true
	for text := range wholeLines(p.data, true) {
		if l := parseLine(text); l.isDelimited() && l.style == impliedA {
			p.impliesA = true
			break
		}
	}
	return p.impliesA
}

// setIndicators reads what lies between the tag and the first subfield.
func (p *parser) setIndicators(head []byte) {
	field := p.Field()
	marks := bytes.Join(bytes.Fields(head), nil)
	indicators := [indicatorCount]byte{' ', ' '}
	switch {
	case len(marks) > indicatorCount:
		p.Repair("marc.stray-text", field.Tag, container.Excerpt(bytes.TrimSpace(head)))
	case len(marks) == 1 && isSecondIndicator(head, marks[0]):
		indicators[1] = marks[0]
	default:
		copy(indicators[:], marks)
	}
	for i, c := range indicators {
		if isBlankIndicator(c) {
			indicators[i] = ' '
		}
	}
	field.Ind1 = indicators[0]
	field.Ind2 = indicators[1]
}

// isSecondIndicator places a lone indicator by its column. It is the second in
// "181  1 $a" and "181 1$a", and the first in "181 1  $a".
func isSecondIndicator(head []byte, mark byte) bool {
	const secondColumn = len(" #")
	return len(head) > 1 && bytes.IndexByte(head, mark) >= min(secondColumn, len(head)-1)
}
