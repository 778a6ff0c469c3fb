package notation

import (
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func field(typed string) *marc.Field { return &sample.Record(typed).Fields[0] }

func TestTheFaultIsMarked(t *testing.T) {
	for typed, want := range map[string]Marked{
		"181 #1 $ai $bxxxe  $ab $bxq2e  ": {"181 #1 $ai#$bxxxe##$ab#$bx", "q", "2e##"},
		"181 ## $ctxt$cqqq$2rdacontent":   {"181 ## $ctxt", "$cqqq", "$2rdacontent"},
		"182 #9 $an":                      {"182 ", "#9", " $an"},
		"183 ## $2rdacarrier":             {"183 ## ", "$2rdacarrier", ""},
	} {
		record := sample.Record("001 1", typed)
		finding := unimarc.Describe(record, unimarc.Options{Notes: true}).Findings[0]
		assert.Equal(t, []Marked{want}, Faults([]*marc.Field{&record.Fields[1]}, finding))
	}
}

func TestOnlyTheFieldThatHasTheValueIsMarked(t *testing.T) {
	fields := []*marc.Field{field("181 ## $ctxt"), field("181 ## $ccod")}
	finding := unimarc.Finding{Tag: "181", Subfield: 'c', Position: -1, Value: "cod"}
	assert.Equal(t, []Marked{{Before: "181 ## $ctxt"}, {Before: "181 ## ", Mark: "$ccod"}}, Faults(fields, finding))
}

func TestTheCorrectionIsMarked(t *testing.T) {
	marked := Correction(field("183 ## $anc$9a b"), field("183 ## $anc$2rdacarrier$9a b"))
	assert.Equal(t, Marked{Before: "183 ## $anc", Mark: "$2rdacarrier", After: "$9a b"}, marked)
}

func TestEveryRuleHasANameInWords(t *testing.T) {
	source, err := os.ReadFile("../../../unimarc/finding.go")
	require.NoError(t, err)
	rules := regexp.MustCompile(`Rule = "(.*?)"`).FindAllStringSubmatch(string(source), -1)
	require.Greater(t, len(rules), 30)
	for _, rule := range rules {
		assert.Regexp(t, `^\p{Lu}`, Fault(unimarc.Rule(rule[1]), "fr"))
	}
}
