package survey

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A Watcher is shown each record that a survey counts.
type Watcher interface {
	// Fields returns the tags that it needs, besides those that describe a record.
	Fields() []string

	// Look is like [Survey.Look]. It is also given the groups that the record is in, which it must not modify.
	Look(record *marc.Record, d *unimarc.Description, groups []Group) func()

	// LastHas reports whether the record that was added last is among those of a key.
	LastHas(key string) bool
}

// A Kind is a part of the survey.
type Kind int

// The kinds.
const (
	Undescribed Kind = iota // the records that are in no other group, and have no value; no table lists them
	Conflict
	UnknownExtent
	Unconfirmed
	Confirmed
)

// A Group is one row of the survey.
type Group struct {
	Heading
	Evidence []unimarc.Evidence
}

// A Heading is what the row of a group says. No two groups have the same.
type Heading struct {
	Kind                    Kind
	Content, Media, Carrier string // that would be inferred, if any
	Text                    string // the conflict, the extent, or the evidence for what is inferred
}

func conflictGroup(message string, sides [2]unimarc.Evidence) Group {
	evidence := collect.Filter(sides[:], func(side unimarc.Evidence) bool { return side.Place != "" })
	return Group{Heading: Heading{Kind: Conflict, Text: message}, Evidence: evidence}
}

func (s *Survey) inferenceGroup(r *reading) Group {
	label := func(e element) string {
		if r.inference.labels[e] == "" {
			return ""
		}
		return r.inference.cell(e, message.Language(s.language))
	}
	group := Group{Heading: Heading{
		Kind:    Unconfirmed,
		Content: label(content),
		Media:   label(media),
		Carrier: label(carrier),
		Text:    r.inference.evidence,
	}}
	if r.inference.isConfirmed() {
		group.Kind = Confirmed
	}
	for _, v := range slices.Concat(r.inferred[:]...) {
		group.Evidence = collect.AppendNew(group.Evidence, v.evidence)
	}
	return group
}

// groupsWith returns the groups of a record that has this reading, and perhaps an extent that no rule knows.
func (r *reading) groupsWith(unknownExtent string) []Group {
	if unknownExtent == "" && len(r.groups) == 0 && r.isEmpty {
		return []Group{{Heading: Heading{Kind: Undescribed}}}
	}
	if unknownExtent == "" {
		return r.groups
	}
	return append(slices.Clip(r.groups), Group{Heading: Heading{Kind: UnknownExtent, Text: unknownExtent}})
}
