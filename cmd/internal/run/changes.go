package run

import (
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// This file words what fix changes, as a diff and as a CSV log, and what it leaves to a cataloguer.

var (
	logHeader    = text.CSVHeader("record", "id", "title", "before", "after", "rule", "evidence", "confirmed")
	reviewHeader = text.CSVHeader("record", "id", "title", "rule", "place", "reason", "fault")
)

// appendLog appends a row for each change of a record.
func appendLog(out []byte, record unimarc.Fixed) []byte {
	for _, change := range record.Changes {
		out = text.AppendCSVRow(out, strconv.Itoa(record.Record.Record), record.ID, record.Title,
			notation.Field(change.Old), notation.Field(change.New), rulesOf(change), evidenceOf(change),
			confirmation(change))
	}
	return out
}

// confirmation returns "true" or "false" for an inferred field, and "" for any other change.
func confirmation(change unimarc.Change) string {
	if change.Origin != unimarc.Inferred {
		return ""
	}
	return strconv.FormatBool(change.Confirmed)
}

// appendReview appends the row of one thing that is left.
func appendReview(out []byte, left unimarc.Leftover, language message.Language) []byte {
	return text.AppendCSVRow(out, strconv.Itoa(left.Record.Record), left.ID, left.Title,
		string(left.Rule), left.Place(), left.Message.In(string(language)), notation.Fault(left.Rule, language))
}

// appendDiff appends the changes of a record under a heading, each with its reason.
func appendDiff(out []byte, record unimarc.Fixed, language message.Language) []byte {
	var rows [][]string
	for _, change := range record.Changes {
		rows = append(rows, diffRows(change, language)...)
	}
	return append(out, heading(record, language)+"\n"+text.Table(rows, "")+"\n"...)
}

// heading returns a line such as "record 3 (b1): The title".
func heading(record unimarc.Fixed, language message.Language) string {
	line := language.Say("place.record-word") + " " + strconv.Itoa(record.Record.Record)
	if record.ID != "" {
		line += " (" + record.ID + ")"
	}
	if record.Title != "" {
		line = language.Say("common.colon", line, record.Title)
	}
	return text.Line(line)
}

// diffRows returns a row for the old field and one for the new, if there are both. The last row has the reason.
func diffRows(change unimarc.Change, language message.Language) [][]string {
	reason := reasonFor(change, language)
	switch {
	case change.Old == nil:
		return [][]string{{"+ " + notation.Field(change.New), reason}}
	case change.New == nil:
		return [][]string{{"- " + notation.Field(change.Old), reason}}
	default:
		return [][]string{{"- " + notation.Field(change.Old), ""}, {"+ " + notation.Field(change.New), reason}}
	}
}

func reasonFor(change unimarc.Change, language message.Language) string {
	switch {
	case change.Old != nil:
		return rulesOf(change)
	case change.Origin == unimarc.FromText:
		return language.Say("fix.from-text")
	case change.Origin == unimarc.Derived:
		return language.Say("fix.derived")
	case change.Confirmed:
		return language.Say("fix.from", evidenceOf(change))
	}
	return language.Say("fix.from-unconfirmed", evidenceOf(change))
}

// rulesOf names the rules whose findings a change mends. For a field that is added, it gives the origin.
func rulesOf(change unimarc.Change) string {
	if change.Old == nil {
		return change.Origin.String()
	}
	names := collect.Map(change.Rules, func(rule unimarc.Rule) string { return string(rule) })
	return strings.Join(names, " + ")
}

func evidenceOf(change unimarc.Change) string {
	return strings.Join(collect.Map(change.Evidence, unimarc.Evidence.String), " + ")
}
