package vocabdoc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

var (
	// area0Lists share one column, since a display needs them all.
	area0Lists = []string{"ContentForm", "TypeSpecification", "Motion", "Dimensionality", "Sense", "MediaType"}
	rdaLists   = []string{"RDAContent", "RDAMedia", "RDACarrier", "RDAFRCarrier"}
)

// Coverage returns a table of how many built-in terms have a label in each language.
func Coverage(set *vocab.Set, messages message.Language) string {
	builtin := slices.DeleteFunc(slices.Clone(set.Lists), func(list *vocab.List) bool { return !list.Builtin })
	head := append([]string{messages.Say("vocab.language"), messages.Say("vocab.area0")}, rdaLists...)
	rows := [][]string{head}
	for _, tag := range Languages(builtin) {
		row := []string{tag}
		if area0 := countLabels(builtin, tag, area0Lists...); area0.isComplete() {
			row = append(row, messages.Say("vocab.complete"))
		} else {
			row = append(row, area0.String())
		}
		for _, name := range rdaLists {
			row = append(row, countLabels(builtin, tag, name).String())
		}
		// A name in another script goes last, where it cannot upset the columns.
		row = append(row, languageName(set, tag))
		rows = append(rows, row)
	}
	return text.Table(rows, "")
}

// OwnCoverage returns a table of how many terms of the user's lists have a label in
// each of their languages, and then the terms that lack one.
func OwnCoverage(set *vocab.Set, messages message.Language) string {
	const mostShown = 20
	lists := collect.Filter(set.Lists, func(list *vocab.List) bool { return !list.Builtin || list.Extended })
	head := []string{messages.Say("vocab.language")}
	languages := slices.Clone(set.Languages)
	for _, list := range lists {
		head = append(head, list.Name)
		languages = append(languages, collect.SortedKeys(list.Labels)...)
	}
	slices.Sort(languages)

	rows := [][]string{head}
	var missing strings.Builder
	for _, tag := range lang.EnglishFirst(slices.Compact(languages)) {
		row := []string{tag}
		for _, list := range lists {
			keys := collect.Map(unlabelled(list, tag), (*vocab.Term).Key)
			row = append(row, fmt.Sprintf("%d/%d", len(list.Terms)-len(keys), len(list.Terms)))
			if len(keys) > mostShown {
				keys = append(keys[:mostShown], "…")
			}
			if len(keys) > 0 {
				missing.WriteString(text.Line(messages.Say("vocab.lacks", list.Name, tag, strings.Join(keys, ", "))) + "\n")
			}
		}
		rows = append(rows, row)
	}
	return text.Table(rows, "") + missing.String()
}

func unlabelled(list *vocab.List, tag string) []*vocab.Term {
	return collect.Filter(list.Terms, func(term *vocab.Term) bool {
		return lang.Fallback(tag, collect.SortedKeys(term.Labels)) == ""
	})
}

type labelCount struct{ labelled, terms int }

func (c labelCount) isComplete() bool { return c.labelled > 0 && c.labelled == c.terms }

func (c labelCount) String() string {
	if c.labelled == 0 {
		return "-"
	}
	return fmt.Sprintf("%d/%d", c.labelled, c.terms)
}

// countLabels counts the terms of the named lists, and those of them that have a label in a language.
func countLabels(lists []*vocab.List, tag string, names ...string) labelCount {
	var count labelCount
	for _, list := range lists {
		if !slices.Contains(names, list.Name) {
			continue
		}
		count.terms += len(list.Terms)
		count.labelled += len(list.Terms) - len(unlabelled(list, tag))
	}
	return count
}
