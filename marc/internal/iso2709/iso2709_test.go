package iso2709

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/container/containertest"
)

// The data of this record are in the other order than its directory.
const (
	label    = "00058nam0 2200049   450 "
	record   = label + "001000200006" + "182000600000" + "\x1e 1\x1fan\x1e7\x1e\x1d"
	ordinary = label + "001000200000" + "182000600002" + "\x1e7\x1e 1\x1fan\x1e\x1d"
)

func TestDamageCostsOneRecordAtMost(t *testing.T) {
	input := ordinary + "\r\n" + strings.Replace(ordinary, "00058", "00060", 1) + ordinary[:40] + ordinary
	assert.Equal(t, []string{"001 7|182 $an", "~001 7|182 $an", "!", "001 7|182 $an"}, containertest.Read(t, Format{}, input))
}

func TestAnEditKeepsBothOrders(t *testing.T) {
	added := container.Edit{Tag: "183", Ind1: ' ', Ind2: ' ', Subfields: []container.EditedSubfield{{Keep: -1, Code: 'a', Value: "nc"}}}
	got, err := edit(nil, []byte(record), []container.Edit{added})
	require.NoError(t, err)
	assert.Equal(t, "00077nam0 2200061   450 001000200013182000600000183000700006\x1e 1\x1fan\x1e  \x1fanc\x1e7\x1e\x1d", string(got))

	got, err = edit(nil, []byte(record), []container.Edit{{Tag: "182", Occurrence: 1, Had: 1, Remove: true}})
	require.NoError(t, err)
	assert.Equal(t, "00040nam0 2200037   450 001000200000\x1e7\x1e\x1d", string(got))

	_, err = edit(nil, []byte(strings.Replace(record, "001000200006", "001000200005", 1)), []container.Edit{added})
	assert.Error(t, err, "an entry that reading passes over may be wrong")
}
