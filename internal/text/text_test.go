package text

import (
	"encoding/csv"
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEachPlaceGetsWhatItCanHold(t *testing.T) {
	assert.Equal(t, "Le été", Trim(" \u0098Le \u009ce\u0301té\n"))
	assert.Equal(t, "Le jardin", Trim("\u0088Le \u0089jardin"))
	assert.Equal(t, "a b \uFFFD\uFFFD\uFFFD é", Literal("a\r\nb \x00\xff\uFFFE é"))
	assert.Equal(t, "\uFFFD", Literal("\uFFFF"))
	assert.Equal(t, "\uFFFD[2J\uFFFD", Line("\x1b[2J\u202e"))
	assert.Equal(t, "é…", Clip("ééééé", 6))
	assert.Equal(t, "LEteDesCles3d", GoName("l Été des clés-3d"))
}

func TestFold(t *testing.T) {
	for typed, want := range map[string]string{
		"Œuvre, STRAßE (2-D)": "oeuvrestrasse2d",
		"KAYIT kayıt İ":       "kayitkayiti",
		"ΉΧΟΣ ήχος":           "ηχοσηχοσ",
		"E\u0301té ﬁlm":       "etefilm",
		"文本 \U00010400\xff":   "文本\U00010428",
	} {
		assert.Equal(t, want, Fold(typed), typed)
	}
}

func TestCapitalsFollowTheLanguage(t *testing.T) {
	for _, c := range []struct{ word, language, want string }{
		{"image fixe", "fr", "Image fixe"},
		{"işitsel", "tr", "İşitsel"},
		{"ijs", "nl", "IJs"},
		{"звуки", "ru", "Звуки"},
	} {
		assert.Equal(t, c.want, string(AppendCapital(nil, c.word, c.language)))
	}
}

func TestACellIsNeverAFormula(t *testing.T) {
	row, err := csv.NewReader(strings.NewReader(string(AppendCSVRow(nil, "=1+1", `a,"b"`, "x;@y", "", " -1")))).Read()
	require.NoError(t, err)
	assert.Equal(t, []string{"'=1+1", `a,"b"`, "x;'@y", "", "' -1"}, row)
}

func TestSemicolonsSeparateCellsAndMakeNoFormula(t *testing.T) {
	var out strings.Builder
	writer := WithSemicolons(&out)
	for _, c := range AppendCSVRow(nil, "a", `"b",c`, "", "1,=2,+3,-4,@5") {
		_, err := writer.Write([]byte{c})
		require.NoError(t, err)
	}
	assert.Equal(t, `a;"""b"",c";;"1,'=2,'+3,'-4,'@5"`+"\n", out.String())
}

func TestJSON(t *testing.T) {
	const value = "\"\\\n\u2028\u009bé😀"
	var read string
	written := AppendJSON(nil, value)
	require.NoError(t, json.Unmarshal(written, &read))
	assert.Equal(t, value, read)
	assert.NotContains(t, string(written), "\u009b")
}

func TestTable(t *testing.T) {
	assert.Equal(t, " é    1\n abc  2\n", Table([][]string{{"é", "1"}, {"abc", "2"}}, " "))
}

func TestUTF16IsSeenWithoutItsMark(t *testing.T) {
	wide := DetectWide([]byte("<\x00a\x00>\x00b\x00<\x00/\x00a\x00>\x00"))
	require.NotNil(t, wide)
	got, err := wide.NewDecoder().String("<\x00a\x00")
	require.NoError(t, err)
	assert.Equal(t, "<a", got)
	assert.Nil(t, DetectWide([]byte("<a>b</a>")))
	assert.Nil(t, DetectWide([]byte("<\x00a\x00")), "too short to tell")

	const bigEndian = "\x00<\x00a\x00/\x00>"
	got, err = DetectWide([]byte(bigEndian)).NewDecoder().String(bigEndian)
	require.NoError(t, err)
	assert.Equal(t, "<a/>", got)
}
