package harvest

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEveryEndOfAList(t *testing.T) {
	for name, last := range map[string]string{
		"no token":                 list(3, 4, ""),
		"an empty token":           list(3, 4, "<resumptionToken/>"),
		"one with attributes":      list(3, 4, `<resumptionToken completeListSize="4" cursor="2"/>`),
		"one with white space":     list(3, 4, "<resumptionToken cursor='2'>\n  </resumptionToken>"),
		"a token in a comment":     list(3, 4, "<!-- "+token("c")+" -->"),
		"a token in a record":      strings.Replace(list(3, 4, ""), "Title", "<![CDATA[</record>"+token("c")+"]]>", 1),
		"text after the last page": list(3, 4, "") + "<!-- 0.2 s --> done",
	} {
		t.Run(name, func(t *testing.T) {
			server := serve(t, list(1, 2, token("b")), last)
			got := harvest(t, server.URL+listRecords)
			got.requireWhole(t, 4)
			assert.Len(t, server.seen(), 2)
			assert.Empty(t, got.warnings)
		})
	}
}

func TestATokenIsOpaqueAndEncodedOnce(t *testing.T) {
	for written, want := range map[string]string{
		"a+b c":                    "a+b c",
		"a=b&amp;c=d;e":            "a=b&c=d;e",
		"a%3Db%25":                 "a%3Db%25",
		"\n marc21/50/2020:01// ":  "marc21/50/2020:01//",
		"<![CDATA[a&amp;<b>]]>":    "a&amp;<b>",
		"a=1&copy=2&#233;&lt;#":    "a=1&copy=2é<#",
		strings.Repeat("x", 10000): strings.Repeat("x", 10000),
	} {
		server := serve(t, list(1, 1, "<resumptionToken>"+written+"</resumptionToken>"), list(2, 2, ""))
		harvest(t, server.URL+listRecords).requireWhole(t, 2)
		assert.Equal(t, want, server.seen()[1].URL.Query().Get("resumptionToken"))
		assert.NotContains(t, server.queries()[1], "+")
	}
}

func TestALaterRequestHasTheTokenAndTheBaseURLsOwnParameters(t *testing.T) {
	server := serve(t, list(1, 1, token("b")), list(2, 2, token("c")), list(3, 3, ""))
	const first = "mode=oaipmh&verb=ListRecords&metadataPrefix=marc21&set=a:b&from=2020-01-01&until=2021-01-01"
	harvest(t, server.URL+"/?"+first).requireWhole(t, 3)
	const later = "mode=oaipmh&verb=ListRecords&resumptionToken="
	assert.Equal(t, []string{first, later + "b", later + "c"}, server.queries())
}

func TestPagesThatAreEmptyOrOnlyDeletions(t *testing.T) {
	const deletion = `<record><header status="deleted"><identifier>oai:shelf:9</identifier></header></record>`
	server := serve(t,
		list(1, 0, `<resumptionToken completeListSize="2">b</resumptionToken>`),
		list(1, 0, deletion+token("c")), list(1, 1, token("d")), list(1, 0, token("e")), list(1, 0, ""))
	got := harvest(t, server.URL+listRecords)
	require.NoError(t, got.err)
	assert.Equal(t, []string{"-oai:shelf:9", "1"}, got.ids)
}

func TestNoRecordsMatchIsASuccessUnderAnyStatus(t *testing.T) {
	for _, code := range []int{200, 400, 404, 422, 500, 503} {
		none := status(code, oaiError("noRecordsMatch", "Nothing"))
		harvest(t, serve(t, none).URL+listRecords).requireWhole(t, 0)
		harvest(t, serve(t, list(1, 2, token("b")), none).URL+listRecords).requireWhole(t, 2)
	}
}

