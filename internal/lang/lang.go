// Package lang reads the name of a language, and falls back from one language
// to another.
package lang

import (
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
// a tag, a locale such as fr_FR.UTF-8, or a MARC code such as fre.
func Match(name string, known []string) string {
	if tag, ok := Among(name, known); ok {
		return tag
	}
	wanted, err := language.All.Parse(Normal(name))
	if err != nil {
		return ""
	}
	return Best([]language.Tag{wanted}, known)
}

// Best returns the known language that serves the first wanted one that any
// does, or "". It knows that zh-TW is written in Hant and that nb is Norwegian,
// but does not offer one language to the readers of another.
func Best(wanted []language.Tag, known []string) string {
	tags := make([]language.Tag, len(known))
	for i, name := range known {
		tags[i] = language.Raw.Make(name)
	}
	matcher := language.NewMatcher(tags)
	for _, tag := range wanted {
		tag, _ = language.All.Canonicalize(tag)
		if name, ok := Among(tag.String(), known); ok {
			return name
		}
		if _, i, confidence := matcher.Match(tag); confidence > language.No && !tag.IsRoot() && base(tag) == base(tags[i]) {
			return known[i]
		}
	}
	return ""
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
