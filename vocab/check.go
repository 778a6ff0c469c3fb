package vocab

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
)

// warning starts the message of a problem that does not prevent the use of a set.
const warning = "warning: "

// check finds the faults that show only once all files are read.
func (b *builder) check() {
	b.problems = slices.DeleteFunc(b.problems, func(problem Problem) bool {
		if strings.HasPrefix(problem.Message, warning) {
			b.set.Warnings = append(b.set.Warnings, problem)
		}
		return strings.HasPrefix(problem.Message, warning)
	})
	for _, list := range b.set.Lists {
		names, iris := map[string]*Term{}, map[string]*Term{}
		for _, term := range list.Terms {
			b.claim(names, "name", term.Name, term)
			b.claim(iris, "IRI", term.IRI, term)
			for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
				b.claim(iris, "IRI", term.OtherIRIs[publisher], term)
			}
			for _, language := range collect.SortedKeys(list.Labels) {
				// A regional wording need only give what differs from its parent language.
				if _, ok := lang.Among(language, slices.Collect(maps.Keys(term.Labels))); !ok {
					message := fmt.Sprintf(warning+"%s %q has no label in %s", list.Name, term.Key(), language)
					b.set.Warnings = append(b.set.Warnings, Problem{term.Position, message})
				}
			}
		}
	}
}

func (b *builder) claim(owners map[string]*Term, what, value string, term *Term) {
	if first, taken := owners[value]; taken {
		b.problems.add(term.Position, "duplicate %s %q, first at %s", what, value, first.Position)
	} else if value != "" {
		owners[value] = term
	}
}
