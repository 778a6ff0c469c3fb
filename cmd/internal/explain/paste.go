package explain

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/cmd/internal/encode"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// The limits of a text that is pasted. They are far more than a record needs, and keep each key quick.
const (
	LongestPaste = 100_000 // bytes
	mostLines    = 2000
)

// ErrTooLong is for a text beyond them.
var ErrTooLong = message.Key("explain.too-long").Err()

// A Paste is what a user has typed or pasted: the fields of one record among other text, a record in
// any format that a library system shows, or an Area 0 in words.
type Paste struct {
	Made    []string // the fields that an Area 0 stands for
	Ignored []Ignored

	reader *marc.Reader
}

// Ignored is some text that is no field.
type Ignored struct {
	Text     string
	IsFaulty bool // it was meant for a field, and has no tag of three digits
}

// In says in a language that the text was not read.
func (i Ignored) In(language string) string {
	if i.IsFaulty {
		return message.Language(language).Say("explain.bad-tag", i.Text)
	}
	return message.Language(language).Say("explain.no-field", i.Text)
}

var (
	// Fields have a tag or a subfield code somewhere, and an Area 0 has neither.
	hasField = regexp.MustCompile(`\d{3}|\$|LDR`)
	// The manuals number their examples, often on the line of the first field.
	exampleNumber   = regexp.MustCompile(`^\s*(?i:ex\w*)\.?\s*\d{1,2}[A-Z]?\b\s*:?\s*`)
	startsLikeField = regexp.MustCompile(`^\s*\S{2,6}\s*(\S{1,2}\s*){0,2}[$‡]`)
	// A sentence about a field may wrap just before its tag.
	startsLikeProse = regexp.MustCompile(`^\s*\d{3}[.,;)] `)
	// Fields that are copied from a web page may lose their line ends. In a linking field, $1 comes before a tag.
	runsIntoField  = regexp.MustCompile(`(\$[^1\n][^$\n]*) ((?:145|18[123]|2[08]3|33[678]) [#_\\\d]{2} ?\$)`)
	startsMarkup   = regexp.MustCompile(`^(<|\{|\[\s*[\[{"\]])`)
	startsSubfield = regexp.MustCompile(`^\s*[$‡|_]\w`)
)

// NewPaste reads a text. A line ends at ¶ too. The encoder makes the fields of an Area 0.
func NewPaste(typed string, encoder encode.Encoder) (*Paste, error) {
	typed = strings.TrimLeft(typed, " \t\r\n"+text.BOM)
	lines := linesOf(typed)
	p := &Paste{}
	switch {
	case len(typed) > LongestPaste || len(lines) > mostLines && !isMarkup(typed):
		return nil, ErrTooLong
	case isMarkup(typed):
		p.reader = marc.NewReader(strings.NewReader(typed + "\n"))
		return p, nil
	case !hasField.MatchString(typed):
		var err error
		if p.Made, err = encoder.Fields(strings.Join(lines, " ")); err != nil {
			return nil, err
		}
		p.reader = readLines(p.Made...)
		return p, nil
	}
	fields := p.fieldsAmong(lines)
	if len(fields) == 0 {
		if at := slices.IndexFunc(p.Ignored, func(i Ignored) bool { return i.IsFaulty }); at >= 0 {
			return nil, message.Key("explain.bad-tag").Err(p.Ignored[at].Text)
		}
		// The reader says what is wrong with the text.
		fields = lines
		p.Ignored = nil
	}
	p.reader = readLines(fields...)
	return p, nil
}

func isMarkup(typed string) bool { return startsMarkup.MatchString(typed) }

// linesOf leaves out the blank lines, which would end a record.
func linesOf(typed string) []string {
	var lines []string
	// Matches share a $, so this may take two turns.
	for runsIntoField.MatchString(typed) {
		typed = runsIntoField.ReplaceAllString(typed, "$1\n$2")
	}
	for line := range strings.FieldsFuncSeq(typed, func(r rune) bool { return r == '\n' || r == '\r' }) {
		for part := range strings.SplitSeq(line, "¶") {
			if strings.TrimSpace(part) != "" {
				lines = append(lines, part)
			}
		}
	}
	return lines
}

func readLines(lines ...string) *marc.Reader {
	reader := marc.NewReader(strings.NewReader(strings.Join(lines, "\n") + "\n"))
	reader.Format = marc.Lines
	return reader
}

// onlyCodes is the fields that no line of words can continue.
var onlyCodes = []string{"145", "181", "182", "183"}

