package vocab

import (
	"maps"
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// check finds the faults that show only once all files are read.
func (b *builder) check() {
	for _, list := range b.set.Lists {
		b.checkDuplicates(list)
		if list.Package == "" {
			b.checkLabels(list)
		}
	}
	b.checkMeanings()
}

// checkDuplicates finds a name or an IRI that a list has twice.
func (b *builder) checkDuplicates(list *List) {
	type use struct{ kind, value string }
	firstUser := map[use]*Term{}
	claim := func(term *Term, kind, value string) {
		if value == "" {
			return
		}
		if first, taken := firstUser[use{kind, value}]; taken {
			b.errorf(term.Position, "duplicate %s %q, first at %s", kind, value, first.Position)
			return
		}
		firstUser[use{kind, value}] = term
	}
	for _, term := range list.Terms {
		claim(term, "name", term.Name)
		claim(term, "IRI", term.IRI)
		for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
			claim(term, "IRI", term.OtherIRIs[publisher])
		}
	}
}

// checkLabels warns of a term that lacks one of the languages that its list
// declares. A label in fr is enough for fr-CA, so that a regional wording need
// only give what differs.
func (b *builder) checkLabels(list *List) {
	declared := collect.SortedKeys(list.Labels)
	for _, term := range list.Terms {
		labelled := slices.Collect(maps.Keys(term.Labels))
		for _, language := range declared {
			if term.Labels[language] != "" {
				continue
			}
			if _, ok := lang.Among(language, labelled); !ok {
				at := yamlnode.Position(term.Position)
				b.log.Warnf(at, "%s %q has no label in %s", list.Name, term.Key(), language)
			}
		}
	}
}
