package unimarc

import (
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// longestValue bounds, in bytes, what a finding quotes of a record.
const longestValue = 200

// findings gathers what the steps of Describe find in one record.
type findings struct {
	withNotes bool
	all       []Finding
}

// add adds a finding, unless it is a note that was not asked for.
func (f *findings) add(rule Rule, at coded.Place, what message.Key, args ...any) {
	if !f.withNotes && (Finding{Rule: rule, Tag: at.Tag}).Severity() == Note {
		return
	}
	for i, arg := range args {
		if value, ok := arg.(string); ok && len(value) > longestValue {
			args[i] = text.Clip(value, longestValue)
		}
	}
	f.addMessage(rule, at, marc.Message(what.Text(args...)))
}

// last returns the finding that was just added. It must be no note, since a note may be left out.
func (f *findings) last() *Finding { return &f.all[len(f.all)-1] }

// addMessage copies the strings, so that a kept finding does not keep a block
// of the reader's strings alive.
func (f *findings) addMessage(rule Rule, at coded.Place, what marc.Message) {
	f.all = append(f.all, Finding{
		Rule:     rule,
		Tag:      strings.Clone(at.Tag),
		Subfield: at.Subfield,
		Position: at.Position,
		Value:    text.Clip(at.Value, longestValue),
		Message:  what,
	})
}

// addRemarks makes one finding of all that package marc says of the record.
func (f *findings) addRemarks(rule Rule, remarks []marc.Message) {
	if len(remarks) == 0 || rule.Severity() == Note && !f.withNotes {
		return
	}
	joined := remarks[0]
	for _, remark := range remarks[1:] {
		joined = marc.Message(message.Key("finding.also").Text(joined, remark))
	}
	f.addMessage(rule, coded.InField(""), joined)
}
