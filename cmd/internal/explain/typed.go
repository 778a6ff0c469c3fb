package explain

import (
	"regexp"
	"strings"

	"github.com/area0-project/area0/cmd/internal/encode"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// isArea0 reports whether what a user typed is an Area 0 in words. Fields have a tag or a subfield code somewhere.
func isArea0(typed string) bool {
	return !regexp.MustCompile(`\d{3}|\$|LDR`).MatchString(typed)
}

// Typed returns a reader of the record that some arguments give: fields, or an Area 0 in words, which stands for the
// fields that the encoder makes of it. Only an Area 0 can cause an error here. The reader reports faulty fields.
func Typed(args []string, encoder encode.Encoder) (*marc.Reader, error) {
	words := strings.Join(args, " ")
	if !isArea0(words) {
		return readFields(args), nil
	}
	fields, err := encoder.Fields(words)
	if err != nil {
		return nil, err
	}
	return readFields(fields), nil
}

// Pasted is like [Typed] for the text of a box, which may also hold records in any format that a library system
// shows. XML, JSON and several lines of fields are therefore read as a file is.
func Pasted(text string, encoder encode.Encoder) (*marc.Reader, error) {
	isMarkup := strings.IndexAny(text, "<{[") == 0
	isLinesOfFields := strings.Contains(text, "\n") && !isArea0(text) && !strings.Contains(text, "¶")
	if isMarkup || isLinesOfFields {
		return marc.NewReader(strings.NewReader(text + "\n")), nil
	}
	return Typed([]string{text}, encoder)
}

// readFields returns a reader of typed fields. A field may be one argument or, if it was not quoted, one for each
// word: "182", "#1", "$an". An argument may hold several fields, with a new line or ¶ between them.
func readFields(args []string) *marc.Reader {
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
