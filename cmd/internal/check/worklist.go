package check

import (
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/cmd/internal/tally"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// The caps keep both the page and the memory small, whatever the input.
const (
	groupsCounted  = 200 // for each rule
	groupsShown    = 20
	recordsInGroup = 10
	fieldsShown    = 6
	longestText    = 200
)

// A fault is a finding with its fields. Findings are identical if their faults are equal.
type fault struct {
	Place, Message string
	Fields         [fieldsShown]notation.Marked
	Corrected      notation.Marked // empty if fix removes the field, or adds others
	Mended, Adds   bool
}

// A listed record has a fault.
type listed struct {
	File, ID, Title, Link, At string
	Record                    int
}

// A workList groups the findings of each rule.
type workList struct {
	voice   message.Voice
	options unimarc.Options
	link    *Link

	groups map[kind]*tally.Groups[fault, listed]
	mended Counts
}

// Fields returns those that the report needs, besides what describes a record.
func (w *workList) Fields() []string {
	return append(unimarc.TitleFields(), w.link.tags()...)
}

// look returns the function that adds the findings of a record, given its file.
func (w *workList) look(item *unimarc.Item[Prepared]) func(file string) {
	findings, at := item.Description.Findings, item.Position
	if item.Prepared.faults == nil {
		item.Prepared.faults = w.faultsOf(item.Record, findings)
	}
	faults, record := item.Prepared.faults, listed{ID: text.Clip(item.ID, longestText), Record: at.Record}
	if item.Record != nil {
		record.Title, record.Link = text.Clip(unimarc.Title(item.Record), longestText), w.link.to(item.Record)
	}
	return func(file string) {
		for i, finding := range findings {
			k := kindOf(finding)
			if record.File, record.At = FileOf(file, at), ""; isDamage(k.rule) {
				record.At = w.placeInFile(at)
			}
			if w.groups[k] == nil {
				w.groups[k] = tally.New[fault, listed](groupsCounted, recordsInGroup)
			}
			if w.groups[k].Add(faults[i], record); faults[i].Mended {
				w.mended[k]++
			}
		}
	}
}

func (w *workList) placeInFile(at marc.Position) string {
	if at.Line > 0 {
		return w.voice.Say("place.line-word") + " " + strconv.Itoa(at.Line)
	}
	return w.voice.Say("place.byte-word") + " " + strconv.FormatInt(at.Offset, 10)
}

func (w *workList) faultsOf(record *marc.Record, findings []unimarc.Finding) []fault {
	var changes []unimarc.Change
	var coded []unimarc.Explanation
	if record != nil {
		coded = unimarc.Explain(record, w.options, "")
		// Fix leaves a record alone if it had to be repaired.
		if len(record.Repairs) == 0 {
			changes = unimarc.Changes(record, w.options, unimarc.StyleUNIMARC)
		}
	}
	faults := make([]fault, len(findings))
	for i, finding := range findings {
		f := &faults[i]
		f.Place, f.Message = finding.Place(), finding.Message.In(string(w.voice))
		for j, field := range notation.Faults(fieldsOf(record, coded, finding), finding) {
			f.Fields[j] = clip(field)
		}
		if at := slices.IndexFunc(changes, func(c unimarc.Change) bool { return c.Mends(finding) }); at >= 0 {
			change := changes[at]
			if f.Mended, f.Adds = true, change.Old == nil; change.Old != nil && change.New != nil {
				f.Corrected = clip(notation.Correction(change.Old, change.New))
			}
		}
	}
	return faults
}

// fieldsOf returns the field of a finding. For one that is about the coded fields
// together, it returns as many as fit, those with its tag first.
func fieldsOf(record *marc.Record, coded []unimarc.Explanation, finding unimarc.Finding) (fields []*marc.Field) {
	if finding.Occurrence > 0 {
		return []*marc.Field{record.Occurrence(finding.Tag, finding.Occurrence)}
	}
	if finding.Tag == "" || finding.Rule == unimarc.MissingIdentifier {
		return nil
	}
	for _, own := range []bool{true, false} {
		for i := 0; i < len(coded) && len(fields) < fieldsShown; i++ {
			if coded[i].Ignored == "" && own == (coded[i].Field.Tag == finding.Tag) {
				fields = append(fields, &coded[i].Field)
			}
		}
	}
	slices.SortStableFunc(fields, func(a, b *marc.Field) int { return strings.Compare(a.Tag, b.Tag) })
	return fields
}

func clip(m notation.Marked) notation.Marked {
	return notation.Marked{Before: text.Clip(m.Before, longestText), Mark: text.Clip(m.Mark, longestText), After: text.Clip(m.After, longestText)}
}

type ruleSection struct {
	Rule                 unimarc.Rule
	Class, Severity      string
	Count, Shown, Mended int
	Groups               []*tally.Group[fault, listed]
}

func (w *workList) sections(counts Counts) (sections []ruleSection) {
	for _, k := range counts.kinds() {
		groups := w.groups[k].Sorted()
		section := ruleSection{k.rule, k.severity.String(), notation.Severity(k.severity, w.voice), counts[k], 0, w.mended[k], groups[:min(len(groups), groupsShown)]}
		for _, group := range section.Groups {
			section.Shown += group.Count
		}
		sections = append(sections, section)
	}
	return sections
}
