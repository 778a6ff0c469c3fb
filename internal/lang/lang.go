// Package lang reads the name of a language, and falls back from one language
// to another.
//
// A name may be a tag (fr-CA) or a locale (fr_CA.UTF-8). [Nearest] and [Among]
// fall back by cutting subtags off, which is cheap. [Match] and [Same] also know
// MARC codes, scripts and the other names of a language, and cost more.
package lang

import (
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// English is the language that every text exists in.
const English = "en"

// Nearest returns what find has for a language or else for its nearest parent:
// "fr_CA.UTF-8", "fr-CA" and "fr@euro" all lead to "fr". It calls find with tags
// in lower case.
func Nearest[T any](name string, find func(tag string) (T, bool)) (found T, ok bool) {
	for tag := Normal(name); tag != ""; tag = parentOf(tag) {
		found, ok = find(tag)
		if ok {
			break
		}
	}
	return found, ok
}

// parentOf returns "fr" for "fr-ca", and "" for "fr".
func parentOf(tag string) string {
	if end := strings.LastIndexByte(tag, '-'); end >= 0 {
		return tag[:end]
	}
	return ""
}

// Normal returns a tag or a locale as a tag in lower case: "fr-ca" for "fr_CA.UTF-8".
func Normal(name string) string {
	if end := strings.IndexAny(name, ".@"); end >= 0 {
		name = name[:end]
	}
	name = strings.ToLower(strings.TrimSpace(name))
	return strings.ReplaceAll(name, "_", "-")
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
// zh-TW is written in Hant and that nb is Norwegian, but never returns a
// language that is only related, such as Norwegian for Danish.
func Match(name string, known []string) string {
	parent, _ := Among(name, known)
	if strings.EqualFold(parent, name) {
		return parent
	}
	wanted, ok := parse(name)
	if !ok {
		return parent
	}
	// The known variants of the wanted language.
	var names []string
	var tags []language.Tag
	for _, candidate := range known {
		if tag := language.Raw.Make(candidate); base(tag) == base(wanted) {
			names = append(names, candidate)
			tags = append(tags, tag)
		}
	}
	switch len(names) {
	case 0:
		return parent
	case 1:
		return names[0]
	}
	// A parent in the right script comes first: for fr-BE, the matcher would prefer fr-CA to fr.
	if parent != "" && script(language.Raw.Make(parent)) == script(wanted) {
		return parent
	}
	_, best, _ := language.NewMatcher(tags).Match(wanted)
	return names[best]
}

// parse returns the canonical tag of a name, and whether it names a language.
func parse(name string) (language.Tag, bool) {
	tag, err := language.All.Parse(Normal(name))
	return tag, err == nil && !tag.IsRoot()
}

func script(tag language.Tag) language.Script {
	s, _ := tag.Script()
	return s
}

// base returns the language of a tag, without its script and region.
func base(tag language.Tag) language.Base {
	tag, _ = language.All.Canonicalize(tag)
	b, _ := tag.Base()
	return b
}

// Same reports whether two names are of one language, whatever its script or region.
func Same(a, b string) bool {
	first, okFirst := parse(a)
	second, okSecond := parse(b)
	return okFirst && okSecond && base(first) == base(second)
}

// EnglishFirst moves English, if it is there, to the front of languages, in place.
func EnglishFirst(languages []string) []string {
	if i := slices.Index(languages, English); i > 0 {
		languages = slices.Delete(languages, i, i+1)
		languages = slices.Insert(languages, 0, English)
	}
	return languages
}
