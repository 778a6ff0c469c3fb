package marc_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/marc"
)

func TestARecordHasTheIdentifierOfItsOAIHeader(t *testing.T) {
	const fields = `<metadata><record><controlfield tag="001">7</controlfield></record></metadata>`
	reader := marc.NewReader(strings.NewReader(`<OAI-PMH><ListRecords>
		<record><header><identifier> oai:shelf:a&amp;b </identifier></header>` + fields + `</record>
		<record><header status="deleted"><identifier>oai:shelf:2</identifier></header></record>
		<record><header/><about><identifier>not in the header</identifier></about>` + fields + `</record>
		</ListRecords></OAI-PMH>`))
	for _, want := range []string{"oai:shelf:a&b", "oai:shelf:2", ""} {
		record, err := reader.Read()
		require.NoError(t, err)
		assert.Equal(t, want, record.Source)
	}
}
