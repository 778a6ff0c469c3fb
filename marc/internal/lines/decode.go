package lines

import (
	"bytes"
	"strings"
	"sync"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A lineRecord reads the lines of one record.
type lineRecord struct {
	*container.Decoder
	strict bool // yaz-marcdump wrote it, with a space on both sides of each code
	field  line // the data field being gathered, which may span lines
	wanted bool
	joined bool // field.body is in the decoder's scratch
}

func decode(d *container.Decoder, data []byte) {
	d.LettersUsual = true
	r := lineRecord{Decoder: d}
	w := container.Window{Data: data, Final: true}
	for at, number := 0, d.Position.Line; !d.Failed(); number++ {
		text, size, ok := nextLine(&w, at)
		if !ok {
			break
		}
		at += size
		if l := parseLine(text); !r.add(&l, number) {
			d.Fail("marc.bad-line", number, container.Excerpt(bytes.TrimSpace(text)))
		}
	}
	r.endField()
}

func (r *lineRecord) add(l *line, number int) bool {
	switch l.kind {
	case subfieldLine, otherLine:
		return r.extend(l, number)
	case blankLine, remarkLine:
		return true
	}
	r.endField()
	switch {
	case l.kind == labelLine:
		r.strict = l.bare
		r.SetLabel(withSpaces(l.body, l.blank), false)
	case l.kind == dataLine:
		r.field, r.wanted = *l, r.Begin(l.tag)
		// Without a delimiter it may be any text that starts with three digits.
		if l.delimiter == "" && len(bytes.TrimSpace(l.head)) > 2 && !r.wanted {
			r.Repair("marc.stray-text", string(l.tag), container.Excerpt(bytes.TrimSpace(l.head)))
		}
	case r.Begin(l.tag):
		r.Field().Value = r.Text(l.unescape(withSpaces(l.body, l.blank)))
	}
	return true
}

// extend adds a line with no tag to the data field before it.
func (r *lineRecord) extend(l *line, number int) bool {
	const tagAndIndicators = 8
	if r.field.delimiter == "" || l.kind == otherLine && bytes.Contains(l.body[:min(len(l.body), tagAndIndicators)], []byte(r.field.delimiter)) {
		return false
	}
	joint := byte(' ')
	switch {
	case l.delimiter != r.field.delimiter:
		r.Repair("marc.wrapped-line", number)
	case l.delimiter == "_":
		joint = '\n'
	}
	if r.wanted {
		if !r.joined {
			r.Scratch, r.joined = append(r.Scratch[:0], r.field.body...), true
		}
		r.Scratch = append(append(r.Scratch, joint), l.body...)
		r.field.body = r.Scratch
	}
	return true
}

func (r *lineRecord) endField() {
	if r.wanted {
		r.setIndicators(r.field.head)
		r.addSubfields(&r.field)
	}
	r.field, r.wanted, r.joined = line{}, false, false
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
		if strings.IndexByte(`#\_.^-`, c) >= 0 {
			indicators[i] = ' '
		}
	}
	field.Ind1, field.Ind2 = indicators[0], indicators[1]
}

func (r *lineRecord) addSubfields(l *line) {
	body, width := l.body, len(l.delimiter)
	// "$a i $b xxxe" sets its codes off with spaces, which are no part of the values.
	spaced := l.number == nil && l.blank == 0 && l.delimiter != "_" && len(body) > width+1 && body[width+1] == ' '
	for len(body) > width && !r.Failed() {
		end := width + 1 + nextDelimiter(body[width+1:], l.delimiter, r.strict && spaced)
		value := body[width+1 : end]
		if end < len(body) && (spaced || l.delimiter == "_") && len(value) > 0 && scan.IsSpace(value[len(value)-1]) {
			value = value[:len(value)-1]
		}
		if spaced {
			value = bytes.TrimPrefix(value, []byte{' '})
		}
		r.AddSubfield(body[width], r.Text(l.unescape(value)))
		body = body[end:]
	}
}

// nextDelimiter returns the index of the next subfield, or the length of text.
func nextDelimiter(text []byte, delimiter string, strict bool) int {
	for at := 0; ; at++ {
		n := bytes.Index(text[at:], []byte(delimiter))
		if n < 0 {
			return len(text)
		}
		at += n
		code := at + len(delimiter)
		switch {
		case code >= len(text) || !isTagByte(text[code]):
		// MARC::Record starts a line for each subfield; "_" is text elsewhere.
		case delimiter == "_" && (at == 0 || text[at-1] != '\n'):
		// "|" is also the fill character of coded values.
		case delimiter == "|" && (at == 0 || text[at-1] != ' '):
		case strict && (at == 0 || text[at-1] != ' ' || code+1 < len(text) && text[code+1] != ' '):
		default:
			return at
		}
	}
}

func withSpaces(text []byte, blank byte) []byte {
	if blank == 0 || bytes.IndexByte(text, blank) < 0 {
		return text
	}
	return bytes.ReplaceAll(text, []byte{blank}, []byte{' '})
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
