package vocabimport

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

func TestOnlyAYesOrAdviceDeprecatesATerm(t *testing.T) {
	no := []string{"non", "Non", "NON", "faux", "FAUX", "no", "n", "false", "0"}
	yes := []string{"oui", "Oui", "VRAI", "yes", "y", "true", "x", "1"}
	const advice = "Non valable depuis 2020"

	// Each answer is also the code of its row.
	sheet := "Code;Obsolète\nempty;\nadvice;" + advice + "\n"
	for _, answer := range slices.Concat(no, yes) {
		sheet += answer + ";" + answer + "\n"
	}
	list := imported(t, sheet, Options{})

	assert.Empty(t, list.Term("empty").Deprecated)
	assert.Equal(t, advice, list.Term("advice").Deprecated)
	for _, answer := range no {
		assert.Empty(t, list.Term(answer).Deprecated, answer)
	}
	for _, answer := range yes {
		assert.NotEmpty(t, list.Term(answer).Deprecated, answer)
		assert.Equal(t, list.Term("true").Deprecated, list.Term(answer).Deprecated, "%s is not advice", answer)
	}
}

func TestHeadersNameARoleAndALanguage(t *testing.T) {
	for header, want := range map[string]column{
		"Notation":        {role: roleCode},
		"Terme générique": {role: roleBroader},
		"skos:prefLabel":  {role: roleLabel, language: "en"},
		"Libellé":         {role: roleLabel, language: "fr"},
		"Definition":      {role: roleDefinition, language: "en"},
		"Définition":      {role: roleDefinition, language: "fr"},
		"Deutsch":         {role: roleLabel, language: "de"},
		"French label":    {role: roleLabel, language: "fr"},
		"Synonyms (ita)":  {role: roleOtherLabel, language: "it"},
		"label@gsw":       {role: roleLabel, language: "gsw"},
		"label gsw":       {},
		"No":              {},
	} {
		got, _ := headerReader{}.column(header)
		assert.Equal(t, want, got, header)
	}
}

func TestCellsAreReadAsASpreadsheetMeansThem(t *testing.T) {
	const sheet = "sep=;\n" +
		"code;label;synonyms;parent\n" +
		`="01";12" disc;LP | album;` + "\n" +
		"02;single;;01\n"
	list := imported(t, sheet, Options{})
	disc := list.Term("01")
	require.NotNil(t, disc)
	assert.Equal(t, `12" disc`, disc.Labels["en"])
	assert.Equal(t, []string{"LP", "album"}, disc.OtherLabels["en"])
	assert.Equal(t, []*vocab.Term{disc}, list.Term("02").Broader)
}

func TestAFaultyRowIsRefusedWithItsLine(t *testing.T) {
	for fault, row := range map[string]string{
		"a repeated code":         "a,plans,",
		"no code":                 ",plans,",
		"an unknown broader term": "b,plans,z",
		"a cell with no header":   "b,plans,,extra",
	} {
		_, _, err := Import(strings.NewReader("code,label,broader\na,maps,\n"+row), Options{Name: "Shelf"})
		assert.ErrorContains(t, err, "line 3", fault)
	}
}
