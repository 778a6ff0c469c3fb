package unimarc_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// typesOf marks a derived type with ~ and an inferred one with ?.
func typesOf(fields string, options unimarc.Options) string {
	options.ResourceTypes = true
	return listed(unimarc.Describe(record(fields), options).ResourceTypes)
}

// codedAs returns a MARC 21 record with label positions 6 and 7, and with unlinked RDA codes.
func codedAs(typeAndLevel, contents, media, carriers string) string {
	fields := "LDR 00000n" + typeAndLevel + " a2200000 i 4500 ¶ 245 00 $aTitle"
	for i, list := range []string{contents, media, carriers} {
		for code := range strings.FieldsSeq(list) {
			fields += " ¶ " + []string{"336", "337", "338"}[i] + " ## $b" + code
		}
	}
	return fields
}

func TestTypesFromCodes(t *testing.T) {
	const text = " ¶ 181 #1 $ai#$bxxxe## ¶ 182 #1 $an"
	for fields, want := range map[string]string{
		codedAs("am", "txt sti", "n", "nc"):                               "book",
		codedAs("am", "txt cri", "n", "nc"):                               "book",
		codedAs("am", "sti", "n", "nc"):                                   "book",
		codedAs("am", "tct", "n", "nc"):                                   "braille book",
		codedAs("am", "txt", "n c", "nc cr"):                              "e-book book",
		codedAs("am", "txt", "h", "he"):                                   "book microform",
		codedAs("as", "txt", "c", "cr"):                                   "e-periodical periodical",
		codedAs("ab", "txt", "n", "nc"):                                   "article",
		codedAs("ai", "txt tdi", "c", "cr"):                               "website",
		codedAs("ai", "txt", "n", "nc"):                                   "book",
		codedAs("tm", "txt", "n", "nc"):                                   "manuscript",
		codedAs("am", "txt prm", "n s", "nc sd"):                          "book music",
		codedAs("am", "txt cop", "n c", "nc cd"):                          "book software",
		codedAs("am", "txt prm spw", "n s", "nc sd"):                      "book audiobook",
		codedAs("cm", "txt ntm", "n", "nc"):                               "score",
		codedAs("gm", "tdi txt", "v n", "vd nc"):                          "video book",
		codedAs("em", "txt cri", "n", "nc"):                               "atlas map",
		codedAs("em", "txt cri", "n", "nc nb"):                            "map",
		codedAs("km", "txt sti", "n", "nb"):                               "image",
		codedAs("jm", "prm tdi", "v", "vd"):                               "video",
		codedAs("gm", "tdi spw", "c", "cr"):                               "online-video video",
		codedAs("im", "prm spw", "s", "ss"):                               "audiobook-cassette audiobook",
		codedAs("js", "spw prm", "s", "sd"):                               "music",
		codedAs("im", "snd", "s", "sd"):                                   "sounds",
		codedAs("mm", "cop tdi", "c", "cd"):                               "software",
		codedAs("mm", "txt cod", "c", "cr"):                               "dataset",
		codedAs("rm", "txt tdf", "n", "nr"):                               "object",
		codedAs("am", "", "h", "he"):                                      "",
		codedAs("am", "xxx", "n", "nc"):                                   "",
		codedAs("z ", "txt", "", ""):                                      "",
		unimarcOf("b") + text:                                             "manuscript",
		"LDR 00000nab0 2200000   450 " + text:                             "book", // the level b is MARC 21's
		unimarcOf("g") + " ¶ 181 ## $ab ¶ 182 ## $ag":                     "video",
		unimarcOf("j") + " ¶ 181 ## $cprm ¶ 183 ## $asec":                 "music",
		unimarcOf("g") + " ¶ 181 ## $ctdi ¶ 183 ## $avca":                 "blu-ray video",
		unimarcOf("g") + " ¶ 181 ## $ctdi ¶ 183 ## $avd ¶ 215 ## $a1 DVD": "video",
		label("nx") + "145 0# $ai#$bxxxe## ¶ 231 ## $aTitle":              "",
		// The links say that the text is not also online.
		unimarcOf("m") + " ¶ 181 ## $6z01$ctxt ¶ 181 ## $6z02$csti ¶ 183 ## $6z01$anc ¶ 183 ## $6z02$acr": "book image",
	} {
		assert.Equal(t, want, strings.ReplaceAll(typesOf(fields, unimarc.Options{}), "~", ""), fields)
		assert.Equal(t, typesOf(fields, unimarc.Options{}), typesOf(fields, unimarc.Options{NoDerive: true}), fields)
	}
}

