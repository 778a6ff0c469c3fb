package unimarc

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

func parseField(line string) *marc.Field { return &sample.Record(line).Fields[0] }

// assertMends takes "" for a field that must be left alone.
func assertMends(t *testing.T, mend func(*marc.Field) bool, cases map[string]string) {
	t.Helper()
	for line, want := range cases {
		got := parseField(line)
		assert.Equal(t, want != "", mend(got), line)
		if want == "" {
			want = line
		}
		assert.Equal(t, parseField(want), got, line)
	}
}

func TestAnEmptyFieldHasOnlyLinksAndASource(t *testing.T) {
	assert.True(t, isEmptyField(parseField("181 #1 $6z01$a##$2rdacontent")))
	assert.True(t, isEmptyField(parseField(`337 ## $81\p$3disc$a`)))
	for _, line := range []string{"181 #1 $6z01$9local", "183 ## $8Livret", "337 ## $6880-01$a"} {
		assert.False(t, isEmptyField(parseField(line)), line)
	}
}

func TestUnshiftKeepsTheRecordsBlanks(t *testing.T) {
	assertMends(t, unshift, map[string]string{
		"181 #1 $ai$bxxe##":  "181 #1 $ai$bxxxe##",
		"181 #1 $ai$bxxe$9x": "181 #1 $ai$bxxxe  $9x",
		"181 #1 $ai$bxxeq":   "",
		"181 #1 $ai$bxxxe##": "",
	})
}

func TestAddSource(t *testing.T) {
	assertMends(t, sourceMender{}.add, map[string]string{
		"181 ## $ctxt$6z01": "181 ## $ctxt$2rdacontent$6z01",
		"183 ## $anga$2#":   "183 ## $anga$2RDAfrCarrier",
		"183 ## $anga$anc":  "",
		"181 ## $cqqq":      "",
		"181 ## $ctxt$2own": "",
	})
}

func TestCorrectSource(t *testing.T) {
	assertMends(t, sourceMender{marc21: true}.correct, map[string]string{
		"337 ## $aaudio$2rdacontent/eng":         "337 ## $aaudio$2rdamedia/eng",
		"338 ## $bnc$2rdacarrier$bsd$2rdamedia":  "338 ## $bnc$2rdacarrier$bsd$2rdacarrier",
		"337 ## $ano such term$2rdacontent":      "",
		"337 ## $bs$2a list that is not of RDA.": "",
	})
}
