// Package lang reads the languages that a user asks for, and words the
// command's own sentences in English and French.
package lang

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// Choose returns the known language that each name means, each once. A name
// may be a tag, a locale such as fr_FR.UTF-8, or a MARC code such as fre.
func Choose(names, known []string) ([]string, error) {
	var chosen []string
	for _, name := range names {
		tag := nearest(name, known)
		if tag == "" {
			return nil, fmt.Errorf("unknown language %q: the known ones are %s (--wording adds others)", name, strings.Join(known, ", "))
		}
		chosen = collect.AppendNew(chosen, tag)
	}
	if len(chosen) == 0 {
		return nil, fmt.Errorf("no language given: the known ones are %s", strings.Join(known, ", "))
	}
	return chosen, nil
}

func nearest(name string, known []string) string {
	name = strings.TrimSpace(name)
	name = name[:strings.IndexAny(name+".", ".@")]
	if slices.Contains(known, name) {
		return name
	}
	parsed, err := language.All.Parse(name)
	if err != nil {
		return ""
	}
	for tag := parsed.String(); tag != ""; tag = tag[:max(strings.LastIndexByte(tag, '-'), 0)] {
		if i := slices.IndexFunc(known, func(k string) bool { return strings.EqualFold(k, tag) }); i >= 0 {
			return known[i]
		}
	}
	return ""
}

// A Voice is the language of messages: French for French, and else English.
type Voice string

// Say returns one of two wordings.
func (v Voice) Say(english, french string) string {
	return marc.Message{English: english, French: french}.In(string(v))
}

// Colon returns a colon and a space, with the space that French puts before it.
func (v Voice) Colon() string { return v.Say(": ", " : ") }

// Count returns a number and a noun, which is given as "record" and "notice".
// Each word of the French agrees; of the English, only a noun does.
func (v Voice) Count(n int, english, french string) string {
	if n != 1 {
		english += "s"
	}
	return v.Tally(n, english, french)
}

// Tally is Count for an adjective, which does not change in English.
func (v Voice) Tally(n int, english, french string) string {
	if n > 1 {
		french += "s"
	}
	return strconv.Itoa(n) + " " + v.Say(english, french)
}

// Severity names a severity.
func (v Voice) Severity(s unimarc.Severity) string {
	return v.Say(s.String(), [...]string{unimarc.Note: "remarque", unimarc.Warning: "avertissement", unimarc.Error: "erreur"}[s])
}

// Summary returns the line that accounts for a run.
func (v Voice) Summary(s unimarc.Summary) string {
	return v.Count(s.Records(), "record", "notice") + v.Colon() + strings.Join([]string{
		v.Tally(s.Described, "described", "décrite"),
		v.Tally(s.NotCoded, "not coded", "non codée"),
		v.Tally(s.Deleted, "deleted", "supprimée"),
		v.Tally(s.Unreadable, "unreadable", "illisible"),
	}, ", ") + v.Say("; ", " ; ") + v.Count(s.Errors, "error", "erreur") + ", " + v.Count(s.Warnings, "warning", "avertissement")
}