func TestTypesFromEvidence(t *testing.T) {
	videodisc := extent21("g", "1 videodisc")
	for fields, want := range map[string]string{
		extent("g", "1 DVD"):                                 "dvd video",
		extent("g", "1 DVD Blu-ray"):                         "blu-ray video",
		extent("g", "1 HD DVD"):                              "video",
		extent("g", "1 DVD ¶ 215 ## $a1 Blu-ray"):            "dvd blu-ray video",
		extent("g", "1 DVD ¶ 115 ## $ac###baiz#######bl###"): "video",
		videodisc:                      "video",
		videodisc + " ¶ 007 vd csaizq": "blu-ray video",
		videodisc + " ¶ 007 vd cvaizq ¶ 007 sd fsngnn":                "dvd video",
		videodisc + " ¶ 007 vd cvaizq ¶ 007 vd csaizq":                "video",
		videodisc + " ¶ 538 ## $aDVD; plays on Blu-ray players.":      "video",
		extent("j", "1 disque"):                                       "music",
		extent("j", "1 disque$c33 t"):                                 "vinyl music",
		extent("j", "1 disque$c78 t"):                                 "music",
		extent("j", "2 CD + 1 DVD"):                                   "music-cd music",
		extent("j", "1 DVD audio$d12 cm"):                             "music",
		extent("i", "2 disques compacts"):                             "audiobook-cd audiobook",
		extent("r", "1 jeu"):                                          "game object",
		extent("r", "1 médaille"):                                     "object",
		extent("l", "1 DVD-ROM ¶ 135 ## $ago"):                        "video-game software",
		extent("a", "1 vol.$e1 DVD"):                                  "book",
		extent("a", "1 vol. ¶ 106 ## $ad"):                            "large-print book",
		extent("a", "1 vol. ¶ 608 ## $aBandes dessinées"):             "comic book",
		extent("a", "1 vol. ¶ 608 ## $aBandes dessinées$xHistoire"):   "book",
		extent("a", "1 vol. ¶ 608 ## $aLivres d'images"):              "book",
		extent("a", "1 vol. ¶ 011 ## $a0000-0000"):                    "book",
		extent("a", "1 vol. ¶ 011 ## $a0000-0000 ¶ 326 ## $aMensuel"): "periodical",
		extent("m", "1 vol., 1 DVD"):                                  "book dvd video",
		marc21Of("a") + fixed(24, "6"):                                "comic book",
	} {
		assert.Equal(t, want, strings.ReplaceAll(typesOf(fields, unimarc.Options{Infer: true}), "?", ""), fields)
	}
}

func TestANarrowerTypeHasItsOwnOriginAndEvidence(t *testing.T) {
	film := extent("g", "1 Blu-ray") + " ¶ 181 ## $ctdi ¶ 182 ## $cv"
	d := unimarc.Describe(record(film), unimarc.Options{Infer: true, ResourceTypes: true})
	assert.Equal(t, "?blu-ray ~video", listed(d.ResourceTypes))
	assert.Equal(t, `215 $a "Blu-ray"`, d.ResourceTypes[0].Evidence.String())
	assert.Equal(t, []codes.ResourceType{codes.ResourceTypeBluRay}, d.NarrowestTypes())
	assert.Equal(t, "~video", listed(d.WithoutInferred().ResourceTypes))
	assert.Equal(t, d.ResourceTypes, throughJSON(t, d).ResourceTypes)

	confirmedOnly := unimarc.Options{ConfirmedOnly: true}
	assert.Equal(t, "~video", typesOf(film, confirmedOnly))
	assert.Equal(t, "?blu-ray ~video", typesOf(film+" ¶ 115 ## $ac###baiz#######bl###", confirmedOnly))
}

func ownRule(then string) string {
	return "name: Local\nrules:\n  - {when: {099$t: x}, then: {" + then + "}}\n"
}