func TestAPartOfAListIsAnError(t *testing.T) {
	var endless int
	newTokens := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		endless++
		fmt.Fprint(w, list(1, 0, token(fmt.Sprint(endless))))
	})
	twoErrors := oaiResponse(`<error code="noRecordsMatch"/><error code="badArgument">No prefix</error>`)
	for want, second := range map[string]answerer{
		`may have expired: "Too old (badResumptionToken)"`: oaiError("badResumptionToken", "Too old"),
		`may have expired: "(badResumptionToken)"`:         status(400, oaiError("badResumptionToken", "")),
		`"No prefix (badArgument)"`:                        twoErrors,
		"repeats a resumption token":                       list(3, 4, token("b")),
		"1000 pages in a row":                              newTokens,
		"an HTML page":                                     "<!DOCTYPE html><html><body>Log in",
		"something else in place of the next page":         `{"error": "session"}`,
		"something else in place":                          found(2, 3, 4, ""),
		"not a valid page":                                 oaiResponse(""),
		"HTTP 403 Forbidden":                               status(403, list(3, 4, "")),
	} {
		t.Run(want, func(t *testing.T) {
			got := harvest(t, serve(t, list(1, 2, token("b")), second).URL+listRecords)
			assert.ErrorContains(t, got.err, "the harvest stopped after 2 records: ")
			assert.ErrorContains(t, got.err, want)
			assert.Equal(t, []string{"1", "2"}, got.ids)
			assert.Empty(t, got.pauses, "trying again would not help")
		})
	}
}

func TestTokensThatGoRoundAreAnError(t *testing.T) {
	server := serve(t, list(1, 1, token("a")), list(2, 2, token("b")), list(3, 3, token("a")))
	assert.ErrorContains(t, harvest(t, server.URL+listRecords).err, "repeats a resumption token")
	assert.Len(t, server.seen(), 3)
}

func TestTheSizeOfAListIsAnEstimate(t *testing.T) {
	first := list(1, 2, `<resumptionToken completeListSize="9">b</resumptionToken>`)
	got := harvest(t, serve(t, first, list(3, 3, "")).URL+listRecords)
	got.requireWhole(t, 3)
	assert.Equal(t, []string{"the list ended after 3 records, though the server had announced 9"}, got.warnings)
	harvest(t, serve(t, first, list(3, 12, "")).URL+listRecords).requireWhole(t, 12)
	assert.ErrorContains(t, harvest(t, serve(t, first, "<html>").URL+listRecords).err, "after 2 of 9 records")
}

func TestAnAnswerWithNoListOfMARCRecordsIsAnError(t *testing.T) {
	for want, answer := range map[string]string{
		"needs verb=ListRecords":   oaiResponse("<ListIdentifiers><header/>" + token("b") + "</ListIdentifiers>"),
		"(badVerb)\": to list":     oaiError("badVerb", "Illegal verb"),
		"verb=ListMetadataFormats": oaiError("cannotDisseminateFormat", ""),
		"its records hold <dc>":    list(1, 0, "<record><header/><metadata><dc><title/></dc></metadata></record>"),
	} {
		assert.ErrorContains(t, harvest(t, serve(t, answer).URL+listRecords).err, want)
	}
}

func TestDamageInARecordDoesNotEndTheHarvest(t *testing.T) {
	for _, title := range []string{"\xe9t\xe9", "\uFFFE", "\x1b", "a & b", "a < b", "&eacute;", "<i>a", "a <? b"} {
		first := strings.Replace(list(1, 2, token("b")), "Title", title, 1)
		got := harvest(t, serve(t, first, list(3, 3, "")).URL+listRecords)
		require.NoError(t, got.err, title)
		assert.Equal(t, []string{"2", "3"}, got.ids[1:], title)
	}
	unclosed := strings.Replace(list(1, 2, token("b")), "</record></metadata>", "</metadata>", 1)
	got := harvest(t, serve(t, unclosed, list(3, 3, "")).URL+listRecords)
	require.NoError(t, got.err)
	assert.Equal(t, []string{"2", "3"}, got.ids[1:])
}

func TestPagesInOtherForms(t *testing.T) {
	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	fmt.Fprint(writer, list(1, 2, token("b")))
	require.NoError(t, writer.Close())
	prefixed := `<o:OAI-PMH xmlns:o="http://www.openarchives.org/OAI/2.0/"><o:ListRecords>%s%s
		<o:resumptionToken>b</o:resumptionToken></o:ListRecords></o:OAI-PMH>`
	const record = `<o:record xmlns:m="http://www.loc.gov/MARC21/slim"><o:header/><o:metadata>
		<m:record><m:controlfield tag="001">%d</m:controlfield></m:record></o:metadata></o:record>`
	for name, first := range map[string]answerer{
		"gzip":             status(200, compressed.String(), "Content-Encoding", "gzip"),
		"unannounced gzip": compressed.String(),
		"a long prolog":    "\uFEFF<!--" + strings.Repeat(" <html> ", 500) + "-->" + list(1, 2, token("b")),
		"prefixes":         fmt.Sprintf(prefixed, fmt.Sprintf(record, 1), fmt.Sprintf(record, 2)),
	} {
		t.Run(name, func(t *testing.T) {
			harvest(t, serve(t, first, list(3, 3, "")).URL+listRecords).requireWhole(t, 3)
		})
	}
}

