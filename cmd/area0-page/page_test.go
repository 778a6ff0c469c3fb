//go:build !js

package main_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/browser"
	"github.com/area0-project/area0/internal/testkit/sample"
)

func TestThePageIsOneSmallFileWithItsVersionAndLicences(t *testing.T) {
	html := string(testkit.Read(t, builtPage(t)))
	assert.Less(t, len(html), 7_000_000)
	for _, text := range []string{"area0 v9.8.7,", "area0/LICENSE", "CC BY 4.0", "go/LICENSE", "yaml.v3/LICENSE"} {
		assert.True(t, strings.Contains(html, text), text)
	}
	assert.False(t, strings.Contains(html, "cobra/LICENSE"), "only what is linked in")
}

func TestInstallingTheCommandsLeavesThePageOut(t *testing.T) {
	const format = `{{if and (eq .Name "main") .GoFiles}}{{.Dir}}{{end}}`
	listing, err := exec.CommandContext(t.Context(), "go", "list", "-f", format, root+"/cmd/...").Output()
	require.NoError(t, err)
	var programs []string
	for line := range strings.Lines(string(listing)) {
		programs = append(programs, filepath.Base(strings.TrimSpace(line)))
	}
	assert.Equal(t, []string{"area0", "area0-gen"}, programs)
}

func TestOneRecord(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "en"), "#record")
	u.set("[name=fields]", "181 #1 $ab4$bxq2e##\n182 #1 $an\n183 #1 $anb$2rdamedia")
	u.awaitText("#explanation", "not allowed here")
	assert.Equal(t, []string{"q", "$2rdamedia"}, u.shown("#explanation mark"))

	u.set("[name=fields]", "Parole énoncée : audio")
	u.awaitText("#explanation .area0", "Spoken word : audio")
	u.set("[name=fields]", "Txet")
	u.awaitText("#typed-messages", `did you mean "text"`)
	assert.Empty(t, u.shown("#explanation *"))

	u.Click("#picked [value=dvd]")
	u.set("#picked [name=style]", "sudoc")
	want, _ := shell(t, ".", "area0 encode 'two-dimensional moving image : video' --carrier vcc --style sudoc")
	u.awaitText("#composed", strings.Join(strings.Fields(string(want)), " "))
	u.Click("#composed-copy")
	u.awaitText("#composed-copy", "Copied")
}

func TestViewsHaveAddressesAndLanguages(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "de,fr-BE"), "#RDACarrier-vd")
	u.awaitText("#RDACarrier-vd strong", "vidéodisque")
	assert.True(t, u.holds(`document.querySelector(".iri").target == "_blank"`))
	assert.True(t, u.holds(`document.getElementById("language").ariaLabel == "Langue"`))
	u.set("#search", "parole ENONCEE")
	assert.Equal(t, []string{"parole énoncée", "parole énoncée"}, u.shown(".term strong"))
	u.set("#labels", "it")
	u.set("#search", "")
	u.awaitText("#ContentForm-i strong", "testo")

	u.Click("a[href='#catalogue']")
	u.awaitText("#sample", "Essayer")
	assert.Contains(t, u.pass(func() { u.Click("#sample") }), "40 notices")
	u.set("[name=base]", "https://example.org/")
	assert.Contains(t, u.pass(func() { u.set("#language", "en") }), "40 records")
	assert.Equal(t, []string{"Fixed catalogue"}, u.shown("[data-download=fixed]"))
	assert.True(t, u.holds(`document.querySelector("[name=base]").value`), "what was typed stays")

	u.Evaluate("history.back()")
	u.awaitText("#lists h2", "Code lists")
	assert.Empty(t, u.shown("#catalogue"))
}

func TestTextStaysTextAndNothingLeaves(t *testing.T) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { requests.Add(1) }))
	defer server.Close()
	markup := `"><img id=injected src=` + server.URL + `>`
	record := sample.Record("001 "+markup, "099 ## $t"+markup, "182 #1 $c"+markup,
		"200 1# $a"+markup, "215 ## $a"+markup)
	file := testkit.File(t, `<img id=injected>.mrc`, sample.ISO2709(record))

	u := newUser(t, browser.NewChromium(t, "en"), "")
	u.open(file, file)
	u.teach("#item-types", "injected", "book")
	assert.Contains(t, u.shown("#rules")[0], "<img id=injected")
	rules := testkit.File(t, "<img id=injected>.yaml", testkit.Read(t, root+"/testdata/item-types.yaml"))
	u.pass(func() { u.Choose("#rule-files", rules) })
	u.download("log")
	u.Click("a[href='#record']")
	u.set("[name=fields]", "181 #1 $a"+markup)
	u.awaitText("#explanation", "<img")
	assert.False(t, u.holds(`document.getElementById("injected")`))

	// The policy holds even for a script that did run.
	isRefused := fmt.Sprintf("fetch(%q, {mode: 'no-cors'}).then(() => false, () => true)", server.URL)
	assert.True(t, valueOf[bool](u, isRefused))
	u.Evaluate(fmt.Sprintf("new Promise((end) => Object.assign(new Image(), {onerror: end, src: %q}))", server.URL))
	assert.Zero(t, requests.Load())
	stored := "localStorage.length + sessionStorage.length + document.cookie.length"
	assert.Zero(t, valueOf[int](u, "indexedDB.databases().then((all) => all.length + "+stored+")"))
}

