package app

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0-page/internal/teach"
	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// The largest topics are shown. As they are taught, smaller groups take their place.
const (
	groupsShown    = 30
	itemTypesShown = 100
	countsShown    = 3
)

// A topicRow is a group or an item type, with the button that teaches it.
type topicRow struct {
	message.Language
	teach.Summary
	Key     string // of its records, and the id of its button: the same in each pass, so that the focus can stay on it
	Name    string
	Details []string
	Doubts  int // its records that are doubtful or unknown, if it is an item type

	Answer  string // that the user has given, if any
	Index   int    // of its cases among the topics of the reply; -1 if it cannot be taught
	Caution string // says which records a rule would miss, or would match besides
}

func (j *job) newRow(key string, summary teach.Summary, name string, details ...string) topicRow {
	return topicRow{Language: j.Language, Key: key, Summary: summary, Name: name, Details: details, Index: -1}
}

// offer lets a row be taught.
func (j *job) offer(row *topicRow, topic Topic) {
	topic.Known = row.Known
	row.Index = len(j.reply.Topics)
	j.reply.Topics = append(j.reply.Topics, topic)
	for i, rule := range j.Rules.Taught {
		if i+1 == topic.Rule || rule.HasCases(topic.Cases) {
			row.Answer = rule.Terms.Label(j.Language.Tag())
			return
		}
	}
}

// ruleOf returns the number of the taught rule that gives one of some reasons, or 0.
func (j *job) ruleOf(reasons []string) int {
	for i, rule := range j.Rules.Taught {
		if slices.Contains(reasons, rule.Reason(i+1, j.Language)) {
			return i + 1
		}
	}
	return 0
}

// A groupSection is the groups of one kind.
type groupSection struct {
	message.Language
	Title, Hint message.Key
	Rows        []topicRow
	More        int // groups that are not shown
}

var groupHeadings = [...]struct{ title, hint message.Key }{
	survey.Undescribed:   {"page.undescribed", "page.undescribed-hint"},
	survey.Conflict:      {"page.conflicts", "page.conflicts-hint"},
	survey.UnknownExtent: {"page.extents", "page.extents-hint"},
	survey.Unconfirmed:   {"page.unconfirmed", "page.unconfirmed-hint"},
	survey.Confirmed:     {"page.confirmed", "page.confirmed-hint"},
}

func (j *job) doubts(collector *teach.Collector) []groupSection {
	var sections []groupSection
	kinds := []survey.Kind{survey.Conflict, survey.UnknownExtent, survey.Unconfirmed, survey.Undescribed}
	for _, kind := range kinds {
		if section := j.groupSection(collector, kind); len(section.Rows) > 0 {
			sections = append(sections, section)
		}
	}
	return sections
}

func (j *job) groupSection(collector *teach.Collector, kind survey.Kind) groupSection {
	groups := collector.Groups(kind)
	shown := groups[:min(len(groups), groupsShown)]
	return groupSection{
		Language: j.Language,
		Title:    groupHeadings[kind].title,
		Hint:     groupHeadings[kind].hint,
		Rows:     collect.Map(shown, j.groupRow),
		More:     len(groups) - len(shown),
	}
}

func (j *job) groupRow(group *teach.Group) topicRow {
	say := j.Language.Say
	var row topicRow
	switch group.Kind {
	case survey.Undescribed:
		row = j.newRow(group.Key(), group.Summary, "")
	case survey.Conflict:
		row = j.newRow(group.Key(), group.Summary, "", string(text.AppendCapital(nil, group.Text, j.Language.Tag())))
	case survey.UnknownExtent:
		row = j.newRow(group.Key(), group.Summary, say("page.quoted", group.Text))
	default:
		name := teach.JoinElements(group.Content, group.Media, group.Carrier)
		row = j.newRow(group.Key(), group.Summary, name, say("page.because", group.Text))
	}
	if len(group.ItemTypes) > 0 {
		row.Details = append(row.Details, say("page.types-among", commonest(group.ItemTypes)))
	}

	scope := group.Scope()
	switch {
	case len(group.Reasons()) > 0:
		if number := j.ruleOf(group.Reasons()); number > 0 {
			j.offer(&row, Topic{Rule: number})
		}
		return row
	case scope.Inside == 0:
		row.Caution = say("page.reaches-none")
		return row
	}
	var cautions []string
	if len(group.ItemTypes) > 1 {
		cautions = append(cautions, say("page.mixed-types"))
	}
	if scope.Inside < group.Records {
		cautions = append(cautions, say("page.reaches-some", scope.Inside, group.Records))
	}
	if scope.Others > 0 {
		cautions = append(cautions, say("page.reaches-others", scope.Others))
	}
	row.Caution = strings.Join(cautions, " ")
	j.offer(&row, Topic{Cases: scope.Cases})
	return row
}

// An itemTypeSection is the item types of one subfield.
type itemTypeSection struct {
	Place string
	Rows  []topicRow
	More  int
}

func (j *job) itemTypeSections(collector *teach.Collector) []itemTypeSection {
	var sections []itemTypeSection
	for _, types := range collector.ItemTypes() {
		all := types.Sorted()
		shown := all[:min(len(all), itemTypesShown)]
		section := itemTypeSection{Place: types.Place(), More: len(all) - len(shown)}
		for _, itemType := range shown {
			row := j.newRow(itemType.Key(), itemType.Summary, strings.Join(itemType.Spellings, ", "), j.carriersOf(itemType)...)
			row.Doubts = itemType.Doubts
			j.offer(&row, Topic{Cases: itemType.Cases()})
			section.Rows = append(section.Rows, row)
		}
		sections = append(sections, section)
	}
	return sections
}

// carriersOf says what the records of an item type are taken for, so that a mixed one is seen before it is taught.
func (j *job) carriersOf(itemType *teach.ItemType) []string {
	if len(itemType.Carriers) == 0 {
		return nil
	}
	byLabel := map[string]int{}
	for carrier, records := range itemType.Carriers {
		byLabel[carrier.Label(j.Language.Tag())] = records
	}
	return []string{j.Language.Say("page.carriers-now", commonest(byLabel))}
}

// commonest returns a text such as "volume (12), sheet (3), …".
func commonest(records map[string]int) string {
	names := slices.SortedFunc(maps.Keys(records), func(a, b string) int {
		return cmp.Or(cmp.Compare(records[b], records[a]), cmp.Compare(a, b))
	})
	var counts []string
	for _, name := range names[:min(len(names), countsShown)] {
		counts = append(counts, fmt.Sprintf("%s (%d)", name, records[name]))
	}
	if len(names) > countsShown {
		counts = append(counts, "…")
	}
	return strings.Join(counts, ", ")
}
