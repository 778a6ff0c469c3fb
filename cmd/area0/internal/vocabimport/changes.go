package vocabimport

import (
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab"
)

// reportChanges lists how the terms differ from the earlier edition.
func (l *list) reportChanges(listName string) {
	var added, removed, changed int
	for _, t := range l.terms {
		var changes []Remark
		switch {
		case t.earlier == nil:
			changes = []Remark{remark("change.added", t.String())}
			added++
		case t.vanished && t.earlier.Deprecated != vanishedAdvice:
			changes = append(t.keyChanges(), remark("change.removed", t.String()))
			removed++
		default:
			changes = append(t.keyChanges(), t.otherChanges()...)
			changed += min(len(changes), 1)
		}
		for _, change := range changes {
			l.report.Changes = append(l.report.Changes, remark("common.colon", listName+t.name, change))
		}
	}
	l.report.Changes = append(l.report.Changes, remark("change.count", added, removed, changed))
}

// keyChanges are those that stored data may notice.
func (t *term) keyChanges() []Remark {
	var changes []Remark
	if t.code != t.earlier.Code {
		changes = append(changes, remark("change.code", t.earlier.Code, t.code))
	}
	if t.iri != t.earlier.IRI {
		changes = append(changes, remark("change.iri", t.earlier.IRI, t.iri))
	}
	return changes
}

func (t *term) otherChanges() []Remark {
	old := t.earlier
	var changes []Remark
	switch wasDeprecated := old.Deprecated != ""; {
	case t.isDeprecated() && !wasDeprecated:
		changes = append(changes, remark("change.deprecated"))
	case !t.isDeprecated() && wasDeprecated:
		changes = append(changes, remark("change.restored"))
	}
	labels := maps.Clone(t.labels)
	if before := old.Labels[lang.English]; before != "" && before != labels[lang.English] {
		changes = append(changes, remark("change.label", before, labels[lang.English]))
		labels[lang.English] = before
	}

	var keys []string // of the YAML
	compare := func(key string, isSame bool) {
		if !isSame {
			keys = append(keys, key)
		}
	}
	compare("labels", maps.Equal(labels, old.Labels))
	compare("other_labels", maps.EqualFunc(t.otherLabels, old.OtherLabels, haveSameItems))
	compare("definition", maps.Equal(t.definitions, old.Definitions))
	var broader []*vocab.Term
	for _, above := range t.broader {
		broader = append(broader, above.earlier)
	}
	compare("broader", haveSameItems(broader, old.Broader))
	compare("matches", haveSameItems(t.matches, old.Matches))
	compare("replaced_by", t.hasSameReplacement())
	compare("deprecated", t.deprecated == old.Deprecated || t.deprecated == "" || old.Deprecated == "")
	if len(keys) > 0 {
		changes = append(changes, remark("change.keys", strings.Join(keys, ", ")))
	}
	return changes
}

// haveSameItems compares two slices without repeats, in any order.
func haveSameItems[T comparable](a, b []T) bool {
	return len(a) == len(b) && len(collect.Unique(slices.Concat(a, b))) == len(a)
}
