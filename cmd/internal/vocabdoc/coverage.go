package vocabdoc

import (
	"fmt"
	"slices"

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
		for _, term := range list.Terms {
			if lang.Fallback(tag, collect.SortedKeys(term.Labels)) != "" {
				count.labelled++
			}
		}
	}
	return count
}
