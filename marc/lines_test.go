package marc_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
)

func TestLineFormats(t *testing.T) {
	const (
		label     = "00100nam0 2200061   450 \n"
		yazFields = "001 7\n181  1 $6 z01 $a i4 $b xxxe##\n200 1  $a Un titre\n"
	)
	want := sample.Record("001 7", "181 #1 $6z01$ai4$bxxxe##", "200 1# $aUn titre")
	for name, text := range map[string]string{
		"typed":          "001 7\n181 #1 $6z01$ai4$bxxxe##\n200 1# $aUn titre\n",
		"typed tightly":  "001 7\n181#1$6z01$ai4$bxxxe##\n2001#$aUn titre",
		"indented":       "  001 7\n  181 #1 $6z01\n      $ai4$bxxxe##\n  200 1# $aUn titre\n",
		"yaz":            label + yazFields + "\n",
		"yaz, no length": "<!-- a remark -->\n     nam0 22        450 \n" + yazFields,
		"marc4j":         "LEADER " + label + "001 7\n181  1$6z01$ai4$bxxxe##\n200 1 $aUn titre\n",
		"web table":      "001\t\t\t7\n181\t\t1\t‡6z01‡ai4‡bxxxe##\n200\t1\t\tǂa Un titre\n",
		"bars":           "001 7\n181 _1 |6 z01 |a i4 |b xxxe##\n200 1_ |a Un titre\n",
		"MARC::Record": "LDR " + label +
			"001     7\n" +
			"181  1 _6z01\n" +
			"       _ai4\n" +
			"       _bxxxe##\n" +
			"200 1  _aUn titre\n",
		"MarcEdit": "=LDR  00100nam0\\2200061\\\\\\450\\\n" +
			"=001  7\n" +
			"=181  \\1$6z01$ai4$bxxxe##\n" +
			"=200  1\\$aUn titre\n",
		"Aleph": "000000007 LDR   L ^^^^^nam0^22^^^^^^^^450^\n" +
			"000000007 001   L 7\n" +
			"000000007 181 1 L $$6z01$$ai4$$bxxxe##\n" +
			"000000007 2001  L $$aUn titre\n",
		"web page": "001\u00a07\n" +
			"181\u00a0.1\u00a0$6\u00a0z01\u00a0$a\u00a0i4\u00a0$b\u00a0xxxe##\n" +
			"200 1. $a Un titre\n",
	} {
		t.Run(name, func(t *testing.T) {
			got := read(text)
			if name == "indented" {
				beforeLineEnd := &got.records[0].Fields[1].Subfields[0]
				beforeLineEnd.Value = strings.TrimSpace(beforeLineEnd.Value)
			}
			got.requireClean(t, want)
			if label := got.records[0].Label; label != "" {
				assert.Equal(t, "nam0 22", label[5:12])
			}
		})
	}
}

func TestLinesKeepWhatOnlyLooksLikeSyntax(t *testing.T) {
	for text, want := range map[string]string{
		"181 #1 $ai4$b xxe##":                    "181 #1 $ai4$b xxe##",
		"181 #0 $ag|$b|||a||":                    "181 #0 $ag|$b|||a||",
		"181 __ $ai_$b___e__":                    "181 ## $ai_$b___e__",
		"=010  \\\\$d{dollar}5$bcaf{eacute}":     "010 ## $d$5$bcafé",
		"035    _aFR_a1\n       _z1222\n":        "035 ## $aFR_a1$z1222",
		"010 ## $d12 $":                          "010 ## $d12 $",
		"910    _a1\n       _9322000000000000\n": "910 ## $a1$9322000000000000",
	} {
		assert.Equal(t, []string{want}, typed(read(text).records...))
	}
}

func TestParagraphsOfANoteDoNotEndItsRecord(t *testing.T) {
	const label = "00100nam0 2200061   450 \n"
	const withParagraphs = "001 a\n330    $a One.\n\nTwo.\n\n\nThree.\n333    $a x\n\n801  0 $a FR\n\n"
	got := read(label + withParagraphs + label + "182  1 $a b\n")
	require.Empty(t, got.unreadable)
	joined := sample.Record("001 a", "330 ## $aOne. Two. Three.", "333 ## $ax", "801 #0 $aFR")
	assert.Equal(t, typed(joined, sample.Record("182 #1 $ab")), typed(got.records...))

	// A record whose label is garbled is not taken for such a paragraph.
	for _, fields := range []string{"001 b\n801  0 $a FR\n", "181  1 $a b\n"} {
		got = read(label + "330    $a n\n\n0010nam 220061 450\n" + fields)
		assert.Equal(t, []string{"330 ## $an"}, typed(got.records...))
		assert.Len(t, got.unreadable, 1)
	}
}

func TestLinesWithoutBlankLinesBetweenRecords(t *testing.T) {
	for _, text := range []string{
		"001 a\n182 #1 $an\n001 b\n182 #1 $ab\n",
		"LDR " + sample.Label + "\n001 a\n182 #1 $an\nLDR " + sample.Label + "\n001 b\n182 #1 $ab\n",
		"000000001 001   L a\n000000001 182 1 L $$an\n000000002 001   L b\n000000002 182 1 L $$ab\n",
	} {
		read(text).requireClean(t, sample.Record("001 a", "182 #1 $an"), sample.Record("001 b", "182 #1 $ab"))
	}
}
