// Package browser starts headless Chromium and Firefox for a test, and ends them with it.
package browser

import (
	"context"
	"encoding/json"
	"os"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

// patience ends a test whose browser hangs. It is no measure of speed.
const patience = 5 * time.Minute

// A Browser is what a test can ask of both browsers.
type Browser interface {
	// Open goes to an address.
	Open(address string)
	// Evaluate returns the value of a JavaScript expression, or of the promise that it gives.
	Evaluate(expression string) json.RawMessage
	// Click and Choose act on the first element that matches a CSS selector. Choose gives files to an input.
	Click(selector string)
	Choose(selector string, files ...string)
	// Downloads returns the folder that downloads go to.
	Downloads() string
}

// Chromium is a [Browser] that also takes any action of chromedp.
type Chromium struct {
	Context context.Context

	t         testing.TB
	downloads string
}

// NewChromium starts Chromium, with a preferred language such as "fr-CA".
func NewChromium(t testing.TB, language string) *Chromium {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx,
		chromedp.ExecPath(testkit.Tool(t, "chromium", "chromium-browser", "google-chrome")),
		chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Headless,
		chromedp.DisableGPU,
		chromedp.NoFirstRun,
		chromedp.Flag("accept-lang", language),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-sync", true))
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)

	c := &Chromium{Context: ctx, t: t, downloads: t.TempDir()}
	_, err := chromedp.CallBrowser(ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior:     cdpbrowser.SetDownloadBehaviorBehaviorAllow,
		DownloadPath: c.downloads,
	})
	require.NoError(t, err)
	return c
}

// Do does actions, which must succeed.
func (c *Chromium) Do(actions ...chromedp.Action[chromedp.Void]) {
	c.t.Helper()
	require.NoError(c.t, chromedp.Do(c.Context, actions...))
}

// Open implements [Browser].
func (c *Chromium) Open(address string) { c.Do(chromedp.Navigate(address)) }

// Evaluate implements [Browser].
func (c *Chromium) Evaluate(expression string) json.RawMessage {
	c.t.Helper()
	script := "(async () => JSON.stringify((await (" + expression + ")) ?? null))()"
	value, err := chromedp.Run(c.Context, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	require.NoError(c.t, err, "%.200s", expression)
	return json.RawMessage(value)
}

// Click implements [Browser].
func (c *Chromium) Click(selector string) {
	c.t.Helper()
	centre(c, selector)
	c.Do(chromedp.Click(chromedp.CSS(selector)))
}

// centre scrolls an element to where no bar at the edge of the window covers it.
func centre(b Browser, selector string) {
	quoted, _ := json.Marshal(selector) // A string cannot fail.
	b.Evaluate("document.querySelector(" + string(quoted) + `).scrollIntoView({block: "center"})`)
}

// Choose implements [Browser].
func (c *Chromium) Choose(selector string, files ...string) {
	c.t.Helper()
	c.Do(chromedp.SetUploadFiles(chromedp.CSS(selector), files))
}

// Downloads implements [Browser].
func (c *Chromium) Downloads() string { return c.downloads }

// Drop drags files onto the page, as from a folder.
func (c *Chromium) Drop(files ...string) {
	const copying = 1
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: files, DragOperationsMask: copying}
	for _, step := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		event := input.DispatchDragEventParams{Type: step, X: 200, Y: 200, Data: data}
		_, err := chromedp.Call(c.Context, input.DispatchDragEvent, event)
		require.NoError(c.t, err)
	}
}
