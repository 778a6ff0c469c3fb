package lang

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/internal/collect"
)

// A Route is what [Fallbacks] gives for the names that start with some codes.
// Generated code has only the standard library, so it follows routes instead.
type Route struct {
	Codes     []string // fr, fra and fre
	Branches  []Branch // of which the first that fits counts
	Fallbacks []string // if none does
}

// A Branch is for the names whose code is followed by one of some subtags.
type Branch struct {
	Subtags   []string // such as "-hant-tw"
	Fallbacks []string
}

// Routes returns the routes to the known languages.
func Routes(known []string) []Route {
	variants := map[string][]string{}
	for _, name := range known {
		language := parse(name).language
		variants[language] = append(variants[language], name)
	}
	var routes []Route
	for _, language := range collect.SortedKeys(variants) {
		codes := codesByLanguage()[language]
		if codes == nil {
			codes = []string{language} // the x of a private tag
		}
		subtags := decisiveSubtags(language, variants[language])
		for _, code := range codes {
			route := routeOf(code, subtags, variants[language])
			if same := slices.IndexFunc(routes, route.leadsAsDoes); same >= 0 {
				routes[same].Codes = append(routes[same].Codes, code)
			} else {
				routes = append(routes, route)
			}
		}
	}
	return routes
}

func (r Route) leadsAsDoes(other Route) bool {
	return slices.Equal(r.Fallbacks, other.Fallbacks) && slices.EqualFunc(r.Branches, other.Branches,
		func(a, b Branch) bool {
			return slices.Equal(a.Subtags, b.Subtags) && slices.Equal(a.Fallbacks, b.Fallbacks)
		})
}

// routeOf takes subtags from the shortest on, and gives a branch to those that change the fallbacks.
func routeOf(code string, subtags, known []string) Route {
	route := Route{Codes: []string{code}, Fallbacks: Fallbacks(code, known)}
	for _, subtag := range subtags {
		fallbacks := Fallbacks(code+subtag, known)
		switch {
		case slices.Equal(fallbacks, route.follow(subtag)):
		case len(route.Branches) > 0 && slices.Equal(fallbacks, route.Branches[0].Fallbacks):
			route.Branches[0].Subtags = append(route.Branches[0].Subtags, subtag)
		default:
			route.Branches = slices.Insert(route.Branches, 0, Branch{Subtags: []string{subtag}, Fallbacks: fallbacks})
		}
	}
	return route
}

func (r Route) follow(subtags string) []string {
	fits := func(start string) bool { return strings.HasPrefix(subtags+"-", start+"-") }
	for _, branch := range r.Branches {
		if slices.ContainsFunc(branch.Subtags, fits) {
			return branch.Fallbacks
		}
	}
	return r.Fallbacks
}

// decisiveSubtags returns, the shortest first, the subtags that may change
// which of the variants of a language comes first.
func decisiveSubtags(language string, variants []string) []string {
	if len(variants) == 1 && language != "zh" {
		return nil
	}
	usual := tag{language: language}.likelyScript()
	scripts := []string{"", "-" + usual}
	regions := []string{""}
	var subtags []string
	for _, name := range variants {
		variant := parse(name)
		scripts = append(scripts, "-"+variant.likelyScript())
		regions = append(regions, strings.TrimSuffix("-"+variant.region, "-"))
		subtags = append(subtags, variant.subtags)
	}
	for _, region := range appendLetter(appendLetter([]string{""})) {
		if script := (tag{language: language, region: region}).likelyScript(); script != usual {
			scripts = append(scripts, "-"+script)
			subtags = append(subtags, "-"+region)
		}
	}
	for _, script := range scripts {
		for _, region := range regions {
			subtags = append(subtags, script+region)
		}
	}
	slices.SortFunc(subtags, func(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) })
	return slices.Compact(subtags)
}

// codesByLanguage tries every code, since package language has no list of them.
var codesByLanguage = sync.OnceValue(func() map[string][]string {
	twoLetters := appendLetter(appendLetter([]string{""}))
	codes := map[string][]string{}
	for _, code := range slices.Concat(twoLetters, appendLetter(twoLetters)) {
		if _, err := language.ParseBase(code); err == nil {
			_, ofLanguage := canonical(code)
			codes[ofLanguage] = append(codes[ofLanguage], code)
		}
	}
	return codes
})

// appendLetter returns each text followed by each letter.
func appendLetter(texts []string) []string {
	var longer []string
	for _, text := range texts {
		for letter := 'a'; letter <= 'z'; letter++ {
			longer = append(longer, text+string(letter))
		}
	}
	return longer
}
