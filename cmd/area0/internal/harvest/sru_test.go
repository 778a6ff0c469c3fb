package harvest

import (
	"fmt"
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestASearchWithNoNextPositionAndNoPageSize(t *testing.T) {
	server := serve(t, zebra(150, 1000))
	harvest(t, server.URL+search).requireWhole(t, 150)
	_, query, _ := strings.Cut(search, "?")
	sized := query + "&maximumRecords=100"
	assert.Equal(t, []string{query, sized, sized + "&startRecord=101"}, server.queries())
}

func TestAShortPageIsNotTheEnd(t *testing.T) {
	harvest(t, serve(t, zebra(7, 3)).URL+search+"&maximumRecords=1000").requireWhole(t, 7)
}

func TestASearchThatFindsNothing(t *testing.T) {
	server := serve(t, zebra(0, 3))
	harvest(t, server.URL+search).requireWhole(t, 0)
	assert.Len(t, server.seen(), 1)
}

func TestAQueryIsSentAsABrowserWould(t *testing.T) {
	server := serve(t, zebra(2, 1))
	harvest(t, server.URL+`/sru?query=bib.title all "été"%3D;a+b&maximumRecords=1#top`).requireWhole(t, 2)
	const sent = "query=bib.title%20all%20%22%C3%A9t%C3%A9%22%3D;a+b&maximumRecords=1"
	assert.Equal(t, []string{sent, sent + "&startRecord=2"}, server.queries())
}

func TestASearchMayStartLater(t *testing.T) {
	server := serve(t, zebra(5, 2))
	got := harvest(t, server.URL+search+"&startRecord=3&maximumRecords=2")
	require.NoError(t, got.err)
	assert.Equal(t, []string{"3", "4", "5"}, got.ids)
	assert.Equal(t, []string{"the URL starts at record 3; the earlier ones are not read"}, got.warnings)

	got = harvest(t, server.URL+search+"&startRecord=6")
	assert.ErrorContains(t, got.err, "out of range")
	assert.Empty(t, got.pauses)
}

func TestTheDialectsOfSRU(t *testing.T) {
	const next = "<zs:nextRecordPosition>3</zs:nextRecordPosition>"
	const sudoc = `<zs:echoedSearchRetrieveRequest><startRecord>1</startRecord>
		</zs:echoedSearchRetrieveRequest>
		<zs:diagnostics><uri>info:srw/diagnostic/1/0</uri></zs:diagnostics>`
	replace := func(pattern, with string) func(string) string {
		return func(page string) string { return regexp.MustCompile(pattern).ReplaceAllString(page, with) }
	}
	for name, rewrite := range map[string]func(string) string{
		"2.0":            replace(`www.loc.gov/zing/srw/`, "docs.oasis-open.org/ns/search-ws/sruResponse"),
		"no prefix":      replace(`zs:|:zs`, ""),
		"MarcXchange":    replace(`http://www.loc.gov/MARC21/slim`, "info:lc/xmlns/marcxchange-v2"),
		"the Sudoc":      replace(`</zs:records>`, "$0"+sudoc),
		"no positions":   replace(`<zs:recordPosition>\d</zs:recordPosition>`, ""),
		"page positions": replace(`Position>3<`, "Position>1<"),
		"the count last": replace(`(?s)(<zs:numberOfRecords>.*</zs:numberOfRecords>)(.*</zs:records>)`, "$2$1"),
		"no count":       replace(`<zs:numberOfRecords>.*</zs:numberOfRecords>`, ""),
		"strings": func(page string) string {
			return regexp.MustCompile(`<record .*?</record>`).ReplaceAllStringFunc(page, html.EscapeString)
		},
	} {
		t.Run(name, func(t *testing.T) {
			first := rewrite(found(3, 1, 2, ""))
			first = regexp.MustCompile(`</(zs:)?records>`).ReplaceAllString(first, "$0"+next)
			server := serve(t, first, rewrite(found(3, 3, 3, "")))
			got := harvest(t, server.URL+search)
			got.requireWhole(t, 3)
			assert.Empty(t, got.warnings)
			assert.Len(t, server.seen(), 2)
		})
	}
}

func TestASpuriousDiagnosticIsRetried(t *testing.T) {
	server := serve(t,
		found(4, 1, 0, diagnostic(61, "Out of range")), found(4, 1, 2, ""),
		found(4, 1, 0, diagnostic(61, "Out of range")), found(0, 1, 0, diagnostic(2, "Busy")), found(4, 1, 0, ""),
		found(4, 3, 4, ""))
	harvest(t, server.URL+search+"&maximumRecords=2").requireWhole(t, 4)
}

func TestADiagnosticInPlaceOfARecordUsesUpAPosition(t *testing.T) {
	const surrogate = "<diagnostic><uri>info:srw/diagnostic/1/64</uri><message>Locked</message></diagnostic>"
	first := strings.Replace(found(3, 1, 2, diagnostic(80, "No sort")), marcRecord(2), surrogate, 1)
	server := serve(t, first, found(3, 3, 3, ""))
	got := harvest(t, server.URL+search)
	require.NoError(t, got.err)
	require.Len(t, got.ids, 3)
	assert.Contains(t, got.ids[1], "Locked")
	assert.Equal(t, "3", server.seen()[1].FormValue("startRecord"))
	assert.Equal(t, []string{`beside its records, the server said: "No sort (info:srw/diagnostic/1/80)"`}, got.warnings)
}

func TestAPartOfASearchIsAnError(t *testing.T) {
	withoutFour := regexp.MustCompile(`<zs:record>.*>4<.*\n`).ReplaceAllString(found(9, 3, 5, ""), "")
	for want, rest := range map[string]string{
		`"Too deep (info:srw/diagnostic/1/61)" (tried 6 times)`: found(9, 1, 0, diagnostic(61, "Too deep")),
		`"Too many (info:srw/diagnostic/1/60)"`:                 found(9, 1, 0, diagnostic(60, "Too many")),
		"no record from position 3 on; if it limits":            found(9, 1, 0, ""),
		"no record from position 3":                             found(0, 1, 0, ""),
		"sent an earlier page again":                            found(9, 1, 2, ""),
		"sent the records from 2 on":                            found(9, 2, 3, ""),
		"sent the records from 5 on":                            found(9, 5, 6, ""),
		"left out some of the records 3 to 5":                   withoutFour,
	} {
		t.Run(want, func(t *testing.T) {
			got := harvest(t, serve(t, found(9, 1, 2, ""), rest).URL+search+"&maximumRecords=2")
			assert.ErrorContains(t, got.err, "the harvest stopped after 2 of 9 records: ")
			assert.ErrorContains(t, got.err, want)
			assert.Equal(t, []string{"1", "2"}, got.ids)
		})
	}
}

func TestARefusedSearchIsNotRetried(t *testing.T) {
	server := serve(t, found(9, 1, 0, diagnostic(66, "Unknown schema")))
	assert.ErrorContains(t, harvest(t, server.URL+search).err, "Unknown schema")
	assert.Len(t, server.seen(), 1)
}

func TestACatalogueThatChangesMeanwhile(t *testing.T) {
	got := harvest(t, serve(t, found(3, 1, 2, ""), found(5, 3, 4, ""), found(5, 5, 5, "")).URL+search)
	got.requireWhole(t, 5)
	require.Len(t, got.warnings, 1)
	assert.Contains(t, got.warnings[0], "from 3 to 5 records")
}

func TestASetThatIsOnlyAPartIsAnError(t *testing.T) {
	withoutPositions := func(page string) string { return strings.ReplaceAll(page, "recordPosition", "other") }
	first := withoutPositions(found(8, 1, 2, ""))
	for want, answers := range map[string][]answerer{
		"Partial":            {found(2, 1, 2, diagnostic(59, "Partial"))},
		"Too many":           {found(2, 1, 2, diagnostic(60, "Too many"))},
		"fell from 600 to 4": {found(600, 1, 2, ""), found(4, 3, 4, "")},
		"for position 5":     {first, withoutPositions(found(8, 3, 4, "")), first},
	} {
		assert.ErrorContains(t, harvest(t, serve(t, answers...).URL+search).err, want)
	}
}

func TestACountThatIsAMinimumDoesNotEndASearch(t *testing.T) {
	const minimum = "<zs:resultCountPrecision>info:srw/vocabulary/resultCountPrecision/1/minimum</zs:resultCountPrecision>"
	next := func(position int) string { return fmt.Sprintf("<nextRecordPosition>%d</nextRecordPosition>", position) }
	beyond := found(2, 1, 0, diagnostic(61, "Out of range"))
	for name, pages := range map[string][]answerer{
		"said":                          {found(2, 1, 2, next(3)+minimum), found(2, 3, 4, next(5)+minimum), found(2, 5, 6, minimum)},
		"growing":                       {found(2, 1, 2, next(3)+minimum), found(4, 3, 4, next(5)+minimum), found(6, 5, 6, "")},
		"not said":                      {found(2, 1, 2, next(3)), found(2, 3, 4, next(5)), found(2, 5, 6, "")},
		"no next position":              {found(2, 1, 2, minimum), found(2, 3, 6, minimum), beyond},
		"refused at the end":            {found(2, 1, 2, next(3)+minimum), found(2, 3, 6, next(7)+minimum), beyond},
		"61 at random":                  {found(2, 1, 2, next(3)), beyond, beyond, found(2, 3, 6, "")},
		"exact, then refused by status": {found(6, 1, 6, next(7)), status(400, "")},
		"exact, then refused":           {found(6, 1, 6, next(7)), beyond},
		"exact, then none":              {found(6, 1, 6, next(7)), found(6, 1, 0, "")},
		"exact, and again":              {found(6, 1, 6, next(7))},
	} {
		t.Run(name, func(t *testing.T) {
			got := harvest(t, serve(t, pages...).URL+search)
			got.requireWhole(t, 6)
			assert.Equal(t, strings.Contains(name, "refused"), len(got.warnings) > 0, got.warnings)
		})
	}
	backToStart := serve(t, found(2, 1, 2, minimum), found(2, 3, 4, minimum), found(2, 1, 2, minimum))
	assert.ErrorContains(t, harvest(t, backToStart.URL+search).err, "an earlier page again")
	belowMinimum := serve(t, found(300, 1, 2, minimum), found(300, 1, 0, diagnostic(61, "Out of range")))
	assert.ErrorContains(t, harvest(t, belowMinimum.URL+search).err, "Out of range")
	short := harvest(t, serve(t, found(9, 1, 2, next(3)+minimum), found(9, 3, 4, minimum)).URL+search)
	assert.Equal(t, []string{"the list ended after 4 records, though the server had announced 9"}, short.warnings)
}

func TestRecordsThatComeAgainGiveAWarning(t *testing.T) {
	second := strings.Replace(found(4, 3, 4, ""), marcRecord(3), marcRecord(2), 1)
	got := harvest(t, serve(t, found(4, 1, 2, ""), second).URL+search)
	require.NoError(t, got.err)
	require.Len(t, got.warnings, 1)
	assert.Contains(t, got.warnings[0], "1 record came again")
	assert.Empty(t, harvest(t, serve(t, list(1, 2, token("b")), list(2, 3, "")).URL+listRecords).warnings)
}

func TestNoHitsWithADiagnosticOfRangeIsASuccess(t *testing.T) {
	got := harvest(t, serve(t, found(0, 1, 0, diagnostic(61, "Out of range"))).URL+search)
	got.requireWhole(t, 0)
	assert.Empty(t, got.warnings)
}

func precision(name string) string {
	return "<zs:resultCountPrecision>info:srw/vocabulary/resultCountPrecision/1/" + name + "</zs:resultCountPrecision>"
}

func TestAnExactCountNeedsNoFurtherRequest(t *testing.T) {
	server := serve(t, found(2, 1, 2, precision("exact")))
	harvest(t, server.URL+search).requireWhole(t, 2)
	assert.Len(t, server.seen(), 1)
}

func TestAnEstimateMayFall(t *testing.T) {
	estimate := precision("estimate")
	server := serve(t, found(90, 1, 2, estimate), found(4, 3, 4, estimate), found(4, 1, 0, ""))
	harvest(t, server.URL+search).requireWhole(t, 4)
}

func TestAFaultPastTheCountIsNotTheEnd(t *testing.T) {
	const third, fifth = "<nextRecordPosition>3</nextRecordPosition>", "<nextRecordPosition>5</nextRecordPosition>"
	for name, pages := range map[string][]answerer{
		"busy":  {found(2, 1, 2, third), found(2, 1, 0, diagnostic(2, "Busy")), found(6, 3, 6, "")},
		"empty": {found(2, 1, 2, third), found(6, 3, 4, fifth), found(6, 1, 0, ""), found(6, 5, 6, "")},
	} {
		t.Run(name, func(t *testing.T) {
			harvest(t, serve(t, pages...).URL+search+"&maximumRecords=4").requireWhole(t, 6)
		})
	}
}

func TestRepeatsGiveOneWarningAtTheEnd(t *testing.T) {
	second := strings.Replace(found(6, 3, 4, ""), marcRecord(3), marcRecord(2), 1)
	third := strings.Replace(found(6, 5, 6, ""), marcRecord(5), marcRecord(4), 1)
	got := harvest(t, serve(t, found(6, 1, 2, ""), second, third).URL+search)
	require.Len(t, got.warnings, 1)
	assert.Contains(t, got.warnings[0], "2 records came again")
}

func TestAPrefixQueryIsASearch(t *testing.T) {
	address, err := Parse("http://127.0.0.1/biblios?x-pquery=a")
	require.NoError(t, err)
	assert.True(t, address.first.isOfProtocol())
}
