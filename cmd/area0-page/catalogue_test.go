//go:build !js

package main_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/browser"
	"github.com/area0-project/area0/internal/testkit/sample"
)

func sampleFile(t *testing.T) string {
	return testkit.File(t, "catalogue.xml", testkit.Read(t, "web/sample.xml"))
}

// largeCatalogue is several times the window in which the page reads a file.
func largeCatalogue() []byte {
	some := sample.ISO2709(sample.NewCatalogue(1).Records(500)...)
	return bytes.Repeat(some, 1+(10<<20)/len(some))
}

func lastLine(text string) string { return text[strings.LastIndex(text, "\n")+1:] }

// withoutName returns a message of the command as the page shows it.
func withoutName(message string) string { return strings.TrimPrefix(message, "area0: ") }

// assertUntouched checks the summary and the two main downloads of a file against the command.
func assertUntouched(t *testing.T, u user, file string) {
	t.Helper()
	folder, name := filepath.Split(file)
	_, summary := shell(t, folder, "area0 check --infer "+name)
	assert.Equal(t, lastLine(summary), u.open(file))
	for kind, line := range map[string]string{"fixed": "fix --infer --confirmed-only", "linked": "export --infer"} {
		want, _ := shell(t, folder, "area0 "+line+" "+name)
		_, got := u.download(kind)
		assert.True(t, bytes.Equal(want, got), "%s of %s", kind, name)
	}
}

// mainPath is what a cataloguer comes for, and is tried in both browsers.
func mainPath(t *testing.T, u user) {
	file := sampleFile(t)
	assertUntouched(t, u, file)
	assert.Equal(t, []string{"8", "23", "9", "0"}, u.shown("#figures strong"))

	u.teach("#groups", "N coffret", "audiobook-cd")
	u.teach("#item-types", "JEU", "game")
	assert.Equal(t, []string{"8", "30", "2", "0"}, u.shown("#figures strong"), "4 boxes and 3 games are settled")
	assert.Equal(t, []string{"+7", "-7"}, u.shown("#figures .change"))
	assert.Equal(t, []string{"completes 3 records", "completes 4 records"}, u.shown("#rules .good"))

	name, rules := u.download("rules")
	folder := filepath.Dir(file)
	require.NoError(t, os.WriteFile(filepath.Join(folder, name), rules, 0o600))
	want, _ := shell(t, folder, "area0 fix --confirmed-only --rules area0-rules.yaml catalogue.xml")
	name, fixed := u.download("fixed")
	assert.Equal(t, "catalogue-fixed.xml", name)
	assert.Equal(t, string(want), string(fixed))
	display, _ := shell(t, folder, "area0 fix --confirmed-only --rules area0-rules.yaml catalogue.xml | area0 display")
	assert.Contains(t, string(display), "1030\tSpoken word : audio\n")
	assert.Contains(t, string(display), "1034\tObject")

	u.Click("a[href='#record']")
	u.set("[name=fields]", "181 #1 $ai#$bxxxe##\n182 #1 $an")
	u.awaitText("#explanation", "Text (visual) : unmediated")
}

func TestTheMainPathInChromium(t *testing.T) {
	mainPath(t, newUser(t, browser.NewChromium(t, "en"), ""))
}

func TestTheMainPathInFirefox(t *testing.T) { mainPath(t, newUser(t, browser.NewFirefox(t, "en"), "")) }

func TestLargeAndPackedFilesGiveTheCommandsBytes(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "en"), "")
	assertUntouched(t, u, testkit.File(t, "large.mrc", largeCatalogue()))
	assertUntouched(t, u, testkit.File(t, "packed.xml.gz", gzipped(t, testkit.Read(t, "web/sample.xml"))))

	archive := testkit.File(t, "two.zip", zipped(t, largeCatalogue(), testkit.Read(t, "web/sample.xml")))
	_, summary := shell(t, filepath.Dir(archive), "area0 check --infer two.zip")
	assert.Equal(t, lastLine(summary), u.open(archive))
	_, refusal := shell(t, filepath.Dir(archive), "area0 fix --infer two.zip")
	u.Click("[data-download=fixed]")
	u.awaitText("#downloads .failure", withoutName(refusal))
}

func TestRealCatalogues(t *testing.T) {
	corpus := testkit.Reference(t, "corpus")
	u := newUser(t, browser.NewChromium(t, "en"), "")
	for _, name := range []string{"koha-roubaix-900.mrc", "quirk-bnf-iso5426.not", "sudoc-selfsudoc-serials.xml"} {
		assertUntouched(t, u, filepath.Join(corpus, name))
	}
}

func gzipped(t *testing.T, data []byte) []byte {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err := writer.Write(data)
	require.NoError(t, err)
	require.NoError(t, writer.Close())
	return packed.Bytes()
}

