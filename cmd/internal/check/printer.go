// Package check writes findings as text, CSV, JSON Lines and an HTML report.
package check

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A Printer makes one line for each finding.
type Printer struct {
	format text.Format
	voice  message.Voice
	name   string
	file   []byte // the start of each line, outside an archive

	record, line, offset string // words of the text format
}

// Prepared is what the records with the same findings share.
type Prepared struct {
	lineEnds [][]byte
	faults   []fault // for a Report, made from the first such record
}

// NewPrinter returns a Printer whose messages are in the given voice.
func NewPrinter(format text.Format, voice message.Voice) *Printer {
	return &Printer{format: format, voice: voice,
		record: voice.Say("place.record-word") + " ", line: ", " + voice.Say("place.line-word") + " ", offset: ", " + voice.Say("place.byte-word") + " "}
}

// SetFile names the input that the next findings are in.
func (p *Printer) SetFile(name string) { p.name, p.file = name, p.appendFile(nil, name) }

// FileOf names the file that a record is in, inside its archive or folder.
func FileOf(input string, at marc.Position) string {
	if at.Member == "" {
		return input
	}
	return strings.TrimRight(input, `/\`) + "/" + at.Member
}

func (p *Printer) appendFile(out []byte, name string) []byte {
	switch p.format {
	case text.CSV:
		return append(text.AppendCSV(out, name), ',')
	case text.JSONLines:
		return append(text.AppendJSON(append(out, `{"file":`...), name), `,"record":`...)
	default:
		return append(out, text.Line(name)+": "+p.record...)
	}
}

// Header returns what goes before the first line.
func (p *Printer) Header() string {
	if p.format != text.CSV {
		return ""
	}
	return text.CSVHeader("file", "record", "id", "tag", "subfield", "position", "value", "rule", "severity", "message", "offset", "line")
}

// Prepare words the findings of a description.
func (p *Printer) Prepare(d *unimarc.Description) Prepared {
	ends := make([][]byte, len(d.Findings))
	for i, finding := range d.Findings {
		ends[i] = p.appendWhat(nil, finding)
	}
	return Prepared{lineEnds: ends}
}

// Append appends the lines of a record.
func (p *Printer) Append(out []byte, item *unimarc.Item[Prepared]) []byte {
	for i, what := range item.Prepared.lineEnds {
		out = p.appendLine(out, item.Description.Findings[i].Rule, item.Position, item.ID, what)
	}
	return out
}

// Line returns the line of one finding.
func (p *Printer) Line(f unimarc.Finding) []byte {
	return p.appendLine(nil, f.Rule, f.Record, f.ID, p.appendWhat(nil, f))
}

// appendLine gives the place in the file only for damage, so that the same
// records give the same lines in any format.
func (p *Printer) appendLine(out []byte, rule unimarc.Rule, at marc.Position, id string, what []byte) []byte {
	damage := isDamage(rule)
	if at.Member == "" {
		out = append(out, p.file...)
	} else {
		out = p.appendFile(out, FileOf(p.name, at))
	}
	out = appendInt(out, at.Record)
	switch p.format {
	case text.CSV:
		out = append(append(text.AppendCSV(append(out, ','), id), what...), ',')
		if damage {
			out = strconv.AppendInt(out, at.Offset, 10)
		}
		if out = append(out, ','); damage && at.Line > 0 {
			out = appendInt(out, at.Line)
		}
	case text.JSONLines:
		out = append(text.AppendJSON(append(out, `,"id":`...), id), what...)
		if damage {
			out = strconv.AppendInt(append(out, `,"offset":`...), at.Offset, 10)
		}
		if damage && at.Line > 0 {
			out = appendInt(append(out, `,"line":`...), at.Line)
		}
		out = append(out, '}')
	case text.Plain:
		if id != "" {
			out = append(append(append(out, " ("...), text.Line(id)...), ')')
		}
		if damage && at.Line > 0 {
			out = appendInt(append(out, p.line...), at.Line)
		} else if damage {
			out = strconv.AppendInt(append(out, p.offset...), at.Offset, 10)
		}
		out = append(append(out, ": "...), what...)
	}
	return append(out, '\n')
}

func isDamage(rule unimarc.Rule) bool {
	return rule == unimarc.UnreadableRecord || rule == unimarc.RepairedRecord
}

func (p *Printer) appendWhat(out []byte, f unimarc.Finding) []byte {
	subfield, position, message := "", "", f.Message.In(string(p.voice))
	if f.Subfield != 0 {
		subfield = string(rune(f.Subfield))
	}
	if f.Position >= 0 {
		position = strconv.Itoa(f.Position)
	}
	switch p.format {
	case text.CSV:
		for _, cell := range []string{f.Tag, subfield, position, f.Value, string(f.Rule), f.Severity().String(), message} {
			out = text.AppendCSV(append(out, ','), cell)
		}
	case text.JSONLines:
		out = text.AppendJSON(append(out, `,"tag":`...), f.Tag)
		out = text.AppendJSON(append(out, `,"subfield":`...), subfield)
		out = append(append(out, `,"position":`...), cmp.Or(position, "null")...)
		out = text.AppendJSON(append(out, `,"value":`...), f.Value)
		out = text.AppendJSON(append(out, `,"rule":`...), string(f.Rule))
		out = text.AppendJSON(append(out, `,"severity":`...), f.Severity().String())
		out = text.AppendJSON(append(out, `,"message":`...), message)
	case text.Plain:
		out = append(out, notation.Finding(f, p.voice)...)
	}
	return out
}

func appendInt(out []byte, n int) []byte { return strconv.AppendInt(out, int64(n), 10) }
