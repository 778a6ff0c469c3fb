package unimarc_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// fixOne returns the coded fields of a record after Fix, or "=" if it is
// unchanged, and the rules of what is left to a cataloguer.
func fixOne(t *testing.T, fields string, options unimarc.FixOptions) (after string, left []unimarc.Rule) {
	options.Review = func(l unimarc.Leftover) { left = append(left, l.Rule) }
	before := record(fields)
	// A table may have lost the blank at the end of the label.
	before.Label = fmt.Sprintf("%-24s", before.Label)
	input := sample.XML(before)
	output, _ := fix(t, input, options)
	if bytes.Equal(input, output) {
		return "=", left
	}
	r, err := marc.NewReader(bytes.NewReader(output)).Read()
	require.NoError(t, err)
	coded := slices.DeleteFunc(r.Fields, func(f marc.Field) bool { return !codedTag.MatchString(f.Tag) && f.Tag != "203" })
	slices.SortStableFunc(coded, func(a, b marc.Field) int { return strings.Compare(a.Tag, b.Tag) })
	return printed(coded), left
}

func checkFixes(t *testing.T, options unimarc.FixOptions, cases map[string]string) {
	t.Helper()
	for fields, want := range cases {
		got, _ := fixOne(t, fields, options)
		assert.Equal(t, want, got, fields)
	}
}

func TestReferenceFixes(t *testing.T) {
	for _, row := range slices.Concat(testkit.Table(t, "cases", "fixes.tsv"), testkit.Table(t, "cases", "more", "fixes.tsv")) {
		var options unimarc.FixOptions
		if strings.Contains(row["options"], "--style sudoc") {
			options.Style = unimarc.StyleSudoc
		}
		options.Describe.Infer = strings.Contains(row["options"], "--infer")
		options.Describe.ConfirmedOnly = strings.Contains(row["options"], "--confirmed-only")
		got, _ := fixOne(t, row["fields"], options)
		assert.Equal(t, row["result"], got, row["case"])
	}
}

func TestALetterOfBothListsGetsASourceOnlyIfItIsBorneOut(t *testing.T) {
	checkFixes(t, unimarc.FixOptions{}, map[string]string{
		unimarcOf("g") + " ¶ 182 ## $cg":                               "=",
		unimarcOf("g") + " ¶ 182 ## $Cg":                               "=",
		unimarcOf("a") + " ¶ 182 ## $cc":                               "=",
		unimarcOf("a") + " ¶ 182 ## $cz":                               "=",
		unimarcOf("l") + " ¶ 182 ## $cc ¶ 183 ## $ahe$2rdacarrier":     "=",
		unimarcOf("g") + " ¶ 182 ## $cg ¶ 183 ## $avd$ags$2rdacarrier": "=",
		unimarcOf("l") + " ¶ 182 ## $cc":                               "182 ## $cc$2rdamedia",
		unimarcOf("g") + " ¶ 182 ## $cv":                               "182 ## $cv$2rdamedia",
		unimarcOf("a") + " ¶ 182 #1 $ab$cc":                            "182 #1 $ab$cc$2rdamedia",
		unimarcOf("g") + " ¶ 182 ## $cg ¶ 183 ## $ags$2rdacarrier":     "182 ## $cg$2rdamedia ¶ 183 ## $ags$2rdacarrier",
	})
}

func TestNewTermsTakeTheRecordsLanguageAndForm(t *testing.T) {
	book := extent21("a", "120 p.") + " ¶ "
	checkFixes(t, inferring, map[string]string{
		book + "040 ## $bger ¶ 336 ## $aText$2rdacontent ¶ 338 ## $aBand$2rdacarrier": "336 ## $aText$2rdacontent ¶ " +
			"337 ## $aohne Hilfsmittel zu benutzen$bn$2rdamedia ¶ 338 ## $aBand$2rdacarrier",
		book + "040 ## $bfre ¶ 337 ## $a$2rdamedia/fre": "336 ## $atexte$btxt$2rdacontent/fre ¶ " +
			"337 ## $asans médiation$bn$2rdamedia/fre ¶ 338 ## $avolume$bnc$2rdacarrier/fre",
		book + "040 ## $bwel":            "336 ## $btxt$2rdacontent ¶ 337 ## $bn$2rdamedia ¶ 338 ## $bnc$2rdacarrier",
		book + "338 ## $bnc$2rdacarrier": "336 ## $btxt$2rdacontent ¶ 337 ## $bn$2rdamedia ¶ 338 ## $bnc$2rdacarrier",
	})
}

