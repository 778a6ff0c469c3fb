package lang

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/language"
)

// Match returns the known language that a name means, or "". The name may be
// a tag, a locale such as fr_FR.UTF-8, or a MARC code such as fre. It knows that
// zh-TW is written in Hant and that nb is Norwegian, but never returns a
// language that is only related, such as Norwegian for Danish.
func Match(name string, known []string) string {
	if slices.Contains(known, name) {
		return name
	}
	if variants := variantsOf(parse(name), known); len(variants) > 0 {
		return variants[0].name
	}
	return ""
}

// Fallbacks returns the known languages whose labels may stand for those of a
// language, the best first. Unlike Match, it never takes Simplified Chinese for
// Traditional, or the reverse.
func Fallbacks(name string, known []string) []string {
	wanted := parse(name)
	var names []string
	for _, variant := range variantsOf(wanted, known) {
		if variant.isTraditional() == wanted.isTraditional() {
			names = append(names, variant.name)
		}
	}
	return names
}

// Fallback returns the first of Fallbacks, or "".
func Fallback(name string, known []string) string {
	if slices.Contains(known, name) {
		return name
	}
	if names := Fallbacks(name, known); len(names) > 0 {
		return names[0]
	}
	return ""
}

// Same reports whether two names are of one language, whatever its script or region.
func Same(a, b string) bool {
	first := parse(a)
	return first.language != "" && first.language == parse(b).language
}

// A tag is the name of a language, taken apart. Its parts are in lower case.
type tag struct {
	name           string
	code           string // nb for nob
	language       string // no for nob
	subtags        string // "-hant-tw", or ""
	script, region string // as far as the name has them
}

func parse(name string) tag {
	normal := Normal(name)
	code, rest, _ := strings.Cut(normal, "-")
	t := tag{name: name, subtags: normal[len(code):]}
	t.code, t.language = canonical(code)
	next, rest, _ := strings.Cut(rest, "-")
	if len(next) == len("hant") {
		t.script = next
		next, _, _ = strings.Cut(rest, "-")
	}
	if len(next) == len("tw") || len(next) == len("419") {
		t.region = next
	}
	return t
}

// canonical returns the shortest form of a code, and the code of the language that it belongs to.
func canonical(code string) (shortest, ofLanguage string) {
	base, err := language.ParseBase(code)
	if err != nil {
		return code, code
	}
	whole, _ := language.All.Compose(base)
	wholeBase, _, _ := whole.Raw()
	return base.String(), wholeBase.String()
}

// likelyScript returns the script that the tag names, or else the usual one in its country.
func (t tag) likelyScript() string {
	if t.script != "" {
		return t.script
	}
	name := t.language
	if isCountry := len(t.region) == len("tw"); isCountry {
		name += "-" + t.region
	}
	script, _ := language.Raw.Make(name).Script()
	return strings.ToLower(script.String())
}

func (t tag) isTraditional() bool { return t.language == "zh" && t.likelyScript() == "hant" }

// variantsOf returns the known tags of one language, the nearest first.
func variantsOf(wanted tag, known []string) []tag {
	var variants []tag
	for _, name := range known {
		if candidate := parse(name); candidate.language == wanted.language {
			variants = append(variants, candidate)
		}
	}
	slices.SortFunc(variants, func(a, b tag) int {
		return cmp.Or(slices.Compare(wanted.distanceTo(a), wanted.distanceTo(b)), cmp.Compare(a.name, b.name))
	})
	return variants
}

// distanceTo returns how a variant of the language differs, the weightiest difference first.
func (t tag) distanceTo(variant tag) []int {
	unless := func(isAlike bool) int {
		if isAlike {
			return 0
		}
		return 1
	}
	isParent := strings.HasPrefix(t.subtags+"-", variant.subtags+"-")
	shared := 0
	if isParent {
		shared = len(variant.subtags)
	}
	usualRegion, _ := language.Raw.Make(t.language).Region()
	return []int{
		unless(variant.code == t.code && variant.subtags == t.subtags),
		unless(variant.likelyScript() == t.likelyScript()),
		unless(t.region == "" || variant.region == t.region),
		unless(isParent),
		-shared,
		unless(variant.code == t.code),
		unless(variant.likelyScript() == tag{language: t.language}.likelyScript()),
		unless(variant.region == "" || strings.EqualFold(variant.region, usualRegion.String())),
		len(variant.subtags),
	}
}

// scriptLetters holds the scripts that one language may be written in several of.
var scriptLetters = map[string]*unicode.RangeTable{
	"latn": unicode.Latin, "cyrl": unicode.Cyrillic, "grek": unicode.Greek,
	"arab": unicode.Arabic, "hebr": unicode.Hebrew, "hans": unicode.Han, "hant": unicode.Han,
}

// FitsScript reports whether a text may be in the script that a name spells
// out. Serbian in Latin letters fits sr and sr-Latn, but not sr-Cyrl.
func FitsScript(text, name string) bool {
	if !strings.ContainsAny(name, "-_") {
		return true
	}
	letters, ok := scriptLetters[parse(name).script]
	return !ok || strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(letters, r) })
}
