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

// coverageColumns groups the built-in lists as their users think of them.
var coverageColumns = [][]string{
	{"ContentForm", "TypeSpecification", "Motion", "Dimensionality", "Sense", "MediaType"},
	{"RDAContent"}, {"RDAMedia"}, {"RDACarrier"}, {"RDAFRCarrier"},
}

// Coverage returns a table of how many terms have a label in each language.
func Coverage(set *vocab.Set, voice message.Voice) string {
	rows := [][]string{{voice.Say("vocab.language"), voice.Say("vocab.area0"), "RDAContent", "RDAMedia", "RDACarrier", "RDAFRCarrier"}}
	builtin := slices.DeleteFunc(slices.Clone(set.Lists), func(list *vocab.List) bool { return !list.Builtin })
	for _, language := range Languages(builtin) {
		row := []string{language}
		for i, names := range coverageColumns {
			switch labelled, all := count(builtin, names, language); {
			case labelled == 0:
				row = append(row, "-")
			case labelled == all && i == 0:
				row = append(row, voice.Say("vocab.complete"))
			default:
				row = append(row, fmt.Sprintf("%d/%d", labelled, all))
			}
		}
		// A name in another script goes last, where it cannot upset the columns.
		rows = append(rows, append(row, languageName(set, language)))
	}
	return text.Table(rows, "")
}

func count(lists []*vocab.List, names []string, language string) (labelled, all int) {
	for _, list := range lists {
		for _, term := range list.Terms {
			if !slices.Contains(names, list.Name) {
				break
			}
			if all++; lang.Match(language, collect.SortedKeys(term.Labels)) != "" {
				labelled++
			}
		}
	}
	return labelled, all
}

// languageName returns what a language calls itself, or else its tag.
func languageName(set *vocab.Set, language string) string {
	for _, translation := range set.Translations {
		if translation.Language == language && translation.Name != "" {
			return translation.Name
		}
	}
	if voice := message.Voice(language); voice.Language() == language {
		return voice.Say("common.language")
	}
	return language
}
