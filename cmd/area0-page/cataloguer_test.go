//go:build !js

package main_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/browser"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// untidyCatalogue has 600 books with one fault, and a last one with a carrier that does not exist.
func untidyCatalogue(t *testing.T) string {
	var records []*marc.Record
	for i := range 601 {
		carrier := "183 #1 $anc$2rdamedia"
		if i == 600 {
			carrier = "183 #1 $aqq$2rdacarrier"
		}
		records = append(records, sample.Record(fmt.Sprint("001 n", i), "099 ## $tLG", "181 #1 $ai#$bxxxe##",
			"182 #1 $an", carrier, fmt.Sprintf("200 1# $aÉcluse %d; suite", i)))
	}
	return testkit.File(t, "untidy.mrc", sample.ISO2709(records...))
}

// listed clicks a figure, and returns what heads the list of its records.
func (u user) listed(selector string) string {
	u.t.Helper()
	u.Click(selector)
	u.await(`document.querySelector("#listed ol")`)
	defer u.Click("#close-listing")
	return u.shown("#listed > p strong")[0]
}

func TestEveryRecordCanBeReached(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "fr"), "")
	u.open(untidyCatalogue(t))
	assert.Equal(t, "601 résultats.", u.listed("#overview [data-records]"))
	assert.Equal(t, "600 résultats.", u.listed("#figures .coded [data-records]"))
	assert.Equal(t, "601 résultats.", u.listed("#item-types [data-records]"))

	u.Click("#wrong-source summary")
	u.Click("#wrong-source [data-records]")
	u.awaitText("#listed", "Écluse 499;")
	assert.Len(t, u.shown("#listed li"), 500)
	_, list := u.download("listed")
	assert.Equal(t, 601, strings.Count(string(list), "\n"))
	assert.Contains(t, string(list), `untidy.mrc;600;n599;"Écluse 599; suite";Source ($2) erronée;`)
	u.Click("#close-listing")

	u.set("#filter", "ECLUSE n587 erronée")
	u.awaitText("#found", "Écluse 587")
	assert.Len(t, u.shown("#found li"), 1)
	assert.Empty(t, u.shown("#work-list"))
	u.set("#filter", "n587 invalid")
	u.awaitText("#found", "Rien ne correspond")
	u.set("#filter", "")
	u.await(`!document.getElementById("work-list").hidden`)

	u.teach("#item-types", "LG", "audiobook-cd")
	assert.Equal(t, "601 résultats.", u.listed("#rules .warning"))
}

func TestThePageNamesNoCommandButThoseToCopy(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "fr"), "")
	u.open(untidyCatalogue(t))
	u.Click("[name=profile][value=bibframe]")
	u.download("linked")
	u.Evaluate(`document.querySelectorAll("details").forEach((folded) => { folded.open = true })`)
	assert.Contains(t, u.shown("#invalid-code .choices li"), "vd vidéodisque")
	assert.Equal(t, "#RDACarrier", valueOf[string](u, `document.querySelector("#invalid-code .choices a").hash`))
	u.awaitText("#fix-command", "area0 fix")
	u.Evaluate(`document.querySelectorAll(".copyable").forEach((command) => command.remove())`)
	forTerminals := regexp.MustCompile(`.{20}( area0( fix| check| vocab| infer |:)|--\w|wrong-source)`)
	assert.Empty(t, forTerminals.FindString(u.shown("main")[0]))

	u.Click("a[href='#lists']")
	u.set("#labels", "de")
	u.awaitText("#RDACarrier-nc strong", "Band")
	assert.NotRegexp(t, `\b(the|coded|Source:|broader)\b`, u.shown("#lists")[0])
	u.awaitText("#RDACarrier h2", "Type de support RDA")
}

