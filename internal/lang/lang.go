// Package lang reads the name of a language, and falls back from one language
// to another.
//
// A name may be a tag (fr-CA) or a locale (fr_CA.UTF-8). [Nearest] and [Among]
// fall back by cutting subtags off, which is cheap. [Match], [Fallbacks] and [Same]
// also know MARC codes, scripts and the other names of a language, and cost more.
// Match chooses a language to work in, and Fallbacks the label of one term.
// [Routes] turns Fallbacks into a table for generated code.
package lang

import (
	"slices"
	"strings"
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

// modifierScripts holds the modifiers of a locale that name a script.
var modifierScripts = map[string]string{"latin": "-latn", "cyrillic": "-cyrl"}

// Normal returns a tag or a locale as a tag in lower case: "fr-ca" for
// "fr_CA.UTF-8", and "sr-latn-rs" for "sr_RS@latin".
func Normal(name string) string {
	name, modifier, _ := strings.Cut(name, "@")
	name, _, _ = strings.Cut(name, ".")
	name = strings.ToLower(strings.TrimSpace(name))
	name = strings.ReplaceAll(name, "_", "-")
	if script := modifierScripts[modifier]; script != "" {
		code, _, _ := strings.Cut(name, "-")
		return code + script + name[len(code):]
	}
	return name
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

// EnglishFirst moves English, if it is there, to the front of languages, in place.
func EnglishFirst(languages []string) []string {
	if i := slices.Index(languages, English); i > 0 {
		languages = slices.Delete(languages, i, i+1)
		languages = slices.Insert(languages, 0, English)
	}
	return languages
}
