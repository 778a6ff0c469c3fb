package gen_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/gen"
)

const itemTypes = `
name: ItemType
labels: {en: Item type, fr: Type de document}
properties: {Days: integer, Icon: text}
terms:
  - {code: BOOK, name: Book, labels: {de: Buch, en: book, fr: livre}, properties: {Days: 28, Icon: book}}
  - {code: BD, name: Comic, labels: {en: comic, fr: BD}, broader: BOOK, equivalents: {RDAContent: [txt, sti, txt]}}
  - {code: MANGA, labels: {en: manga, fr: manga}, broader: BD, properties: {Days: -1}}
  - {code: DVD, labels: {en: DVD, fr: DVD}, equivalents: {RDAContent: {code: tdi, match: broad}}}
  - {code: VHS, labels: {en: VHS, fr: VHS}, replaced_by: DVD}`

func TestWhatATermMayHave(t *testing.T) {
	t.Parallel()
	assert.Equal(t, `28 book -1 0 true
DVD true false
true true false false false
txt
txt sti 
BD
Type de document Item type [en de fr]
`, run(t, parse(t, itemTypes), `
	fmt.Println(ItemTypeBook.Days(), ItemTypeBook.Icon(), ItemTypeManga.Days(), ItemType(99).Days(), ItemTypeDVD.Icon() == "")
	fmt.Println(ItemTypeVHS.ReplacedBy(), ItemTypeVHS.IsDeprecated(), ItemTypeDVD.ReplacedBy().IsValid())
	manga := ItemTypeManga
	fmt.Println(manga.IsA(manga), manga.IsA(ItemTypeBook), ItemTypeBook.IsA(manga), manga.IsA(ItemTypeDVD), ItemType(0).IsA(0))
	fmt.Println(ItemTypeComic.RDAContent())
	for content := range ItemTypeComic.RDAContentValues() {
		fmt.Print(content, " ")
	}
	fmt.Println()
	for itemType := range RDAContentStillImage.ItemTypeValues() {
		fmt.Println(itemType)
	}
	ItemTypeLanguages()[0] = "changed"
	fmt.Println(ItemTypeLabel("fr-CA"), ItemTypeLabel("de"), ItemTypeLanguages())`))
}

func TestAnOverlayChangesPropertiesLinksAndReplacements(t *testing.T) {
	t.Parallel()
	set := parse(t, itemTypes, `{extends: ItemType, terms: [
  {code: BOOK, properties: {Days: 21}, replaced_by: BD},
  {code: BD, equivalents: {RDAContent: [sti, cri]}},
  {code: VHS, deprecated: false}]}`)
	assert.Equal(t, "21 book BD sti false false\n", run(t, set, `
	book, vhs := ItemTypeBook, ItemTypeVHS
	fmt.Println(book.Days(), book.Icon(), book.ReplacedBy(), ItemTypeComic.RDAContent(),
		vhs.IsDeprecated(), vhs.ReplacedBy().IsValid())`))
}

func TestListsThatNameEachOtherShareOneMethod(t *testing.T) {
	t.Parallel()
	set := parse(t, `{name: A, terms: [{code: a, name: X, equivalents: {B: [c, b]}}]}`,
		`{name: B, terms: [{code: b, name: X, equivalents: {A: a}}, {code: c, name: Y}, {code: d, name: Z, equivalents: {A: a}}]}`)
	assert.Equal(t, "cbd", run(t, set, `for b := range AX.BValues() { fmt.Print(b) }`))
}

func TestANewNameYieldsToAnyOther(t *testing.T) {
	t.Parallel()
	set := parse(t, `{name: L, traits: {IsA: is a, ReplacedBy: is replaced}, terms: [
  {code: a, labels: {en: label}}, {code: b, labels: {en: languages}, broader: a, traits: IsA}]}`)
	assert.Equal(t, "a b true false\n", run(t, set, `fmt.Println(LLabel, LLanguages, LLanguages.IsA(), LLabel.ReplacedBy())`))

	declared := []string{
		"ItemTypeLabel", "ItemTypeLanguages", "ItemType.IsA", "ItemType.ReplacedBy", "ItemType.Days", "ItemType.RDAContentValues",
	}
	all := sourcesOf(t, parse(t, itemTypes), gen.Options{})["itemtype_gen.go"]
	fewer := sourcesOf(t, parse(t, itemTypes), gen.Options{Declared: declared})["itemtype_gen.go"]
	for _, name := range declared {
		declaration := " " + strings.TrimPrefix(name, "ItemType.") + "("
		assert.Contains(t, all, declaration)
		assert.NotContains(t, fewer, declaration)
	}
}

