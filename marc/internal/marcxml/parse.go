package marcxml

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A parser walks through the tags of one record. It keeps no stack, so nesting
// costs nothing. Failures and repairs are recorded in the Decoder.
type parser struct {
	*container.Decoder
	dialect *dialect
	data    []byte // the fields, without the element around them
	plain   bool   // data has no comment, CDATA section or instruction

	at    int // the index of the next byte to read
	tag   tag // the current tag: the last that was read
	tagAt int // its index

	indentation int                // the least seen before a subfield's value
	prefix      []byte             // of the last data field, with its colon
	unclosed    [sectionKinds]bool // the closing mark is known to be missing
}

// part returns what the current tag is in the record.
func (p *parser) part() part { return p.dialect.partOf(&p.tag) }

// failAtTag gives up the record, and quotes it from the current tag.
func (p *parser) failAtTag() { p.Fail("marc.bad-xml", container.Excerpt(p.data[p.tagAt:])) }

// next moves to the next tag, and adds the text on the way to *text if that is
// not nil. It reports whether there is a tag.
func (p *parser) next(text *[]byte) bool {
	for {
		rest := p.data[p.at:]
		n := bytes.IndexByte(rest, '<')
		if n < 0 {
			n = len(rest)
		}
		// A plain record is checked as a whole, once it has been read.
		if !p.plain {
			p.checkReferences(rest[:n])
		}
		if text != nil {
			*text = appendUnescaped(*text, p.recode(rest[:n]))
		}
		p.at += n
		rest = rest[n:]
		if len(rest) == 0 {
			return false
		}
		if p.tag.read(rest) == tagFound {
			p.tagAt = p.at
			p.at += p.tag.size
			return true
		}
		p.at += p.readNonTag(rest, text)
	}
}

// readNonTag is next for a "<" that starts no tag: a section, or a bare "<" in
// text. It returns its size.
func (p *parser) readNonTag(rest []byte, text *[]byte) int {
	if kind := sectionAt(rest); kind != noSection && !p.unclosed[kind] {
		if content, size := kind.cut(rest); size > 0 {
			if kind == cdata && text != nil {
				*text = appendLines(*text, p.recode(content))
			}
			return size
		}
		p.unclosed[kind] = true
	}
	p.Repair("marc.bare-markup")
	if text != nil {
		*text = append(*text, '<')
	}
	return len("<")
}

// recode returns text in UTF-8. That must come before references are replaced,
// since they give UTF-8 whatever the record's encoding.
func (p *parser) recode(raw []byte) []byte {
	if scan.IsASCII(raw) {
		return raw
	}
	return p.ToUTF8(raw)
}

// checkReferences notes each "&" that starts no reference, or one that XML forbids.
func (p *parser) checkReferences(text []byte) {
	for {
		i := bytes.IndexByte(text, '&')
		if i < 0 {
			return
		}
		switch r, size := reference(text[i:]); {
		case size == 0:
			p.Repair("marc.bare-markup")
		case r < ' ' && !scan.IsSpace(byte(r)):
			p.Repair("marc.control-character")
		}
		text = text[i+1:]
	}
}

// value returns the text of the element that has just started, and moves to its end
// tag. Markup in it, such as <i>, is dropped. The text is in the Decoder's Scratch.
func (p *parser) value() []byte {
	p.Scratch = p.Scratch[:0]
	if p.tag.empty {
		return p.Scratch
	}
	start := p.tagAt
	own := p.part()
	for p.next(&p.Scratch) {
		part := p.part()
		if part == own && p.tag.closing {
			return p.unindent(p.Scratch, own)
		}
		if part != noPart {
			break
		}
	}
	p.tagAt = start
	p.failAtTag()
	return nil
}

// unindent undoes a formatter that has put a value on a line of its own.
func (p *parser) unindent(value []byte, own part) []byte {
	if len(value) == 0 || value[0] > ' ' && value[len(value)-1] > ' ' {
		return value
	}
	if lastLine := bytes.LastIndexByte(value, '\n'); lastLine >= 0 && scan.IsBlank(value[lastLine:]) {
		value = bytes.TrimRight(value[:lastLine], "\n")
	}
	textStart := len(value) - len(bytes.TrimLeft(value, " \t\n"))
	lineStart := bytes.LastIndexByte(value[:textStart], '\n') + 1
	if lineStart == 0 {
		return value
	}
	if own != subfieldPart {
		return value[textStart:]
	}
	// A coded subfield may start with blanks, which show as more than the usual indentation.
	indentation := textStart - lineStart
	if p.indentation == 0 || indentation < p.indentation {
		p.indentation = indentation
	}
	return value[lineStart+p.indentation:]
}
