package marcxml

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// decodeFunc returns the Decode of a container.Frame in the dialect.
func (d *dialect) decodeFunc(plain bool) func(*container.Decoder, []byte) {
	return func(into *container.Decoder, data []byte) {
		p := parser{Decoder: into, dialect: d, data: data, plain: plain}
		p.decode()
	}
}

// decode reads the whole record. Elements that are no part of it are ignored.
func (p *parser) decode() {
	if scan.HasControl(p.data) {
		p.Repair("marc.control-character")
	}
	hasFields := false
	for !p.Failed() && p.next(nil) {
		switch part := p.part(); {
		case part == noPart:
			continue
		case p.tag.closing || part == subfieldPart:
			p.failAtTag()
		case part == labelPart:
			p.SetLabel(p.value(), true)
		case part == labelCharacter:
			position := p.dialect.labelPosition(p.tag.name)
			p.Label = withLabelCharacter(p.Label, position, p.value())
		case part == controlPart || p.isControlByTag():
			hasFields = true
			p.controlField(part)
		default:
			hasFields = true
			p.dataField()
			p.usualFields()
		}
	}
	if p.plain {
		p.checkReferences(p.data)
	}
	if !hasFields && p.Label == "" {
		p.Fail("marc.no-fields")
	}
	p.EnsureLabel()
}

// isControlByTag recognises a control field in a dialect, such as PMB's, that has
// one element for both kinds of field.
func (p *parser) isControlByTag() bool {
	return p.dialect.control == "" && container.IsControlTag(p.tag.attribute(p.dialect.tag))
}

// controlField reads the field that the current tag starts.
func (p *parser) controlField(own part) {
	tag := p.tag.identifier(p.dialect.tag)
	switch {
	case tag == nil:
		p.failAtTag()
	case string(tag) == "LDR" || string(tag) == "000":
		// Some exports store the label as a field.
		label := p.controlValue()
		if p.Label == "" {
			p.SetLabel(label, false)
		}
	case p.Begin(tag):
		p.Field().Value = p.Composed(p.controlValue())
	default:
		p.skipField(own)
	}
}

func (p *parser) controlValue() []byte { return container.WithSpaces(p.value(), p.dialect.blank) }

// dataField reads the field that the current tag starts.
func (p *parser) dataField() {
	p.prefix = p.data[p.tagAt+len("<"):][:p.tag.prefixSize()]
	tag, ind1, ind2 := p.tagAndIndicators()
	if tag == nil {
		p.failAtTag()
		return
	}
	if ind1 == nil || ind2 == nil {
		p.Repair("marc.bad-indicators", container.Excerpt(tag))
	}
	p.dataFieldOf(tag, ind1, ind2)
}

// dataFieldOf is dataField once the attributes are read.
func (p *parser) dataFieldOf(tag, ind1, ind2 []byte) {
	if !p.Begin(tag) {
		p.skipField(dataPart)
		return
	}
	field := p.Field()
	field.Ind1 = p.Indicator(ind1)
	field.Ind2 = p.Indicator(ind2)
	if !p.tag.empty && !p.usualSubfields() {
		p.subfields()
	}
}

// tagAndIndicators reads the attributes of a data field, in one pass. What is
// missing is nil.
func (p *parser) tagAndIndicators() (tag, ind1, ind2 []byte) {
	d := p.dialect
	name, value, rest := cutAttribute(p.tag.attributes)
	for name != nil {
		switch {
		case sameName(name, d.tag):
			tag = attributeText(value)
		case sameName(name, d.ind1):
			ind1 = attributeText(value)
		case sameName(name, d.ind2):
			ind2 = attributeText(value)
		case sameName(name, d.indicators):
			padded := append(bytes.Clone(attributeText(value)), "  "...)
			ind1 = padded[0:1]
			ind2 = padded[1:2]
		}
		name, value, rest = cutAttribute(rest)
	}
	if d.tag == "" {
		tag = p.tag.identifier("")
	}
	return tag, ind1, ind2
}

// subfields reads to the end of a data field.
func (p *parser) subfields() {
	for !p.Failed() {
		p.Scratch = p.Scratch[:0]
		found := p.next(&p.Scratch)
		isSubfield := found && p.part() == subfieldPart
		if !scan.IsBlank(p.Scratch) {
			p.Repair("marc.stray-text", p.Field().Tag, container.Excerpt(bytes.TrimSpace(p.Scratch)))
		}
		switch {
		case isSubfield && p.tag.closing && !scan.IsBlank(p.Scratch):
			// The text is a value that has lost its start tag.
			p.failAtTag()
		case isSubfield && !p.tag.closing:
			code := p.tag.identifier(p.dialect.code)
			value := p.value()
			if len(code) == 1 {
				p.AddSubfield(code[0], p.Composed(value))
			} else {
				p.Repair("marc.no-subfield-code", p.Field().Tag)
			}
		case p.endsField(dataPart, found):
			return
		}
	}
}

// endsField reports whether the current tag, if one was found, ends a field whose
// element is own. A field that lacks its end tag ends where another starts, or with
// the record.
func (p *parser) endsField(own part, found bool) bool {
	if found {
		switch part := p.part(); {
		case p.tag.closing && part == own:
			return true
		case p.dialect.embeds(&p.tag) && !p.tag.closing && !p.tag.empty:
			p.skipEmbedded()
			return false
		case part == noPart || part == subfieldPart:
			return false
		}
		p.at = p.tagAt // to read the tag again, outside the field
	}
	name := p.dialect.data
	if own == controlPart {
		name = p.dialect.control
	}
	p.Repair("marc.not-closed", name)
	return true
}
