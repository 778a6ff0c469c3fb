// Package suggest finds the name that a user probably meant, for "did you mean" in an error.
package suggest

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"github.com/area0-project/area0/internal/message"
)

// maxNameSize bounds the work of comparing: a longer text is not a mistyped name.
const maxNameSize = 100

// Nearest returns the known name that is nearest to another, or "" if none is near.
func Nearest(name string, known []string) string {
	if len(name) > maxNameSize {
		return ""
	}
	// A near name differs in about a third of its letters, and never in more than half.
	length := utf8.RuneCountInString(name)
	maxEdits := min(length/3+1, length/2)

	nearest := ""
	fewestEdits := maxEdits + 1
	for _, candidate := range known {
		// "3D" is one letter from a label in Chinese, which its writer could not read.
		if isInLatin(name) && !isInLatin(candidate) {
			continue
		}
		edits := levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(candidate))
		if edits < fewestEdits {
			nearest = candidate
			fewestEdits = edits
		}
	}
	return nearest
}

func isInLatin(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) && !unicode.Is(unicode.Latin, r) })
}

// Hint returns the end of an error message about a name that is not among the
// known ones: the nearest of them if one is near, or else all of them.
func Hint(name string, known []string) error {
	if nearest := Nearest(name, known); nearest != "" {
		return message.Key("common.suggest").Err(nearest)
	}
	return message.Key("common.choose").Err(strings.Join(known, ", "))
}