func TestAMissingTagIsAddedFromDerivedAndTypedValues(t *testing.T) {
	checkFixes(t, inferring, map[string]string{
		unimarcOf("a") + " ¶ 181 #1 $ai ¶ 283 ## $avolume$2rdacarrier": "181 #1 $ai ¶ 182 #1 $an ¶ 183 #1 $anc$2rdacarrier",
		unimarcOf("m") + " ¶ 203 ## $aText$bvisual$cunmediated ¶ 203 ## $aSpoken word$baural$caudio": "" +
			"181 #0 $6z01$ai#$bxxxe## ¶ 181 #0 $6z02$ah#$bxxxa## ¶ 182 #0 $6z01$an ¶ 182 #0 $6z02$aa ¶ " +
			"203 ## $aText$bvisual$cunmediated ¶ 203 ## $aSpoken word$baural$caudio",
	})
}

func TestAnEmptyTemplateIsRemoved(t *testing.T) {
	checkFixes(t, unimarc.FixOptions{}, map[string]string{
		marc21Of("a") + " ¶ 336 ## $btxt$2rdacontent ¶ 337 ## $3disc$a$2rdamedia": "336 ## $btxt$2rdacontent",
		unimarcOf("a") + " ¶ 337 ## $a":                                           "=",
	})
}

func TestEveryPartOfAKitIsLinked(t *testing.T) {
	sudoc := inferring
	sudoc.Style = unimarc.StyleSudoc
	kit := extent("m", "1 vol. + 1 CD audio")
	for _, fields := range []string{kit, kit + " ¶ 181 ## $6z01$ctxt$2rdacontent ¶ 181 ## $6z02$cspw$2rdacontent"} {
		got, _ := fixOne(t, fields, sudoc)
		assert.Contains(t, got, "182 ## $6z01$cn$2rdamedia ¶ 182 ## $6z02$cs$2rdamedia", fields)
		assert.Contains(t, got, "183 ## $6z02$asea$2RDAfrCarrier", fields)
	}
}

func TestANewLinkTakesNoNumberOfAnotherField(t *testing.T) {
	kit := extent21("o", "1 book, 1 videodisc")
	input := sample.XML(record(kit+` ¶ 650 #7 $81\p$aBoats ¶ 700 1# $83.1\c$aName`), record(kit))
	output, _ := fix(t, input, inferring)
	reader := marc.NewReader(bytes.NewReader(output))
	for _, want := range [][]string{{`2\c`, `4\c`}, {`1\c`, `2\c`}} {
		r, err := reader.Read()
		require.NoError(t, err)
		assert.Equal(t, want, []string{r.Occurrence("337", 1).Subfield('8'), r.Occurrence("337", 2).Subfield('8')})
	}
}

