package harvest

import (
	"fmt"
	"net/http"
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
	for name, whole := range map[string][]byte{
		"ISO 2709": sample.ISO2709(records...),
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