func zipped(t *testing.T, members ...[]byte) []byte {
	var packed bytes.Buffer
	writer := zip.NewWriter(&packed)
	for i, data := range members {
		member, err := writer.CreateHeader(&zip.FileHeader{Name: string(rune('a' + i)), Method: zip.Store})
		require.NoError(t, err)
		_, err = member.Write(data)
		require.NoError(t, err)
	}
	require.NoError(t, writer.Close())
	return packed.Bytes()
}

func TestTheCommandsThatAreShownWriteTheDownloads(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "fr-CA"), "")
	first := testkit.File(t, "un.mrc", sample.ISO2709(sample.NewCatalogue(2).Records(20)...))
	folder := filepath.Dir(first)
	second := filepath.Join(folder, "-l'été $HOME.xml")
	require.NoError(t, os.WriteFile(second, testkit.Read(t, "web/sample.xml"), 0o600))
	assert.Contains(t, u.open(first, second), "60 notices")

	u.set("#file", "1")
	u.set("#choices [name=style]", "sudoc")
	u.Click("[name=changed-only]")
	u.Click("[name=unconfirmed]")
	u.Click("[name=profile][value=bibframe]")
	for _, profile := range []string{"identity", "links", "schema"} {
		u.Click("[name=profile][value=" + profile + "]")
	}
	u.set("[name=authority-subject]", "https://example.org/a/{001}")
	u.set("[name=syntax]", "jsonld")
	u.teach("#item-types", "LIVRE-LU", "audiobook-cd")
	u.set("[name=base]", "https://example.org/r?a&b=")
	u.awaitText("#export-command", "a&b")

	name, rules := u.download("rules")
	require.NoError(t, os.WriteFile(filepath.Join(folder, name), rules, 0o600))
	commands := u.shown("#downloads .copyable pre")
	require.Len(t, commands, 3)
	assert.Contains(t, commands[0], "fix --infer --style sudoc --changed-only --lang fr --separator ';'")
	assert.Contains(t, commands[0], "-o './-l'\\''été $HOME-corrige.xml'")
	assert.Contains(t, commands[1], "--authority-subject 'https://example.org/a/{001}'")
	assert.Contains(t, commands[1], "--profile isbd,rda,bibframe,identity,links,schema")
	shell(t, folder, strings.Join(commands, "\n"))
	for _, kind := range []string{"fixed", "log", "review", "originals", "linked", "report", "findings"} {
		name, got := u.download(kind)
		want := string(testkit.Read(t, filepath.Join(folder, name)))
		// The command names its input as it was typed.
		assert.Equal(t, strings.ReplaceAll(want, "./-l", "-l"), strings.ReplaceAll(string(got), "'-l", "-l"), name)
	}
}

func TestRulesAreSavedLoadedAndRemoved(t *testing.T) {
	chromium := browser.NewChromium(t, "en")
	u := newUser(t, chromium, "")
	u.pass(func() { u.Click("#sample") })
	u.teach("#groups", "disque sonore", "music-cd")
	name, rules := u.download("rules")

	u = newUser(t, chromium, "")
	u.pass(func() { u.Click("#sample") })
	assert.Empty(t, u.shown("#rules li"), "nothing is stored")
	u.pass(func() {
		u.Choose("#rule-files", testkit.File(t, name, rules), absolute(t, root+"/testdata/item-types.yaml"))
	})
	assert.Equal(t, []string{"8", "29", "3", "0"}, u.shown("#figures strong"))
	assert.Contains(t, u.shown("#rules li")[1], "Rule 1: music CD")

	u.pass(func() { u.Click("#rules [name=rule]") })
	u.pass(func() { u.Click("#rules [name=rule-file]") })
	assert.Equal(t, []string{"8", "23", "9", "0"}, u.shown("#figures strong"))
}

func TestAnAnswerShowsWhatItWouldOverrule(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "en"), "")
	u.pass(func() { u.Click("#sample") })
	u.clickOn("#item-types .topic", "DVD", "[data-topic]")
	u.Click("#answer [value=book]")
	u.awaitText("#preview", "5 of these records seem to be something else")
	u.awaitText("#preview", "Nuit blanche au dépôt")
	u.Click("#answer [value=book]")
	u.Click("#answer [value=dvd]")
	u.await(`!document.querySelector("#preview *")`)
}

