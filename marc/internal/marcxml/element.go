package marcxml

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
)

// An element is one that is open around the records.
type element struct {
	name          string // in lower case, and no longer than an excerpt
	isUsualRecord bool   // the name was written "record", in lower case
	position      container.Position
	framesBefore  int  // how many the splitter had found when it opened
	holdsFields   bool // directly, so that it is the element of a record

	format, kind, label string // what its attributes say of the record in it
}

func newElement(t *tag, at container.Position, framesBefore int) element {
	e := element{
		name:          lowerName(t),
		isUsualRecord: string(t.name) == "record",
		position:      at,
		framesBefore:  framesBefore,
	}
	if len(t.attributes) > 0 {
		e.format = charset.Key(string(t.attribute("format")))
		e.kind = charset.Key(string(t.attribute("type")))
		e.label = labelInAttributes(t, e.name)
	}
	return e
}

// lowerName returns the start of a tag's name, with its ASCII letters in lower case.
func lowerName(t *tag) string {
	if t.is("record") {
		return "record" // the commonest name costs no allocation
	}
	return strings.Map(func(r rune) rune {
		if r < utf8.RuneSelf {
			return unicode.ToLower(r)
		}
		return r
	}, container.Excerpt(t.name))
}

// labelInAttributes returns the label that a record's start tag gives, as in
// <oai_marc status="n" type="a" level="m">, or "".
func labelInAttributes(t *tag, name string) string {
	label := ""
	for i := range dialects {
		if dialects[i].record != name {
			continue
		}
		for attribute, position := range dialects[i].labelParts {
			label = withLabelCharacter(label, position, t.attribute(attribute))
		}
	}
	return label
}
