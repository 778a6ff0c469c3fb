package marcxml

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/scan"
)

// Nearly every export writes its data fields in one way:
//
//	field    = space "<" prefix usualStartTag { subfield } space "</" prefix "datafield>"
//	subfield = space "<" prefix usualSubfieldTag text "</" prefix "subfield>"
//
// This file reads these fast, since it compares their tags at fixed places in place
// of parsing names and attributes. It needs a plain record of MARCXML. Throughout,
// p.at is between two elements, so the parser can go on from wherever this stops.

// The start tags, after "<" and any prefix. The zeros vary, and the other constants say where they are.
const (
	usualStartTag = `datafield tag="000" ind1="0" ind2="0">`

	usualTagAt  = len(`datafield tag="`)
	usualTagEnd = len(`datafield tag="000`)
	usualInd1At = len(`datafield tag="000" ind1="`)
	usualInd2At = len(`datafield tag="000" ind1="0" ind2="`)

	usualSubfieldTag = `subfield code="0">`

	usualCodeAt = len(`subfield code="`)
)

func (p *parser) mayBeUsual() bool { return p.plain && p.dialect == marcXML }

// usualFields reads a run of data fields. It does not read the content of those that are not wanted.
func (p *parser) usualFields() {
	for p.mayBeUsual() && !p.Failed() {
		open := p.pastSpace()
		rest := p.fromName(open, "<")
		if len(rest) < len(usualStartTag) || !isUsualStartTag((*[len(usualStartTag)]byte)(rest)) {
			return
		}
		content := len(p.data) - len(rest) + len(usualStartTag)
		fieldTag := rest[usualTagAt:usualTagEnd]
		if p.Needs.Skips(fieldTag) && p.jumpPastDataField(content) {
			continue
		}
		if !scan.AllDigits(fieldTag) {
			return
		}
		p.tag = tag{name: rest[:len("datafield")]}
		p.tagAt = open
		p.at = content
		p.dataFieldOf(fieldTag, rest[usualInd1At:][:1], rest[usualInd2At:][:1])
	}
}

// usualSubfields reads a run of subfields, and reports whether it has also read the end of their field.
func (p *parser) usualSubfields() (ended bool) {
	const subfieldEnd, fieldEnd = "subfield>", "datafield>"
	for p.mayBeUsual() && !p.Failed() {
		open := p.pastSpace()
		rest := p.fromName(open, "<")
		if len(rest) < len(usualSubfieldTag) || !isUsualSubfieldTag((*[len(usualSubfieldTag)]byte)(rest)) {
			return p.movePast(p.fromName(open, "</"), fieldEnd)
		}
		code := rest[usualCodeAt]
		text := rest[len(usualSubfieldTag):]
		size := bytes.IndexByte(text, '<')
		if size < 0 || !p.movePast(p.fromName(len(p.data)-len(text)+size, "</"), subfieldEnd) {
			return false
		}
		p.Scratch = appendUnescaped(p.Scratch[:0], p.recode(text[:size]))
		if value := p.unindent(p.Scratch, subfieldPart); p.Wants(code) {
			p.AddSubfield(code, p.Composed(value))
		}
	}
	return false
}

// pastSpace returns the index of the next byte that is not white space.
func (p *parser) pastSpace() int {
	at := p.at
	for at < len(p.data) && scan.IsSpace(p.data[at]) {
		at++
	}
	return at
}

// fromName returns the rest of the record from the name of the tag at an index. It
// is nil unless the tag has that opener, and the prefix of the last data field.
func (p *parser) fromName(at int, opener string) []byte {
	rest := p.data[at:]
	if len(rest) < len(opener) || string(rest[:len(opener)]) != opener {
		return nil
	}
	rest = rest[len(opener):]
	if len(p.prefix) > 0 && !bytes.HasPrefix(rest, p.prefix) {
		return nil
	}
	return rest[len(p.prefix):]
}

// movePast moves past a text if the rest of the record starts with it, and reports whether it does.
func (p *parser) movePast(rest []byte, text string) bool {
	if len(rest) < len(text) || string(rest[:len(text)]) != text {
		return false
	}
	p.at = len(p.data) - len(rest) + len(text)
	return true
}

func isUsualStartTag(t *[len(usualStartTag)]byte) bool {
	return string(t[:usualTagAt]) == usualStartTag[:usualTagAt] &&
		string(t[usualTagEnd:usualInd1At]) == usualStartTag[usualTagEnd:usualInd1At] &&
		string(t[usualInd1At+1:usualInd2At]) == usualStartTag[usualInd1At+1:usualInd2At] &&
		string(t[usualInd2At+1:]) == usualStartTag[usualInd2At+1:] &&
		fitsQuotes(t[usualInd1At]) && fitsQuotes(t[usualInd2At])
}

func isUsualSubfieldTag(t *[len(usualSubfieldTag)]byte) bool {
	return string(t[:usualCodeAt]) == usualSubfieldTag[:usualCodeAt] &&
		string(t[usualCodeAt+1:]) == usualSubfieldTag[usualCodeAt+1:] &&
		fitsQuotes(t[usualCodeAt])
}

// fitsQuotes reports whether c can stand between double quotes without ending the
// value or the tag.
func fitsQuotes(c byte) bool { return c != '"' && c != '<' }
