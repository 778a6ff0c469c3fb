package text

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// The widths are those of Unicode Standard Annex 11, East Asian Width.
func TestWidthCountsColumns(t *testing.T) {
	for s, want := range map[string]int{
		"":                   0,
		"été":                3,
		"e\u0301te\u0300":    3,
		"a\u0300":            1,
		"текст":              5,
		"文本":                 4,
		"文本（视觉）":             12,
		"ﾃｷｽﾄ":               4,
		"\u1112\u1161\u11ab": 2, // one Korean syllable, decomposed
	} {
		assert.Equal(t, want, Width(s), "%+q", s)
	}
}

func TestTableAlignsByDisplayWidth(t *testing.T) {
	rows := [][]string{{"文本文", "1"}, {"text", "2"}, {"e\u0301", "3"}, {"图", "4"}}
	want := "文本文  1\n" +
		"text    2\n" +
		"e\u0301       3\n" +
		"图      4\n"
	assert.Equal(t, want, Table(rows, ""))
}

func TestAVeryWideCellShiftsOnlyItsOwnRow(t *testing.T) {
	wide := strings.Repeat("图", 31)
	rows := [][]string{{"a", "1"}, {wide, "2"}, {"bb", "3"}}
	assert.Equal(t, "a   1\n"+wide+"  2\nbb  3\n", Table(rows, ""))
}

func TestTheLastCellOfARowWidensNoColumn(t *testing.T) {
	rows := [][]string{{"A heading"}, {"a", "1"}}
	assert.Equal(t, "A heading\na  1\n", Table(rows, ""))
}
