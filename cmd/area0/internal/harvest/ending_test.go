package harvest

import (
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// closing sends a body with neither a length nor chunks, as a script may.
func closing(body []byte) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Transfer-Encoding", "identity")
		_, _ = w.Write(body)
	}
}

func TestAFileOfUnknownLengthMustReachItsEnd(t *testing.T) {
	var records []*marc.Record
	for id := 1; id <= 3; id++ {
		records = append(records, sample.Record("001 "+strconv.Itoa(id), "200 1# $aTitle"))
	}
	// The directory of this record goes on past the first bytes that are looked at.
	long := sample.Record(append([]string{"001 1"}, slices.Repeat([]string{"300 ## $aNote"}, 60)...)...)
	for name, whole := range map[string][]byte{
		"ISO 2709": sample.ISO2709(records...),
		"long":     sample.ISO2709(long, records[1], records[2]),
		"XML":      sample.XML(records...),
		"prefixed": fmt.Appendf(nil, "<m:list xmlns:m='urn:m'>%s</m:list>\n<!-- 3 -->", sample.XMLRecords(records...)),
		"JSON":     sample.JSON(records...),
	} {
		t.Run(name, func(t *testing.T) {
			part := closing(whole[:len(whole)-28])
			harvest(t, serve(t, closing(whole)).URL).requireWhole(t, 3)
			harvest(t, serve(t, part, closing(whole)).URL).requireWhole(t, 3)
			assert.ErrorContains(t, harvest(t, serve(t, part).URL).err, "cut short")
		})
	}
}

func TestLinesThatStartWithALabelNeedNoTerminator(t *testing.T) {
	for _, head := range []string{
		"00058nam0 2200049   450 \n001 123456789012\n",
		"00058nam0 2200049   450\n001123456789012\n",
		"000000001 001   L 123456789012345678901234\n",
	} {
		ending := endingOf([]byte(head))
		ending.add([]byte(head))
		assert.True(t, ending.isReached(), head)
	}
}
