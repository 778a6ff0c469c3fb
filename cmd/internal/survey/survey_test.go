package survey

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

func TestSurvey(t *testing.T) {
	options := unimarc.Options{Infer: true}
	s := New(options, "en")
	const coded = "181 ## $ctxt$2rdacontent ¶ 182 ## $cn$2rdamedia ¶ "
	for i, fields := range []string{
		"215 ## $a1 vol. (20 p.)",
		"215 ## $a1 vol. (300 p.)",
		"215 ## $a3 zorglubs (2 ml)",
		"215 ## $a12 Zorglubs",
		coded + "183 ## $anc$2rdacarrier ¶ 215 ## $a1 vol.",
		coded + "183 ## $anb$2rdacarrier ¶ 215 ## $a1 vol.",
		"183 ## $anc$2rdacarrier ¶ 215 ## $a1 zorglub",
	} {
		typed := fmt.Sprintf("001 r%d ¶ 200 1# $aTitle ¶ %s", i+1, fields)
		record := sample.Record(strings.Split(typed, " ¶ ")...)
		s.Look(record, unimarc.Describe(record, options))()
	}
	tables := s.Tables("en")
	const evidence = `215 $a "1 vol." + label/06 "a"`
	assert.Equal(t, []string{"2", "text", "unmediated", "volume", evidence, "r1, r2"}, tables[0].Rows[0])
	assert.Equal(t, [][]string{{"2", "N zorglubs", "r3, r4"}}, tables[1].Rows)
	assert.Equal(t, []string{"Carrier", "3", "66.7%", "33.3%", "0%"}, tables[2].Rows[2])
	assert.Equal(t, [][]string{{"1", "volume", "sheet", `215 $a "1 vol."`, "r6"}}, tables[3].Rows)
	assert.Contains(t, string(s.Append(nil, text.JSONLines, "en")),
		`{"kind":"agreement","records":3,"element":"carrier","agree":2,"differ":1,"silent":0,"samples":[]}`)
}

func TestAShareIsNoneOrAllOnlyIfItIs(t *testing.T) {
	assert.Equal(t, "0%", Percent("en", 0, 0))
	assert.Equal(t, "0.1%", Percent("en", 1, 1e6))
	assert.Equal(t, "99.9%", Percent("en", 1e6-1, 1e6))
	assert.Equal(t, "100%", Percent("en", 3, 3))
}

func TestAnUnspecifiedCarrierIsNothingToDisagreeWith(t *testing.T) {
	options := unimarc.Options{Infer: true}
	s := New(options, "en")
	record := sample.Record("001 r1", "183 ## $azu$2rdacarrier", "215 ## $a1 vol.")
	s.Look(record, unimarc.Describe(record, options))()
	assert.Contains(t, string(s.Append(nil, text.JSONLines, "en")), `"records":0,"element":"carrier"`)
}