func TestALibrarysRuleGivesTypes(t *testing.T) {
	const serial = "LDR 00000nas0 2200000   450 ¶ 200 1# $aTitle"
	for _, c := range []struct{ then, fields, types, values string }{
		{"ResourceType: dvd", unimarcOf("a"), "dvd video", "tdi / v / vd"},
		{"ResourceType: dvd", extent("g", "1 Blu-ray"), "dvd video", "tdi / v / vd"},
		{"ResourceType: video", extent("g", "1 Blu-ray"), "blu-ray video", "tdi / v / vd"},
		{"ResourceType: book", serial, "book", "txt / n / nc"},
		{"ResourceType: periodical", unimarcOf("a") + " ¶ 181 ## $ctxt ¶ 183 ## $anc", "periodical", "txt / ~n / nc"},
		{"ResourceType: dvd", unimarcOf("a") + " ¶ 181 ## $ctxt ¶ 183 ## $anc", "~book", "txt / ~n / nc"},
		{"ResourceType: audiobook, RDACarrier: ss", unimarcOf("a"), "audiobook-cassette audiobook", "spw / s / ss"},
		{"ResourceType: [book, audiobook-cd]", extent("a", "1 vol."), "book audiobook-cd audiobook", "txt spw / n s / nc sd"},
		{"ResourceType: [book, map]", unimarcOf("a"), "book map", "txt cri / n / nc nb"},
		{"ResourceType: [periodical, microform]", unimarcOf("a"), "periodical microform", "txt / h / "},
		{"RDAContent: prm, RDACarrier: sd, RDAFRCarrier: sea", unimarcOf("j"), "music-cd music", "prm / s / sd"},
	} {
		options := unimarc.Options{Infer: true, Rules: rulesOf(t, ownRule(c.then)).Rules}
		fields := c.fields + " ¶ 099 ## $tx"
		assert.Equal(t, c.types, strings.ReplaceAll(typesOf(fields, options), "?", ""), c.then)
		assert.Equal(t, c.values, values(unimarc.Describe(record(fields), options)), c.then)
	}
}

func TestARuleThatCannotGiveItsTypesIsRefused(t *testing.T) {
	overlay := vocab.File{Name: "more.yaml", Data: []byte("extends: ResourceType\nterms: [{code: zine, labels: {en: zine, fr: zine}}]")}
	for then, want := range map[string]string{
		"ResourceType: [book, dvd], RDACarrier: nc": "gives nothing else",
		"ResourceType: book, RDACarrier: sd":        "is of the media type",
		"ResourceType: zine":                        "only the built-in types",
	} {
		_, err := vocab.Parse(overlay, vocab.File{Name: "rules.yaml", Data: []byte(ownRule(then))})
		assert.ErrorContains(t, err, want)
	}
}

func TestTheFieldsOfATypeReadBackAsThatTypeOrABroaderOne(t *testing.T) {
	// Only the record label tells these from a book.
	labels := map[string]string{"periodical": "as", "e-periodical": "as", "article": "aa", "manuscript": "bm", "website": "ai"}
	for wanted := range codes.ResourceTypeValues() {
		for _, style := range unimarc.Styles() {
			d, err := unimarc.Compose(wanted)
			require.NoError(t, err)
			fields, err := d.Fields(style)
			require.NoError(t, err, "%s in %s", wanted, style)
			if wanted == codes.ResourceTypeMicroform || wanted == codes.ResourceTypeWebsite && style != unimarc.StyleSudoc {
				continue // the first has no content, and the second needs a carrier
			}
			r := &marc.Record{Fields: append(fields, marc.Field{Tag: "001", Value: "1"})}
			if label := labels[wanted.Code()]; label != "" {
				r.Label = "00000n" + label
			}
			read := unimarc.Describe(r, unimarc.Options{ResourceTypes: true})
			assert.Empty(t, read.Findings, "%s in %s", wanted, style)
			types := read.NarrowestTypes()
			require.Len(t, types, 1, "%s in %s", wanted, style)
			assert.True(t, wanted.IsA(types[0]), "%s in %s reads as %s", wanted, style, types[0])
		}
	}
}

func TestRecordsShareAResultOnlyIfTheyHaveTheSameTypes(t *testing.T) {
	book := codedAs("am", "txt", "n", "nc")
	data := sample.ISO2709(record(book), record(codedAs("as", "txt", "n", "nc")), record(book+" ¶ 250 ## $aLarge print ed."))
	for infers, want := range map[bool]string{false: "~book;~periodical;~book;", true: "~book;~periodical;?large-print ~book;"} {
		var out bytes.Buffer
		job := unimarc.Job[int]{Options: unimarc.Options{Infer: infers, ResourceTypes: true}, Output: &out}
		job.Append = func(out []byte, item *unimarc.Item[int]) []byte {
			return append(out, listed(item.Description.ResourceTypes)+";"...)
		}
		reader := marc.NewReader(bytes.NewReader(data))
		reader.Select = unimarc.Selection()
		require.NoError(t, job.Run(t.Context(), reader))
		assert.Equal(t, want, out.String())
	}
}

