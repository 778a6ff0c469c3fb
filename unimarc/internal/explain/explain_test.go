package explain_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/unimarc/internal/explain"
)

func parts(field string) []explain.Part {
	return explain.Field(&sample.Record(field).Fields[0], nil, "en")
}

func TestEachPositionHasItsMeaning(t *testing.T) {
	meanings := map[string]string{}
	for _, part := range parts("181 #1 $ab4$bcb2d##") {
		meanings[part.Place] = part.Meaning
		assert.Zero(t, part.Width, part.Place)
	}
	assert.Equal(t, "image", meanings["$a/0"])
	assert.Equal(t, "cartographic", meanings["$b/0"])
	assert.Equal(t, "still", meanings["$b/1"])
	assert.Equal(t, "2-dimensional", meanings["$b/2"])
	assert.Equal(t, "tactile", meanings["$b/3"])
	assert.Equal(t, "not coded", meanings["$b/5"])
}

func TestAFaultIsMarkedWhereItIsPrinted(t *testing.T) {
	for field, want := range map[string]string{
		"181 #1 $ai$bxqxe##":         "             ^",
		"181 #1 $ai$bxxe":            "              ^",
		"181 #1 $a q":                "          ^",
		"181 9# $ai":                 "    ^",
		"182 #7 $an":                 "     ^",
		"182 #1 $bn":                 "        ^",
		"183 #1 $6z01$aqq":           "              ^^",
		"338 ## $bnga$2rdacarrier":   "",
		"181 ## $cqqq$2another list": "",
	} {
		var marks string
		for _, part := range parts(field) {
			if part.Width > 0 {
				marks += strings.Repeat(" ", part.Column-len(marks)) + strings.Repeat("^", part.Width)
			}
		}
		assert.Equal(t, want, marks, field)
	}
}

func TestACodeIsGivenWithItsEquivalent(t *testing.T) {
	assert.Equal(t, "video (RDA: v video)", parts("182 #1 $ag")[2].Meaning)
	assert.Equal(t, "text", parts("336 ## $0http://id.loc.gov/vocabulary/contentTypes/txt")[2].Meaning)
}
