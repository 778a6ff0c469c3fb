package run

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func TestTheDiffAndTheLogSayTheSame(t *testing.T) {
	record := sample.Record("001 b1", "181 ## $ctxt", "182 ## $2rdamedia", "182 #1 $an", "200 1# $aT", "215 ## $a1 vol.")
	fixed := unimarc.Fixed{
		Record:  marc.Position{Record: 3},
		ID:      "b1",
		Title:   "=Été\x1b",
		Changes: unimarc.Changes(record, unimarc.Options{Infer: true}, unimarc.StyleUNIMARC),
	}
	assert.Equal(t, `record 3 (b1): =Été�
- 181 ## $ctxt
+ 181 ## $ctxt$2rdacontent  missing-source
- 182 ## $2rdamedia         empty-field
+ 183 #1 $anc$2rdacarrier   from 215 $a "1 vol."

`, string(appendDiff(nil, fixed, "en")))
	assert.Equal(t, `3,b1,'=Été�,181 ## $ctxt,181 ## $ctxt$2rdacontent,missing-source,,
3,b1,'=Été�,182 ## $2rdamedia,,empty-field,,
3,b1,'=Été�,,183 #1 $anc$2rdacarrier,inferred,"215 $a ""1 vol.""",true
`, string(appendLog(nil, fixed)))
}
