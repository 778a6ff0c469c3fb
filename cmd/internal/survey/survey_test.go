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
		"183 ## $anc$2rdacarrier ¶ 215 ## $a2 zorglubs",
		"LDR 00000ngm0 2200000   450  ¶ 215 ## $a1 disque sonore",
	} {
		typed := fmt.Sprintf("001 r%d ¶ 200 1# $aTitle ¶ %s", i+1, fields)
		record := sample.Record(strings.Split(typed, " ¶ ")...)
		s.Look(record, unimarc.Describe(record, options))()
	}
	var order []string
	rows := map[string][][]string{}
	for _, table := range s.Tables("en") {
		order = append(order, table.ID)
		rows[table.ID] = table.Rows
	}
	assert.Equal(t, []string{"conflicts", "unconfirmed", "unknown", "inferred", "agreement", "disputes"}, order)
	assert.Regexp(t, `label/06 "g".*215 \$a "1 disque sonore"`, rows["conflicts"][0][2])
	assert.Equal(t, []string{"2", "text", "unmediated", "volume", `label/06 "a"`, "r3, r4"}, rows["unconfirmed"][0])
	const evidence = `215 $a "1 vol." + label/06 "a"`
	assert.Equal(t, []string{"2", "text", "unmediated", "volume", evidence, "r1, r2"}, rows["inferred"][0])
	assert.Equal(t, [][]string{{"2", "N zorglubs", "r3, r4"}}, rows["unknown"])
	assert.Equal(t, []string{"Carrier", "3", "66.7%", "33.3%", "0%", "50% of 2", "100% of 1"}, rows["agreement"][2])
	assert.Equal(t, [][]string{{"1", "volume (confirmed)", "sheet", `215 $a "1 vol."`, "r6"}}, rows["disputes"])

	lines := strings.Split(string(s.Append(nil, text.JSONLines, "en")), "\n")
	assert.Contains(t, lines[0], `"kind":"conflict"`)
	assert.Contains(t, lines[1], `"confirmed":false,"unconfirmed_elements":["content","media","carrier"]`)
	assert.Contains(t, lines[3], `"confirmed":true,"unconfirmed_elements":[]`)
	assert.Contains(t, lines, `{"kind":"agreement","records":3,"element":"carrier","agree":2,"differ":1,"silent":0,`+
		`"samples":[],"confirmed_agree":1,"confirmed_differ":1}`)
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

func surveyOfOne(fields ...string) *Survey {
	options := unimarc.Options{Infer: true}
	s := New(options, "en")
	record := sample.Record(append(fields, "001 r1", "200 1# $aTitle")...)
	s.Look(record, unimarc.Describe(record, options))()
	return s
}

func TestAConfirmedValueIsMarkedBesideOthers(t *testing.T) {
	s := surveyOfOne("LDR 00000nlm0 2200000   450 ", "135 ## $ad", "856 4# $uurn:x")
	assert.Equal(t, []string{"text", "computer (confirmed)", "online resource"}, s.Tables("en")[0].Rows[0][1:4])
}

func TestADisagreementSaysWhetherItIsConfirmed(t *testing.T) {
	s := surveyOfOne("183 ## $anb$2rdacarrier", "215 ## $a1 vol.")
	assert.Regexp(t, `"kind":"disagreement".*"confirmed":true`, string(s.Append(nil, text.JSONLines, "en")))
}
