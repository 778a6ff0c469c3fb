package gen

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab"
)

// firstLanguages are those that the built-in lists were released in. They come
// first in a term's labels, and win when a label means several terms.
var firstLanguages = []string{lang.English, "fr"}

// Languages returns the languages that the built-in lists are copied in, in
// order: English, those of the options or else French, and those of your own files.
func Languages(set *vocab.Set, options Options) ([]string, error) {
	known := slices.Clone(firstLanguages)
	for _, translation := range set.Translations {
		known = collect.AppendNew(known, translation.Language)
	}
	if slices.Contains(options.Languages, "all") {
		return []string{"all"}, nil
	}
	chosen := []string{lang.English}
	if len(options.Languages) == 0 {
		chosen = slices.Clone(firstLanguages)
	}
	for _, name := range options.Languages {
		match := lang.Match(name, slices.Concat(known, set.Languages))
		if match == "" {
			return nil, fmt.Errorf("the built-in lists have no label in %q; use all, or some of %s", name, strings.Join(known, ", "))
		}
		chosen = append(chosen, match)
	}
	for _, own := range set.Languages {
		if len(options.Languages) == 0 || slices.ContainsFunc(set.Lists, func(list *vocab.List) bool { return list.Builtin && list.Extended }) {
			chosen = append(chosen, own)
		}
	}
	// A language with a region or a script needs the labels of its relatives.
	for _, relative := range known {
		if slices.ContainsFunc(chosen, func(name string) bool {
			return lang.Same(name, relative) && (!strings.Contains(name, "-") || !strings.Contains(relative, "-"))
		}) {
			chosen = append(chosen, relative)
		}
	}
	chosen = slices.DeleteFunc(chosen, func(name string) bool { return !slices.Contains(known, name) })
	slices.Sort(chosen)
	return slices.Compact(chosen), nil
}

// languagesOf returns the keys of a map of a term's that are generated, in order.
func languagesOf[V any](e enum, byLanguage map[string]V) []string {
	all := slices.Sorted(maps.Keys(byLanguage))
	if !e.Builtin {
		return all
	}
	all = slices.DeleteFunc(all, func(language string) bool {
		isOurs := slices.Contains(firstLanguages, language) || slices.ContainsFunc(e.set.Translations, func(t vocab.Translation) bool { return t.Language == language })
		return isOurs && e.languages[0] != "all" && !slices.Contains(e.languages, language)
	})
	rest := slices.DeleteFunc(slices.Clone(all), func(language string) bool { return slices.Contains(firstLanguages, language[:2]) })
	return append(slices.DeleteFunc(all, func(language string) bool { return slices.Contains(rest, language) }), rest...)
}

// isTranslated reports whether a language of the list is only the registries'.
func (e enum) isTranslated(language string) bool {
	return e.Builtin && !slices.Contains(firstLanguages, language) && (!e.Extended || !slices.Contains(e.set.Languages, language))
}
