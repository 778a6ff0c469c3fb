package marcjson

import (
	"bytes"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// decode reads the members of a record's object, without its braces.
func decode(d *container.Decoder, data []byte) {
	p := parser{Decoder: d, data: data}
	var lists [][]byte
	for p.peek() != 0 {
		switch key := p.key(); {
		case roleOf(key) == labelKey && p.peek() == '"':
			p.SetLabel(p.text(p.value()), true)
		case roleOf(key) == fieldsKey && (string(key) != "record" || p.peek() == '['):
			for _, earlier := range lists {
				if bytes.Equal(earlier, key) {
					p.Fail("marc.two-labels")
				}
			}
			lists = append(lists, key)
			p.each((*parser).field)
		default:
			p.value()
		}
		if p.peek() != 0 && !p.take(',') || p.Failed() {
			p.damaged()
		}
	}
	switch {
	case p.at < len(data):
		p.damaged()
	case lists == nil:
		p.Fail("marc.no-fields")
	default:
		p.EnsureLabel()
	}
}

// each reads a list. Converters from XML write a list of one without its brackets.
func (p *parser) each(read func(*parser)) {
	if !p.take('[') {
		read(p)
		return
	}
	for first := true; p.more(first, ']'); first = false {
		read(p)
	}
}

func (p *parser) otherShape(value []byte) {
	p.Fail("marc.not-marcjson", container.Excerpt(value))
	p.at = len(p.data)
}

// parts holds the values of an object by the roles of their keys, which may
// come in any order.
type parts [copyKey + 1][]byte

func (p *parser) field() {
	switch start := p.peek(); start {
	case '[':
		p.at++
		p.arrayField()
	case '{':
		p.objectField()
	default:
		p.otherShape(p.value())
	}
}

// objectField reads {"181": {…}} and {"tag": "181", …}.
func (p *parser) objectField() {
	var found parts
	var other []byte
	start, keyed := p.at, false
	p.at++
	for first := true; p.more(first, '}'); first = false {
		key := p.key()
		if role := roleOf(key); role >= tagKey || len(key) != 3 {
			if found[role] = p.value(); role == noRole && other == nil {
				other = key
			}
			continue
		}
		keyed = true
		p.keyedField(key)
	}
	switch {
	case p.Failed() || keyed:
	case found[tagKey] != nil:
		tag := p.text(found[tagKey])
		if len(tag) < 3 && scan.AllDigits(tag) {
			tag = append([]byte("000")[len(tag):], tag...)
		}
		p.addField(bytes.Clone(tag), &found)
	case other != nil && scan.AllDigits(other):
		p.Begin(other)
	default:
		p.otherShape(p.data[start:])
	}
}

func (p *parser) keyedField(tag []byte) {
	var found parts
	switch {
	case p.Needs.Skips(tag):
		p.skip()
		return
	case p.take('{'):
		found[subfieldsKey] = []byte("[]")
		for first := true; p.more(first, '}'); first = false {
			role := roleOf(p.key())
			found[role] = p.value()
		}
	default:
		found[valueKey] = p.value()
	}
	p.addField(tag, &found)
}

func isLabelTag(tag []byte) bool { return string(tag) == "LDR" || string(tag) == "000" }

func (p *parser) addField(tag []byte, found *parts) {
	if isLabelTag(tag) {
		if p.Label == "" && found[valueKey] != nil {
			p.SetLabel(p.text(found[valueKey]), false)
		}
		return
	}
	if p.Failed() || !p.Begin(tag) {
		return
	}
	if found[subfieldsKey] == nil && found[valueKey] != nil {
		p.Field().Value = p.Composed(p.text(found[valueKey]))
		return
	}
	if both := found[indicatorsKey]; both != nil && both[0] == '"' {
		p.setIndicators(p.text(both))
	} else {
		if both != nil && both[0] == '[' {
			role := ind1Key
			p.within(both, func(list *parser) { found[min(role, indicatorsKey)], role = list.value(), role+1 })
		}
		if found[ind1Key] == nil || found[ind2Key] == nil {
			p.Repair("marc.bad-indicators", p.Field().Tag)
		}
		p.Field().Ind1 = p.Indicator(p.text(found[ind1Key]))
		p.Field().Ind2 = p.Indicator(p.text(found[ind2Key]))
	}
	if subfields := found[subfieldsKey]; subfields != nil {
		p.within(subfields, (*parser).subfield)
	}
}

// within reads a list that was passed over.
func (p *parser) within(list []byte, read func(*parser)) {
	data, at := p.data, p.at
	p.data, p.at = list, 0
	p.each(read)
	if p.data, p.at = data, at; p.Failed() {
		p.at = len(data)
	}
}

func (p *parser) setIndicators(both []byte) {
	if len(both) != 2 {
		p.Repair("marc.bad-indicators", p.Field().Tag)
		both = []byte("  ")
	}
	p.Field().Ind1, p.Field().Ind2 = p.Indicator(both[:1]), p.Indicator(both[1:])
}

// subfield reads {"a": "…"}, {"code": "a", "value": "…"} and ["a", "…"].
func (p *parser) subfield() {
	if p.take('[') {
		p.pairs(true)
		return
	}
	if !p.take('{') {
		p.otherShape(p.value())
		return
	}
	var found parts
	for first := true; p.more(first, '}'); first = false {
		key := p.key()
		if role, value := roleOf(key), p.value(); role == codeKey || role == valueKey {
			found[role] = value
		} else if found[codeKey] == nil {
			p.addSubfield(key, value)
		}
	}
	if found[codeKey] != nil || found[valueKey] != nil {
		p.addSubfield(p.text(found[codeKey]), found[valueKey])
	}
}

func (p *parser) addSubfield(code, value []byte) {
	if len(code) != 1 {
		p.Repair("marc.no-subfield-code", p.Field().Tag)
		return
	}
	letter := code[0]
	p.AddSubfield(letter, p.Composed(p.text(value)))
}

// arrayField reads marcjs's ["181", " 1", "a", "i"] and ["001", "7"], and
// Catmandu's ["181", " ", "1", "a", "i"] and ["001", " ", " ", "_", "7"].
func (p *parser) arrayField() {
	var head [5][]byte
	size, afterIndicators := 0, [len(head)]int{}
	for first := true; p.more(first, ']'); first, size = false, size+1 {
		if value := p.value(); size < len(head) {
			head[size], afterIndicators[size] = value, p.at
		}
	}
	if size < 2 {
		p.otherShape(head[0])
	}
	found, rest := parts{indicatorsKey: head[1]}, afterIndicators[1]
	switch catmandu := size%2 == 1; {
	case size == 2 && (container.IsControlTag(p.text(head[0])) || isLabelTag(p.text(head[0]))):
		found = parts{valueKey: head[1]}
	case size == len(head) && string(head[3]) == `"_"`:
		found = parts{valueKey: head[4]}
	case catmandu:
		found, rest = parts{ind1Key: head[1], ind2Key: head[2]}, afterIndicators[2]
	}
	fields, end := len(p.Fields), p.at
	p.addField(bytes.Clone(p.text(head[0])), &found)
	if len(p.Fields) > fields && p.Field().Ind1 != 0 {
		p.at = rest
		p.pairs(false)
		p.at = max(p.at, end)
	}
}

// pairs reads codes and values to the end of an array.
func (p *parser) pairs(first bool) {
	for ; p.more(first, ']'); first = false {
		code := bytes.Clone(p.text(p.value()))
		if !p.take(',') {
			p.damaged()
		}
		// Older versions of Catmandu open each field with an empty subfield.
		if value := p.value(); string(code) != "_" {
			p.addSubfield(code, value)
		}
	}
}

// text returns the text of a value. Perl exports write numbers bare.
func (p *parser) text(value []byte) []byte {
	switch {
	case value == nil || string(value) == "null":
		return nil
	case scan.IsDigit(value[0]) || value[0] == '-':
		return value
	case value[0] != '"':
		p.otherShape(value)
		return nil
	}
	text := unescape(p.ToUTF8(value))
	if text == nil {
		p.Fail("marc.bad-json", container.Excerpt(value))
	}
	return text
}
