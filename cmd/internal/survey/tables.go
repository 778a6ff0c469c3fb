package survey

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// The tables for reading are cut short. CSV and JSON have all the groups.
const (
	groupsShown = 60
	othersShown = 15
)

var elementNames = [elements]message.Key{"survey.content", "survey.media", "survey.carrier"}

// A Table is one part of a survey, for a terminal or a page.
type Table struct {
	ID, Title, Note string
	Head            []string
	Rows            [][]string
}

// Tables returns the parts of the survey that have something to show.
func (s *Survey) Tables(voice message.Voice) (tables []Table) {
	add := func(id string, title message.Key, shown int, rows [][]string, head ...message.Key) {
		if len(rows) == 0 {
			return
		}
		table := Table{ID: id, Title: voice.Say(title), Rows: rows[:min(len(rows), shown)]}
		for _, key := range head {
			table.Head = append(table.Head, voice.Say(key))
		}
		if len(rows) > shown {
			table.Note = voice.Say("survey.more", len(rows)-shown)
		}
		tables = append(tables, table)
	}
	var groups, extents, agreement, disputes [][]string
	for _, g := range s.groups.Sorted() {
		k := g.Key
		groups = append(groups, []string{strconv.Itoa(g.Count), dash(k.Labels[content]), dash(k.Labels[media]), dash(k.Labels[carrier]), k.Evidence, strings.Join(g.Samples, ", ")})
	}
	for _, g := range s.extents.Sorted() {
		extents = append(extents, []string{strconv.Itoa(g.Count), g.Key, strings.Join(g.Samples, ", ")})
	}
	for element, a := range s.agreement {
		if all := a.Agree + a.Differ + a.Silent; all > 0 {
			agreement = append(agreement, []string{voice.Say(elementNames[element]), strconv.Itoa(all), Percent(voice, a.Agree, all), Percent(voice, a.Differ, all), Percent(voice, a.Silent, all)})
		}
	}
	for _, g := range s.disputes.Sorted() {
		disputes = append(disputes, []string{strconv.Itoa(g.Count), g.Key.Inferred, g.Key.Recorded, g.Key.Evidence, strings.Join(g.Samples, ", ")})
	}
	add("inferred", "survey.title-inferred", groupsShown, groups, "survey.records", "survey.content", "survey.media", "survey.carrier", "survey.evidence", "survey.samples")
	add("unknown", "survey.title-unknown", othersShown, extents, "survey.records", "survey.extent", "survey.samples")
	add("agreement", "survey.title-agreement", elements, agreement, "survey.element", "survey.records", "survey.agree", "survey.differ", "survey.silent")
	add("disputes", "survey.title-disputes", othersShown, disputes, "survey.records", "survey.inferred", "survey.recorded", "survey.evidence", "survey.samples")
	return tables
}

func dash(cell string) string {
	if cell == "" {
		return "-"
	}
	return cell
}

// Percent rounds to neither none nor all unless that is so.
func Percent(voice message.Voice, part, whole int) string {
	percent := 0.0
	if part > 0 {
		percent = max(100*float64(part)/float64(whole), 0.1)
	}
	if part < whole {
		percent = min(percent, 99.9)
	}
	number := strings.TrimSuffix(fmt.Sprintf("%.1f", percent), ".0")
	return voice.Say("common.percent", strings.Replace(number, ".", voice.Say("common.decimal-mark"), 1))
}

// Append appends the survey in a format.
func (s *Survey) Append(out []byte, format text.Format, voice message.Voice) []byte {
	if format != text.Plain {
		return s.appendRows(out, format)
	}
	if len(s.groups.Sorted()) == 0 {
		out = append(out, voice.Say("survey.nothing")+"\n\n"...)
	}
	for _, table := range s.Tables(voice) {
		out = append(out, table.Title+"\n"+text.Table(append([][]string{table.Head}, table.Rows...), "  ")...)
		if table.Note != "" {
			out = append(out, "  "+table.Note+"\n"...)
		}
		out = append(out, '\n')
	}
	return out
}

var (
	columns     = []string{"kind", "records", "content", "media", "carrier", "evidence", "extent", "element", "agree", "differ", "silent", "inferred", "recorded", "samples"}
	elementKeys = [elements]string{"content", "media", "carrier"}
)

// A row has text or numbers in some of the columns.
type row struct {
	texts   map[string]string
	numbers map[string]int
	samples []string
}

func (s *Survey) rows() (rows []row) {
	add := func(kind string, records int, samples []string, texts map[string]string) {
		texts["kind"] = kind
		rows = append(rows, row{texts, map[string]int{"records": records}, samples})
	}
	for _, g := range s.groups.Sorted() {
		add("inferred", g.Count, g.Samples, map[string]string{"content": g.Key.Values[content], "media": g.Key.Values[media], "carrier": g.Key.Values[carrier], "evidence": g.Key.Evidence})
	}
	if s.groups.Forgotten > 0 {
		add("inferred-rare", s.groups.Forgotten, nil, map[string]string{})
	}
	for _, g := range s.extents.Sorted() {
		add("unknown-extent", g.Count, g.Samples, map[string]string{"extent": g.Key})
	}
	for element, a := range s.agreement {
		add("agreement", a.Agree+a.Differ+a.Silent, nil, map[string]string{"element": elementKeys[element]})
		numbers := rows[len(rows)-1].numbers
		numbers["agree"], numbers["differ"], numbers["silent"] = a.Agree, a.Differ, a.Silent
	}
	for _, g := range s.disputes.Sorted() {
		add("disagreement", g.Count, g.Samples, map[string]string{"element": elementKeys[g.Key.Element], "inferred": g.Key.Inferred, "recorded": g.Key.Recorded, "evidence": g.Key.Evidence})
	}
	return rows
}

func (s *Survey) appendRows(out []byte, format text.Format) []byte {
	if format == text.CSV {
		out = append(out, text.CSVHeader(columns...)...)
	}
	for _, r := range s.rows() {
		if format == text.CSV {
			out = r.appendCSV(out)
		} else {
			out = r.appendJSON(out)
		}
	}
	return out
}

func (r row) appendCSV(out []byte) []byte {
	cells := make([]string, len(columns))
	for i, column := range columns {
		if number, ok := r.numbers[column]; ok {
			cells[i] = strconv.Itoa(number)
		} else {
			cells[i] = r.texts[column]
		}
	}
	cells[len(cells)-1] = strings.Join(r.samples, "|")
	return text.AppendCSVRow(out, cells...)
}

func (r row) appendJSON(out []byte) []byte {
	separator := "{"
	for _, column := range columns {
		if value, ok := r.texts[column]; ok {
			out, separator = text.AppendJSON(append(out, separator+`"`+column+`":`...), value), ","
		} else if number, ok := r.numbers[column]; ok {
			out = strconv.AppendInt(append(out, `,"`+column+`":`...), int64(number), 10)
		}
	}
	out = append(out, `,"samples":[`...)
	for i, sample := range r.samples {
		if i > 0 {
			out = append(out, ',')
		}
		out = text.AppendJSON(out, sample)
	}
	return append(out, "]}\n"...)
}
