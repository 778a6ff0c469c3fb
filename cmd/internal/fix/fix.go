// Package fix lists the changes of area0 fix, as a diff to read and as a log.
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
		rules, evidence := reasons(change)
		out = text.AppendCSVRow(out, strconv.Itoa(record.Record.Record), record.ID, record.Title,
			notation.Field(change.Old), notation.Field(change.New), rules, evidence)
	}
	return out
}

// AppendDiff appends the changes of a record, each with its reason.
func AppendDiff(out []byte, record unimarc.Fixed, voice message.Voice) []byte {
	head := voice.Say("place.record-word") + " " + strconv.Itoa(record.Record.Record)
	if record.ID != "" {
		head += " (" + record.ID + ")"
	}
	if record.Title != "" {
		head = voice.Say("common.colon", head, record.Title)
	}
	var rows [][]string
	for _, change := range record.Changes {
		if change.Old != nil {
			rows = append(rows, []string{"- " + notation.Field(change.Old), ""})
		}
		if change.New != nil {
			rows = append(rows, []string{"+ " + notation.Field(change.New), ""})
		}
		if rules, evidence := reasons(change); evidence != "" {
			rows[len(rows)-1][1] = voice.Say("fix.from", evidence)
		} else {
			rows[len(rows)-1][1] = rules
		}
	}
	return append(out, text.Line(head)+"\n"+text.Table(rows, "")+"\n"...)
}

func reasons(change unimarc.Change) (rules, evidence string) {
	var names, places []string
	for _, rule := range change.Rules {
		names = append(names, string(rule))
	}
	for _, clue := range change.Evidence {
		places = append(places, clue.String())
	}
	if change.Old == nil {
		names = []string{unimarc.Inferred.String()}
	}
	return strings.Join(names, " + "), strings.Join(places, " + ")
}
