package marc_test

import (
	"bytes"
	"html"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

func TestEveryDialectGivesTheSameRecords(t *testing.T) {
	for name, dialect := range sample.Dialects {
		t.Run(name, func(t *testing.T) {
			got := read(dialect.Encode(books()...))
			got.requireClean(t, books()...)
			assert.Equal(t, "nam", got.records[0].Label[5:8])
			drain(marc.NewReader(chunks{bytes.NewReader(dialect.Encode(books()...)), 3})).requireClean(t, books()...)
			if dialect.Format != marc.XML || name == "oai_marc" {
				return
			}
			one := dialect.Record(book("one"))
			read(sru(one, html.EscapeString(one))).requireClean(t, book("one"), book("one"))
			read("<OAI-PMH><ListRecords><record><header/><metadata>"+one+"</metadata></record></ListRecords></OAI-PMH>").requireClean(t, book("one"))
		})
	}
}

func TestTurboMARCAsYazWritesIt(t *testing.T) {
	records := sample.NewCatalogue(4).Records(20)
	read(testkit.Pipe(t, nil, "yaz-marcdump", "-o", "turbomarc", testkit.File(t, "in.mrc", sample.ISO2709(records...)))).requireClean(t, records...)
}

func TestDamageInADialectSparesTheOtherRecords(t *testing.T) {
	records := []*marc.Record{book("a"), book("bb"), book("ccc"), book("dddd")}
	for name, dialect := range sample.Dialects {
		t.Run(name, func(t *testing.T) {
			testkit.Check(t, func(t *rapid.T) {
				whole, victim := string(dialect.Encode(records...)), dialect.Record(records[1])
				from := rapid.IntRange(0, len(victim)-1).Draw(t, "from")
				to := min(from+rapid.IntRange(0, 3).Draw(t, "length"), len(victim)-1)
				junk := rapid.StringOfN(rapid.SampledFrom([]rune("<>/&\"{}[]\\$|\n 019x")), 0, 4, -1).Draw(t, "junk")
				got := read(strings.Replace(whole, victim, victim[:from]+junk+victim[max(from, to):], 1))
				require.NoError(t, got.err)
				require.Subset(t, typed(got.records...), typed(records[0], records[2], records[3]))
			})
		})
	}
}

func TestPastedFields(t *testing.T) {
	const text, unimarc = "336 ## $atext$btxt$2rdacontent", "181 #1 $ai4$bxxxe##"
	for pasted, want := range map[string]string{
		"181 #1 |ai4|bxxxe##":                             unimarc,
		"181 #1|ai4|bxxxe##":                              unimarc,
		"181 #1 |a i4 |b xxxe##":                          unimarc,
		"181 #1 |a i4|b xxxe##":                           unimarc,
		"181 # 1 a| i4 b| xxxe##":                         unimarc,
		"181 #1 i4|bxxxe##":                               unimarc,
		"181 #1 $ai4$b\nxxxe##":                           unimarc,
		"181 #1 $ai4$\nbxxxe##":                           unimarc,
		"181 #1\n$ai4$bxxxe##":                            unimarc,
		"181 #1 $a i4 $b\n       xxxe##":                  unimarc,
		"\u200f181 \u202a#1\u202c $\u200eai4$bxxxe##":     unimarc,
		"181 #1 $\u200bai4\u200e$bxxxe##":                 unimarc,
		"181 #0 |ag||b|||a||":                             "181 #0 $ag|$b|||a||",
		"181 #0 |ab|b|b2e||":                              "181 #0 $ab$b|b2e||",
		"181 #0 |ad|bb||a||":                              "181 #0 $ad$bb||a||",
		"336    text|btxt|2rdacontent":                    text,
		"336  text ǂb txt ǂ2 rdacontent":                  text,
		"336 __ text $b txt $2 rdacontent":                text,
		"336\t \t \ttext|btxt|2rdacontent":                text,
		"336      a| text b| txt 2| rdacontent":           text,
		"336    text|btxt|2\n       rdacontent":           "336 ## $atext$btxt$2 rdacontent",
		"336    still\n       image|bsti":                 "336 ## $astill image$bsti",
		"336 ## $astill\nimage$bsti":                      "336 ## $astill image$bsti",
		"337    audio\n338    audio disc|bsd":             "337 ## $aaudio ¶ 338 ## $aaudio disc$bsd",
		"182    n|cn":                                     "182 ## $an$cn",
		"245 14 The end /|cby me":                         "245 14 $aThe end /$cby me",
		"300    1 v. ;|c2 cm +\n       300 cards":         "300 ## $a1 v. ;$c2 cm + 300 cards",
		"Full record\nMARC view\n" + unimarc:              unimarc,
		"Notice 1 sur 3\n\n" + unimarc:                    unimarc,
		"SET: S1 PPN: 12345678X PAGE1\n\n" + unimarc:      unimarc + " ¶ 001 12345678X",
		"PPN 123456789\n001 own\n" + unimarc:              "001 own ¶ " + unimarc,
		unimarc + "\n\n" + unimarc + "\n\n182 #1 $an\n\n": unimarc + " ¶ " + unimarc + " ¶ 182 #1 $an",
	} {
		got := read(pasted)
		assert.Equal(t, []string{want}, typed(got.records...), pasted)
		assert.Empty(t, got.unreadable, pasted)
	}
}

func TestABlankLineAfterEveryField(t *testing.T) {
	spaced := strings.ReplaceAll(strings.ReplaceAll(string(sample.Lines(books()...)), "\n\n", "\n"), "\n", "\r\n\r\n")
	read(spaced).requireClean(t, books()...)
	for text, records := range map[string]int{
		"001 a\n\n182 #1 $an\n\n001 b\n\n182 #1 $ab\n":           2,
		"181 #1 $ai\n\n182 #1 $an\n\n181 #1 $ab\n\n182 #1 $ag\n": 2,
		"181 #1 $ai\n\n181 #1 $ab\n\n181 #1 $ad\n":               3,
		"001 a\n\n181 #1 $ai\n\n\n182 #1 $an\n":                  2,
		"001 a\n181 #1 $ai\n\n182 #1 $an\n":                      2,
	} {
		assert.Len(t, read(text).records, records, text)
	}
}

func TestJSONAroundRecords(t *testing.T) {
	one := string(sample.JSON(book("one")))
	const fromXML = `{"record": {"leader": "` + sample.Label + `", "controlfield": {"tag": 1, "content": 7},
		"datafield": {"subfield": {"content": "n", "code": "a"}, "tag": 182, "ind1": " ", "ind2": 1}}}`
	read(fromXML).requireClean(t, sample.Record("001 7", "182 #1 $an"))
	read(`{"fields": [{"name": "id"}], "record": 4, "hits": {"hits": [{"_source": `+one+`}]}}`).requireClean(t, book("one"))
	read(strings.TrimSuffix(one, "}\n")+`, "holdings": [`+one+`]}`).requireClean(t, book("one"), book("one"))

	got := read(`{"records": [{"error": "gone"}, ` + one + `, {"error": "gone"}]}`)
	assert.Len(t, got.records, 1)
	assert.Len(t, got.unreadable, 2, "an object among records that has none")
}

func TestXMLThatIsOnlyUntidy(t *testing.T) {
	one, two := element("one"), element("two")
	const declaration, stray = `<?xml version="1.0"?>`, `<datafield tag="999" ind1=" " ind2=" "><subfield code="a">x</subfield></datafield>`
	const embedded = `<embeddeddata><datafield tag="181"><embeddeddata><controlfield tag="001">x</controlfield></embeddeddata></datafield>` + stray + `</embeddeddata>`
	for name, text := range map[string]string{
		"declarations": declaration + "<collection>" + declaration + one + declaration + two + declaration + "</collection>",
		"stray fields": "<collection>" + stray + one + stray + two + stray + "</collection>",
		"embedded":     strings.Replace(one, "</datafield>", embedded+"</datafield>", 1) + two,
	} {
		t.Run(name, func(t *testing.T) { read(text).requireClean(t, book("one"), book("two")) })
	}
	assert.Len(t, read(sample.XMLStart+one+string(sample.XML(book("two")))).unreadable, 1, "a truncated document before another")

	indented := "<record><leader>\n  " + sample.Label + "\n</leader><datafield tag='181' ind1=' ' ind2='1'><subfield code='a'>\r\n    g\r\n  </subfield>" +
		"<subfield code='b'>\n       a  \n  </subfield></datafield></record>"
	read(indented).requireClean(t, sample.Record("181 #1 $ag$b   a  "))

	record := read(strings.Replace(one, "<record>", `<record format="MARC21" type="Authority">`, 1)).records[0]
	assert.Equal(t, marc.MARC21, record.Flavour)
	assert.Equal(t, marc.Authority, record.Kind)
}

func TestPagesAndDiagnostics(t *testing.T) {
	page := func(more string, records ...string) string {
		return strings.Replace(sru(records...), "</srw:records>", "</srw:records>"+more, 1)
	}
	var pages []marc.Page
	var notices []string
	reader := marc.NewReader(strings.NewReader(
		page("<numberOfRecords>9</numberOfRecords><nextRecordPosition>5</nextRecordPosition>"+diagnostic("1/6", "Too many"), element("one"), element("two")) +
			`<OAI-PMH><request>urn:r</request><ListRecords><record><metadata>` + element("three") +
			`</metadata></record><resumptionToken cursor="0" completeListSize="7">a&amp;b</resumptionToken></ListRecords></OAI-PMH>`))
	reader.Page = func(p marc.Page) { pages = append(pages, p) }
	reader.Notice = func(m marc.Message) { notices = append(notices, m.English) }
	drain(reader).requireClean(t, books()...)
	assert.Equal(t, []marc.Page{{Records: 2, First: 3, Total: 9, Next: 5}, {Records: 1, First: 1, Total: 7, Request: "urn:r", OAI: true, Token: "a&b"}}, pages)
	assert.Equal(t, []string{`beside its records, the server said: "Too many (info:srw/diagnostic/1/6)"`}, notices)
	assert.ErrorContains(t, read(page("<numberOfRecords>9</numberOfRecords>")).err, "found 9 records and sent none")
}

func TestMARC8AgreesWithYaz(t *testing.T) {
	sequences := []string{"\xebt\xecs", "\xfan\xfbg", "\xe2\xe3e"}
	for c := 0xa1; c <= 0xfe; c++ {
		sequences = append(sequences, string([]byte{byte(c), 'a'}))
	}
	// One at a time, since yaz-iconv misplaces an accent at the end of its buffer.
	var text, want []byte
	for _, sequence := range sequences {
		if decoded := testkit.Pipe(t, []byte(sequence), "yaz-iconv", "-f", "marc8", "-t", "utf8"); len(decoded) > 1 {
			text, want = append(text, sequence...), append(want, norm.NFC.Bytes(decoded)...)
		}
	}
	require.Greater(t, len(want), 150)
	reader := marc.NewReader(bytes.NewReader(sample.ISO2709(sample.Record("001 " + string(text)))))
	reader.Encoding, _ = marc.ParseEncoding("MARC-8")
	drain(reader).requireClean(t, sample.Record("001 "+string(want)))
}

func TestCharacterSetsThatARecordImplies(t *testing.T) {
	for stored, want := range map[string]string{"m\xe2ediation": "médiation", "m\xe9diation": "médiation", "B\xe8ande": "Bände", "vid\xe9o": "vidéo"} {
		assert.Equal(t, want, read(iso(sample.Record("245 00 $a" + stored))).records[0].Text("245", 'a'))
	}
	for _, set := range []*charmap.Charmap{charmap.Windows1251, charmap.KOI8R, charmap.CodePage866} {
		const want = "Текст непосредственный"
		stored, err := set.NewEncoder().String(want)
		require.NoError(t, err)
		for _, claim := range []string{"0102    ba", "0104    ba", "01  02  ba", "        ca"} {
			got := read(iso(sample.Record("100 ## $a20260105d2025    m  y0rusy"+claim, "203 ## $a"+stored)))
			assert.Equal(t, want, got.records[0].Text("203", 'a'), "%v %s", set, claim)
		}
	}
}

func TestTagsOfLettersAreOnlyNoted(t *testing.T) {
	record := sample.Record("001 a", "ITM ## $ax", "ITM ## $ay", "z30 ## $ax")
	got := read(iso(record))
	got.requireClean(t, record)
	assert.Len(t, got.records[0].Notes, 2)
	assert.True(t, slices.ContainsFunc(got.records[0].Notes, func(m marc.Message) bool { return strings.Contains(m.French, `"ITM"`) }))
}
