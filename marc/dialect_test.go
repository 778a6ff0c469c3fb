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
			file := dialect.Encode(books()...)
			got := read(file)
			got.requireClean(t, books()...)
			assert.Equal(t, "nam", got.records[0].Label[5:8])

			trickle := chunks{Reader: bytes.NewReader(file), size: 3}
			drain(marc.NewReader(trickle)).requireClean(t, books()...)

			// The sample of oai_marc has an envelope of its own.
			if dialect.Format != marc.XML || name == "oai_marc" {
				return
			}
			one := dialect.Record(book("one"))
			read(sru(one, html.EscapeString(one))).requireClean(t, book("one"), book("one"))
			oai := "<OAI-PMH><ListRecords><record><header/><metadata>" + one +
				"</metadata></record></ListRecords></OAI-PMH>"
			read(oai).requireClean(t, book("one"))
		})
	}
}

func TestTurboMARCAsYazWritesIt(t *testing.T) {
	records := sample.NewCatalogue(4).Records(20)
	file := testkit.File(t, "in.mrc", sample.ISO2709(records...))
	turbo := testkit.Pipe(t, nil, "yaz-marcdump", "-o", "turbomarc", file)
	read(turbo).requireClean(t, records...)
}

// withJunk replaces a few bytes of text, but not the last, with some that mean
// something in one format or another.
func withJunk(t *rapid.T, text string) string {
	last := len(text) - 1
	from := rapid.IntRange(0, last).Draw(t, "from")
	length := rapid.IntRange(0, 3).Draw(t, "length")
	character := rapid.SampledFrom([]rune("<>/&\"{}[]\\$|\n 019x"))
	junk := rapid.StringOfN(character, 0, 4, -1).Draw(t, "junk")
	return text[:from] + junk + text[min(from+length, last):]
}

func TestDamageInADialectSparesTheOtherRecords(t *testing.T) {
	records := []*marc.Record{book("a"), book("bb"), book("ccc"), book("dddd")}
	for name, dialect := range sample.Dialects {
		t.Run(name, func(t *testing.T) {
			file := string(dialect.Encode(records...))
			second := dialect.Record(records[1])
			testkit.Check(t, func(t *rapid.T) {
				got := read(strings.Replace(file, second, withJunk(t, second), 1))
				require.NoError(t, got.err)
				require.Subset(t, typed(got.records...), typed(records[0], records[2], records[3]))
			})
		})
	}
}

func TestPastedFields(t *testing.T) {
	const unimarc = "181 #1 $ai4$bxxxe##"
	const text = "336 ## $atext$btxt$2rdacontent"
	for pasted, want := range map[string]string{
		// Bars for delimiters.
		"181 #1 |ai4|bxxxe##":     unimarc,
		"181 #1|ai4|bxxxe##":      unimarc,
		"181 #1 |a i4 |b xxxe##":  unimarc,
		"181 #1 |a i4|b xxxe##":   unimarc,
		"181 # 1 a| i4 b| xxxe##": unimarc,
		"181 #1 i4|bxxxe##":       unimarc,

		// A line that is wrapped beside a code.
		"181 #1 $ai4$b\nxxxe##":          unimarc,
		"181 #1 $ai4$\nbxxxe##":          unimarc,
		"181 #1\n$ai4$bxxxe##":           unimarc,
		"181 #1 $a i4 $b\n       xxxe##": unimarc,

		// Invisible marks.
		"\u200f181 \u202a#1\u202c $\u200eai4$bxxxe##": unimarc,
		"181 #1 $\u200bai4\u200e$bxxxe##":             unimarc,

		// Bars that are fill characters.
		"181 #0 |ag||b|||a||": "181 #0 $ag|$b|||a||",
		"181 #0 |ab|b|b2e||":  "181 #0 $ab$b|b2e||",
		"181 #0 |ad|bb||a||":  "181 #0 $ad$bb||a||",

		// As catalogues show MARC 21, often without the first $a.
		"336    text|btxt|2rdacontent":            text,
		"336  text ǂb txt ǂ2 rdacontent":          text,
		"336 __ text $b txt $2 rdacontent":        text,
		"336\t \t \ttext|btxt|2rdacontent":        text,
		"336      a| text b| txt 2| rdacontent":   text,
		"336    text|btxt|2\n       rdacontent":   "336 ## $atext$btxt$2 rdacontent",
		"336    still\n       image|bsti":         "336 ## $astill image$bsti",
		"336 ## $astill\nimage$bsti":              "336 ## $astill image$bsti",
		"337    audio\n338    audio disc|bsd":     "337 ## $aaudio ¶ 338 ## $aaudio disc$bsd",
		"182    n|cn":                             "182 ## $an$cn",
		"245 14 The end /|cby me":                 "245 14 $aThe end /$cby me",
		"300    1 v. ;|c2 cm +\n       300 cards": "300 ## $a1 v. ;$c2 cm + 300 cards",

		// Headings.
		"Full record\nMARC view\n" + unimarc:         unimarc,
		"Notice 1 sur 3\n\n" + unimarc:               unimarc,
		"SET: S1 PPN: 12345678X PAGE1\n\n" + unimarc: unimarc + " ¶ 001 12345678X",
		"PPN 123456789\n001 own\n" + unimarc:         "001 own ¶ " + unimarc,

		// A blank line after every field.
		unimarc + "\n\n" + unimarc + "\n\n182 #1 $an\n\n": unimarc + " ¶ " + unimarc + " ¶ 182 #1 $an",
	} {
		got := read(pasted)
		assert.Equal(t, []string{want}, typed(got.records...), pasted)
		assert.Empty(t, got.unreadable, pasted)
	}
}

