package survey

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/internal/tally"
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
		s.conflictTable(language),
		s.inferenceTable(language, "unconfirmed", "survey.title-unconfirmed", s.inferencesThatAre(false)),
		s.extentTable(language),
		s.inferenceTable(language, "inferred", "survey.title-confirmed", s.inferencesThatAre(true)),
		s.agreementTable(language),
		s.disputeTable(language),
	}
	return slices.DeleteFunc(tables, Table.isEmpty)
}

// Comparison returns only the parts that hold inference against the records that are coded.
func (s *Survey) Comparison(language message.Language) []Table {
	return slices.DeleteFunc([]Table{s.agreementTable(language), s.disputeTable(language)}, Table.isEmpty)
}

func (t Table) isEmpty() bool { return len(t.Rows) == 0 }

func (s *Survey) conflictTable(language message.Language) Table {
	table := newTable(language, "conflicts", "survey.title-conflicts",
		"survey.records", "survey.samples", "survey.conflict")
	for _, group := range s.conflicts.Sorted() {
		table.add(strconv.Itoa(group.Count), strings.Join(group.Samples, ", "), group.Key)
	}
	table.cut(inferencesShown, language)
	return table
}

func (s *Survey) inferenceTable(
	language message.Language, id string, title message.Key, groups []*tally.Group[inference, string],
) Table {
	table := newTable(language, id, title,
		"survey.records", "survey.content", "survey.media", "survey.carrier", "survey.evidence", "survey.samples")
	for _, group := range groups {
		i := group.Key
		table.add(strconv.Itoa(group.Count),
			i.cell(content, language), i.cell(media, language), i.cell(carrier, language),
			i.evidence, strings.Join(group.Samples, ", "))
	}
	table.cut(inferencesShown, language)
	return table
}

// cell marks a confirmed value that stands beside others which are not.
func (i inference) cell(e element, language message.Language) string {
	switch {
	case i.labels[e] == "":
		return "-"
	case !i.unconfirmed[e] && !i.isConfirmed():
		return language.Say("survey.is-confirmed", i.labels[e])
	}
	return i.labels[e]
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
		"survey.element", "survey.records", "survey.agree", "survey.differ", "survey.silent",
		"survey.confirmed-agree", "survey.unconfirmed-agree")
	for element, counts := range s.agreements {
		total := counts.total()
		if total == 0 {
			continue
		}
		table.add(language.Say(elementNames[element]), strconv.Itoa(total),
			Percent(language, counts.confirmed.agree+counts.unconfirmed.agree, total),
			Percent(language, counts.confirmed.differ+counts.unconfirmed.differ, total),
			Percent(language, counts.silent, total),
			counts.confirmed.cell(language),
			counts.unconfirmed.cell(language))
	}
	return table
}

// cell returns a text such as "99.5% of 1200".
func (s score) cell(language message.Language) string {
	if s.total() == 0 {
		return "-"
	}
	return language.Say("survey.share-of", Percent(language, s.agree, s.total()), s.total())
}

func (s *Survey) disputeTable(language message.Language) Table {
	table := newTable(language, "disputes", "survey.title-disputes",
		"survey.records", "survey.inferred", "survey.recorded", "survey.evidence", "survey.samples")
	for _, group := range s.disputes.Sorted() {
		dispute := group.Key
		if dispute.confirmed {
			dispute.inferred = language.Say("survey.is-confirmed", dispute.inferred)
		}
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
			out = append(out, "  "+language.Say("survey.see-csv", table.Note)+"\n"...)
		}
		out = append(out, '\n')
	}
	return out
}
