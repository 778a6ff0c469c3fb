// Package suggest helps with a mistyped name.
package suggest

import (
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"github.com/area0-project/area0/internal/message"
)

const longestName = 100

// Nearest returns the known name that is nearest to another, or "" if none is near.
func Nearest(name string, known []string) string {
	// Beyond half of its letters, a name is another word.
	length := utf8.RuneCountInString(name)
	nearest, distance := "", min(length/3+2, length/2+1)
	if len(name) > longestName {
		return ""
	}
	for _, candidate := range known {
		if d := levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(candidate)); d < distance {
			nearest, distance = candidate, d
		}
	}
	return nearest
}

// Hint returns the end of an error message about a name that is not among the
// known ones: the nearest of them if one is near, or else all of them.
func Hint(name string, known []string) error {
	if nearest := Nearest(name, known); nearest != "" {
		return message.Key("common.suggest").Err(nearest)
	}
	return message.Key("common.choose").Err(strings.Join(known, ", "))
}