func TestAPageKeepsItsDeclaredEncoding(t *testing.T) {
	page := strings.NewReplacer("UTF-8", "windows-1251", ">1<", ">\xca\xed\xe8\xe3\xe0<").Replace(list(1, 1, ""))
	assert.Equal(t, []string{"Книга"}, harvest(t, serve(t, page).URL+listRecords).ids)
}

func TestAPageOfOver32MiB(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	large := strings.ReplaceAll(list(1, 400, token("b")), "Title", strings.Repeat("long ", 17_000))
	require.Greater(t, len(large), 32<<20)
	server := serve(t, cut(large, 8<<20), large, list(401, 402, ""))
	harvest(t, server.URL+listRecords).requireWhole(t, 402)
	left, err := os.ReadDir(folder)
	require.NoError(t, err)
	assert.Empty(t, left)
}

func TestSince(t *testing.T) {
	now := time.Date(2026, 3, 2, 0, 30, 0, 0, time.FixedZone("Paris", 3600)) // still the 1st in UTC
	tests := []struct{ since, more, want string }{
		{"3d", "", "2026-02-26"},
		{"0", "", "2026-03-01"},
		{"2025-12-31", "&until=2026-01-31", "2025-12-31"},
		{"2025-12-31", "&until=2026-01-31T10:00:00Z", "2025-12-31T00:00:00Z"},
		{"2025-12-31T10:00:00+01:00", "", "2025-12-31T09:00:00Z"},
		{"2025-12-31T10:00:00Z", "&until=2026-01-31", "2025-12-31"},
	}
	for _, test := range tests {
		server := serve(t, list(1, 1, ""))
		address, err := Parse(server.URL + listRecords + test.more)
		require.NoError(t, err)
		since, err := ParseSince(test.since, now)
		require.NoError(t, err)
		require.NoError(t, address.SetSince(since))
		harvestAddress(t, address).requireWhole(t, 1)
		assert.Equal(t, []string{test.want}, server.seen()[0].URL.Query()["from"])
	}
	for _, bad := range []string{"", "d", "-3d", "3w", "2026", "20260131", "2026-02-30", "31/01/2026"} {
		_, err := ParseSince(bad, now)
		assert.Error(t, err, bad)
	}
}

func TestSinceOnAnythingElseIsAnError(t *testing.T) {
	for _, path := range []string{"/records.mrc", search, listRecords + "&from=2020-01-01"} {
		address, err := Parse("http://127.0.0.1" + path)
		require.NoError(t, err)
		assert.ErrorContains(t, address.SetSince("2026-01-31"), "--since")
	}
	for _, answer := range []string{"<!-- saved from OAI-PMH -->" + marcRecord(1), found(1, 1, 1, "")} {
		address, err := Parse(serve(t, answer).URL + listRecords)
		require.NoError(t, err)
		require.NoError(t, address.SetSince("2026-01-31"))
		assert.ErrorContains(t, harvestAddress(t, address).err, "--since needs an OAI-PMH URL")
	}
}

func TestNoRecordsMatchDoesNotEndAListInSilence(t *testing.T) {
	none := oaiError("noRecordsMatch", "Nothing")
	got := harvest(t, serve(t, list(1, 2, token("b")), none).URL+listRecords)
	assert.Len(t, got.warnings, 1)

	announced := list(1, 2, `<resumptionToken completeListSize="9">b</resumptionToken>`)
	assert.ErrorContains(t, harvest(t, serve(t, announced, none).URL+listRecords).err, "after 2 of 9 records")
}

func TestWhatIsNoListIsNoEmptyList(t *testing.T) {
	for _, answer := range []string{"[]", list(1, 2, `<error code="badArgument"/>`)} {
		assert.Error(t, harvest(t, serve(t, answer).URL+listRecords).err, answer)
	}
}

func TestACookieIsSentBack(t *testing.T) {
	server := serve(t, status(302, "", "Location", listRecords, "Set-Cookie", "visit=1"), list(1, 1, ""))
	harvest(t, server.URL+listRecords).requireWhole(t, 1)
	assert.Equal(t, "visit=1", server.seen()[1].Header.Get("Cookie"))
}
