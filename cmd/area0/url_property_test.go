package main

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// A lastPage is a response that has all the records of its set.
type lastPage struct{ path, start, records, end string }

func lastPages() []lastPage {
	records := []*marc.Record{
		sample.Record("001 b1", "181 #1 $ai4$bxxxe##"),
		sample.Record("001 b2", "181 #1 $aq"),
		sample.Record("001 b3", "182 #1 $an", "200 1# $aA & B"),
	}
	const deletion = `<record><header status="deleted"><identifier>oai:shelf:b4</identifier></header></record>`
	var found strings.Builder
	for i, record := range records {
		fmt.Fprintf(&found, "<zs:record><zs:recordData>%s</zs:recordData>", sample.XMLRecords(record))
		fmt.Fprintf(&found, "<zs:recordPosition>%d</zs:recordPosition></zs:record>\n", i+1)
	}
	return []lastPage{
		{
			path:    listRecords,
			start:   `<?xml version="1.0"?><OAI-PMH><ListRecords>`,
			records: oaiRecords(records[:1]) + deletion + oaiRecords(records[1:]),
			end:     "<resumptionToken/></ListRecords></OAI-PMH>",
		},
		{
			path:    "/sru?query=all&maximumRecords=9",
			start:   "<zs:searchRetrieveResponse><zs:numberOfRecords>3</zs:numberOfRecords><zs:records>",
			records: found.String(),
			end:     "</zs:records></zs:searchRetrieveResponse>",
		},
	}
}

// damage drops some tags and texts of some XML, or adds junk, or both.
func damage(t *rapid.T, xml string) string {
	pieces := regexp.MustCompile(`<[^<>]*>|[^<]+|<`).FindAllString(xml, -1)
	from := rapid.IntRange(0, len(pieces)).Draw(t, "from")
	to := rapid.IntRange(from, min(from+12, len(pieces))).Draw(t, "to")
	junk := rapid.SampledFrom([]string{
		"", "<br>", "</p>", "<b>Warning</b>", "<", "&", "\xff", "\x00", "<!--", "<![CDATA[", "<?php", "<datafi",
		"<record>", "</record>", "</metadata>", "</ListRecords>", "<collection>", "<html>", "<leader>",
		`<?xml version="1.0"?>`, `<datafield tag="1">`,
	})
	return strings.Join(pieces[:from], "") + junk.Draw(t, "junk") + strings.Join(pieces[to:], "")
}

func TestAWholePageIsTheSameFromAURLAndFromAFile(t *testing.T) {
	var body atomic.Pointer[string] // for the first request only
	server := mockServer(t, func(w http.ResponseWriter, r *http.Request) {
		if page := body.Swap(nil); page != nil {
			fmt.Fprint(w, *page)
		} else {
			http.NotFound(w, r)
		}
	})
	testkit.CheckFew(t, 60, func(rt *rapid.T) {
		page := rapid.SampledFrom(lastPages()).Draw(rt, "page")
		for range rapid.IntRange(1, 3).Draw(rt, "faults") {
			page.records = damage(rt, page.records)
		}
		whole := page.start + page.records + page.end
		url := server + page.path
		file := testkit.File(t, "page.xml", []byte(whole))
		for _, command := range []string{"display --all", "check --format jsonl"} {
			want := area0(t, nil, append(strings.Fields(command), file)...)
			body.Store(&whole)
			got := area0(t, nil, append(strings.Fields(command), url)...)
			if strings.Contains(want.stderr, "continue with") || strings.Contains(got.stderr, "may come twice") {
				// The damage may have taken a record. A file can only warn of it, and a harvest must ask for more.
				require.Equal(rt, 2, got.status, whole)
				continue
			}
			asFile := strings.NewReplacer(url, file).Replace
			require.Equal(rt, want, result{asFile(got.stdout), asFile(got.stderr), got.status}, whole)
		}

		// With a token, the harvest must go on, and meet this server's refusal.
		goesOn := strings.Replace(whole, "<resumptionToken/>", "<resumptionToken>b</resumptionToken>", 1)
		if goesOn != whole {
			body.Store(&goesOn)
			require.Equal(rt, 2, area0(t, nil, "display", url).status, goesOn)
		}
	})
}
