package marcjson

import (
	"bytes"
	"slices"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// decode reads the members of a record's object, without its braces.
func decode(d *container.Decoder, data []byte) {
	p := parser{Decoder: d, data: data}
	var listKeys []string // of the lists of fields so far
	for p.peek() != 0 {
		key := p.key()
		switch role := roleOf(key); {
		case role == labelKey && p.peek() == '"':
			p.SetLabel(p.text(p.value()), true)
		// "record" is a list of fields only as Catmandu writes it, with brackets.
		case role == fieldsKey && (string(key) != "record" || p.peek() == '['):
			if slices.Contains(listKeys, string(key)) {
				p.Fail("marc.two-labels") // two records have run into one
			}
			listKeys = append(listKeys, string(key))
			p.each((*parser).field)
		default:
			p.value()
		}
		separated := p.peek() == 0 || p.take(',')
		if !separated || p.Failed() {
			p.failSyntax()
		}
	}
	switch {
	case p.at < len(data): // at a NUL byte, which peek takes for the end
		p.failSyntax()
	case listKeys == nil:
		p.Fail("marc.no-fields")
	default:
		p.EnsureLabel()
	}
}

// members holds the values of an object, as they are written, by the roles of
// their keys. They are gathered first because keys may come in any order.
type members [roleCount][]byte

// field reads one element of a list of fields.
func (p *parser) field() {
	switch p.peek() {
	case '[':
		p.arrayField()
	case '{':
		p.objectField()
	default:
		p.failShape(p.value())
	}
}

// objectField reads {"181": {…}} and {"tag": "181", …}.
func (p *parser) objectField() {
	var found members
	var unknownKey []byte // the first
	keyedByTag := false
	start := p.at
	p.at++
	for first := true; p.more(first, '}'); first = false {
		key := p.key()
		role := roleOf(key)
		if len(key) == tagSize && !role.describesField() {
			keyedByTag = true
			p.keyedField(key)
			continue
		}
		found[role] = p.value()
		if role == noRole && unknownKey == nil {
			unknownKey = key
		}
	}
	if p.Failed() || keyedByTag {
		return
	}
	switch {
	case found[tagKey] != nil:
		p.addField(paddedTag(p.text(found[tagKey])), &found)
	case unknownKey != nil && scan.AllDigits(unknownKey):
		// A tag of the wrong length, which Begin reports.
		p.Begin(unknownKey)
	default:
		p.failShape(p.data[start:])
	}
}

// paddedTag returns a copy of a tag, with the zeros that it lost if it was written
// as a number: 1 is "001".
func paddedTag(tag []byte) []byte {
	if len(tag) < tagSize && scan.AllDigits(tag) {
		zeros := []byte("000")[len(tag):]
		return append(zeros, tag...)
	}
	return bytes.Clone(tag)
}

// keyedField reads the value in {"001": "7"} or {"181": {…}}.
func (p *parser) keyedField(tag []byte) {
	if p.Needs.Skips(tag) {
		p.skip()
		return
	}
	var found members
	if p.take('{') {
		// An object is a data field, even if it lists no subfields.
		found[subfieldsKey] = []byte("[]")
		for first := true; p.more(first, '}'); first = false {
			role := roleOf(p.key())
			found[role] = p.value()
		}
	} else {
		found[valueKey] = p.value()
	}
	p.addField(tag, &found)
}

// arrayField reads a field that is one flat array:
//
//	marcjs    ["001", "7"]                   ["181", " 1", "a", "i", …]
//	Catmandu  ["001", " ", " ", "_", "7"]    ["181", " ", "1", "a", "i", …]
//
// Only the number of elements tells them apart, so it passes over the array once,
// and then comes back for the subfields.
func (p *parser) arrayField() {
	var head [5][]byte      // the first elements
	var ends [len(head)]int // the index after each
	size := 0
	p.at++
	for ; p.more(size == 0, ']'); size++ {
		value := p.value()
		if size < len(head) {
			head[size] = value
			ends[size] = p.at
		}
	}
	if size < 2 {
		p.failShape(head[0])
	}

	var found members
	subfieldsAt := ends[1]
	switch {
	case size == 2 && hasNoSubfields(p.text(head[0])): // marcjs
		found[valueKey] = head[1]
	case size == 5 && string(head[3]) == `"_"`: // Catmandu
		found[valueKey] = head[4]
	case size%2 == 1: // Catmandu
		found[ind1Key] = head[1]
		found[ind2Key] = head[2]
		subfieldsAt = ends[2]
	default: // marcjs
		found[indicatorsKey] = head[1]
	}

	fieldsBefore := len(p.Fields)
	arrayEnd := p.at
	p.addField(bytes.Clone(p.text(head[0])), &found)
	wantsSubfields := len(p.Fields) > fieldsBefore && p.Field().Ind1 != 0
	if wantsSubfields {
		p.at = subfieldsAt
		p.subfieldPairs(false)
		p.at = max(p.at, arrayEnd)
	}
}

// isLabelTag recognises the tags under which some exports store the label.
func isLabelTag(tag []byte) bool { return string(tag) == "LDR" || string(tag) == "000" }

func hasNoSubfields(tag []byte) bool { return container.IsControlTag(tag) || isLabelTag(tag) }

// addField adds a field of any shape to the record, if it is wanted.
func (p *parser) addField(tag []byte, found *members) {
	value := found[valueKey]
	if isLabelTag(tag) {
		if p.Label == "" && value != nil {
			p.SetLabel(p.text(value), false)
		}
		return
	}
	if p.Failed() || !p.Begin(tag) {
		return
	}
	subfields := found[subfieldsKey]
	if subfields == nil && value != nil {
		p.Field().Value = p.Composed(p.text(value))
		return
	}
	p.setIndicators(found)
	if subfields != nil {
		p.eachIn(subfields, (*parser).subfield)
	}
}
