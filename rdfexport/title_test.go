package rdfexport_test

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/testkit/servers"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

// titlesOf returns the titles of an export, and how many were left out.
func titlesOf(t *testing.T, reader *marc.Reader) (titles []string, leftOut int) {
	t.Helper()
	var out bytes.Buffer
	options := rdfexport.Options{Format: rdfexport.NTriples, Base: base, Profiles: entityProfiles}
	writer, err := rdfexport.NewWriter(&out, options)
	require.NoError(t, err)
	require.NoError(t, writer.Export(t.Context(), reader))
	require.NoError(t, writer.Close())
	for _, triple := range testkit.Triples(t, out.Bytes()) {
		if triple.Predicate == expand("dcterms:title") {
			titles = append(titles, triple.Object[1:len(triple.Object)-1])
		}
	}
	return titles, writer.UndecodedTitles()
}

// requireTitle takes "" for a title that must be left out and counted.
func requireTitle(t *testing.T, input []byte, want string) {
	t.Helper()
	titles, leftOut := titlesOf(t, marc.NewReader(bytes.NewReader(input)))
	if want == "" {
		assert.Empty(t, titles, "%q", input)
		assert.Equal(t, 1, leftOut, "%q", input)
	} else {
		assert.Equal(t, []string{want}, titles)
		assert.Zero(t, leftOut, want)
	}
}

// inUNIMARC returns a record with the bytes of a title, and with some character sets in its 100.
func inUNIMARC(sets, title string) []byte {
	return sample.ISO2709(recordOf("100 ## $a20200101d2020    m  y0frey" + sets + "      ¶200 1# $a" + title))
}

// inMARC21 takes position 9 of the leader: "a" for Unicode, or a blank for MARC-8.
func inMARC21(coding, title string) []byte {
	return sample.ISO2709(recordOf("LDR 00000nam " + coding + "2200000   4500¶245 10 $a" + title))
}

func encode(t *testing.T, to encoding.Encoding, text string) string {
	encoded, err := to.NewEncoder().String(text)
	require.NoError(t, err)
	return encoded
}

const (
	french  = "L'été à Besançon"
	russian = "Задачи и этюды для начинающих"
)

func TestTitlesInEachCharacterSet(t *testing.T) {
	for _, title := range []string{
		french, russian, "红楼梦", "كتاب الأغاني", "Col·lecció", "Obʺedinenie", "Vero̦", "CAFÉ\u00a0!", "Âmes", "𝄞 E = mc²",
		"LE CAFÉ…", "NESTLÉ®", "„Der Fuß“", "«\u00a0Été\u00a0»", "SÃO JOÃO", "Châu Âu", "Le château", "D’OÙ\u00a0?", "4\u00a0×\u00a04",
	} {
		requireTitle(t, inUNIMARC("50  ", title), title)
		requireTitle(t, inUNIMARC("0103", title), title)
		requireTitle(t, inMARC21(" ", title), title)
		requireTitle(t, sample.JSON(recordOf("200 1# $a"+title)), title)
		utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
		requireTitle(t, []byte(encode(t, utf16, string(sample.XML(recordOf("200 1# $a"+title))))), title)
	}
	requireTitle(t, inUNIMARC("50  ", "L'e\u0301te\u0301 a\u0300 Besanc\u0327on"), french)
	for _, sets := range []string{"0103", "50  ", "    "} {
		requireTitle(t, inUNIMARC(sets, "L'\xc2et\xc2e \xc1a Besan\xd0con"), french)
		requireTitle(t, inUNIMARC(sets, encode(t, charmap.Windows1252, "Le cœur révélé")), "Le cœur révélé")
	}
	// A subfield's code is no letter of the word that follows it.
	requireTitle(t, inUNIMARC("50  ", "\xc9loge du peu"), "Éloge du peu")
	requireTitle(t, inUNIMARC("0103", "\xeauvres"), "Œuvres")
	requireTitle(t, inUNIMARC("0103", "Sonate n\xca 3"), "Sonate n \u030a3")
	requireTitle(t, inMARC21(" ", "L'\xe2et\xe2e \xe1a Besan\xf0con"), french)
	for _, coding := range []string{" ", "a"} {
		requireTitle(t, inMARC21(coding, encode(t, charmap.Windows1252, french)), french)
	}
	for sets, set := range map[string]encoding.Encoding{
		"0189": charmap.Windows1251, "0179": charmap.CodePage866, "0199": charmap.KOI8R,
	} {
		requireTitle(t, inUNIMARC(sets, encode(t, set, russian)), russian)
		requireTitle(t, inUNIMARC("0102", encode(t, set, russian)), russian)
	}
	latin2 := `<?xml version="1.0" encoding="ISO-8859-2"?>` + string(sample.XMLRecords(recordOf("200 1# $aŻółć i Dvořák")))
	requireTitle(t, []byte(encode(t, charmap.ISO8859_2, latin2)), "Żółć i Dvořák")
}

