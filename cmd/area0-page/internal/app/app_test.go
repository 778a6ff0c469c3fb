package app

import (
	"bytes"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
)

const untouched = "style=unimarc&syntax=turtle&profile=isbd&profile=rda"

func fileOf(name string, data []byte) []File {
	return []File{{Name: name, Size: int64(len(data)), Data: bytes.NewReader(data)}}
}

func TestADownloadOverTheLimitIsRefusedWithItsCommand(t *testing.T) {
	record := sample.ISO2709(sample.Record("001 1", "200 1# $aA", "215 ## $a1 vol."))
	const limit = 1_000_000
	for _, c := range []struct {
		size          int
		form, command string
	}{
		{2 * limit, "download=fixed", "area0 fix --infer --confirmed-only -o big-fixed.mrc"},
		{limit, "download=fixed", "area0 fix"}, // it grows past the limit
		{limit, "download=linked", "area0 export --infer -o big-area0.ttl big.mrc"},
	} {
		var output bytes.Buffer
		request := Request{Job: "download", Form: untouched + "&" + c.form}
		reply := App{Output: &output, LargestDownload: limit}.Do(t.Context(), request,
			fileOf("big.mrc", bytes.Repeat(record, c.size/len(record))))
		assert.True(t, reply.Failed)
		assert.Empty(t, reply.FileName)
		assert.Contains(t, reply.Messages, "over 1 MB")
		assert.Contains(t, reply.Messages, c.command)
		assert.LessOrEqual(t, output.Len(), limit)
	}
}

func TestASmallPartOfALargeCatalogueCanBeDownloaded(t *testing.T) {
	coded := sample.ISO2709(sample.Record("001 1", "181 #1 $ai#$bxxxe##", "182 #1 $an", "183 #1 $anc$2rdacarrier"))
	uncoded := sample.ISO2709(sample.Record("001 2", "200 1# $aA", "215 ## $a1 vol."))
	var output bytes.Buffer
	request := Request{Job: "download", Form: untouched + "&download=fixed&changed-only=on"}
	reply := App{Output: &output, LargestDownload: 1000}.Do(t.Context(), request,
		fileOf("a.mrc.GZ", append(bytes.Repeat(coded, 100), uncoded...)))
	require.False(t, reply.Failed, reply.Messages)
	assert.Equal(t, "a-fixed.mrc", reply.FileName)
	assert.Equal(t, 1, bytes.Count(output.Bytes(), []byte{0x1d}), "records")
}

func TestIncompleteChoicesAreErrors(t *testing.T) {
	for want, request := range map[string]Request{
		"Choose at least one vocabulary": {Job: "download", Form: "download=linked&style=unimarc&syntax=turtle"},
		"a content and a carrier":        {Job: "teach", Form: "resource=&content=txt&carrier="},
		"is no subfield":                 {Job: "subfields", Form: "subfields=930$j,001$a"},
		"too long":                       {Job: "explain", Form: "fields=" + strings.Repeat("a", longestTyped+1)},
	} {
		reply := App{}.Do(t.Context(), request, fileOf("a.mrc", nil))
		assert.True(t, reply.Failed, want)
		assert.Contains(t, reply.Messages, want)
		assert.Nil(t, reply.Rules)
	}
}

func TestWhatCanBePasted(t *testing.T) {
	record := sample.Record("001 1", "181 #1 $ai $bxxxe  ", "182 #1 $an")
	for _, typed := range []string{
		"181 #1 $ai#$bxxxe## ¶ 182 #1 $an",
		"  181 #1 $ai#$bxxxe##\r\n\r\n182 #1 $an\r\n",
		"=181  \\1$ai\\$bxxxe\\\\\n=182  \\1$an",
		"texte (visuel) : sans médiation",
		string(sample.XML(record)),
		string(sample.JSON(record)),
		string(sample.Lines(record)),
	} {
		reply := App{}.Do(t.Context(), Request{Job: "explain", Form: url.Values{"fields": {typed}}.Encode()}, nil)
		assert.Contains(t, reply.Parts["explanation"], "Text (visual) : unmediated", "%s\n%s", typed, reply.Messages)
		assert.NotContains(t, reply.Parts["explanation"], "Only the first", typed)
	}
	two := url.Values{"fields": {string(sample.Lines(record, record))}}
	assert.Contains(t, App{}.Do(t.Context(), Request{Job: "explain", Form: two.Encode()}, nil).Parts["explanation"],
		"Only the first record")
}

func TestAMixedTopicWarnsBeforeItIsTaught(t *testing.T) {
	records := sample.Lines(
		sample.Record("001 1", "099 ## $tJEU", "200 1# $aA"),
		sample.Record("001 2", "099 ## $tKIT", "200 1# $aB"),
		sample.Record("001 3", "099 ## $tKIT", "200 1# $aC", "215 ## $a1 microfiche"))
	reply := App{}.Do(t.Context(), Request{Job: "survey"}, fileOf("a.txt", records))
	assert.Contains(t, reply.Parts["groups"], "Your item types: JEU (1), KIT (1)")
	assert.Equal(t, 1, strings.Count(reply.Parts["groups"], "several of your item types"))
	assert.Equal(t, 1, strings.Count(reply.Parts["item-types"], "do not all have the same carrier"))
}

func TestATranscriptKeepsItsStartAndItsEnd(t *testing.T) {
	var messages transcript
	for i := range 1000 {
		fmt.Fprintln(&messages, i)
	}
	assert.True(t, strings.HasPrefix(messages.String(), "0\n1\n"))
	assert.True(t, strings.HasSuffix(messages.String(), "38\n39\n…\n995\n996\n997\n998\n999"))
}
