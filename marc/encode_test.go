package marc_test

import (
	"bytes"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

const (
	marc21InMARC8   = "LDR 00000nam  2200000 i 4500"
	marc21InUnicode = "LDR 00000nam a2200000 i 4500"
	textIn1251      = "\xd2\xe5\xea\xf1\xf2"
)

// inCyrillic is like declaring, for a title in Cyrillic script.
func inCyrillic(sets string) string { return strings.TrimSuffix(declaring(sets), "ba") + "ca" }

// titled returns a record with a 100 or a leader, a title, and perhaps more.
func titled(general, title string, more ...string) *marc.Record {
	tag := "200"
	if strings.HasPrefix(general, "LDR") {
		tag = "245"
	}
	return sample.Record(slices.Concat([]string{general, tag + " 1# $a" + title}, more)...)
}

// addingToX adds a 336 to the records whose title starts with an X.
func addingToX(text string) func(*marc.Record) []marc.Edit {
	return func(r *marc.Record) []marc.Edit {
		if !strings.HasPrefix(r.Text("200", 'a')+r.Text("245", 'a'), "X") {
			return nil
		}
		return []marc.Edit{{New: fieldOf("336 ## $a" + text)}}
	}
}

func TestNewTextIsInTheCharacterSetThatTheRecordIsReallyIn(t *testing.T) {
	const none, refused = "001 7", ""
	for name, test := range map[string]struct {
		general, title string // of the record, after an "X"
		other          *marc.Record
		text, want     string
	}{
		"declared, alone":    {declaring("0189"), "", nil, "Текст", textIn1251},
		"MARC-8":             {marc21InMARC8, "", nil, "vidéo", "vid\xe2eo"},
		"MARC 21 in Unicode": {marc21InUnicode, "", nil, "vidéo", "vidéo"},
		"ISO 5426":           {declaring("0103"), "", nil, "vidéo", "vid\xc2eo"},
		"cannot hold":        {marc21InMARC8, "", nil, "Текст", refused},
		"nothing declared":   {none, "", nil, "Текст", refused},

		"own UTF-8":              {declaring("0189"), "é", nil, "Текст", "Текст"},
		"own damaged UTF-8":      {none, "été\xff", nil, "vidéo", "vidéo"},
		"own Latin-1":            {declaring("0103"), "m\xe9t\xe9o", nil, "vidéo", "vid\xe9o"},
		"own MARC-8":             {marc21InMARC8, "m\xe2et\xe2eo", nil, "Gerät", "Ger\xe8at"},
		"own bytes say little":   {none, " \xa9 ", nil, "vidéo", refused},
		"own undeclared Russian": {none, " " + textIn1251, nil, "vidéo", refused},
		"MARC-8 called Unicode":  {marc21InUnicode, "m\xe2et\xe2eo", nil, "vidéo", refused},
		"GBK called Unicode":     {marc21InUnicode, " \xd6\xd0\xb9\xfa\xc0\xfa\xca\xb7", nil, "vidéo", refused},
		"GBK half like UTF-8":    {marc21InMARC8, " \xc2\xb3\xd1\xb8\xc8\xab\xbc\xaf", nil, "vidéo", refused},
		"CP850 called MARC-8":    {marc21InMARC8, "m\x82t\x82o", nil, "vidéo", refused},

		"false Unicode":    {inCyrillic("50  "), "", titled(inCyrillic("50  "), textIn1251), "Текст", textIn1251},
		"false ISO 5426":   {declaring("0103"), "", titled(declaring("0103"), "été"), "vidéo", "vidéo"},
		"false MARC-8":     {marc21InMARC8, "", titled(marc21InMARC8, "été"), "vidéo", "vidéo"},
		"vague Cyrillic":   {declaring("0102"), "", titled(declaring("0102"), textIn1251), "Текст", textIn1251},
		"among UTF-8":      {none, "", titled(declaring("50  "), "été"), "Текст", "Текст"},
		"contradicted":     {declaring("50  "), "", titled(declaring("0189"), textIn1251), "Текст", refused},
		"among unknown":    {declaring("50  "), "", titled(declaring("50  "), textIn1251), "Текст", refused},
		"would be misread": {none, "", titled(declaring("0189"), textIn1251), "Текст", refused},
		"capitals, not KOI": {
			inCyrillic("    "), "\xd2\xc5\xca\xd1\xd2", titled(inCyrillic("    "), textIn1251), "Текст", refused,
		},
	} {
		t.Run(name, func(t *testing.T) {
			rest := ""
			if test.other != nil {
				rest = iso(test.other)
			}
			input := iso(titled(test.general, "X"+test.title)) + rest
			want := input
			if test.want != refused {
				want = iso(titled(test.general, "X"+test.title, "336 ## $a"+test.want)) + rest
			}
			for _, source := range []io.Reader{
				strings.NewReader(input),
				chunks{strings.NewReader(input), 5},
				bytes.NewReader(gzipped(t, []byte(input))),
			} {
				got := rewrite(marc.NewReader(source), false, addingToX(test.text))
				require.NoError(t, got.err)
				assert.Equal(t, want, got.output)
				assert.Equal(t, test.want == refused, len(got.refusals) == 1)
			}
		})
	}
}

func TestTheEvidenceMayComeLateInAFile(t *testing.T) {
	general := inCyrillic("50  ")
	filler := iso(titled(general, "Filler", noteOfSize("330", 9000)))
	asked := iso(titled(general, "X"))
	input := asked + strings.Repeat(filler, 500) + asked + iso(titled(general, textIn1251))
	for _, cores := range []int{1, 8} {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		got := rewrite(marc.NewReader(strings.NewReader(input)), true, addingToX("Текст"))
		assert.Equal(t, strings.Repeat(iso(titled(general, "X", "336 ## $a"+textIn1251)), 2), got.output)

		// Only the start of a pipe is seen in time, and that shows nothing.
		got = rewrite(marc.NewReader(chunks{strings.NewReader(input), 60_000}), false, addingToX("Текст"))
		assert.True(t, got.output == input)
		assert.Len(t, got.refusals, 2)
	}
}

func TestAGivenEncodingDecides(t *testing.T) {
	reader := marc.NewReader(strings.NewReader(iso(titled(declaring("50  "), "X"))))
	reader.Encoding, _ = marc.ParseEncoding("windows-1251")
	got := rewrite(reader, false, addingToX("Текст"))
	assert.Equal(t, iso(titled(declaring("50  "), "X", "336 ## $a"+textIn1251)), got.output)

	reader = marc.NewReader(bytes.NewReader(sample.XML(titled(declaring("50  "), "Xé"))))
	reader.Encoding, _ = marc.ParseEncoding("latin1")
	assert.Contains(t, rewrite(reader, false, addingToX("é")).output, ">&#233;<")
}

func TestYazReadsTheAccentsThatAreWritten(t *testing.T) {
	const text = "médiation à Gerät français œuvre Straße Łódź čtení"
	for _, name := range []string{"marc8", "iso5426"} {
		reader := marc.NewReader(strings.NewReader(iso(titled("001 7", "X"))))
		reader.Encoding, _ = marc.ParseEncoding(name)
		output := rewrite(reader, false, addingToX(text)).output
		stored := output[strings.LastIndex(output, "\x1fa")+2 : len(output)-2]
		converted := testkit.Pipe(t, []byte(stored), "yaz-iconv", "-f", name, "-t", "utf8")
		assert.Equal(t, text, norm.NFC.String(string(converted)))
	}
}

func TestNineRecordsInTenSettleTheCharacterSet(t *testing.T) {
	general := inCyrillic("50  ")
	asked := iso(titled(general, "X"))
	stranger := iso(titled(general, "Текст"))
	for alike, refusals := range map[int]int{8: 1, 9: 0} {
		input := asked + stranger + strings.Repeat(iso(titled(general, textIn1251)), alike)
		got := rewrite(marc.NewReader(strings.NewReader(input)), false, addingToX("Текст"))
		require.NoError(t, got.err)
		assert.Len(t, got.refusals, refusals, "%d in Windows-1251, and one in UTF-8", alike)
	}
}