// yaz-iconv is the judge of what MARC-8 and ISO 5426 look like.
func TestTitlesAsYAZEncodesThem(t *testing.T) {
	inMARC8 := func(title string) []byte {
		return inMARC21(" ", string(testkit.Pipe(t, norm.NFD.Bytes([]byte(title)), "yaz-iconv", "-f", "utf8", "-t", "marc8")))
	}
	for _, title := range []string{
		french, "Dvořák a Janáček", "Łódź, Øresund, Straße", "Tiếng Việt", "Obʺedinenie, Nikolʹskiĭ", "Col·lecció catalana",
		"Mañana, São João", "Þýðing á sögum", "Ṛgveda, Kr̥ṣṇa", "Ḥadīth al-ʻArab", "¿Qué pasó?", "Știință", "Muintir na hÉireann",
	} {
		requireTitle(t, inMARC8(title), title)
	}
	for _, title := range []string{russian, "红楼梦", "Ιλιάς", "H₂O", "Été à Москва"} {
		requireTitle(t, inMARC8(title), "")
	}
}

func TestAGarbledTitleIsLeftOutAndCounted(t *testing.T) {
	for _, title := range []string{
		"L'Ã©tÃ©", "Ã\u0089cole", "Lâ€™Ã©cole", "\u0098Le \u009ccafÃ©", "Ð—Ð°Ð´Ð°Ñ‡Ð¸", // encoded twice
		"L’Ã©tÃ© à Paris", "L'avion Ã  plumes", "VoilÃ", "çº¢æ¥¼æ¢¦", "eÌ\u0081cole", // and then edited or not
		"IntercoopÂerants", "Âecole", "FranÐcais", "ÁA la mer", "Cafâe", // ISO 5426 and MARC-8, converted as Latin-1
		"couronn\ufffde", "couronn&#xFFFD;e", "L'été \xe9 à", "a\x1b(NvOJNA\x1b(B", "c\u009aur",
	} {
		requireTitle(t, inUNIMARC("50  ", title), "")
	}
	// Under a leader that says Unicode, these may be Latin-1 or MARC-8.
	for _, title := range []string{"Espa\xf1a", "S\xe3o Paulo", "H\xe3otel", "Caf\xe2e"} {
		requireTitle(t, inMARC21("a", title), "")
	}
	for _, c := range []struct {
		sets  string
		set   encoding.Encoding
		title string
	}{
		{"50  ", charmap.Windows1251, russian},
		{"0103", charmap.Windows1251, "Мир"},
		{"50  ", charmap.Windows1251, "Река"},
		{"0189", charmap.KOI8R, russian},
		{"0189", charmap.CodePage866, russian},
		{"0179", charmap.Windows1251, russian},
		{"0199", charmap.Windows1251, russian},
		{"0189", charmap.Windows1252, french},
		{"50  ", charmap.ISO8859_7, "Ιλιάδα και Οδύσσεια"},
		{"50  ", charmap.ISO8859_2, "Dzieła zebrane"},
		{"0103", charmap.Windows1252, "À la recherche"},
		{"0103", charmap.Windows1252, "Découvrir la mer"},
		{"0103", charmap.CodePage850, "Histoire générale"},
		{"50  ", simplifiedchinese.GBK, "红楼梦研究"},
	} {
		requireTitle(t, inUNIMARC(c.sets, encode(t, c.set, c.title)), "")
	}
	requireTitle(t, inUNIMARC("50  ", "L'\xc2ecole"), "")
}

func TestLimitsOfAnEntity(t *testing.T) {
	longest := strings.Repeat("a", 256<<10)
	requireTitle(t, sample.XML(recordOf("200 1# $a"+longest)), longest)
	requireTitle(t, sample.XML(recordOf("200 1# $ab"+longest)), "")

	addresses := "033 ## "
	for i := range 2001 {
		addresses += "$ahttp://a.example/" + strconv.Itoa(i)
	}
	assert.Len(t, graph(t, sample.XML(recordOf(addresses)), rdfexport.Options{Base: base, Profiles: entityProfiles}), 2000)
}

func TestANamedEncodingIsTrusted(t *testing.T) {
	input := inUNIMARC("50  ", encode(t, charmap.ISO8859_7, "Ιλιάδα"))
	requireTitle(t, input, "")
	reader := marc.NewReader(bytes.NewReader(input))
	var err error
	reader.Encoding, err = marc.ParseEncoding("iso-8859-7")
	require.NoError(t, err)
	titles, _ := titlesOf(t, reader)
	assert.Equal(t, []string{"Ιλιάδα"}, titles)
}

