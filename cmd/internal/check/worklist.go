package check

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/cmd/internal/tally"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// These limits keep both the page and the memory small, whatever the input.
const (
	groupsCounted  = 200 // for each rule
	groupsShown    = 20
	recordsInGroup = 10
	fieldsShown    = 6
	longestText    = 200 // bytes
)

// A workList groups identical findings, so that a cataloguer sees each mistake once, with some of its records.
type workList struct {
	language message.Language
	options  unimarc.Options
	link     *Link

	groups map[kind]*tally.Groups[fault, faultyRecord]
	mended Counts // the findings that fix would mend
}

// A fault is a finding with the fields that it is about. It is the key of a group, and so holds no slice.
type fault struct {
	Place, Message, List string
	Fields               [fieldsShown]notation.Marked

	Mended    bool            // by fix
	Adds      bool            // fix mends it by adding fields
	Corrected notation.Marked // empty if fix removes the field, or adds others
}

// A faultyRecord is a record as a group lists it.
type faultyRecord struct {
	File, ID, Title, Link string
	Record                int    // its number in the file
	At                    string // its line or byte, if it is damaged
}

func newWorkList(language message.Language, options unimarc.Options, link *Link) *workList {
	return &workList{
		language: language,
		options:  options,
		link:     link,
		groups:   map[kind]*tally.Groups[fault, faultyRecord]{},
		mended:   Counts{},
	}
}

// look examines a record, and returns the function that adds its findings, given the name of its input.
func (w *workList) look(item *unimarc.Item[Prepared]) func(input string) {
	// The item is reused for the next record, so the function keeps copies of what it needs.
	findings := item.Description.Findings
	position := item.Position
	if item.Prepared.faults == nil {
		item.Prepared.faults = w.faultsOf(item.Record, findings)
	}
	faults := item.Prepared.faults
	record := faultyRecord{ID: text.Clip(item.ID, longestText), Record: position.Record}
	if item.Record != nil {
		record.Title = text.Clip(unimarc.Title(item.Record), longestText)
		record.Link = w.link.to(item.Record)
	}

	return func(input string) {
		record.File = fileOf(input, position)
		for i, finding := range findings {
			record.At = ""
			if isDamage(finding.Rule) {
				record.At = placeInFile(position, w.language)
			}
			w.add(kindOf(finding), &faults[i], record)
		}
	}
}

func (w *workList) add(k kind, f *fault, record faultyRecord) {
	if w.groups[k] == nil {
		w.groups[k] = tally.New[fault, faultyRecord](groupsCounted, recordsInGroup)
	}
	w.groups[k].Add(*f, record)
	if f.Mended {
		w.mended[k]++
	}
}

// faultsOf returns the fault of each finding. The record is nil if it is unreadable.
func (w *workList) faultsOf(record *marc.Record, findings []unimarc.Finding) []fault {
	var coded []unimarc.Explanation
	var changes []unimarc.Change
	if record != nil {
		coded = unimarc.Explain(record, w.options, "")
		// Fix leaves a record alone if it had to be repaired.
		if len(record.Repairs) == 0 {
			changes = unimarc.Changes(record, w.options, unimarc.StyleUNIMARC)
		}
	}
	return collect.Map(findings, func(finding unimarc.Finding) fault {
		return w.newFault(finding, fieldsOf(finding, record, coded), changes)
	})
}

func (w *workList) newFault(finding unimarc.Finding, fields []*marc.Field, changes []unimarc.Change) fault {
	f := fault{Place: finding.Place(), Message: finding.Message.In(string(w.language)), List: finding.List}
	for i, field := range notation.Faults(fields, finding) {
		f.Fields[i] = clip(field)
	}
	at := slices.IndexFunc(changes, func(change unimarc.Change) bool { return change.Mends(finding) })
	if at < 0 {
		return f
	}
	change := changes[at]
	f.Mended = true
	f.Adds = change.Old == nil
	if change.Old != nil && change.New != nil {
		f.Corrected = clip(notation.Correction(change.Old, change.New))
	}
	return f
}

// fieldsOf returns the field that a finding is about. If it is about the coded fields together, it returns as many
// of them as fit, preferring those with the finding's tag.
func fieldsOf(finding unimarc.Finding, record *marc.Record, coded []unimarc.Explanation) []*marc.Field {
	if finding.Occurrence > 0 {
		return []*marc.Field{record.Occurrence(finding.Tag, finding.Occurrence)}
	}
	if finding.Tag == "" || finding.Rule == unimarc.MissingIdentifier {
		return nil
	}
	var withTag, others []*marc.Field
	for i := range coded {
		if coded[i].Ignored != "" {
			continue
		}
		if field := &coded[i].Field; field.Tag == finding.Tag {
			withTag = append(withTag, field)
		} else {
			others = append(others, field)
		}
	}
	fields := slices.Concat(withTag, others)
	fields = fields[:min(len(fields), fieldsShown)]
	slices.SortStableFunc(fields, func(a, b *marc.Field) int { return strings.Compare(a.Tag, b.Tag) })
	return fields
}

func clip(field notation.Marked) notation.Marked {
	return notation.Marked{
		Before: text.Clip(field.Before, longestText),
		Mark:   text.Clip(field.Mark, longestText),
		After:  text.Clip(field.After, longestText),
	}
}

// A ruleSection is the part of the page about one kind of finding.
type ruleSection struct {
	Rule     unimarc.Rule
	Name     string // of the rule, in words
	Class    string // the severity, for the style sheet
	Severity string // and for the reader

	Count  int // all the findings
	Shown  int // those in Groups
	Mended int // those that fix would mend
	Groups []*tally.Group[fault, faultyRecord]

	kind kind
}

// Key returns that of a Listing of the section.
func (s ruleSection) Key() string { return s.kind.key() }

// KeyOf returns that of a Listing of one of its groups.
func (s ruleSection) KeyOf(f fault) string { return f.key(s.kind) }

func (w *workList) sections(counts Counts) []ruleSection {
	var sections []ruleSection
	for _, k := range counts.kinds() {
		groups := w.groups[k].Sorted()
		section := ruleSection{
			kind:     k,
			Rule:     k.rule,
			Name:     notation.Fault(k.rule, w.language),
			Class:    k.severity.String(),
			Severity: notation.Severity(k.severity, w.language),
			Count:    counts[k],
			Mended:   w.mended[k],
			Groups:   groups[:min(len(groups), groupsShown)],
		}
		for _, group := range section.Groups {
			section.Shown += group.Count
		}
		sections = append(sections, section)
	}
	return sections
}
