package marc_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// readIn reads the 203 of a record with some fields, in the encoding of a name.
func readIn(t *testing.T, name string, fields ...string) outcome {
	t.Helper()
	encoding, err := marc.ParseEncoding(name)
	require.NoError(t, err)
	reader := marc.NewReader(strings.NewReader(iso(sample.Record(fields...))))
	reader.Select.Tags = []string{"203"}
	reader.Encoding = encoding
	return drain(reader)
}

// declaring returns the 100 of a book that declares some character sets.
func declaring(sets string) string { return "100 ## $a20260105d2025    m  y0frey" + sets + "    ba" }

func TestCharacterSets(t *testing.T) {
	const authorityIn5426 = "100 ## $a20260105afrey0103    ba0"
	for name, test := range map[string]struct{ general, stored, want string }{
		"ISO 5426":                {declaring("0103"), "\xc2electronique \xfauvre", "électronique œuvre"},
		"ISO 5426, in authority":  {authorityIn5426, "\xc2Et\xc2e", "Été"},
		"ISO 5426, undeclared":    {declaring("50  "), "m\xc2ediation", "médiation"},
		"UTF-8 said to be 5426":   {declaring("0103"), "médiation", "médiation"},
		"Latin-1 said to be 5426": {declaring("0103"), "m\xe9diation", "médiation"},
		"Windows-1252":            {declaring("50  "), "\x9cuvre d\x92art", "œuvre d’art"},
		"Windows-1251":            {declaring("0189"), "\xd2\xe5\xea\xf1\xf2", "Текст"},
		"non-sorting marks":       {"", "\x98L'\x9c\xe9t\xe9", "\u0098L'\u009cété"},
		"one bad byte in UTF-8":   {"", "été\xff", "été\xff"},
	} {
		t.Run(name, func(t *testing.T) {
			var fields []string
			if test.general != "" {
				fields = append(fields, test.general)
			}
			fields = append(fields, "203 ## $a"+test.stored)
			readIn(t, "auto", fields...).requireClean(t, sample.Record("203 ## $a"+test.want))
		})
	}
}

func TestAForcedEncodingOverridesValidUTF8(t *testing.T) {
	readIn(t, "latin1", "203 ## $a\xc3\xa9").requireClean(t, sample.Record("203 ## $aÃ©"))
}

func TestAnUnknownEncodingIsRefusedWithTheKnownOnes(t *testing.T) {
	_, err := marc.ParseEncoding("klingon")
	assert.ErrorContains(t, err, "iso5426")
}

func TestISO5426AgreesWithYaz(t *testing.T) {
	convert := func(text []byte) []byte { return testkit.Pipe(t, text, "yaz-iconv", "-f", "iso5426", "-t", "utf8") }
	// Every byte that yaz knows, each with a letter in case it is an accent.
	var text []byte
	for c := 0xa1; c <= 0xff; c++ {
		if sequence := []byte{byte(c), 'a'}; len(convert(sequence)) > 1 {
			text = append(text, sequence...)
		}
	}
	want := norm.NFC.Bytes(convert(text))
	require.Greater(t, len(want), 150)
	reader := marc.NewReader(strings.NewReader(iso(sample.Record("001 " + string(text)))))
	reader.Encoding, _ = marc.ParseEncoding("ISO-5426")
	drain(reader).requireClean(t, sample.Record("001 "+string(want)))
}
