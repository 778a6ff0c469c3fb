package iso2709

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/container/containertest"
)

// The same record twice. In reversed, the fields are not in the order of the directory.
const (
	label    = "00058nam0 2200049   450 "
	ordinary = label + "001000200000" + "182000600002" + "\x1e7\x1e 1\x1fan\x1e\x1d"
	reversed = label + "001000200006" + "182000600000" + "\x1e 1\x1fan\x1e7\x1e\x1d"
)

func TestDamageCostsOneRecordAtMost(t *testing.T) {
	wrongLength := strings.Replace(ordinary, "00058", "00060", 1)
	cutShort := ordinary[:40]
	got := containertest.Read(t, Format{}, ordinary+"\r\n"+wrongLength+cutShort+ordinary)
	assert.Equal(t, []string{"001 7|182 $an", "~001 7|182 $an", "!", "001 7|182 $an"}, got)
}

// addition returns the edit that adds a field with blank indicators and one $a.
func addition(tag, value string) container.Edit {
	subfields := []container.EditedSubfield{{Keep: -1, Code: 'a', Value: value}}
	return container.Edit{Tag: tag, Ind1: ' ', Ind2: ' ', Subfields: subfields}
}

func edited(record string, edits ...container.Edit) (string, error) {
	out, err := edit(nil, []byte(record), edits)
	return string(out), err
}

func TestAnEditKeepsBothOrders(t *testing.T) {
	got, err := edited(reversed, addition("183", "nc"))
	require.NoError(t, err)
	const directory = "001000200013" + "182000600000" + "183000700006"
	assert.Equal(t, "00077nam0 2200061   450 "+directory+"\x1e 1\x1fan\x1e  \x1fanc\x1e7\x1e\x1d", got)

	got, err = edited(reversed, container.Edit{Tag: "182", Occurrence: 1, Had: 1, Remove: true})
	require.NoError(t, err)
	assert.Equal(t, "00040nam0 2200037   450 001000200000\x1e7\x1e\x1d", got)
}

func TestAnEditChecksTheEntriesThatReadingSkips(t *testing.T) {
	wrongStart := strings.Replace(reversed, "001000200006", "001000200005", 1)
	_, err := edited(wrongStart, addition("183", "nc"))
	assert.Error(t, err)
}
