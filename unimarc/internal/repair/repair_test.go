package repair_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/repair"
)

func field(line string) *marc.Field { return &sample.Record(line).Fields[0] }

// check takes "" for a field that must be left alone.
func check(t *testing.T, mend func(*marc.Field) bool, cases map[string]string) {
	t.Helper()
	for line, want := range cases {
		got := field(line)
		assert.Equal(t, want != "", mend(got), line)
		if want == "" {
			want = line
		}
		assert.Equal(t, field(want), got, line)
	}
}

func TestIsEmpty(t *testing.T) {
	assert.True(t, repair.IsEmpty(field("181 #1 $6z01$a##$2rdacontent")))
	assert.True(t, repair.IsEmpty(field(`337 ## $81\p$3disc$a`)))
	for _, line := range []string{"181 #1 $6z01$9local", "183 ## $8Livret", "337 ## $6880-01$a"} {
		assert.False(t, repair.IsEmpty(field(line)), line)
	}
}

func TestUnshiftKeepsTheRecordsBlanks(t *testing.T) {
	check(t, repair.Unshift, map[string]string{
		"181 #1 $ai$bxxe##":  "181 #1 $ai$bxxxe##",
		"181 #1 $ai$bxxe$9x": "181 #1 $ai$bxxxe  $9x",
		"181 #1 $ai$bxxeq":   "",
		"181 #1 $ai$bxxxe##": "",
	})
}

func TestAddSource(t *testing.T) {
	check(t, repair.Sources{}.Add, map[string]string{
		"181 ## $ctxt$6z01": "181 ## $ctxt$2rdacontent$6z01",
		"183 ## $anga$2#":   "183 ## $anga$2RDAfrCarrier",
		"183 ## $anga$anc":  "",
		"181 ## $cqqq":      "",
		"181 ## $ctxt$2own": "",
	})
}

func TestCorrectSource(t *testing.T) {
	check(t, repair.Sources{MARC21: true}.Correct, map[string]string{
		"337 ## $aaudio$2rdacontent/eng":         "337 ## $aaudio$2rdamedia/eng",
		"338 ## $bnc$2rdacarrier$bsd$2rdamedia":  "338 ## $bnc$2rdacarrier$bsd$2rdacarrier",
		"337 ## $ano such term$2rdacontent":      "",
		"337 ## $bs$2a list that is not of RDA.": "",
	})
}
