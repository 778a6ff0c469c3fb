package marcxml

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/marc/internal/container/containertest"
)

// record returns a record whose 200 $a is written as value.
func record(value string) string {
	return `<m:record><m:leader>00000nam0 2200000   450 </m:leader>` +
		`<m:datafield tag="200" ind1="1" ind2=" "><m:subfield code="a">` + value + `</m:subfield></m:datafield>` +
		`</m:record>`
}

// read reads a list of records. In its result, "~" marks one that was repaired and
// "!" one that is unreadable.
func read(t *testing.T, records ...string) []string {
	t.Helper()
	return containertest.Read(t, Format{}, "<list>"+strings.Join(records, "")+"</list>")
}

func TestWhatLooksLikeMarkupInAValue(t *testing.T) {
	got := read(t,
		record("<![CDATA[</m:record>]]>&#233;<!-- <m:record> -->"),
		record("a & b"),
		record("a\x01"+strings.Repeat(" ", 40)+"b"),
	)
	assert.Equal(t, []string{"200 $a</m:record>é", "~200 $aa & b"}, got[:2])
	assert.Equal(t, "~", got[2][:1])
}

func TestACutRecordCostsOnlyItself(t *testing.T) {
	cut := record("a")[:100]
	assert.Equal(t, []string{"!", "200 $ab"}, read(t, cut, record("b")))
}

func TestSkippingAFieldDoesNotTakeAStartTagForItsEnd(t *testing.T) {
	const unclosed = `<m:datafield tag="100" ind1=" " ind2=" "><m:subfield code="a">x</m:subfield>`
	const withoutTag = `<m:datafield>`
	damaged := strings.Replace(record("a"), "</m:record>", unclosed+withoutTag+"</m:record>", 1)
	assert.Equal(t, []string{"!"}, containertest.Read(t, Format{}, damaged, "200"))
}