func TestAModifierNamesTheScript(t *testing.T) {
	t.Parallel()
	set := parse(t, `{name: L, terms: [{code: a, name: A, labels: {sr: књига, sr-Latn: knjiga}}]}`)
	assert.Equal(t, "knjiga књига књига\n",
		run(t, set, `fmt.Println(LA.Label("sr_RS@latin"), LA.Label("sr_RS"), LA.Label("sr_ME@cyrillic"))`))
}

func TestAnErrorNamesAtMostTwentyCodes(t *testing.T) {
	source := sourcesOf(t, parse(t), gen.Options{Builtin: []string{"RDAFRCarrier"}})["rdafrcarrier_gen.go"]
	assert.Regexp(t, `code, "(\w+, ){19}\w+ and 89 more"`, source)
}

func TestARuleMayAcceptVeryManyTerms(t *testing.T) {
	t.Parallel()
	var terms, accepted []string
	for i := range 200 {
		terms = append(terms, fmt.Sprintf("{code: c%d, name: T%[1]d}", i))
		accepted = append(accepted, fmt.Sprint("c", i))
	}
	set := parse(t, "{name: L, terms: ["+strings.Join(terms, ",")+"]}",
		"{name: T, rules: [{when: {L: ["+strings.Join(accepted[1:], ",")+"]}, then: {Motion: a}}]}")
	assert.Equal(t, "false true false\n",
		run(t, set, `for r := range TRules() { fmt.Println(r.AcceptsL(LT0), r.AcceptsL(LT199), r.AcceptsL(0)) }`))
}

func TestDiff(t *testing.T) {
	for _, c := range []struct {
		from, to string
		breaks   bool
		says     string
	}{
		{"fr: livre", "fr: ouvrage", false, `ItemType BOOK: labels.fr was "livre", and is now "ouvrage"`},
		{"en: book", "en: volume", false, `labels.en was "book"`},
		{"en: manga", "en: mangas", true, `the constant ItemTypeManga is now ItemTypeMangas; "name: Manga" keeps it`},
		{"code: MANGA,", "code: MANGA, name: Manga, deprecated: true,", false, "deprecated is now true"},
		{"replaced_by: DVD}", "replaced_by: DVD}\n  - {code: CD, name: CD}", false, "ItemType CD is new"},
		{"terms:", "terms:\n  - {code: CD, name: CD}", true, "5 terms of ItemType have other numbers: BOOK was 1 and is 2"},
		{"code: VHS", "code: K7", true, "ItemType VHS is gone"},
		{"urn:x:dvd", "urn:x:disc", true, `iri was "urn:x:dvd"`},
		{"iri: 'urn:x:dvd',", "", true, `iri was "urn:x:dvd", and is gone`},
		{"code: VHS,", "code: VHS, iri: 'urn:x:vhs',", false, `iri is now "urn:x:vhs"`},
		{"Days: integer", "Days: text", true, `properties.Days was "integer"`},
		{"[txt, sti, txt]", "txt", true, "ItemType.RDAContentValues is gone"},
		{"replaced_by: DVD}", "replaced_by: DVD}\n  - {code: L, name: Label}", true, "ItemTypeLabel() is gone"},
		{"name: ItemType", "name: Kind", true, "the list ItemType is gone"},
	} {
		before := strings.Replace(itemTypes, "code: DVD,", "code: DVD, iri: 'urn:x:dvd',", 1)
		var said string
		breaks := false
		for _, change := range gen.Diff(parse(t, before), parse(t, strings.Replace(before, c.from, c.to, 1))) {
			said += change.In("en") + "\n"
			breaks = breaks || change.Breaks
		}
		assert.Contains(t, said, c.says)
		assert.Equal(t, c.breaks, breaks, said)
	}
	const table = "{name: T, rules: [{when: {Sense: a}, then: {Motion: a}}]}"
	changes := gen.Diff(parse(t, table), parse(t, strings.Replace(table, "Motion: a", "Motion: b", 1)))
	require.Len(t, changes, 1)
	assert.Equal(t, "the table T has new or changed rules", changes[0].In("en"))
	assert.Empty(t, gen.Diff(parse(t, itemTypes), parse(t, itemTypes)))
}