func TestTheReferenceTypes(t *testing.T) {
	for _, row := range testkit.Table(t, "reference", "resource-types.tsv") {
		got, err := codes.ParseResourceType(row["code"])
		require.NoError(t, err)
		assert.Equal(t, row["schema"], got.SchemaClass())
		broader, _ := codes.ParseResourceType(row["broader"])
		assert.Equal(t, broader.IsValid(), slices.Contains(slices.Collect(got.Broader()), broader), got)
	}
	for _, row := range testkit.Table(t, "cases", "types.tsv") {
		got := typesOf(row["fields"], unimarc.Options{Infer: row["options"] == "--infer"})
		got = strings.NewReplacer("~", "", "?", "").Replace(got)
		assert.ElementsMatch(t, strings.Fields(row["types"]), strings.Fields(got), row["case"])
	}
}

func eachReferenceRecord(t *testing.T, pattern string, visit func(*marc.Record)) {
	files, err := filepath.Glob(testkit.Reference(t, pattern))
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		reader := marc.NewReader(bytes.NewReader(testkit.Read(t, file)))
		for r, err := reader.Read(); !errors.Is(err, io.EOF); r, err = reader.Read() {
			if err == nil {
				visit(r)
			}
		}
	}
}

func TestAskingForTypesChangesNothingElse(t *testing.T) {
	eachReferenceRecord(t, "inference/more/*.mrc", func(r *marc.Record) {
		typed := unimarc.Describe(r, unimarc.Options{Infer: true, ResourceTypes: true})
		typed.ResourceTypes = nil
		want, _ := json.Marshal(unimarc.Describe(r, unimarc.Options{Infer: true}))
		got, _ := json.Marshal(typed)
		require.JSONEq(t, string(want), string(got))
	})
}

func TestTypesAgreeWithAPublicLibrarys(t *testing.T) {
	byItemType := map[string]codes.ResourceType{
		"LI": codes.ResourceTypeBook, "LG": codes.ResourceTypeLargePrint, "PE": codes.ResourceTypePeriodical,
		"DC": codes.ResourceTypeMusicCD, "DV": codes.ResourceTypeMusic, "VD": codes.ResourceTypeDVD,
	}
	var agree, disagree int
	eachReferenceRecord(t, "corpus/koha-roubaix-900.mrc", func(r *marc.Record) {
		want := byItemType[r.Field("099").Subfield('t')]
		r.Fields = slices.DeleteFunc(r.Fields, func(f marc.Field) bool { return f.Tag == "099" || f.Tag == "995" })
		types := unimarc.Describe(r, unimarc.Options{Infer: true, ResourceTypes: true}).NarrowestTypes()
		if slices.ContainsFunc(types, func(got codes.ResourceType) bool { return got.IsA(want) }) {
			agree++
		} else if len(types) > 0 {
			disagree++
		}
	})
	assert.GreaterOrEqual(t, agree, 891)
	assert.LessOrEqual(t, disagree, 5)
}

func TestADVDIsNotGuessedBesideAnotherDisc(t *testing.T) {
	for _, fields := range []string{
		codedAs("gm", "tdi", "v", "vd") + " ¶ 538 ## $aVCD; plays on most DVD players.",
		"LDR 00000ngm0 2200000   450 ¶ 181 ## $ctdi ¶ 183 ## $avd ¶ 200 1# $aTitle$bDVD ¶ 215 ## $a1 BD (90 min)",
	} {
		assert.NotContains(t, typesOf(fields, unimarc.Options{Infer: true}), "dvd", fields)
	}
}

func TestLinksTellThePartsOfOneMedium(t *testing.T) {
	const kit = "LDR 00000nmm0 2200000   450 ¶ 200 1# $aTitle ¶ 181 ## $6z01$c%s ¶ 181 ## $6z02$c%s ¶ 182 ## $6z01$6z02$c%s" +
		" ¶ 183 ## $6z01$a%s ¶ 183 ## $6z02$a%s"
	for want, values := range map[string][]any{
		"audiobook-cassette audiobook music-cd music": {"spw", "prm", "s", "sca", "sea"},
		"book map": {"txt", "cri", "n", "nga", "nda"},
		"book":     {"txt", "sti", "n", "nga", "nga"},
	} {
		assert.Equal(t, want, strings.ReplaceAll(typesOf(fmt.Sprintf(kit, values...), unimarc.Options{}), "~", ""))
	}
}