func TestABlankLineAfterEveryField(t *testing.T) {
	unspaced := strings.ReplaceAll(string(sample.Lines(books()...)), "\n\n", "\n")
	spaced := strings.ReplaceAll(unspaced, "\n", "\r\n\r\n")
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

func TestJSONConvertedFromXML(t *testing.T) {
	const converted = `{"record": {"leader": "` + sample.Label + `", "controlfield": {"tag": 1, "content": 7},
		"datafield": {"subfield": {"content": "n", "code": "a"}, "tag": 182, "ind1": " ", "ind2": 1}}}`
	read(converted).requireClean(t, sample.Record("001 7", "182 #1 $an"))
}

func TestJSONAroundRecords(t *testing.T) {
	one := string(sample.JSON(book("one")))

	searchResult := `{"fields": [{"name": "id"}], "record": 4, "hits": {"hits": [{"_source": ` + one + `}]}}`
	read(searchResult).requireClean(t, book("one"))

	withHoldings := strings.TrimSuffix(one, "}\n") + `, "holdings": [` + one + `]}`
	read(withHoldings).requireClean(t, book("one"), book("one"))

	got := read(`{"records": [{"error": "gone"}, ` + one + `, {"error": "gone"}]}`)
	assert.Len(t, got.records, 1)
	assert.Len(t, got.unreadable, 2, "an object among records that has none")
}

func TestXMLThatIsOnlyUntidy(t *testing.T) {
	const (
		declaration = `<?xml version="1.0"?>`
		stray       = `<datafield tag="999" ind1=" " ind2=" "><subfield code="a">x</subfield></datafield>`
		inner       = `<embeddeddata><controlfield tag="001">x</controlfield></embeddeddata>`
		embedded    = `<embeddeddata><datafield tag="181">` + inner + `</datafield>` + stray + `</embeddeddata>`
	)
	one := element("one")
	two := element("two")
	collectionWith := func(extra string) string {
		return "<collection>" + extra + one + extra + two + extra + "</collection>"
	}
	for name, text := range map[string]string{
		"declarations": declaration + collectionWith(declaration),
		"stray fields": collectionWith(stray),
		"embedded":     insertBefore(one, "</datafield>", embedded) + two,
	} {
		t.Run(name, func(t *testing.T) { read(text).requireClean(t, book("one"), book("two")) })
	}
}

func TestATruncatedDocumentBeforeAnother(t *testing.T) {
	truncated := sample.XMLStart + element("one")
	assert.Len(t, read(truncated+string(sample.XML(book("two")))).unreadable, 1)
}

func TestXMLValuesOnLinesOfTheirOwn(t *testing.T) {
	const indented = "<record><leader>\n  " + sample.Label + "\n</leader>" +
		"<datafield tag='181' ind1=' ' ind2='1'>" +
		"<subfield code='a'>\r\n    g\r\n  </subfield>" +
		"<subfield code='b'>\n       a  \n  </subfield>" +
		"</datafield></record>"
	read(indented).requireClean(t, sample.Record("181 #1 $ag$b   a  "))
}

func TestTheAttributesOfMarcXchange(t *testing.T) {
	text := strings.Replace(element("one"), "<record>", `<record format="MARC21" type="Authority">`, 1)
	record := read(text).records[0]
	assert.Equal(t, marc.MARC21, record.Flavour)
	assert.Equal(t, marc.Authority, record.Kind)
}

func TestPagesAndDiagnostics(t *testing.T) {
	const nineHits = "<numberOfRecords>9</numberOfRecords>"
	afterRecords := nineHits + "<nextRecordPosition>5</nextRecordPosition>" + diagnostic("1/6", "Too many")
	sruPage := sruWith(afterRecords, element("one"), element("two"))
	oaiPage := `<OAI-PMH><request>urn:r</request><ListRecords>` +
		`<record><metadata>` + element("three") + `</metadata></record>` +
		`<resumptionToken cursor="0" completeListSize="7">a&amp;b</resumptionToken>` +
		`</ListRecords></OAI-PMH>`

	var pages []marc.Page
	var notices []string
	reader := marc.NewReader(strings.NewReader(sruPage + oaiPage))
	reader.Page = func(p marc.Page) { pages = append(pages, p) }
	reader.Notice = func(m marc.Message) { notices = append(notices, m.English) }
	drain(reader).requireClean(t, books()...)

	assert.Equal(t, []marc.Page{
		{Records: 2, First: 3, Total: 9, Next: 5},
		{Records: 1, First: 1, Total: 7, Request: "urn:r", OAI: true, Token: "a&b"},
	}, pages)
	assert.Equal(t, []string{`beside its records, the server said: "Too many (info:srw/diagnostic/1/6)"`}, notices)
	assert.ErrorContains(t, read(sruWith(nineHits)).err, "found 9 records and sent none")
}

func TestMARC8AgreesWithYaz(t *testing.T) {
	// The two double diacritics, two accents on one letter, and each byte above ASCII.
	sequences := []string{"\xebt\xecs", "\xfan\xfbg", "\xe2\xe3e"}
	for c := 0xa1; c <= 0xfe; c++ {
		sequences = append(sequences, string([]byte{byte(c), 'a'}))
	}
	// One at a time, since yaz-iconv misplaces an accent at the end of its buffer.
	var text, want []byte
	for _, sequence := range sequences {
		decoded := testkit.Pipe(t, []byte(sequence), "yaz-iconv", "-f", "marc8", "-t", "utf8")
		if len(decoded) > len("a") {
			text = append(text, sequence...)
			want = append(want, norm.NFC.Bytes(decoded)...)
		}
	}
	require.Greater(t, len(want), 150)

	file := sample.ISO2709(sample.Record("001 " + string(text)))
	reader := marc.NewReader(bytes.NewReader(file))
	reader.Encoding, _ = marc.ParseEncoding("MARC-8")
	drain(reader).requireClean(t, sample.Record("001 "+string(want)))
}

func TestMARC8IsToldFromLatin1(t *testing.T) {
	for stored, want := range map[string]string{
		"m\xe2ediation": "médiation",
		"B\xe8ande":     "Bände",
		"m\xe9diation":  "médiation",
		"vid\xe9o":      "vidéo",
	} {
		got := read(sample.ISO2709(sample.Record("245 00 $a" + stored)))
		assert.Equal(t, want, got.records[0].Text("245", 'a'))
	}
}

func TestCyrillicSetsAreToldApart(t *testing.T) {
	const want = "Текст непосредственный"
	for _, set := range []*charmap.Charmap{charmap.Windows1251, charmap.KOI8R, charmap.CodePage866} {
		stored, err := set.NewEncoder().String(want)
		require.NoError(t, err)
		// The end of 100 $a names the character sets, and then the script of the title.
		for _, claim := range []string{"0102    ba", "0104    ba", "01  02  ba", "        ca"} {
			record := sample.Record("100 ## $a20260105d2025    m  y0rusy"+claim, "203 ## $a"+stored)
			got := read(sample.ISO2709(record))
			assert.Equal(t, want, got.records[0].Text("203", 'a'), "%v %s", set, claim)
		}
	}
}

func TestTagsOfLettersAreOnlyNoted(t *testing.T) {
	record := sample.Record("001 a", "ITM ## $ax", "ITM ## $ay", "z30 ## $ax")
	got := read(sample.ISO2709(record))
	got.requireClean(t, record)

	notes := got.records[0].Notes
	assert.Len(t, notes, 2)
	namesITM := func(m marc.Message) bool { return strings.Contains(m.French, `"ITM"`) }
	assert.True(t, slices.ContainsFunc(notes, namesITM))
}
