package marcxml

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/marc/internal/container/containertest"
)

func record(value string) string {
	return `<m:record><m:leader>00000nam0 2200000   450 </m:leader><m:datafield tag="200" ind1="1" ind2=" "><m:subfield code="a">` + value + `</m:subfield></m:datafield></m:record>`
}

func TestWhatLooksLikeMarkupInAValue(t *testing.T) {
	input := "<list>" + record("<![CDATA[</m:record>]]>&#233;<!-- <m:record> -->") + record("a & b") + record("a\x01"+strings.Repeat(" ", 40)+"b") + "</list>"
	got := containertest.Read(t, Format{}, input)
	assert.Equal(t, []string{"200 $a</m:record>é", "~200 $aa & b"}, got[:2])
	assert.Equal(t, "~", got[2][:1])
}

func TestACutRecordCostsOnlyItself(t *testing.T) {
	assert.Equal(t, []string{"!", "200 $ab"}, containertest.Read(t, Format{}, "<list>"+record("a")[:100]+record("b")+"</list>"))
}
