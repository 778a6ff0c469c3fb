package vocabdoc

import (
	"cmp"

	"golang.org/x/text/language"

	_ "embed"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/page"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

//go:embed vocabulary.html
var vocabularyTemplate string

// A site is the data of the page. It holds every language, and the menu
// chooses which one shows.
type site struct {
	Lists     []*vocab.List
	Languages []string
	Start     string
	set       *vocab.Set
	links     links
}

// A wording is a text in its own language, and the languages of the menu that show it.
type wording struct{ Lang, For, Text string }

// WriteHTML writes some of the lists of a set as one page. It opens in the
// wanted language if the lists have it, and else in their first.
func WriteHTML(w io.Writer, set *vocab.Set, lists []*vocab.List, wanted string) error {
	languages := Languages(lists)
	if len(languages) == 0 {
		languages = []string{lang.English}
	}
	return page.Write(w, vocabularyTemplate, &site{lists, languages, cmp.Or(lang.Match(wanted, languages), languages[0]), set, linksOf(set)})
}

// In returns, for every language of the menu, the text in that language, or
// else in English or in any other, or else the fallback.
func (s *site) In(texts map[string]string, fallback string) []wording {
	var all []wording
	known := lang.EnglishFirst(collect.SortedKeys(texts))
	for _, wanted := range s.Languages {
		language := lang.Match(wanted, known)
		if language == "" && len(known) > 0 {
			language = known[0]
		}
		if i := slices.IndexFunc(all, func(w wording) bool { return w.Lang == language }); i >= 0 {
			all[i].For += " " + wanted
		} else {
			all = append(all, wording{language, wanted, cmp.Or(texts[language], fallback)})
		}
	}
	return all
}

// Term returns the label of a term.
func (s *site) Term(term *vocab.Term) []wording { return s.In(term.Labels, term.Key()) }

// List returns the label of a list.
func (s *site) List(list *vocab.List) []wording { return s.In(list.Labels, list.Name) }

// Say returns the page's own words.
func (s *site) Say(key message.Key) []wording {
	texts := map[string]string{}
	for _, language := range message.Languages() {
		texts[language] = message.Voice(language).Say(key)
	}
	return s.In(texts, "")
}

// Title returns the title of the page, which cannot follow the menu.
func (s *site) Title() string { return message.Voice(s.Start).Say("vocabulary.code-lists") }

// Match names a kind of match.
func (s *site) Match(match vocab.Match) []wording { return s.Say(matchNames[match]) }

// Name returns what the menu calls a language.
func (s *site) Name(language string) string { return languageName(s.set, language) }

// Direction returns the direction in which a language is written.
func (*site) Direction(name string) string {
	if script, _ := language.Make(name).Script(); slices.Contains([]string{"Arab", "Hebr", "Syrc", "Thaa", "Nkoo", "Adlm"}, script.String()) {
		return "rtl"
	}
	return "ltr"
}

// Links returns a term's equivalents.
func (s *site) Links(term *vocab.Term) []vocab.Link { return s.links[term] }

// Anchor returns a name for the term that no URL needs to escape.
func (*site) Anchor(term *vocab.Term) string {
	key := term.Code
	if key == "" {
		key = "-" + term.IRI[strings.LastIndexAny(term.IRI, "/#:")+1:] + "-" + term.Name
	}
	var anchor strings.Builder
	anchor.WriteString(term.List.Name + "-")
	for _, c := range []byte(key) {
		if c-'0' < 10 || (c|0x20)-'a' < 26 || c == '-' {
			anchor.WriteByte(c)
		} else {
			fmt.Fprintf(&anchor, "_%02X", c)
		}
	}
	return anchor.String()
}

// Address returns where to read about a term: on this page if it is there.
func (s *site) Address(term *vocab.Term) string {
	if slices.Contains(s.Lists, term.List) {
		return "#" + s.Anchor(term)
	}
	return term.IRI
}

// Words returns all that a search for the term may match.
func (*site) Words(term *vocab.Term) string {
	words := []string{term.Code, term.IRI}
	for _, lang := range collect.SortedKeys(term.Labels) {
		words = append(append(words, term.Labels[lang]), slices.Sorted(maps.Values(term.Forms[lang]))...)
	}
	for _, lang := range collect.SortedKeys(term.OtherLabels) {
		words = append(words, term.OtherLabels[lang]...)
	}
	return strings.Join(words, " ")
}
