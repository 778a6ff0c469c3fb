// Package check presents the findings of a run.
//
// A [Printer] makes a line of text, CSV or JSON for each finding, and [Counts] totals the findings by rule.
// A [Report] gathers the HTML page: charts of what is coded, a work list of the findings, and the survey of inference.
package check

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A Printer makes one line for each finding. A line says where the finding is (the file and the record), and then
// what it is. Many records have the same findings, so [Printer.Prepare] words the second part once for them all.
type Printer struct {
	format     text.Format
	language   message.Language
	recordWord string // "record", in the language

	input     string // the name of the current input
	lineStart []byte // for the records that are directly in it, and not in a member
}

// Prepared is what the records with the same findings share.
type Prepared struct {
	worded [][]byte // what each finding is, in the Printer's format
	faults []fault  // for a Report, made from the first such record
}

// NewPrinter returns a Printer whose messages are in the given language.
func NewPrinter(format text.Format, language message.Language) *Printer {
	return &Printer{format: format, language: language, recordWord: language.Say("place.record-word")}
}

// SetFile names the input that the next findings are in.
func (p *Printer) SetFile(name string) {
	p.input = name
	p.lineStart = p.appendLineStart(nil, name)
}

// Header returns what goes before the first line.
func (p *Printer) Header() string {
	if p.format != text.CSV {
		return ""
	}
	return text.CSVHeader("file", "record", "id",
		"tag", "subfield", "position", "value", "rule", "severity", "message",
		"offset", "line", "title", "fault")
}

// Fields returns those that the lines show, beside the coded ones.
func (p *Printer) Fields() []string {
	if p.format != text.CSV {
		return nil
	}
	return unimarc.TitleFields()
}

// Prepare words the findings of a description.
func (p *Printer) Prepare(d *unimarc.Description) Prepared {
	return Prepared{worded: collect.Map(d.Findings, p.word)}
}

// Append appends the lines of a record.
func (p *Printer) Append(out []byte, item *unimarc.Item[Prepared]) []byte {
	record := place{at: item.Position, id: item.ID}
	if p.format == text.CSV && len(item.Prepared.worded) > 0 && item.Record != nil {
		record.title = unimarc.Title(item.Record)
	}
	for i, worded := range item.Prepared.worded {
		out = p.appendLine(out, item.Description.Findings[i].Rule, record, worded)
	}
	return out
}

// Line returns the line of one finding.
func (p *Printer) Line(finding unimarc.Finding) []byte {
	return p.appendLine(nil, finding.Rule, place{at: finding.Record, id: finding.ID}, p.word(finding))
}

// A place is the record that a finding is in.
type place struct {
	at        marc.Position
	id, title string
}

func (p *Printer) appendLine(out []byte, rule unimarc.Rule, record place, worded []byte) []byte {
	at, id := record.at, record.id
	if at.Member == "" {
		out = append(out, p.lineStart...)
	} else {
		out = p.appendLineStart(out, fileOf(p.input, at))
	}
	out = appendInt(out, at.Record)

	switch p.format {
	case text.CSV:
		out = append(out, ',')
		out = text.AppendCSV(out, id)
		out = append(out, worded...)
		if isDamage(rule) {
			out = appendCSVPlace(out, at)
		} else {
			out = append(out, ",,"...)
		}
		for _, cell := range []string{record.title, notation.Fault(rule, p.language)} {
			out = append(out, ',')
			out = text.AppendCSV(out, cell)
		}
	case text.JSONLines:
		out = text.AppendMember(out, `,"id":`, id)
		out = append(out, worded...)
		if isDamage(rule) {
			out = appendJSONPlace(out, at)
		}
		out = append(out, '}')
	case text.Plain:
		if id != "" {
			out = append(out, " ("...)
			out = append(out, text.Line(id)...)
			out = append(out, ')')
		}
		if isDamage(rule) {
			out = append(out, ", "+placeInFile(at, p.language)...)
		}
		out = append(out, ": "...)
		out = append(out, worded...)
	}
	return append(out, '\n')
}

// isDamage reports whether a rule is about the bytes of a record. Only such a finding gives its place in the file,
// so that sound records give the same lines whatever format they came in.
func isDamage(rule unimarc.Rule) bool {
	return rule == unimarc.UnreadableRecord || rule == unimarc.RepairedRecord
}

// fileOf names the file that a record is in: "dump.zip/a.mrc" for a member of an archive or a folder.
func fileOf(input string, at marc.Position) string {
	if at.Member == "" {
		return input
	}
	return strings.TrimRight(input, `/\`) + "/" + at.Member
}

// appendLineStart appends all that comes before the number of the record.
func (p *Printer) appendLineStart(out []byte, file string) []byte {
	switch p.format {
	case text.CSV:
		out = text.AppendCSV(out, file)
		return append(out, ',')
	case text.JSONLines:
		out = text.AppendMember(out, `{"file":`, file)
		return append(out, `,"record":`...)
	default:
		return append(out, text.Line(file)+": "+p.recordWord+" "...)
	}
}

func appendCSVPlace(out []byte, at marc.Position) []byte {
	out = append(out, ',')
	out = appendInt(out, at.Offset)
	out = append(out, ',')
	if at.Line > 0 {
		out = appendInt(out, at.Line)
	}
	return out
}

func appendJSONPlace(out []byte, at marc.Position) []byte {
	out = append(out, `,"offset":`...)
	out = appendInt(out, at.Offset)
	if at.Line > 0 {
		out = append(out, `,"line":`...)
		out = appendInt(out, at.Line)
	}
	return out
}

// placeInFile returns where a record starts, for people: "line 12", or "byte 3400" in a format without lines.
func placeInFile(at marc.Position, language message.Language) string {
	if at.Line > 0 {
		return language.Say("place.line-word") + " " + strconv.Itoa(at.Line)
	}
	return language.Say("place.byte-word") + " " + strconv.FormatInt(at.Offset, 10)
}

// word returns the part of a line that says what a finding is.
func (p *Printer) word(finding unimarc.Finding) []byte {
	if p.format == text.Plain {
		return []byte(notation.Finding(finding, p.language))
	}
	var subfield, position string
	if finding.Subfield != 0 {
		subfield = string(rune(finding.Subfield))
	}
	if finding.Position >= 0 {
		position = strconv.Itoa(finding.Position)
	}
	rule := string(finding.Rule)
	severity := finding.Severity().String()
	sentence := finding.Message.In(string(p.language))

	var out []byte
	if p.format == text.CSV {
		for _, cell := range []string{finding.Tag, subfield, position, finding.Value, rule, severity, sentence} {
			out = append(out, ',')
			out = text.AppendCSV(out, cell)
		}
		return out
	}
	out = text.AppendMember(out, `,"tag":`, finding.Tag)
	out = text.AppendMember(out, `,"subfield":`, subfield)
	out = append(out, `,"position":`...)
	out = append(out, cmp.Or(position, "null")...)
	out = text.AppendMember(out, `,"value":`, finding.Value)
	out = text.AppendMember(out, `,"rule":`, rule)
	out = text.AppendMember(out, `,"severity":`, severity)
	return text.AppendMember(out, `,"message":`, sentence)
}

func appendInt[T int | int64](out []byte, n T) []byte { return strconv.AppendInt(out, int64(n), 10) }
