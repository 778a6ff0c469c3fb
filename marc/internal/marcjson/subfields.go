package marcjson

import "bytes"

// setIndicators gives the current field its indicators, which may be written as
// one string, as an array, or under a key each.
func (p *parser) setIndicators(found *members) {
	both := found[indicatorsKey]
	if both != nil && both[0] == '"' {
		p.setJoinedIndicators(p.text(both))
		return
	}
	values := [2][]byte{found[ind1Key], found[ind2Key]}
	if both != nil && both[0] == '[' {
		count := 0
		p.eachIn(both, func(p *parser) {
			value := p.value()
			if count < len(values) {
				values[count] = value
			}
			count++
		})
	}
	field := p.Field()
	if values[0] == nil || values[1] == nil {
		p.Repair("marc.bad-indicators", field.Tag)
	}
	field.Ind1 = p.Indicator(p.text(values[0]))
	field.Ind2 = p.Indicator(p.text(values[1]))
}

func (p *parser) setJoinedIndicators(both []byte) {
	field := p.Field()
	if len(both) != 2 {
		p.Repair("marc.bad-indicators", field.Tag)
		both = []byte("  ")
	}
	field.Ind1 = p.Indicator(both[:1])
	field.Ind2 = p.Indicator(both[1:])
}

// subfield reads {"a": "…"}, {"code": "a", "value": "…"} and ["a", "…"].
func (p *parser) subfield() {
	if p.take('[') {
		p.subfieldPairs(true)
		return
	}
	if !p.take('{') {
		p.failShape(p.value())
		return
	}
	var code, content []byte
	for first := true; p.more(first, '}'); first = false {
		key := p.key()
		value := p.value()
		switch role := roleOf(key); {
		case role == codeKey:
			code = value
		case role == valueKey:
			content = value
		case code == nil:
			p.addSubfield(key, value)
		}
	}
	if code != nil || content != nil {
		p.addSubfield(p.text(code), content)
	}
}

// subfieldPairs reads codes and values, in turn, to the end of an array. If first
// is set, the array has just opened.
func (p *parser) subfieldPairs(first bool) {
	for ; p.more(first, ']'); first = false {
		code := bytes.Clone(p.text(p.value()))
		if !p.take(',') {
			p.failSyntax()
		}
		value := p.value()
		// Older versions of Catmandu open each field with an empty subfield "_".
		if string(code) != "_" {
			p.addSubfield(code, value)
		}
	}
}

// addSubfield takes the text of a code, and a value as it is written.
func (p *parser) addSubfield(code, value []byte) {
	if len(code) != 1 {
		p.Repair("marc.no-subfield-code", p.Field().Tag)
		return
	}
	letter := code[0] // before text reuses its buffer
	p.AddSubfield(letter, p.Composed(p.text(value)))
}
