package main

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

// A browser is headless Chromium with the screen of a phone.
type browser struct {
	*testing.T
	ctx context.Context
}

func newBrowser(t *testing.T) browser {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx,
		chromedp.ExecPath(testkit.Tool(t, "chromium", "chromium-browser", "google-chrome")), chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Headless, chromedp.DisableGPU, chromedp.NoFirstRun, chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-sync", true))
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	return browser{t, ctx}
}

func (b browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	require.NoError(b, chromedp.Do(b.ctx, actions...))
}

// open writes a page with the flag that ends args, and checks what every page must be.
func (b browser) open(input []byte, args ...string) {
	b.Helper()
	page := filepath.Join(b.TempDir(), "page.html")
	got := area0(b.T, input, append(args, page)...)
	require.Less(b, got.status, 2, got.stderr)
	b.do(chromedp.EmulateViewport(360, 740), chromedp.Navigate("file://"+page))
	assert.True(b, b.holds(`document.documentElement.scrollWidth <= 360`), "it fits a phone")
	assert.True(b, b.holds(`!document.querySelector("[src], link, a[href^='javascript']") && document.title != "run"`), "it is self-contained, and text stays text")
}

func (b browser) holds(condition string) bool {
	b.Helper()
	result, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](condition))
	require.NoError(b, err)
	return result
}

// shown returns the text of the visible elements that match a selector.
func (b browser) shown(selector string) []string {
	b.Helper()
	texts, err := chromedp.Run(b.ctx, chromedp.Evaluate[[]string](`[...document.querySelectorAll("`+selector+`")]
		.filter(e => e.checkVisibility()).map(e => e.innerText.replace(/\s+/g, " ").trim())`))
	require.NoError(b, err)
	return texts
}

func TestReportPage(t *testing.T) {
	b := newBrowser(t)
	b.open(nil, "check", catalogue, "--html")
	assert.Equal(t, []string{"91.7% of the records are coded"}, b.shown("#share"), "11 of the 12 that are not deleted")
	assert.Equal(t, []string{"text 5", "image 3", "music 2", "spoken word 2"}, b.shown("#content tr"))
	assert.Equal(t, "unmediated 5", b.shown("#media tr")[0])
	assert.Equal(t, "volume 3", b.shown("#carrier tr")[0])
	assert.Contains(t, b.shown("#area0 tr"), "Spoken word : audio 1")
	assert.True(t, b.holds(`{ const [text, image] = document.querySelectorAll("#content .bar"); Math.abs(image.offsetWidth / text.offsetWidth - 3/5) < 0.02 }`))

	assert.Empty(t, b.shown("#media-mismatch li"))
	for presses := 0; presses < 10 && !b.holds(`document.activeElement.parentElement.id == "media-mismatch"`); presses++ {
		b.do(chromedp.KeyEvent(kb.Tab))
	}
	b.do(chromedp.KeyEvent(kb.Enter))
	assert.Len(t, b.shown("#media-mismatch li"), 1, "the keyboard opens a rule")

	b.open(faultyCatalogue(30), "check", "--lang", "fr", "--html")
	assert.True(t, b.holds(`document.documentElement.lang == "fr"`))
	assert.Equal(t, []string{"texte 30"}, b.shown("#content tr"))
	assert.Len(t, b.shown("#invalid-code li"), 20)
	assert.Contains(t, b.shown("#invalid-code p")[0], "20 premières sur 30")

	b.open(hostileRecords(), "check", "--html")
	assert.True(t, b.holds(`document.body.textContent.includes("<script>") && document.scripts.length == 0`))
}

func TestVocabularyPage(t *testing.T) {
	b := newBrowser(t)
	b.open(nil, "vocab", "html", "--builtin", "all", testkit.File(t, "local.yaml", []byte(hostileList)), "-o")
	assert.Equal(t, []string{"spoken word"}, b.shown("#ContentForm-h strong"))
	assert.True(t, slices.ContainsFunc(b.shown("#Local strong"), func(label string) bool { return label[0] == '<' }))
	assert.True(t, b.holds(`!!document.querySelector("#RDAContent-txt a[href='http://id.loc.gov/vocabulary/contentTypes/txt']")`))

	b.do(chromedp.Focus(chromedp.CSS("button[lang=fr]")), chromedp.KeyEvent(kb.Enter))
	b.do(chromedp.SendKeys(chromedp.CSS("#search"), "parole ENONCEE"))
	assert.Equal(t, []string{"parole énoncée", "parole énoncée"}, b.shown(".term strong"), "in ISBD and in RDA")
	b.do(chromedp.SendKeys(chromedp.CSS("#search"), " zzzz"))
	assert.Equal(t, []string{"Aucun terme ne correspond."}, b.shown("#nothing"))
}
