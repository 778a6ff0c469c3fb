package explain

import (
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// Joined returns the text that some arguments stand for. A field may be one argument or, if it was
// not quoted, one for each word: "182", "#1", "$an".
func Joined(args []string) string {
	var joined strings.Builder
	for _, arg := range args {
		arg = strings.TrimLeft(arg, " ")
		if startsField(arg) {
			joined.WriteString("\n")
		} else {
			joined.WriteString(" ")
		}
		joined.WriteString(arg)
	}
	return joined.String()
}

// startsField reports whether text starts like "181", "=181" or "LDR", or is a whole field with a mistyped tag.
func startsField(text string) bool {
	const tagLength = 3
	hasTag := len(text) >= tagLength && strings.Trim(text[:tagLength], "0123456789") == ""
	isWhole := strings.Index(text, " ") == tagLength && strings.Index(text, "$") > tagLength
	return hasTag || isWhole || strings.HasPrefix(text, "=") || strings.HasPrefix(text, "LDR")
}

// FieldWithoutSubfields returns the tag of a typed coded field that has no subfield. A shell leaves such a field
// when it takes "$ai4" for a variable. A whole record, which has a label, was not typed.
func FieldWithoutSubfields(record *marc.Record) (tag string, found bool) {
	if record.Label != "" {
		return "", false
	}
	for _, explanation := range unimarc.Explain(record, unimarc.Options{}, "") {
		if len(explanation.Field.Subfields) == 0 {
			return explanation.Field.Tag, true
		}
	}
	return "", false
}
