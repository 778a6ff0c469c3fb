package main

import (
	"context"
	"path/filepath"
	"slices"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	browsers "github.com/area0-project/area0/internal/testkit/browser"
	"github.com/area0-project/area0/internal/testkit/sample"
)

const fitsAPhone = `document.documentElement.scrollWidth <= 360`

// A browser is headless Chromium with the screen of a phone.
type browser struct {
	*testing.T
	ctx context.Context
}

func newBrowser(t *testing.T) browser {
	t.Helper()
	return browser{T: t, ctx: browsers.NewChromium(t, "en").Context}
}

func (b browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	require.NoError(b, chromedp.Do(b.ctx, actions...))
}

// open runs area0, whose last argument is the flag that names a page. It opens that page, and checks what must hold
// of every page.
func (b browser) open(input []byte, args ...string) {
	b.Helper()
	page := filepath.Join(b.TempDir(), "page.html")
	got := area0(b.T, input, append(args, page)...)
	require.Less(b, got.status, 2, got.stderr)
	b.do(chromedp.EmulateViewport(360, 740), chromedp.Navigate("file://"+page))
	assert.True(b, b.holds(fitsAPhone), "it fits a phone")
	assert.True(b, b.holds(`!document.querySelector("[src], link")`), "it is self-contained")
	assert.True(b, b.holds(`!document.querySelector("a[href^='javascript']")`), "no link runs a script")
	assert.True(b, b.holds(`document.title != "run"`), "no text ran as a script")
}

// holds evaluates JavaScript that ends in a condition.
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
	assert.True(t, b.holds(`{
		const [text, image] = document.querySelectorAll("#content .bar");
		Math.abs(image.offsetWidth / text.offsetWidth - 3/5) < 0.02
	}`), "the bars are to scale")

	assert.Empty(t, b.shown("#media-mismatch .group"))
	const ruleHasFocus = `document.activeElement.parentElement.id == "media-mismatch"`
	for presses := 0; presses < 10 && !b.holds(ruleHasFocus); presses++ {
		b.do(chromedp.KeyEvent(kb.Tab))
	}
	b.do(chromedp.KeyEvent(kb.Enter))
	assert.Len(t, b.shown("#media-mismatch .group"), 1, "the keyboard opens a rule")

	b.open(faultyCatalogue(30), "check", "--lang", "fr", "--html")
	assert.True(t, b.holds(`document.documentElement.lang == "fr"`))
	assert.Equal(t, []string{"texte 30"}, b.shown("#content tr"))
	assert.Equal(t, []string{"30 ×"}, b.shown("#invalid-code .count"), "identical findings are one group")
	assert.Len(t, b.shown("#invalid-code .group li"), 10+1, "ten records, and the total")

	b.open(hostileRecords(), "check", "--infer", "--link", "{001}", "--html")
	assert.True(t, b.holds(`document.body.textContent.includes("<script>") && document.scripts.length == 0`))
}

func TestTheReportIsAWorkList(t *testing.T) {
	b := newBrowser(t)
	input := sample.Lines(
		sample.Record("001 a/1", "181 ## $ctxt$2rdacontent", "182 ## $cn$2rdacontent", "200 1# $aFirst"),
		sample.Record("001 a/2", "181 ## $ctxt$2rdacontent", "182 ## $cn$2rdacontent", "200 1# $aSecond"),
		sample.Record("001 a/3", "181 #1 $ab $bxq2e  ", "182 #1 $an", "200 1# $aThird"),
		sample.Record("001 a/4", "200 1# $aFourth", "215 ## $a1 vol. (80 p.)"))
	b.open(input, "check", "--infer", "--link", "https://example.org/r?id={001}", "--html")
	b.holds(`[...document.querySelectorAll("details")].every(rule => rule.open = true)`)
	assert.Contains(t, b.shown("#mended")[0], "would mend 2 of these 3 findings")
	assert.Equal(t, []string{"a/1 First (record 1)", "a/2 Second (record 2)"}, b.shown("#wrong-source .group li"))
	assert.Equal(t, []string{"182 ## $cn$2rdacontent", "182 ## $cn$2rdamedia"}, b.shown("#wrong-source .field"))
	assert.Equal(t, []string{"$2rdacontent", "$2rdamedia"}, b.shown("#wrong-source mark"))
	assert.Equal(t, []string{"q"}, b.shown("#invalid-code mark"))
	assert.True(t, b.holds(`document.querySelector("#wrong-source a").href == "https://example.org/r?id=a%2F1"`))

	assert.Equal(t, []string{"75% of the records are coded, and 100% are described with inference"}, b.shown("#share"))
	assert.Equal(t, []string{"text 2 + 1", "image 1"}, b.shown("#content tr"))
	assert.Contains(t, b.shown("#survey-inferred td"), "a/4")
	assert.True(t, b.holds(fitsAPhone))
}

func TestVocabularyPage(t *testing.T) {
	b := newBrowser(t)
	b.open(nil, "vocab", "html", "--builtin", "all", testkit.File(t, "local.yaml", []byte(hostileList)), "-o")
	assert.Equal(t, []string{"spoken word"}, b.shown("#ContentForm-h strong"))
	assert.True(t, slices.ContainsFunc(b.shown("#Local strong"), func(label string) bool { return label[0] == '<' }))
	const textAtLoC = "http://id.loc.gov/vocabulary/contentTypes/txt"
	assert.True(t, b.holds(`!!document.querySelector("#RDAContent-txt a[href='`+textAtLoC+`']")`))

	choose := func(language string) {
		b.holds(`{
			const menu = document.getElementById("language");
			menu.value = "` + language + `";
			menu.dispatchEvent(new Event("change"))
		}`)
	}
	choose("he")
	assert.True(t, b.holds(`getComputedStyle(document.body).direction == "rtl"`))
	assert.True(t, b.holds(fitsAPhone))
	choose("fr")
	b.do(chromedp.SendKeys(chromedp.CSS("#search"), "parole ENONCEE"))
	assert.Equal(t, []string{"parole énoncée", "parole énoncée"}, b.shown(".term strong"), "in ISBD and in RDA")
	b.do(chromedp.SendKeys(chromedp.CSS("#search"), " zzzz"))
	assert.Equal(t, []string{"Aucun terme ne correspond."}, b.shown("#nothing"))
}
