package terms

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

const french = "fr"

// isMainLanguage reports whether every built-in term has a label in the language.
func isMainLanguage(tag string) bool { return tag == lang.English || tag == french }

// builtinLanguages returns English, French, and then the others in order.
var builtinLanguages = sync.OnceValue(func() []string {
	// Every translation has at least one of these terms.
	samples := []labelled{codes.ContentFormImage, codes.RDAContentText, codes.RDAMediaAudio, codes.RDACarrierVolume}
	var others []string
	for _, term := range samples {
		for tag := range term.AllLabels() {
			if !isMainLanguage(tag) {
				others = collect.AppendNew(others, tag)
			}
		}
	}
	slices.Sort(others)
	return append([]string{lang.English, french}, others...)
})

// area0Languages returns the languages that have every word of Area 0.
var area0Languages = sync.OnceValue(func() []string {
	return slices.DeleteFunc(slices.Clone(builtinLanguages()), lacksWordOfArea0)
})

func lacksWordOfArea0(tag string) bool {
	var builtin *Wording
	for _, slot := range Area0 {
		for _, term := range slot.Terms() {
			if builtin.LanguageOf(term, tag) != tag {
				return true
			}
		}
	}
	return false
}

// MatchLanguage returns the best language that has every word of Area 0, or
// else English. It takes an Accept-Language header or the name of one language.
func MatchLanguage(header string) string {
	for _, preference := range preferences(header) {
		if best := lang.Match(preference.name, area0Languages()); best != "" {
			return best
		}
	}
	return lang.English
}

// A preference is one item of an Accept-Language header, such as "fr;q=0.8".
type preference struct {
	name   string
	weight float32
}

// preferences returns the items of a header, the heaviest first. Each is parsed
// alone, so that a malformed one does not hide the others.
func preferences(header string) []preference {
	const mostItems = 32
	var all []preference
	for item := range strings.SplitSeq(header, ",") {
		// The parser is only asked for the weight: it would refuse a locale as a name.
		name, parameters, _ := strings.Cut(item, ";")
		_, weights, err := language.ParseAcceptLanguage(strings.TrimSuffix("en;"+parameters, ";"))
		if err == nil && len(weights) > 0 && len(all) < mostItems {
			all = append(all, preference{name: name, weight: weights[0]})
		}
	}
	slices.SortStableFunc(all, func(a, b preference) int { return cmp.Compare(b.weight, a.weight) })
	return all
}