func TestAnOldBrowserIsTold(t *testing.T) {
	chromium := browser.NewChromium(t, "en")
	assert.Empty(t, newUser(t, chromium, "").shown("#too-old"))

	_, err := chromedp.Call(chromium.Context, page.AddScriptToEvaluateOnNewDocument,
		page.AddScriptToEvaluateOnNewDocumentParams{Source: "delete window.DecompressionStream"})
	require.NoError(t, err)
	chromium.Do(chromedp.Reload())
	u := user{Browser: chromium, t: t}
	assert.Contains(t, u.shown("#too-old")[0], "too old")
	assert.Empty(t, u.shown("#shell"))
}

func TestTheKeyboardIsEnough(t *testing.T) {
	chromium := browser.NewChromium(t, "en")
	u := newUser(t, chromium, "")
	press := func(keys string) { chromium.Do(chromedp.KeyEvent(keys)) }
	tabTo := func(selector string) {
		for presses := 0; !u.holds(fmt.Sprintf("document.activeElement.matches(%q)", selector)); presses++ {
			require.Less(t, presses, 120, selector)
			press(kb.Tab)
		}
	}
	tabTo("#files")
	tabTo("#sample")
	u.pass(func() { press(kb.Enter) })
	tabTo("#item-types [data-topic]")
	topic := valueOf[string](u, "document.activeElement.id")
	press(kb.Enter)
	tabTo("#answer [type=checkbox]")
	press(" ")
	u.pass(func() { press(kb.Enter) })
	assert.Equal(t, []string{"You said: book"}, u.shown("#item-types .good"))
	assert.Equal(t, topic, valueOf[string](u, "document.activeElement.id"), "the focus stays on the topic")
	tabTo("[data-download=fixed]")
	press(kb.Enter)
	u.awaitText("#downloads .messages", "Downloaded: sample-fixed.xml")
}

func TestEveryViewIsAccessibleAndFitsAPhone(t *testing.T) {
	axe, err := os.ReadFile(root + "/node_modules/axe-core/axe.min.js")
	if err != nil && os.Getenv("AREA0_REQUIRE_TOOLS") == "" {
		t.Skip("axe-core is not installed: run npm ci")
	}
	require.NoError(t, err)

	for _, screen := range []struct {
		language, scheme string
		width            int64
	}{{"en", "light", 1200}, {"fr", "dark", 320}} {
		chromium := browser.NewChromium(t, screen.language)
		scheme := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: screen.scheme}}
		_, err := chromedp.Call(chromium.Context, emulation.SetEmulatedMedia,
			emulation.SetEmulatedMediaParams{Features: scheme})
		require.NoError(t, err)
		chromium.Do(chromedp.EmulateViewport(screen.width, 740))
		u := newUser(t, chromium, "")
		_, err = chromedp.Run(chromium.Context, chromedp.Evaluate[bool](string(axe)+";true"))
		require.NoError(t, err)
		examine := func(view string) {
			u.Evaluate(`document.querySelectorAll("main details").forEach((folded) => { folded.open = true })`)
			violations := valueOf[[]string](u, `axe.run().then((r) => r.violations.map((v) => v.id + v.nodes[0].html))`)
			assert.Empty(t, violations, "%s, %v", view, screen)
			assert.LessOrEqual(t, valueOf[int64](u, "document.documentElement.scrollWidth"), screen.width, view)
		}

		examine("the start")
		u.pass(func() { u.Click("#sample") })
		u.teach("#item-types", "JEU", "game")
		u.download("fixed")
		examine("the results")
		u.Click("#figures [data-records]")
		u.awaitText("#listed", "1001")
		examine("a list of records")
		u.Click("#close-listing")
		u.Click("#groups [data-topic]")
		u.Click("#answer .other")
		examine("the dialog")
		u.Click("#close-teaching")
		u.Click("a[href='#record']")
		u.await(`!document.getElementById("record").hidden`)
		u.set("[name=fields]", "EX 1:\n181 #1 $ab4$bcb2d##\nl82 #1 $an\n183 #1 $aqq$2rdamedia")
		u.awaitText("#explanation", "181")
		u.Click("#picked [value=book]")
		u.awaitText("#composed", "181")
		examine("one record")
		u.Click("a[href='#lists']")
		u.awaitText("#ContentForm", "image")
		u.set("#search", "tactile")
		examine("the lists")
	}
}
