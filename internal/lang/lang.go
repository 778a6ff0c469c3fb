// Package lang reads the name of a language, and falls back from one language
// to another.
package lang

import (
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// English is the language that every text exists in.
const English = "en"

// Nearest returns what find has for a language or else for its nearest parent:
// "fr_CA.UTF-8", "fr-CA" and "fr@euro" all lead to "fr". Find gets tags in
// lower case. This is the only fallback outside generated code.
func Nearest[T any](name string, find func(tag string) (T, bool)) (found T, ok bool) {
	for tag := Normal(name); tag != ""; tag = tag[:max(strings.LastIndexByte(tag, '-'), 0)] {
		if found, ok = find(tag); ok {
			break
		}
	}
	return found, ok
}

// Normal returns a tag or a locale as a tag in lower case.
func Normal(name string) string {
	if end := strings.IndexAny(name, ".@"); end >= 0 {
		name = name[:end]
	}
	return strings.ReplaceAll(strings.ToLower(strings.TrimSpace(name)), "_", "-")
}

// Among returns the known tag that is a language or its nearest parent.
func Among(name string, known []string) (string, bool) {
	return Nearest(name, func(tag string) (string, bool) {
		for _, candidate := range known {
			if strings.EqualFold(candidate, tag) {
				return candidate, true
			}
		}
		return "", false
	})
}

// Match returns the known language that a name means, or "". The name may be
// a tag, a locale such as fr_FR.UTF-8, or a MARC code such as fre. It knows that
// zh-TW is written in Hant and that nb is Norwegian, but does not offer one
// language to the readers of another.
func Match(name string, known []string) string {
	parent, _ := Among(name, known)
	if strings.EqualFold(parent, name) {
		return parent
	}
	wanted, err := language.All.Parse(Normal(name))
	if err != nil || wanted.IsRoot() {
		return parent
	}
	var names []string
	var tags []language.Tag
	for _, candidate := range known {
		if tag := language.Raw.Make(candidate); base(tag) == base(wanted) {
			names, tags = append(names, candidate), append(tags, tag)
		}
	}
	switch len(names) {
	case 0:
		return parent
	case 1:
		return names[0]
	}
	// The matcher would take fr-CA for fr-BE, where only the script should outweigh a parent.
	_, best, _ := language.NewMatcher(tags).Match(wanted)
	if parent != "" && script(language.Raw.Make(parent)) == script(wanted) {
		return parent
	}
	return names[best]
}

func script(tag language.Tag) language.Script {
	s, _ := tag.Script()
	return s
}

func base(tag language.Tag) language.Base {
	tag, _ = language.All.Canonicalize(tag)
	b, _ := tag.Base()
	return b
}

// Same reports whether two names are of one language, whatever its script or region.
func Same(a, b string) bool {
	first, errFirst := language.All.Parse(Normal(a))
	second, errSecond := language.All.Parse(Normal(b))
	return errFirst == nil && errSecond == nil && !first.IsRoot() && !second.IsRoot() && base(first) == base(second)
}

// EnglishFirst moves English, if it is there, to the front of some languages.
func EnglishFirst(languages []string) []string {
	if i := slices.Index(languages, English); i > 0 {
		languages = slices.Insert(slices.Delete(languages, i, i+1), 0, English)
	}
	return languages
}