func TestWhatIsTaughtOnTheSampleStaysOffACatalogue(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "en"), "")
	file := sampleFile(t)
	u.pass(func() { u.Click("#sample") })
	u.teach("#item-types", "JEU", "game")
	assertUntouched(t, u, file)
	u.awaitText("#open-messages", "were for practice")

	u.teach("#item-types", "LIVRE-LU", "audiobook-cd")
	assert.Empty(t, u.shown("#downloads .messages *"), "the earlier downloads are out of date")
	const asksBeforeClosing = `!dispatchEvent(new Event("beforeunload", {cancelable: true}))`
	assert.True(t, u.holds(asksBeforeClosing))
	u.pass(func() { u.Click("#sample") })
	u.open(file)
	assert.Equal(t, []string{"These figures use your 1 rule."}, u.shown("#notices"))
	assert.Contains(t, u.shown("#rules li")[0], "audiobook")

	u.Evaluate(`document.querySelector("#rules [name=rule]")
		.dispatchEvent(new MouseEvent("click", {bubbles: true, detail: 2}))`)
	u.download("rules")
	assert.Len(t, u.shown("#rules li"), 1, "the second click of a double click removes nothing")
	assert.False(t, u.holds(asksBeforeClosing))
}

func absolute(t testing.TB, path string) string {
	path, err := filepath.Abs(path)
	require.NoError(t, err)
	return path
}

func TestBadInputGetsTheCommandsMessage(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "en"), "")
	for name, data := range map[string][]byte{
		"paper.pdf": []byte("%PDF-1.7\n1 0 obj\n"),
		"empty.mrc": nil,
		"cut.zip":   zipped(t, testkit.Read(t, "web/sample.xml"))[:500],
	} {
		file := testkit.File(t, name, data)
		_, want := shell(t, filepath.Dir(file), "area0 check --infer "+name)
		require.Contains(t, want, name)
		u.open(file)
		assert.Equal(t, []string{withoutName(want)}, u.shown("#pass-messages"))
		assert.Empty(t, u.shown("#results"))
	}

	file := sampleFile(t)
	assert.Contains(t, u.open(file), "40 records")
	assert.Empty(t, u.shown(".failure"))

	rules := testkit.File(t, "bad.yaml", []byte("name: A\nrules:\n  - {when: {099$t: a}, then: {RDACarrier: qq}}\n"))
	_, want := shell(t, filepath.Dir(rules), "area0 check --rules bad.yaml "+file)
	require.Contains(t, want, "bad.yaml:3:")
	u.Choose("#rule-files", rules)
	u.awaitText("#rule-messages", withoutName(want))

	u.set("[name=base]", "no IRI")
	_, want = shell(t, ".", "area0 export --base 'no IRI' "+file)
	u.Click("[data-download=linked]")
	u.awaitText("#downloads .failure", withoutName(want))

	require.NoError(t, os.Remove(file))
	u.Click("[data-download=fixed]")
	u.awaitText("#downloads .failure", "catalogue.xml: the browser cannot read it")
	saved, err := os.ReadDir(u.Downloads())
	require.NoError(t, err)
	assert.Empty(t, saved)
}

// atFirstProgress has the page click a button at the first sign of progress, so that the pass cannot end first.
func (u user) atFirstProgress(id string) {
	u.Evaluate(`new MutationObserver((_, observer) => {
		if (document.getElementById("progress").value > 0) {
			observer.disconnect();
			document.getElementById("` + id + `").click();
		}
	}).observe(document.getElementById("progress"), {attributes: true})`)
}

func TestAPassCanBeCancelledReplacedAndMadeAgain(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "en"), "")
	large := testkit.File(t, "large.mrc", largeCatalogue())
	u.atFirstProgress("sample")
	assert.Contains(t, u.open(large), "40 records")
	assert.Empty(t, u.shown("#again"))

	summary := u.open(large)
	assert.Empty(t, u.shown(".change"), "the sample's figures are forgotten")
	u.atFirstProgress("cancel")
	assert.Equal(t, "Annulé.", u.pass(func() { u.set("#language", "fr") }))
	assert.Empty(t, u.shown("#results"))
	assert.Contains(t, u.pass(func() { u.Click("#again") }), strings.Fields(summary)[0]+" notices")
}

func TestThePageGoesOnAfterAWorkerFails(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "en"), "")
	// Go cannot read the next request, and panics.
	u.Evaluate(`((stringify) => {
		JSON.stringify = (value) => {
			if (!value?.job) return stringify(value);
			JSON.stringify = stringify;
			return "{";
		};
	})(JSON.stringify)`)
	u.Click("#sample")
	u.awaitText("#open-messages", "area0 has stopped")
	assert.Contains(t, u.pass(func() { u.Click("#sample") }), "40 records")
}

func TestFilesCanBeDropped(t *testing.T) {
	chromium := browser.NewChromium(t, "en")
	u := newUser(t, chromium, "#record")
	summary := u.pass(func() { chromium.Drop(testkit.File(t, "one.txt", []byte("001 1\n930 ## $jBD\n182 #1 $an\n"))) })
	assert.Contains(t, summary, "1 record: 1 described")

	u.set("[name=subfields]", "930")
	u.Click("#other-types button")
	u.awaitText("#subfield-messages", "no subfield")
	u.set("[name=subfields]", "930 $j")
	u.pass(func() { u.Click("#other-types button") })
	assert.Equal(t, []string{"BD"}, u.shown("#item-types strong"))
}
