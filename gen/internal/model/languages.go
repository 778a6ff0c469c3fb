package model

import (
	"fmt"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab"
)

// mainLanguages are those of the built-in lists' own files; the others come from
// translations. They come first in a term's labels, and win when a label means
// several terms.
var mainLanguages = []string{lang.English, "fr"}

// Languages returns the languages that the built-in lists are copied in, in
// order: English, those named or else French, and those of your own files.
func Languages(set *vocab.Set, names []string) ([]string, error) {
	if slices.Contains(names, all) {
		return []string{all}, nil
	}
	optional := optionalLanguages(set)
	chosen, err := wantedLanguages(set, names, optional)
	if err != nil {
		return nil, err
	}
	for _, language := range optional {
		if slices.ContainsFunc(chosen, func(wanted string) bool { return areRelatives(wanted, language) }) {
			chosen = append(chosen, language)
		}
	}
	chosen = slices.DeleteFunc(chosen, func(language string) bool { return !slices.Contains(optional, language) })
	slices.Sort(chosen)
	return slices.Compact(chosen), nil
}

// optionalLanguages returns the languages that the options choose among. Any
// other comes from an overlay, and is always generated.
func optionalLanguages(set *vocab.Set) []string {
	languages := slices.Clone(mainLanguages)
	for _, translation := range set.Translations {
		languages = collect.AppendNew(languages, translation.Language)
	}
	return languages
}

// wantedLanguages returns the languages that are named, or that the user's files call for.
func wantedLanguages(set *vocab.Set, names, optional []string) ([]string, error) {
	if len(names) == 0 {
		return slices.Concat(mainLanguages, set.Languages), nil
	}
	wanted := []string{lang.English}
	for _, name := range names {
		match := lang.Match(name, slices.Concat(optional, set.Languages))
		if match == "" {
			return nil, fmt.Errorf("the built-in lists have no label in %q; use all, or some of %s",
				name, strings.Join(optional, ", "))
		}
		wanted = append(wanted, match)
	}
	// The labels that an overlay gives a built-in list are never left out.
	isExtendedBuiltin := func(list *vocab.List) bool { return list.Builtin && list.Extended }
	if slices.ContainsFunc(set.Lists, isExtendedBuiltin) {
		wanted = append(wanted, set.Languages...)
	}
	return wanted, nil
}

// areRelatives reports whether one language needs the labels of the other.
// zh and zh-Hant-TW are relatives; zh-Hans-CN and zh-Hant-TW are not.
func areRelatives(a, b string) bool {
	bothHaveSubtags := strings.Contains(a, "-") && strings.Contains(b, "-")
	return lang.Same(a, b) && !bothHaveSubtags
}

// languagesIn returns the keys of a map that are generated, sorted. In a
// built-in list the main languages come first, with their regions, and so are found soonest.
func languagesIn[V any](l *List, byLanguage map[string]V) []string {
	var first, rest []string
	for _, language := range collect.SortedKeys(byLanguage) {
		if slices.Contains(l.omittedLanguages, language) {
			continue
		}
		if l.Builtin && slices.Contains(mainLanguages, language[:min(len(language), 2)]) {
			first = append(first, language)
		} else {
			rest = append(rest, language)
		}
	}
	return append(first, rest...)
}

// IsBuiltinTranslation reports whether the list's labels in a language come
// only from the translations that come with area0.
func (l *List) IsBuiltinTranslation(language string) bool {
	isUsers := l.Extended && slices.Contains(l.usersLanguages, language)
	return l.Builtin && !isUsers && !slices.Contains(mainLanguages, language)
}
