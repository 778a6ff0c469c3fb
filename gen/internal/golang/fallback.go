package golang

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/lang"
)

// writeFallbacks writes what every call of Label goes through. _T_fallbacks is
// lang.Fallbacks for the languages of the list, so that generated code and package
// unimarc choose the same label. It returns an array, so that even "fr_CA.UTF-8"
// needs no allocation.
func writeFallbacks(e *enum) {
	e.write(`
		// _$T_nearest returns the wording in a language or its nearest variant, else in English, else nil.
		func _$T_nearest(wordings []_$T_wording, lang string) *_$T_wording {
			for _, tag := range _$T_fallbacks(lang) {
				if w := _$T_find(wordings, tag); w != nil {
					return w
				}
			}
			return _$T_find(wordings, "en")
		}

		// _$T_find returns the wording that has exactly that tag, or nil.
		func _$T_find(wordings []_$T_wording, tag string) *_$T_wording {
			for i := range wordings {
				if wordings[i].lang == tag {
					return &wordings[i]
				}
			}
			return nil
		}`)

	routes := e.list.Fallbacks()
	array := e.code(`[$1]string`, jen.Lit(mostFallbacks(routes)))
	var cases []jen.Code
	hasBranches := false
	for _, route := range routes {
		var body []jen.Code
		for _, branch := range route.Branches {
			body = append(body, e.code(`
				if _$T_covers(lang[end:], $1) {
					return $2{$3}
				}`, lits(branch.Subtags), array, lits(branch.Fallbacks)))
			hasBranches = true
		}
		body = append(body, e.code(`return $1{$2}`, array, lits(route.Fallbacks)))
		cases = append(cases, jen.Case(lits(route.Codes)).Block(body...))
	}
	var modifier jen.Code
	if hasBranches {
		modifier = e.code(`
			switch _, modifier, _ := strings.Cut(lang, "@"); modifier {
			case "latin":
				lang = lang[:end] + "-latn" + lang[end:]
			case "cyrillic":
				lang = lang[:end] + "-cyrl" + lang[end:]
			}`)
	}
	e.write(`
		// _$T_fallbacks returns the languages of the list that serve for a tag, a locale
		// or a MARC code, the best first.
		func _$T_fallbacks(lang string) $1 {
			end := 0
			for end < len(lang) && lang[end] != '-' && lang[end] != '_' && lang[end] != '.' && lang[end] != '@' {
				end++
			}
			$2
			$3
			return $1{}
		}`, array, modifier, switchOn(e.code(`strings.ToLower(lang[:end])`), cases))
	if hasBranches {
		writeCovers(e)
	}
}

func mostFallbacks(routes []lang.Route) int {
	most := 1
	for _, route := range routes {
		most = max(most, len(route.Fallbacks))
		for _, branch := range route.Branches {
			most = max(most, len(branch.Fallbacks))
		}
	}
	return most
}

// writeCovers writes the test of whether what follows the code of a language
// starts with whole subtags, in any case and with "_" for "-". An ASCII letter
// differs from its capital only in the bit that a space has.
func writeCovers(e *enum) {
	e.write(`
		// _$T_covers reports whether the rest of a tag or a locale starts with one of some subtags.
		func _$T_covers(rest string, starts ...string) bool {
			for _, start := range starts {
				n := len(start)
				if len(rest) < n || len(rest) > n && strings.IndexByte("-_.@", rest[n]) < 0 {
					continue
				}
				i := 0
				for i < n && (rest[i]|' ' == start[i] || rest[i] == '_' && start[i] == '-') {
					i++
				}
				if i == n {
					return true
				}
			}
			return false
		}`)
}
