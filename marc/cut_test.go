package marc_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/marc"
)

// outline lists the records of an input: the 001, "-" and the source of a deletion, or "?" and
// the OAI identifier in the reason why one is unreadable.
func outline(t *testing.T, input string) string {
	t.Helper()
	var items []string
	reader := marc.NewReader(iotest.OneByteReader(strings.NewReader(input)))
	for {
		record, err := reader.Read()
		unreadable, isUnreadable := errors.AsType[*marc.RecordError](err)
		switch {
		case errors.Is(err, io.EOF):
			return strings.Join(items, " ")
		case isUnreadable:
			_, source, _ := strings.Cut(unreadable.Reason.English, `identifier "`)
			items = append(items, "?"+strings.TrimSuffix(source, `")`))
		case err != nil:
			require.NoError(t, err)
		case record.Deleted:
			items = append(items, "-"+record.Source)
		default:
			assert.True(t, record.IsHarvested())
			items = append(items, record.ID())
		}
	}
}

func TestEveryRecordOfAResponseIsAccountedFor(t *testing.T) {
	const fields = `<leader>00000nam0 2200000   450 </leader><controlfield tag="001">%[1]d</controlfield>`
	const header = "<record><header><identifier>oai:%[1]d</identifier></header>"
	const deletion = `<record><header status="deleted"><identifier>oai:%[1]d</identifier>`
	const live = header + "<metadata><record>" + fields + "</record></metadata></record>"
	for middle, want := range map[string]string{
		live: "2",
		header + "<metadata><collection><record>" + fields + "</record></collection></metadata></record>":                            "2",
		header + "<metadata><record>" + fields + "</record><br>Notice<br></metadata></record>":                                       "2",
		header + "<metadata><record>" + fields + "</record></metadata>":                                                              "2",
		header + "<metadata>" + fields + "</metadata></record>":                                                                      "2",
		header + "<metadata><record>" + fields + "</metadata></record>":                                                              "?oai:2",
		header + "<metadata><record>" + fields + "</metadata><about/></record>":                                                      "?oai:2",
		header + "<metadata><collection><record>" + fields + "</metadata></record>":                                                  "?oai:2",
		header + "<metadata><record>" + fields + "</record>":                                                                         "?oai:2",
		header + "<metadata><record>" + fields:                                                                                       "?oai:2",
		header + "<metadata>" + fields + "</record>":                                                                                 "?oai:2",
		`<record><header status="deleted"/><metadata><record><leader>%d</leader></record></metadata></record>`:                       "?",
		deletion + "</header><record><metadata><record>" + fields + "</record></metadata></record>":                                  "-oai:2 2",
		header + "<metadata><record>" + fields + `<datafield tag="500"></record></metadata></record>`:                                "?oai:2",
		header + "<metadata><record>" + fields + `<datafield tag="500"><subfield code="a">A</subfield></record></metadata></record>`: "?oai:2",
		header + "<metadata><record>" + fields + "<!-- <header> --></record><!-- <header> --></metadata></record>":                   "2",
		header + "<metadata><record>" + fields + "<metadata>x</metadata></record></metadata></record>":                               "2",
		`<record n="%d"><header status="dele`:                                                                                        "?",
		`<record><header status="deleted"><identifier>oai:%d</header></record>`:                                                      "?",
		header + "</record>":            "?oai:2",
		header:                          "?oai:2",
		deletion + "</header></record>": "-oai:2",
		deletion + "</header>":          "-oai:2",
		deletion:                        "-oai:2",
		strings.TrimPrefix(deletion, "<record>") + "</header></record>":               "-oai:2",
		`<record><header status="deleted" n="%d"/></record>`:                          "?",
		`<record><header status="deleted"><identifier n="%d"> </identifier></header>`: "?",
	} {
		start := "<OAI-PMH><ListRecords>" + fmt.Sprintf(live, 1) + fmt.Sprintf(middle, 2)
		const end = "</ListRecords></OAI-PMH>"
		assert.Equal(t, "1 "+want+" 3", outline(t, start+fmt.Sprintf(live, 3)+end), middle)
		assert.Equal(t, "1 "+want+" -oai:3", outline(t, start+fmt.Sprintf(deletion, 3)+"</header></record>"+end), middle)
		assert.Equal(t, "1 "+want, outline(t, start+"<resumptionToken/>"+end), middle)
	}

	const whole = "<s:record><s:recordData><record>" + fields + "</record></s:recordData></s:record>"
	const cut = "<s:record><s:recordData><record>" + fields + "</s:recordData><s:recordPosition>2</s:recordPosition></s:record>"
	records := fmt.Sprintf(whole, 1) + fmt.Sprintf(cut, 2) + fmt.Sprintf(whole, 3)
	assert.Equal(t, "1 ? 3", outline(t, "<searchRetrieveResponse><records>"+records+"</records></searchRetrieveResponse>"))
}

func TestACutResponseDoesNotBlameARecordThatWasRead(t *testing.T) {
	const cut = "<OAI-PMH><ListRecords><record><header><identifier>oai:1</identifier></header><metadata>" +
		`<record><controlfield tag="001">1</controlfield></record></metadata>`
	assert.Equal(t, "1 ?", outline(t, cut))
}

func TestTheHeaderOfSOAPIsNoRecord(t *testing.T) {
	const response = "<s:Envelope><s:Header><id>7</id></s:Header><s:Body><searchRetrieveResponse><records>" +
		`<record><recordData><record><controlfield tag="001">1</controlfield></record></recordData></record>` +
		"</records></searchRetrieveResponse></s:Body></s:Envelope>"
	assert.Equal(t, "1", outline(t, response))
}
