package explain

import (
	"regexp"
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// IsArea0 reports whether what a user typed is an Area 0 in words. Fields have a tag or a subfield code somewhere.
func IsArea0(typed string) bool {
	return !regexp.MustCompile(`\d{3}|\$|LDR`).MatchString(typed)
}

// NewReader returns a reader of typed fields. A field may be one argument or, if it was not quoted, one for each
// word: "182", "#1", "$an". An argument may hold several fields, with a new line or ¶ between them.
func NewReader(args []string) *marc.Reader {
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

	// A blank line would end the record.
	var fields []string
	for line := range strings.FieldsFuncSeq(joined.String(), func(r rune) bool { return r == '¶' || r == '\n' }) {
		if field := strings.TrimSpace(line); field != "" {
			fields = append(fields, field)
		}
	}
	reader := marc.NewReader(strings.NewReader(strings.Join(fields, "\n")))
	reader.Format = marc.Lines
	return reader
}

// startsField reports whether text starts like "181", "=181" or "LDR".
func startsField(text string) bool {
	const tagLength = 3
	hasTag := len(text) >= tagLength && strings.Trim(text[:tagLength], "0123456789") == ""
	return hasTag || strings.HasPrefix(text, "=") || strings.HasPrefix(text, "LDR")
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
