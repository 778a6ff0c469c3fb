package survey

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// The tables for reading are cut short. CSV and JSON have all the groups.
const (
	inferencesShown = 60
	othersShown     = 15
)

var elementNames = [elementCount]message.Key{
	content: "survey.content",
	media:   "survey.media",
	carrier: "survey.carrier",
}

// A Table is one part of a survey, for a terminal or a page.
type Table struct {
	ID, Title string
	Head      []string
	Rows      [][]string
	Note      string // says how many rows were left out, if any were
}

// Tables returns the parts of the survey that have something to show.
func (s *Survey) Tables(language message.Language) []Table {
	tables := []Table{
		s.inferenceTable(language),
		s.extentTable(language),
		s.agreementTable(language),
		s.disputeTable(language),
	}
	return slices.DeleteFunc(tables, func(table Table) bool { return len(table.Rows) == 0 })
}

func (s *Survey) inferenceTable(language message.Language) Table {
	table := newTable(language, "inferred", "survey.title-inferred",
		"survey.records", "survey.content", "survey.media", "survey.carrier", "survey.evidence", "survey.samples")
	for _, group := range s.inferences.Sorted() {
		labels := group.Key.labels
		table.add(strconv.Itoa(group.Count),
			cmp.Or(labels[content], "-"), cmp.Or(labels[media], "-"), cmp.Or(labels[carrier], "-"),
			group.Key.evidence, strings.Join(group.Samples, ", "))
	}
	table.cut(inferencesShown, language)
	return table
}

func (s *Survey) extentTable(language message.Language) Table {
	table := newTable(language, "unknown", "survey.title-unknown", "survey.records", "survey.extent", "survey.samples")
	for _, group := range s.extents.Sorted() {
		table.add(strconv.Itoa(group.Count), group.Key, strings.Join(group.Samples, ", "))
	}
	table.cut(othersShown, language)
	return table
}

func (s *Survey) agreementTable(language message.Language) Table {
	table := newTable(language, "agreement", "survey.title-agreement",
		"survey.element", "survey.records", "survey.agree", "survey.differ", "survey.silent")
	for element, counts := range s.agreements {
		total := counts.total()
		if total == 0 {
			continue
		}
		table.add(language.Say(elementNames[element]), strconv.Itoa(total),
			Percent(language, counts.agree, total),
			Percent(language, counts.differ, total),
			Percent(language, counts.silent, total))
	}
	return table
}

func (s *Survey) disputeTable(language message.Language) Table {
	table := newTable(language, "disputes", "survey.title-disputes",
		"survey.records", "survey.inferred", "survey.recorded", "survey.evidence", "survey.samples")
	for _, group := range s.disputes.Sorted() {
		dispute := group.Key
		table.add(strconv.Itoa(group.Count),
			dispute.inferred, dispute.recorded, dispute.evidence, strings.Join(group.Samples, ", "))
	}
	table.cut(othersShown, language)
	return table
}

func newTable(language message.Language, id string, title message.Key, head ...message.Key) Table {
	table := Table{ID: id, Title: language.Say(title)}
	for _, column := range head {
		table.Head = append(table.Head, language.Say(column))
	}
	return table
}

func (t *Table) add(cells ...string) { t.Rows = append(t.Rows, cells) }

// cut keeps the first rows, and notes how many more there were.
func (t *Table) cut(rows int, language message.Language) {
	if len(t.Rows) > rows {
		t.Note = language.Say("survey.more", len(t.Rows)-rows)
		t.Rows = t.Rows[:rows]
	}
}

// Percent returns a share to one decimal place. It is 0% only for none, and 100% only for all.
func Percent(language message.Language, part, whole int) string {
	percent := 0.0
	if part > 0 {
		percent = max(100*float64(part)/float64(whole), 0.1)
	}
	if part < whole {
		percent = min(percent, 99.9)
	}
	number := strings.TrimSuffix(fmt.Sprintf("%.1f", percent), ".0")
	return language.Say("common.percent", strings.Replace(number, ".", language.Say("common.decimal-mark"), 1))
}

// Append appends the survey in a format.
func (s *Survey) Append(out []byte, format text.Format, language message.Language) []byte {
	switch format {
	case text.CSV:
		return s.appendCSV(out)
	case text.JSONLines:
		return s.appendJSON(out)
	default:
		return s.appendText(out, language)
	}
}

func (s *Survey) appendText(out []byte, language message.Language) []byte {
	if len(s.inferences.Sorted()) == 0 {
		out = append(out, language.Say("survey.nothing")+"\n\n"...)
	}
	for _, table := range s.Tables(language) {
		rows := append([][]string{table.Head}, table.Rows...)
		out = append(out, table.Title+"\n"+text.Table(rows, "  ")...)
		if table.Note != "" {
			out = append(out, "  "+table.Note+"\n"...)
		}
		out = append(out, '\n')
	}
	return out
}
