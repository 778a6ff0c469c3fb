package app

import (
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/area0-page/internal/teach"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

func listingOf(t *testing.T, key string, files []File) Reply {
	return App{}.Do(t.Context(), Request{Job: "records", Form: url.Values{"records": {key}}.Encode()}, files)
}

func TestOneFaultListsItsOwnRecords(t *testing.T) {
	records := slices.Repeat([]*marc.Record{sample.Record("001 1", "200 1# $aOften", "183 #1 $aqq$2rdacarrier")}, 12)
	records = append(records, sample.Record("001 2", "200 1# $aOnce", "183 #1 $aww$2rdacarrier"))
	files := fileOf("a.mrc", sample.ISO2709(records...))
	workList := App{}.Do(t.Context(), Request{Job: "survey"}, files).Parts["work-list"]
	key := regexp.MustCompile(`fault:\w+`).FindString(workList)
	require.NotEmpty(t, key)

	listed := listingOf(t, key, files).Parts["listed"]
	assert.Equal(t, 12, strings.Count(listed, "Often"))
	assert.NotContains(t, listed, "Once")
}

func TestAFigureListsOnlyTheRecordsThatItCounts(t *testing.T) {
	files := fileOf("a.txt", sample.Lines(
		sample.Record("001 1", "200 1# $aA", "181 #1 $ai#$bxxxe##", "182 #1 $an", "183 #1 $anc$2rdacarrier"),
		sample.Record("LDR 00000nx  a2200000   45  ", "001 2", "200 #1 $aAuthority")))
	assert.Contains(t, listingOf(t, teach.State(0).Key(), files).Parts["listed"], "1 result.")
}

func TestNoListIsGivenIfAFileCannotBeRead(t *testing.T) {
	files := slices.Concat(fileOf("a.txt", []byte("001 1\n182 #1 $aq\n")), fileOf("b.pdf", []byte("%PDF-1.7")))
	assert.True(t, listingOf(t, "search:182", files).Failed)
}

func TestTheForecastFollowsTheChoiceOfUnconfirmedValues(t *testing.T) {
	files := fileOf("a.mrc", sample.ISO2709(sample.Record("001 1", "200 1# $aA")))
	for form, want := range map[string]string{"": "0 records will change", "&unconfirmed=on": "1 record will change"} {
		reply := App{}.Do(t.Context(), Request{Job: "forecast", Form: untouched + form}, files)
		assert.Contains(t, reply.Parts["forecast"], want)
	}
}

func TestTheForecastAnnouncesNoOldFault(t *testing.T) {
	record := sample.Record("001 1", "200 1# $aA", "181 ## $ctxt", "182 #1 $an", "183 #1 $aqq$2rdacarrier")
	reply := App{}.Do(t.Context(), Request{Job: "forecast", Form: untouched}, fileOf("a.mrc", sample.ISO2709(record)))
	assert.Contains(t, reply.Parts["forecast"], "1 record will change. 1 record will be left to review.")
	assert.NotContains(t, reply.Parts["forecast"], "<li>")
}

func TestTheSearchKeepsThePartsOfAFindingApart(t *testing.T) {
	files := fileOf("a.txt", []byte("001 ab\n200 1# $aZéd\n181 #1 $ai#$bx2xe##\n182 #1 $an\n"))
	for words, isFound := range map[string]bool{"zed AB": true, "$b": true, "abzed": false, "$2": false} {
		assert.Equal(t, isFound, strings.Contains(listingOf(t, "search:"+words, files).Parts["found"], "Zéd"), words)
	}
}

func TestAuthorityRecordsAreAccountedFor(t *testing.T) {
	files := fileOf("a.txt", sample.Lines(sample.Record("LDR 00000nx  f2200000   45  ", "001 2", "145 ## $ai", "231 ## $aA")))
	assert.Contains(t, App{}.Do(t.Context(), Request{Job: "survey"}, files).Parts["notices"], "1 record is an authority")
}
