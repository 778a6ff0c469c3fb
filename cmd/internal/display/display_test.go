package display

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

func line(p *Printer) string {
	d := unimarc.Describe(sample.Record("181 #1 $ai", "182 #1 $an", "215 ## $a1 vol."), unimarc.Options{Infer: true})
	shared := &unimarc.Shared[[]byte]{Description: d, Prepared: p.Prepare(d)}
	return string(p.Append(nil, &unimarc.Item[[]byte]{ID: "b1", Shared: shared}))
}

func TestAnIncompleteLanguageFallsBackAsAWhole(t *testing.T) {
	p := &Printer{Languages: []string{"es", "de"}}
	assert.Equal(t, "b1\tTexto : sin mediación\tText : unmediated\n", line(p))
	assert.Equal(t, []string{"de"}, p.InEnglish())
}

func TestTheEvidenceIsInEveryFormat(t *testing.T) {
	p := &Printer{Format: text.JSONLines, Languages: []string{"en"}}
	assert.Regexp(t, `"origin":"inferred".*1 vol\.`, line(p))

	p = &Printer{Format: text.CSV, Languages: []string{"en"}, Infer: true}
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(p.Header(), text.BOM) + line(p))).ReadAll()
	require.NoError(t, err)
	evidence := slices.Index(rows[0], "carrier_evidence")
	assert.Equal(t, `215 $a "1 vol."`, rows[1][evidence])
	plain := &Printer{Format: text.CSV, Languages: []string{"en"}}
	before, _, _ := strings.Cut(plain.Header(), "resource_type")
	assert.Contains(t, p.Header(), before+"form_origin", "the columns of inference come after")
	p.All = true
	assert.Regexp(t, `,deleted(,resource_type_\w+){7}\s+$`, p.Header())
}

func TestAllGivesNoLineToAnUnreadableRecord(t *testing.T) {
	p := Printer{Format: text.Plain, Languages: []string{"en"}, All: true}
	assert.Nil(t, p.Prepare(&unimarc.Description{Findings: []unimarc.Finding{{Rule: unimarc.UnreadableRecord}}}))
	assert.NotNil(t, p.Prepare(&unimarc.Description{}))
}

func TestAValueOfTwoPartsIsConfirmedIfOneIs(t *testing.T) {
	record := sample.Record("LDR 00000nam0 2200000   450 ", "200 1# $aTitle", "215 ## $a1 CD-ROM", "215 ## $a1 vol.")
	for _, part := range parts(unimarc.Describe(record, unimarc.Options{Infer: true})) {
		if part.name == "rda_content" {
			assert.Len(t, part.values, 1)
			assert.True(t, part.values[0].confirmed)
		}
	}
}
