package marc_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"html"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// element returns the record element of a book.
func element(id string) string { return string(sample.XMLRecords(book(id))) }

// sru returns an SRU response that holds some records.
func sru(records ...string) string { return sruWith("", records...) }

// sruWith is sru, with more elements after the records.
func sruWith(more string, records ...string) string {
	text := `<srw:searchRetrieveResponse xmlns:srw="http://www.loc.gov/zing/srw/">` +
		"<srw:version>1.2</srw:version><srw:records>"
	for _, record := range records {
		text += "<srw:record><srw:recordPacking/>" +
			"<srw:recordData>" + record + "</srw:recordData>" +
			"<srw:recordPosition>1</srw:recordPosition></srw:record>"
	}
	return text + "</srw:records>" + more + "</srw:searchRetrieveResponse>"
}

// diagnostic returns an SRU diagnostic, given a number such as "1/10".
func diagnostic(number, message string) string {
	return "<srw:diagnostics><d:diagnostic>" +
		"<d:uri>info:srw/diagnostic/" + number + "</d:uri>" +
		"<d:message>" + message + "</d:message>" +
		"</d:diagnostic></srw:diagnostics>"
}

// insertBefore puts an addition before the first place where text has a mark.
func insertBefore(text, mark, addition string) string {
	return strings.Replace(text, mark, addition+mark, 1)
}

func TestXMLEnvelopes(t *testing.T) {
	const embedded = `<embeddeddata><controlfield tag="001">x</controlfield></embeddeddata>`
	const prefixedRoot = `<mxc:collection xmlns:mxc="info:lc/xmlns/marcxchange-v2">`
	one := element("one")
	two := element("two")
	prefixed := strings.NewReplacer("</", "</mxc:", "<", "<mxc:").Replace(one + two)
	commentedOut := "<!-- " + element("hidden") + " -->"
	unlabelled := strings.Replace(one, "<leader>"+sample.Label+"</leader>", "", 1)
	for name, text := range map[string]string{
		"any root":          "<catalogue>" + one + two + "</catalogue>",
		"no root":           one + two,
		"a prefix":          prefixedRoot + prefixed + "</mxc:collection>",
		"another name":      "<notices>" + strings.ReplaceAll(one+two, "record>", "notice>") + "</notices>",
		"a document type":   `<!DOCTYPE c [<!ENTITY e "<record>">]><c>` + one + commentedOut + two + "</c>",
		"SRU":               sru(one, two),
		"SRU, escaped":      sru(html.EscapeString(one), html.EscapeString(`<?xml version="1.0"?>`+two)),
		"SRU, in CDATA":     sru("<![CDATA["+one+"]]>", two),
		"the Sudoc's 1/0":   sruWith(diagnostic("1/0", ""), one, two),
		"a label elsewhere": insertBefore(unlabelled, "</record>", "<leader>     nam0 22        450 </leader>") + two,
		"embedded fields":   insertBefore(one, "</datafield>", embedded) + two,
	} {
		t.Run(name, func(t *testing.T) { read(text).requireClean(t, book("one"), book("two")) })
	}
}

func TestResponsesWithNoHitsAreSuccesses(t *testing.T) {
	for _, text := range []string{
		sample.XMLStart + sample.XMLEnd,
		"<collection/>",
		sru(),
		"<srw:searchRetrieveResponse><srw:numberOfRecords>0</srw:numberOfRecords>" +
			diagnostic("1/0", "") + "</srw:searchRetrieveResponse>",
		`<OAI-PMH><request/><error code="noRecordsMatch">None</error></OAI-PMH>`,
	} {
		read(text).requireClean(t)
	}
}

// In OAI-PMH an empty token ends a set, and the page that has it may have no records.
func TestAnEmptyOAIPageIsAnErrorUnlessItIsTheLast(t *testing.T) {
	page := func(token string) string {
		return `<OAI-PMH><ListRecords><resumptionToken completeListSize="7">` + token +
			`</resumptionToken></ListRecords></OAI-PMH>`
	}
	read(page("")).requireClean(t)
	assert.ErrorContains(t, read(page("more")).err, "found 7 records and sent none")
}

