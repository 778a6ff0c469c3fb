package unimarc

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
)

var builtinLanguages = sync.OnceValue(func() (languages []string) {
	for _, term := range []labelled{codes.ContentFormImage, codes.RDAContentText, codes.RDAMediaAudio, codes.RDACarrierVolume} {
		for language := range term.AllLabels() {
			languages = collect.AppendNew(languages, language)
		}
	}
	slices.Sort(languages[len([]string{lang.English, "fr"}):])
	return languages
})

// MatchLanguage returns the best language that has every word of Area 0, or
// else "en". It takes an Accept-Language header, a locale such as fr_CA.UTF-8,
// or a MARC code such as fre.
func MatchLanguage(wanted string) string {
	const mostWishes = 32
	type wish struct {
		name    string
		quality float32
	}
	var wishes []wish
	for item := range strings.SplitSeq(wanted, ",") {
		// Each item alone, so that a malformed one does not hide the others.
		name, parameters, _ := strings.Cut(item, ";")
		_, quality, err := language.ParseAcceptLanguage(strings.TrimSuffix("en;"+parameters, ";"))
		if err == nil && len(quality) > 0 && len(wishes) < mostWishes {
			wishes = append(wishes, wish{name, quality[0]})
		}
	}
	slices.SortStableFunc(wishes, func(a, b wish) int { return cmp.Compare(b.quality, a.quality) })
	for _, wish := range wishes {
		if best := lang.Match(wish.name, area0Languages()); best != "" {
			return best
		}
	}
	return lang.English
}

var area0Languages = sync.OnceValue(func() []string {
	var builtin *Wording
	return slices.DeleteFunc(builtin.Languages(), func(language string) bool {
		return slices.ContainsFunc(area0Slots, func(s *slot) bool {
			return slices.ContainsFunc(s.terms(), func(term Term) bool { return builtin.languageOf(term, language) != language })
		})
	})
})

// Label returns the label of a term in the nearest language that it has, which
// for zh-TW is zh-Hant-TW and for nb is no, or else in English.
func (w *Wording) Label(term Term, lang string) string {
	label, _ := w.inflect(term, lang, "")
	return label
}