func TestNewWarningsAreAnnounced(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "en"), "")
	u.pass(func() { u.Click("#sample") })
	u.awaitText("#forecast", "will change")
	assert.Empty(t, u.shown("#forecast li"))
	u.teach("#groups", "N coffret", "audiobook-cd")
	u.awaitText("#forecast li", "Content that does not fit the type of record: 4 records")

	// The answer can be changed, and to two parts.
	u.Click("#rules [data-rule]")
	assert.False(t, u.holds(`document.querySelector("#answer [type=checkbox]:checked")`), "no answer is left over")
	u.Click("#answer [value=book]")
	u.Click("#answer [value=audiobook-cd]")
	u.pass(func() { u.Click("#answer .main") })
	u.awaitText("#forecast", "will change")
	assert.Empty(t, u.shown("#forecast li"))
	_, rules := u.download("rules")
	assert.Contains(t, string(rules), "then: {ResourceType: [book, audiobook-cd]}")
	_, fixed := u.download("fixed")
	assert.Contains(t, string(fixed), ">z02<")
}

func TestRulesStayAtAnyMoment(t *testing.T) {
	chromium := browser.NewChromium(t, "en")
	u := newUser(t, chromium, "")
	saved := func(name, answer string) string {
		const rules = "name: TaughtInThePage\nrules:\n  - {reason: a, when: {099$t: {is: [JEU]}}, then: {ResourceType: %s}}\n"
		return testkit.File(t, name, fmt.Appendf(nil, rules, answer))
	}
	chromium.Drop(saved("area0-rules.txt", "game"))
	u.awaitText("#rules", "Rule 1: game")
	u.set("#language", "fr")
	u.awaitText("#rules", "Règle 1")
	u.set("#language", "en")
	u.download("rules")

	u.pass(func() { u.Click("#sample") })
	assert.Contains(t, u.open(sampleFile(t)), "40 records")
	u.awaitText("#rules", "completes 3 records")
	assert.Contains(t, u.pass(func() { chromium.Drop(saved("other.yaml", "book")) }), "40 records")
	u.awaitText("#open-messages", "your own answer stays")
	assert.Len(t, u.shown("#rules li"), 1)
}

func TestTheAddressKeepsTheLanguageTheStyleAndTheSearch(t *testing.T) {
	chromium := browser.NewChromium(t, "en")
	u := newUser(t, chromium, "#lists")
	u.awaitText("#ContentForm", "image")
	u.set("#language", "fr")
	u.set("#picked [name=style]", "sudoc")
	u.set("#search", "cr")
	chromium.Do(chromedp.Reload())
	u.awaitText(".term strong", "ressource en ligne")
	assert.Len(t, u.shown(".term"), 1)
	assert.Empty(t, u.shown("#lists nav"))
	assert.Equal(t, "sudoc", valueOf[string](u, `document.querySelector("#choices [name=style]").value`))

	u.Click("#RDACarrier-cr a[href='#RDAMedia-c']")
	u.await(`document.getElementById("RDAMedia-c").checkVisibility()`)
	u.Evaluate("history.back()")
	u.await(`document.getElementById("search").value == "cr" && !document.getElementById("RDAMedia-c").checkVisibility()`)

	for _, search := range []string{"183", "RDACarrier"} {
		u.set("#search", search)
		assert.Contains(t, u.shown(".term strong"), "volume", search)
		assert.NotContains(t, u.shown(".term strong"), "texte", search)
	}
}

func TestAResourceHasParts(t *testing.T) {
	u := newUser(t, browser.NewChromium(t, "en"), "#record")
	u.set("#picked [name=style]", "sudoc")
	u.Click("#picked [value=book]")
	u.Click("#picked [value=music-cd]")
	want, _ := shell(t, ".", "area0 encode --type book --type music-cd --style sudoc")
	u.awaitText("#composed", strings.Join(strings.Fields(string(want)), " "))
	u.Click("#picked [value=comic]")
	u.awaitText("#picked-messages", "“book” adds nothing to “comic”")
	assert.Empty(t, u.shown("#composed"))

	u.Evaluate(`document.getElementById("picked").reset()`)
	u.Click("#picked .other")
	u.set("#picked [name=content]", "tdi")
	u.set("#picked [name=carrier]", "sd")
	u.awaitText("#picked-messages", "cannot be on the media type “audio”")

	u.set("#picked [name=style]", "sudoc")
	u.set("[name=fields]", "Text (visual) : unmediated")
	u.awaitText("#made", "181 ## $6z01$ctxt")
	require.Len(t, u.shown("#made-copy"), 1)
}