// fieldsAmong returns the lines that are fields, or the rest of the line before, and notes the others.
func (p *Paste) fieldsAmong(lines []string) []string {
	var fields []string
	followsField := false
	mayWrap := false // the field has words, and starts at the margin
	for _, line := range lines {
		if number := exampleNumber.FindString(line); number != "" {
			p.ignore(number)
			line = line[len(number):]
		}
		tag, isField := tagOf(line)
		isIndented := strings.TrimLeft(line, " \t") != line
		if isField {
			mayWrap = !isIndented && !slices.Contains(onlyCodes, tag)
		}
		isWrapped := mayWrap && isIndented && !startsLikeField.MatchString(line)
		followsField = isField || followsField && (isWrapped || startsSubfield.MatchString(line))
		switch {
		case followsField:
			fields = append(fields, line)
		case line != "":
			p.ignore(line)
		}
	}
	return fields
}

func (p *Paste) ignore(line string) {
	const longest = 200
	isFaulty := startsLikeField.MatchString(line) && !startsLikeProse.MatchString(line) || startsSubfield.MatchString(line)
	p.Ignored = append(p.Ignored, Ignored{Text: text.Clip(strings.TrimSpace(line), longest), IsFaulty: isFaulty})
}

// tagOf returns the tag of a line that is a field by itself. That of a record label is empty.
func tagOf(line string) (tag string, isField bool) {
	record, err := readLines(line).Read()
	if err != nil || startsLikeProse.MatchString(line) {
		return "", false
	}
	if len(record.Fields) == 0 {
		return "", record.Label != ""
	}
	tag = record.Fields[0].Tag
	return tag, strings.Trim(tag, "0123456789") == ""
}

// IsOneRecord reports whether some input is what a user pastes, and not a file of records: it is lines
// of text, with at most one label and one 001, and its tags do not start again after a blank line.
// Blank lines that only part fields of one tag part records.
func IsOneRecord(input string) bool {
	lines := strings.Split(strings.ReplaceAll(input, "\r\n", "\n"), "\n")
	isText := utf8.ValidString(input) && !strings.ContainsAny(input, "\x00\x1d\x1e")
	if !isText || len(input) > LongestPaste || len(lines) > mostLines || isMarkup(strings.TrimLeft(input, " \r\n"+text.BOM)) {
		return false
	}
	var tags []string
	var afterBlank, repeats, goesOn bool
	for _, line := range lines {
		tag, isField := tagOf(exampleNumber.ReplaceAllString(line, ""))
		if !isField {
			afterBlank = afterBlank || strings.TrimSpace(line) == ""
			continue
		}
		if tag <= "001" && slices.Contains(tags, tag) {
			return false
		}
		if afterBlank && len(tags) > 0 {
			before := tags[len(tags)-1]
			if tag < before {
				return false
			}
			repeats = repeats || tag == before
			goesOn = goesOn || tag > before
		}
		tags = append(tags, tag)
		afterBlank = false
	}
	return len(tags) > 0 && (goesOn || !repeats)
}

// Read returns the next record, as [marc.Reader.Read] does.
func (p *Paste) Read() (*marc.Record, error) {
	record, err := p.reader.Read()
	if err != nil || p.reader.Format != marc.Lines {
		return record, err
	}
	for i := range record.Fields {
		trimSubfields(&record.Fields[i])
	}
	// In UNIMARC these are notes, which have no $b.
	isOfMARC21 := func(field marc.Field) bool {
		return field.Tag >= "336" && field.Tag <= "338" && field.Subfield('b') != ""
	}
	isOfUNIMARC := func(field marc.Field) bool { return field.Tag >= "100" && field.Tag < "245" || field.Tag == "283" }
	if slices.ContainsFunc(record.Fields, isOfMARC21) && !slices.ContainsFunc(record.Fields, isOfUNIMARC) {
		record.Flavour = marc.MARC21
	}
	return record, nil
}

// positions is the length of each subfield that may end in blanks.
var positions = map[string]int{"181a": 2, "181b": 6, "145b": 6}

// trimSubfields removes the blanks that follow a value, unless they are positions of it.
func trimSubfields(field *marc.Field) {
	for i := range field.Subfields {
		subfield := &field.Subfields[i]
		size := max(len(strings.TrimRight(subfield.Value, " \t")), positions[field.Tag+string(rune(subfield.Code))])
		subfield.Value = subfield.Value[:min(size, len(subfield.Value))]
	}
}
