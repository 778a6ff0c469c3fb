// Package fix lists the changes that area0 fix makes: as a diff to read, and as a CSV log to keep.
package fix

import (
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// LogHeader returns the first line of a log.
func LogHeader() string {
	return text.CSVHeader("record", "id", "title", "before", "after", "rule", "evidence")
}

// AppendLog appends a row for each change of a record.
func AppendLog(out []byte, record unimarc.Fixed) []byte {
	for _, change := range record.Changes {
		out = text.AppendCSVRow(out, strconv.Itoa(record.Record.Record), record.ID, record.Title,
			notation.Field(change.Old), notation.Field(change.New), rulesOf(change), evidenceOf(change))
	}
	return out
}

// AppendDiff appends the changes of a record under a heading, each with its reason.
func AppendDiff(out []byte, record unimarc.Fixed, language message.Language) []byte {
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
	var reason string
	if evidence := evidenceOf(change); evidence != "" {
		reason = language.Say("fix.from", evidence)
	} else {
		reason = rulesOf(change)
	}
	switch {
	case change.Old == nil:
		return [][]string{{"+ " + notation.Field(change.New), reason}}
	case change.New == nil:
		return [][]string{{"- " + notation.Field(change.Old), reason}}
	default:
		return [][]string{{"- " + notation.Field(change.Old), ""}, {"+ " + notation.Field(change.New), reason}}
	}
}

// rulesOf names the rules whose findings a change mends. A field that is added is called inferred.
func rulesOf(change unimarc.Change) string {
	if change.Old == nil {
		return unimarc.Inferred.String()
	}
	var names []string
	for _, rule := range change.Rules {
		names = append(names, string(rule))
	}
	return strings.Join(names, " + ")
}

func evidenceOf(change unimarc.Change) string {
	var clues []string
	for _, clue := range change.Evidence {
		clues = append(clues, clue.String())
	}
	return strings.Join(clues, " + ")
}
