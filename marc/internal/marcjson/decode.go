package marcjson

import (
	"bytes"
	"encoding/json"
	"fmt"
	"iter"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

type decoder struct{ *container.Decoder }

func decode(into *container.Decoder, data []byte) {
	d := decoder{into}
	if !json.Valid(data) {
		if data = escapeControls(data); !json.Valid(data) {
			d.Fail("marc.bad-json", json.Unmarshal(data, &struct{}{}))
			return
		}
		d.Repair("marc.control-character")
	}
	hasFields := false
	for key, value := range members(data) {
		switch {
		case string(key) == "leader" && value[0] == '"':
			d.SetLabel(d.unquote(value), true)
		case string(key) == "fields" && d.expect('[', value):
			if hasFields {
				d.Fail("marc.two-labels")
			}
			hasFields = true
			d.eachMember(value, d.addJSONField)
		}
	}
	if !hasFields {
		d.Fail("marc.no-fields")
	} else if d.Label == "" {
		d.Repair("marc.no-label")
	}
}

// escapeControls mends the strings of an exporter that escapes only quotes.
func escapeControls(data []byte) []byte {
	mended := make([]byte, 0, len(data))
	inString, escaped := false, false
	for _, c := range data {
		if inString && !escaped && c < ' ' {
			mended = fmt.Appendf(mended, `\u%04x`, c)
			continue
		}
		inString = inString != (c == '"' && !escaped)
		escaped = c == '\\' && !escaped
		mended = append(mended, c)
	}
	return mended
}

// eachMember visits the members of each object in an array, the form that both
// fields and subfields take.
func (d decoder) eachMember(array []byte, visit func(key, value []byte)) {
	for _, object := range members(array) {
		if !d.expect('{', object) {
			return
		}
		for key, value := range members(object) {
			visit(key, value)
		}
	}
}

func (d decoder) expect(opener byte, value []byte) bool {
	if value[0] != opener {
		d.Fail("marc.not-marcjson", container.Excerpt(value))
	}
	return !d.Failed()
}

func (d decoder) addJSONField(tag, value []byte) {
	if string(tag) == "tag" {
		d.Fail("marc.not-marcjson", `"tag": `+container.Excerpt(value))
	}
	if !d.Begin(tag) {
		return
	}
	if value[0] != '{' {
		d.Field().Value = d.Composed(d.unquote(value))
		return
	}
	d.Field().Ind1, d.Field().Ind2 = ' ', ' '
	indicators := 0
	for key, part := range members(value) {
		switch string(key) {
		case "ind1":
			d.Field().Ind1 = d.Indicator(d.unquote(part))
			indicators++
		case "ind2":
			d.Field().Ind2 = d.Indicator(d.unquote(part))
			indicators++
		case "subfields":
			if d.expect('[', part) {
				d.eachMember(part, d.addJSONSubfield)
			}
		}
	}
	if indicators != 2 {
		d.Repair("marc.bad-indicators", d.Field().Tag)
	}
}

func (d decoder) addJSONSubfield(code, value []byte) {
	if len(code) != 1 {
		d.Repair("marc.no-subfield-code", d.Field().Tag)
		return
	}
	d.AddSubfield(code[0], d.Composed(d.unquote(value)))
}

// unquote returns the text of a value. Perl exports write numbers bare.
func (d decoder) unquote(value []byte) []byte {
	switch {
	case string(value) == "null":
		return nil
	case scan.IsDigit(value[0]) || value[0] == '-':
		return value
	case !d.expect('"', value):
		return nil
	}
	return unescapeJSON(d.ToUTF8(value))
}

func unescapeJSON(quoted []byte) []byte {
	if bytes.IndexByte(quoted, '\\') >= 0 {
		var text string
		if json.Unmarshal(quoted, &text) == nil {
			return []byte(text)
		}
	}
	return quoted[1 : len(quoted)-1]
}

// members yields the keys and raw values of a valid object, or nil and the
// elements of a valid array. Unlike encoding/json it keeps their order, and
// builds nothing for the fields that are not wanted.
func members(container []byte) iter.Seq2[[]byte, []byte] {
	return func(yield func(key, value []byte) bool) {
		rest := container[1 : len(container)-1]
		for !scan.IsBlank(rest) {
			var key, value []byte
			if container[0] == '{' {
				key, rest = cutValue(rest)
				key = unescapeJSON(key)
			}
			if value, rest = cutValue(rest); !yield(key, value) {
				return
			}
		}
	}
}

// cutValue cuts data at the first colon or comma outside any value.
func cutValue(data []byte) (value, rest []byte) {
	depth := 0
	for i := 0; i < len(data); i++ {
		switch data[i] {
		case '"':
			for i++; data[i] != '"'; i++ {
				if data[i] == '\\' {
					i++
				}
			}
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		case ':', ',':
			if depth == 0 {
				return bytes.TrimSpace(data[:i]), data[i+1:]
			}
		}
	}
	return bytes.TrimSpace(data), nil
}