func TestNonSortingMarksAreDropped(t *testing.T) {
	for _, title := range []string{
		"\u0098Le \u009cpré", "\u0088Le \u0089pré", "\x88Le \x89pr\xc2e", "\x98Le \x9cpr\xe9", "<<Le>> pré", "<<Le >>pré", "<Le >pré", "Le |pré",
	} {
		requireTitle(t, inUNIMARC("    ", title), "Le pré")
	}
	requireTitle(t, inMARC21(" ", "\x88Le \x89pr\xe2e /"), "Le pré")
	requireTitle(t, inMARC21("a", "[<<Le>> pré]"), "[Le pré]")
	requireTitle(t, []byte("001 1\n00A $00\n200 1#$aLe @pré\n"), "Le pré")
	for _, title := range []string{"Love @work", "<b>a</b>", "cout << a >> b", "Le | pré", "A || B"} {
		requireTitle(t, inUNIMARC("50  ", title), title)
	}
}

func TestDamageToATitleCostsNoCode(t *testing.T) {
	input := sample.XML(recordOf(textField + "¶200 1# $aSpring"))
	input = bytes.Replace(input, []byte("Spring"), []byte("Spr\x01ing & co"), 1)
	requireTitle(t, input, "")
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileRDA | entityProfiles}
	assert.NotEmpty(t, graph(t, input, options).Objects(base+"1", expand("rda:u/P60049")))
}

func TestAHostileTitleStaysText(t *testing.T) {
	var records []*marc.Record
	var want testkit.Graph
	for i, title := range []string{
		`</script><script>alert(1)</script>`, `<!-- <script>`, `]]> &amp; <![CDATA[ &x;!`, `""" . <a> <b> '''c''' @en`,
		`" } } ; DROP ALL ; INSERT DATA { GRAPH <urn:x> { <urn:s> <urn:p> "`, `C:\users\u0022 \U00000022 \\u005C\`,
		"# ?x $y %s {001} 𝄞", "@id", "a\u2028b\u202ec", "one\ttwo\r\nthree",
	} {
		id := string(rune('a' + i))
		records = append(records, &marc.Record{Fields: []marc.Field{
			{Tag: "001", Value: id},
			{Tag: "200", Subfields: []marc.Subfield{{Code: 'a', Value: title}}},
		}})
		object := `"` + strings.NewReplacer("\t", " ", "\r\n", " ").Replace(title) + `"`
		want = append(want, testkit.Triple{Subject: base + id, Predicate: expand("dcterms:title"), Object: object})
	}
	options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileIdentity}
	for _, options.Format = range formats {
		assert.Equal(t, want, testkit.Parse(t, options.Format.String(), write(t, options, records...)), options.Format)
	}

	options.Format = rdfexport.JSONLD
	assert.NotContains(t, string(write(t, options, records...)), "<", "it could end a script element")

	options.Format = rdfexport.SPARQL
	options.Graph = "http://example.org/graph/hostile"
	store := servers.NewStore(t)
	store.Update(t, write(t, options, records...))
	store.RequireGraph(t, options.Graph, want)
}

func TestAnEntityIsOneObjectInPlainJSON(t *testing.T) {
	options := rdfexport.Options{Format: rdfexport.JSONLD, Base: base, Profiles: allProfiles | entityProfiles}
	var document struct {
		Graph []struct {
			Title                            string
			ISBN, AccessMode, RDAContentType []string
		} `json:"@graph"`
	}
	out := write(t, options, recordOf("010 ## $a0306406152¶200 1# $aT¶"+textField))
	require.NoError(t, json.Unmarshal(out, &document))
	require.Len(t, document.Graph, 1)
	got := document.Graph[0]
	assert.Equal(t, "T", got.Title)
	want := []string{"9780306406157", "textual", expand("rdaterm:RDAContentType/1020")}
	assert.Equal(t, want, slices.Concat(got.ISBN, got.AccessMode, got.RDAContentType))
}

func TestTitlesOfRealCatalogues(t *testing.T) {
	for file, want := range map[string]int{
		"corpus/quirk-bnf-iso5426.not": 258, "corpus/quirk-rusmarc-irbis.iso": 81, "corpus/koha-roubaix-900.mrc": 900,
	} {
		titles, leftOut := titlesOf(t, marc.NewReader(bytes.NewReader(testkit.Read(t, testkit.Reference(t, file)))))
		assert.Len(t, titles, want, file)
		assert.Zero(t, leftOut, file)
	}

	// This file says ISO 5426, and is in a code page that was converted wrongly. Only its ASCII can be read.
	input := testkit.Read(t, testkit.Reference(t, "inference/more/unimarc-portugal.mrc"))
	titles, leftOut := titlesOf(t, marc.NewReader(bytes.NewReader(input)))
	assert.Equal(t, 100, len(titles)+leftOut)
	for _, title := range titles {
		assert.Regexp(t, `^[ -~]+$`, title)
	}
}