func TestARefusalQuotesTheServer(t *testing.T) {
	got := read("<searchRetrieveResponse>" + diagnostic("1/10", "Query &amp; syntax") + "</searchRetrieveResponse>")
	assert.ErrorContains(t, got.err, "Query & syntax")

	got = read(`<OAI-PMH><error code="badVerb">Illegal verb</error></OAI-PMH>`)
	assert.ErrorContains(t, got.err, "Illegal verb (badVerb)")
}

func TestADiagnosticInPlaceOfARecord(t *testing.T) {
	for _, packed := range []func(string) string{strings.Clone, html.EscapeString} {
		got := read(sru(element("one"), packed(diagnostic("1/130", "délai dépassé")), element("three")))
		require.Len(t, got.unreadable, 1)
		assert.Equal(t, 2, got.unreadable[0].Position.Record)
		assert.ErrorContains(t, got.unreadable[0], "délai dépassé")
		assert.Equal(t, typed(book("one"), book("three")), typed(got.records...))
	}
}

func TestOAIDeletions(t *testing.T) {
	got := read(`<OAI-PMH><ListRecords>` +
		`<record><header status="deleted"><identifier>a</identifier></header></record>` +
		`<record><header/><metadata>` + element("kept") + `</metadata></record>` +
		`<record><header status='deleted'/><metadata>` + element("gone") + `</metadata></record>` +
		`<resumptionToken/></ListRecords></OAI-PMH>`)
	got.requireClean(t, &marc.Record{}, book("kept"), book("gone"))
	assert.True(t, got.records[0].Deleted)
	assert.False(t, got.records[1].Deleted)
	assert.True(t, got.records[2].Deleted)
}

func TestEntitiesAreNeverExpanded(t *testing.T) {
	got := read(`<!DOCTYPE record [<!ENTITY secret SYSTEM "secret.txt"><!ENTITY a "aaaa">]>` + element("ID"))
	got.requireClean(t, book("ID"))

	got = read(`<!DOCTYPE record [<!ENTITY a "aaaa">]>` + strings.Replace(element("ID"), "ID", "&a;", 1))
	assert.Equal(t, "&a;", got.records[0].Field("001").Value)
	assert.Len(t, got.repairs(), 1)
}

func TestADeclaredEncodingServesForWhatIsNotUTF8(t *testing.T) {
	text := `<?xml version="1.0" encoding="ISO-8859-15"?><record><leader>` + sample.Label + `</leader>` +
		"<controlfield tag='001'>\xbd&#xe9;</controlfield><controlfield tag='003'>é</controlfield></record>"
	read(text).requireClean(t, sample.Record("001 œé", "003 é"))
}

func TestAShortLabelIsPlacedOnlyIfThatIsSure(t *testing.T) {
	for label, want := range map[string]string{
		"cam0 22        450": "cam",
		"00000nx   22":       "nx ",
		"   " + sample.Label: "nam",
		"d":                  "   ",
	} {
		got := read(bytes.Replace(sample.XML(book("one")), []byte(sample.Label), []byte(label), 1))
		assert.Equal(t, want, got.records[0].Label[5:8], label)
		assert.Len(t, got.repairs(), 1)
	}
}

// An editEach is a Worker that makes the same edits in every record.
type editEach struct {
	t     *testing.T
	apply func([]marc.Edit) error
	edits []marc.Edit
}

func (w editEach) Record(*marc.Record)              { assert.NoError(w.t, w.apply(w.edits)) }
func (w editEach) Unreadable(err *marc.RecordError) { w.t.Error(err) }
func (w editEach) Flush() error                     { return nil }

// rewrittenXML returns a document as Rewrite writes it with some edits.
func rewrittenXML(t *testing.T, document string, edits ...marc.Edit) string {
	t.Helper()
	newWorker := func(apply func([]marc.Edit) error) marc.Worker {
		return editEach{t: t, apply: apply, edits: edits}
	}
	var out strings.Builder
	reader := marc.NewReader(strings.NewReader(document))
	require.NoError(t, reader.Rewrite(t.Context(), &out, false, newWorker))
	return out.String()
}

