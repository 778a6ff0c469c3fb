package app

import (
	"bytes"
	"fmt"
	"io"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/area0-page/internal/teach"
	"github.com/area0-project/area0/cmd/internal/explain"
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
		"too long":                       {Job: "explain", Form: "fields=" + strings.Repeat("a", explain.LongestPaste+1)},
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
		"[" + strings.TrimSpace(string(sample.JSON(record))) + "]",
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

func TestAMistypedArea0GetsNoAdviceForATerminal(t *testing.T) {
	reply := App{}.Do(t.Context(), Request{Job: "explain", Form: "fields=Txet"}, nil)
	assert.Contains(t, reply.Messages, "neither a field")
	assert.Contains(t, reply.Messages, `did you mean "text"`)
	assert.NotContains(t, reply.Messages, "area0 vocab")
}

func TestARefusalNamesListsAndTypesInFrench(t *testing.T) {
	for words, request := range map[string]Request{
		"forme du contenu":  {Job: "explain", Form: "fields=qqqqqqqq"},
		"sens sollicité":    {Job: "explain", Form: "fields=Texte+(qqqqqqqq)"},
		"type de médiation": {Job: "explain", Form: "fields=Texte+:+qqqqqqqq"},
		"microforme":        {Job: "compose", Form: "style=unimarc&resource=dvd&resource=microform"},
	} {
		request.Language = "fr"
		assert.Contains(t, App{}.Do(t.Context(), request, nil).Messages, words)
	}
}

func TestAMixedTopicWarnsBeforeItIsTaught(t *testing.T) {
	records := sample.Lines(
		sample.Record("001 1", "099 ## $tJEU", "200 1# $aA"),
		sample.Record("001 2", "099 ## $tKIT", "200 1# $aB"),
		sample.Record("001 3", "099 ## $tKIT", "200 1# $aC", "215 ## $a1 microfiche"))
	reply := App{}.Do(t.Context(), Request{Job: "survey"}, fileOf("a.txt", records))
	assert.Contains(t, reply.Parts["groups"], "Your item types: JEU (1), KIT (1)")
	assert.Equal(t, 1, strings.Count(reply.Parts["groups"], "several of your item types"))
	assert.Contains(t, reply.Parts["item-types"], "Carriers now: microfiche (1), volume (1)")
}

func TestWhatCannotBeReadOrFixedIsSaidAtOnce(t *testing.T) {
	record := sample.Record("001 1", "200 1# $aA")
	cut := slices.Concat(sample.ISO2709(record), sample.ISO2709(record)[:40])
	asJSON := fileOf("a.json", sample.JSON(record))
	reply := App{}.Do(t.Context(), Request{Job: "survey"}, asJSON)
	assert.Contains(t, reply.Parts["notices"], "not download them fixed. a.json")

	reply = App{}.Do(t.Context(), Request{Job: "survey"}, slices.Concat(asJSON, fileOf("b.mrc", cut)))
	assert.Contains(t, reply.Parts["notices"], "1 record could not be read")
	assert.NotContains(t, reply.Parts["notices"], "fixed")
	assert.Contains(t, reply.Parts["file-to-fix"], `<option value="1">b.mrc`)
	assert.NotContains(t, reply.Parts["file-to-fix"], "a.json")
}

func TestAGroupSaysWhatItsRuleWouldMissAndReachBesides(t *testing.T) {
	files := fileOf("a.txt", sample.Lines(
		sample.Record("001 1", "200 1# $aA", "215 ## $a1 DVD"),
		sample.Record("001 2", "200 1# $aB$b--", "215 ## $a1 DVD"),
		sample.Record("001 3", "200 1# $aC", "215 ## $a1 dvd")))
	reply := App{}.Do(t.Context(), Request{Job: "survey", Form: "subfields=930$j"}, files)
	assert.Contains(t, reply.Parts["groups"], "apply to 1 of these 2 records")
	assert.Contains(t, reply.Parts["groups"], "also apply to 1 other record")
	assert.Contains(t, reply.Parts["item-types"], "930 $j</h3>", "though no record has it")

	rules := App{}.Do(t.Context(), Request{Job: "teach", Form: "resource=dvd", Topic: reply.Topics[0]}, nil).Rules
	reply = App{}.Do(t.Context(), Request{Job: "survey", Rules: *rules}, files)
	assert.Contains(t, reply.Parts["groups"], "rule 1: DVD")
	require.Equal(t, 1, reply.Topics[0].Rule, "what is taught can be changed")
	change := Request{Job: "teach", Form: "resource=book&resource=dvd", Topic: reply.Topics[0], Rules: *rules}
	changed := App{}.Do(t.Context(), change, nil).Rules
	require.Len(t, changed.Taught, 1)
	assert.Equal(t, "book + DVD", changed.Taught[0].Terms.Label("en"))
}

func TestTheRuleThatIsNamedIsRemoved(t *testing.T) {
	var rules teach.Rules
	for _, value := range []string{"a", "b", "c"} {
		cases := []teach.Case{{When: teach.Tests{{Place: "099$t", Is: []string{value}}}}}
		rules.Taught = append(rules.Taught, teach.Rule{Cases: cases})
	}
	want := []teach.Rule{rules.Taught[0], rules.Taught[2]}
	reply := App{}.Do(t.Context(), Request{Job: "forget", Form: "rule=2", Rules: rules}, nil)
	assert.Equal(t, want, reply.Rules.Taught)
}

func TestOnlyTheFaultyFieldIsMarked(t *testing.T) {
	form := url.Values{"fields": {"183 #1 $anc$2rdacarrier\n183 #1 $anb$2rdamedia"}}
	explanation := App{}.Do(t.Context(), Request{Job: "explain", Form: form.Encode()}, nil).Parts["explanation"]
	assert.Equal(t, 1, strings.Count(explanation, "<mark>"))
	assert.Contains(t, explanation, "<mark>$2rdamedia</mark>")
}

func TestNoDownloadIsGivenIfAFileCannotBeRead(t *testing.T) {
	files := slices.Concat(fileOf("a.txt", []byte("001 1\n182 #1 $an\n")), fileOf("b.pdf", []byte("%PDF-1.7")))
	request := Request{Job: "download", Form: untouched + "&download=linked"}
	reply := App{Output: io.Discard, LargestDownload: LargestDownload}.Do(t.Context(), request, files)
	assert.True(t, reply.Failed)
	assert.Empty(t, reply.FileName)
}

func TestATranscriptKeepsItsStartAndItsEnd(t *testing.T) {
	var messages transcript
	for i := range 1000 {
		fmt.Fprintln(&messages, i)
	}
	assert.True(t, strings.HasPrefix(messages.String(), "0\n1\n"))
	assert.True(t, strings.HasSuffix(messages.String(), "38\n39\n…\n995\n996\n997\n998\n999"))
}