func TestWhatIsLeftToACataloguer(t *testing.T) {
	confirmed := unimarc.FixOptions{Describe: unimarc.Options{ConfirmedOnly: true}}
	for _, c := range []struct {
		fields  string
		options unimarc.FixOptions
		after   string
		left    []unimarc.Rule
	}{
		{unimarcOf("a"), confirmed, "=", []unimarc.Rule{unimarc.UnconfirmedValue}},
		{extent("g", "1 vol. (9 p.)"), inferring, "=", []unimarc.Rule{unimarc.ConflictingEvidence, unimarc.NotCoded}},
		{label("na") + "215 ## $a1 vol.", inferring, "=", []unimarc.Rule{unimarc.NotAdded}},
		{unimarcOf("a") + " ¶ 183 ## $avd$2local", inferring, "=", []unimarc.Rule{unimarc.UnknownSource, unimarc.NotAdded}},
		{
			extent("a", "9 p.") + " ¶ 203 ## $aTexte$bvisuel$célectronqiue", inferring,
			"181 #0 $ai#$bxxxe## ¶ 203 ## $aTexte$bvisuel$célectronqiue",
			[]unimarc.Rule{unimarc.UnknownTerm, unimarc.MissingMedia, unimarc.NotAdded},
		},
		{label("nc") + "004 1", inferring, "=", nil},
		{
			unimarcOf("g") + " ¶ 182 ## $cg", inferring,
			"=", []unimarc.Rule{unimarc.MissingContent, unimarc.MissingSource, unimarc.NotAdded},
		},
		{unimarcOf("m"), inferring, "=", []unimarc.Rule{unimarc.NotCoded}},
		{unimarcOf("a"), unimarc.FixOptions{}, "=", []unimarc.Rule{unimarc.NotCoded}},
		// The new fields raise a warning of their own.
		{
			extent("e", "1 partition"), inferring,
			"181 #1 $ad#$baxxe## ¶ 182 #1 $an ¶ 183 #1 $anc$2rdacarrier", []unimarc.Rule{unimarc.RecordTypeMismatch},
		},
		{
			extent("e", "1 partition"), confirmed,
			"182 #1 $an ¶ 183 #1 $anc$2rdacarrier", []unimarc.Rule{unimarc.MissingContent, unimarc.UnconfirmedValue},
		},
		{
			extent("a", "1 vol.") + " ¶ 181 #1 $aq", inferring,
			"181 #1 $aq ¶ 182 #1 $an ¶ 183 #1 $anc$2rdacarrier",
			[]unimarc.Rule{unimarc.InvalidCode, unimarc.MissingContent, unimarc.NotAdded},
		},
	} {
		after, left := fixOne(t, c.fields, c.options)
		assert.Equal(t, c.after, after, c.fields)
		assert.Equal(t, c.left, left, c.fields)
	}
}

func TestChangedRecordsWithNoIdentifierAreCounted(t *testing.T) {
	anonymous := sample.Record("182 ## $cn")
	identified := sample.Record("001 1", "182 ## $cn")
	_, summary := fix(t, sample.XML(anonymous, identified, sample.Record("182 #1 $an"), anonymous), inferring)
	assert.Equal(t, 3, summary.Changed)
	assert.Equal(t, 2, summary.WithoutID)
}

func TestARecordWithNoTitleSharesNoPlanWithOneThatHasOne(t *testing.T) {
	titled := record(extent("a", "1 vol."))
	untitled := record(label("na") + "215 ## $a1 vol.")
	for _, input := range [][]byte{sample.XML(titled, untitled), sample.XML(untitled, titled)} {
		_, summary := fix(t, input, inferring)
		assert.Equal(t, 1, summary.Changed)
	}
}

func TestAnAddedFieldSaysWhereItComesFrom(t *testing.T) {
	book := unimarcOf("a")
	for _, c := range []struct {
		fields    string
		origin    unimarc.Origin
		confirmed bool
	}{
		{book, unimarc.Inferred, false},
		{extent("a", "1 vol."), unimarc.Inferred, true},
		{book + " ¶ 183 ## $anc$2rdacarrier", unimarc.Derived, false},
		{book + " ¶ 203 ## $aText$bvisual$cunmediated", unimarc.FromText, false},
	} {
		all := unimarc.Changes(record(c.fields), inferring.Describe, unimarc.StyleUNIMARC)
		i := slices.IndexFunc(all, func(change unimarc.Change) bool { return change.New.Tag == "182" })
		require.GreaterOrEqual(t, i, 0, c.fields)
		assert.Equal(t, c.origin, all[i].Origin, c.fields)
		assert.Equal(t, c.confirmed, all[i].Confirmed, c.fields)
	}
}

func TestARecordThatCannotBeRewrittenIsLeftWithItsTitle(t *testing.T) {
	input := sample.ISO2709(sample.Record("001 1", "182 ## $cn", "200 1# $aBoats"))
	copy(input, "00999") // a wrong length
	var left []string
	review := func(l unimarc.Leftover) { left = append(left, string(l.Rule)+" "+l.Title) }
	fix(t, input, unimarc.FixOptions{Review: review})
	assert.Equal(t, []string{"repaired-record Boats", "missing-source Boats", "missing-content Boats", "not-fixed Boats"}, left)
}

// The new 181 would settle the conflict about the media type, and a second run would add a 182.
func TestNothingIsAddedThatASecondRunWouldAddTo(t *testing.T) {
	after, left := fixOne(t, extent("g", "1 affiche"), inferring)
	assert.Equal(t, "=", after)
	assert.Contains(t, left, unimarc.NotAdded)
}