// strictSubfields returns the subfields of a record as encoding/xml reads them. Unlike
// the Reader, it refuses a document that is not well-formed.
func strictSubfields(t *testing.T, document string) []marc.Subfield {
	t.Helper()
	var record struct {
		Subfields []struct {
			Code  string `xml:"code,attr"`
			Value string `xml:",chardata"`
		} `xml:"datafield>subfield"`
	}
	require.NoError(t, xml.Unmarshal([]byte(document), &record), document)
	var subfields []marc.Subfield
	for _, s := range record.Subfields {
		subfields = append(subfields, marc.Subfield{Code: s.Code[0], Value: s.Value})
	}
	return subfields
}

// XML 1.0 forbids a bare & or < in text and in attributes, "]]>" in text, and an
// attribute's own quote inside it.
func TestMarkupInARewrittenSubfieldIsEscaped(t *testing.T) {
	const doubleQuoted = `<record><leader>` + sample.Label + `</leader>` +
		`<datafield tag="203" ind1=" " ind2=" "><subfield code="a">Text</subfield></datafield></record>`
	singleQuoted := strings.ReplaceAll(doubleQuoted, `"`, `'`)
	old := marc.Subfield{Code: 'a', Value: "Text"}
	field := func(subfields ...marc.Subfield) *marc.Field {
		return &marc.Field{Tag: "203", Ind1: ' ', Ind2: ' ', Subfields: subfields}
	}

	for _, written := range []marc.Subfield{
		{Code: 'b', Value: "sound & vision"},
		{Code: 'b', Value: "&amp; &#233;"},
		{Code: 'b', Value: "1 < 2"},
		{Code: 'b', Value: "<i>text</i>"},
		{Code: 'b', Value: "]]>"},
		{Code: 'b', Value: `l'été "12"`},
		{Code: '&', Value: "x"},
		{Code: '<', Value: "x"},
		{Code: '"', Value: "x"},
		{Code: '\'', Value: "x"},
	} {
		for _, document := range []string{doubleQuoted, singleQuoted} {
			added := rewrittenXML(t, document, marc.Edit{New: field(written)})
			assert.Equal(t, []marc.Subfield{old, written}, strictSubfields(t, added))

			inserted := rewrittenXML(t, document, marc.Edit{Old: field(old), Occurrence: 1, New: field(old, written)})
			assert.Equal(t, []marc.Subfield{old, written}, strictSubfields(t, inserted))

			replaced := rewrittenXML(t, document, marc.Edit{Old: field(old), Occurrence: 1, New: field(written)})
			assert.Equal(t, []marc.Subfield{written}, strictSubfields(t, replaced))
		}
	}
}

func TestARewriteAssumesUTF8OnlyIfTheRecordShowsIt(t *testing.T) {
	edit := marc.Edit{New: sample.Record("203 ## $avidéo").Field("203")}
	for id, want := range map[string]string{
		"UTF-8: é":      ">vidéo<",
		"Latin-1: \xe9": ">vid&#233;o<",
		"ASCII":         ">vid&#233;o<",
	} {
		document := `<record><leader>` + sample.Label + `</leader>` +
			`<controlfield tag="001">` + id + `</controlfield></record>`
		assert.Contains(t, rewrittenXML(t, document, edit), want)
	}
}

func TestOnlyEOFItselfEndsPages(t *testing.T) {
	hungUp := func() (io.Reader, error) { return nil, fmt.Errorf("get: %w", io.EOF) }
	_, err := marc.NewPagesReader(hungUp, nil).Read()
	assert.EqualError(t, err, "get: EOF")

	_, err = marc.ReadResponse(iotest.ErrReader(io.ErrClosedPipe))
	assert.ErrorIs(t, err, io.ErrClosedPipe)
}
