package vocabdoc

import (
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/cmd/internal/page"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

//go:embed vocabulary.html
var vocabularyTemplate string

// Parts defines the templates that show the lists, so that another page can show them too. They take a [View].
//
//go:embed parts.html
var Parts string

// SearchScript is the JavaScript module of the search box.
//
//go:embed search.js
var SearchScript string

// A View is what the template is given, and its methods are what the template calls.
// The page holds its text in every language, and the menu chooses which one shows.
type View struct {
	Lists     []*vocab.List
	Languages []string
	Start     string // the language that the page opens in
	Reader    string // if set, the language of the page's own words, and of what the lists lack in the chosen one

	set   *vocab.Set
	links links
}

// A Wording is a text in one language.
type Wording struct {
	Lang string
	For  string // the languages of the menu that show it, with spaces between them
	Text string
}

// WriteHTML writes some of the lists of a set as one page. It opens in the
// wanted language if the lists have it, and else in their first.
func WriteHTML(w io.Writer, set *vocab.Set, lists []*vocab.List, wanted string) error {
	languages := Languages(lists)
	if len(languages) == 0 {
		languages = []string{lang.English}
	}
	view := NewView(set, cmp.Or(lang.Match(wanted, languages), languages[0]))
	view.Lists = lists
	view.Languages = languages
	return page.Write(w, Parts+vocabularyTemplate, view)
}

// NewView returns all the lists of a set in one language.
func NewView(set *vocab.Set, language string) *View {
	return &View{Lists: set.Lists, Languages: []string{language}, Start: language, set: set, links: linksOf(set)}
}

// SearchScript returns the script of the search box.
func (*View) SearchScript() template.JS { return template.JS(SearchScript) }

// In returns, for every language of the menu, the text in that language, or
// else in English or in any other, or else the fallback.
func (p *View) In(texts map[string]string, fallback string) []Wording {
	var all []Wording
	known := lang.EnglishFirst(collect.SortedKeys(texts))
	for _, wanted := range p.Languages {
		language := lang.Match(wanted, known)
		if language == "" && p.Reader != "" {
			language = lang.Match(p.Reader, known)
		}
		if language == "" && len(known) > 0 {
			language = known[0]
		}
		if i := slices.IndexFunc(all, func(w Wording) bool { return w.Lang == language }); i >= 0 {
			all[i].For += " " + wanted
		} else {
			all = append(all, Wording{Lang: language, For: wanted, Text: cmp.Or(texts[language], fallback)})
		}
	}
	return all
}

// Term returns the label of a term.
func (p *View) Term(term *vocab.Term) []Wording { return p.In(term.Labels, term.Key()) }

// List returns the label of a list.
func (p *View) List(list *vocab.List) []Wording { return p.In(list.Labels, list.Name) }

// Prose returns a description or a source, which is in English unless it is among the translations.
func (p *View) Prose(english string, translations map[string]string) []Wording {
	texts := map[string]string{lang.English: english}
	maps.Copy(texts, translations)
	return p.inOwnWords(texts)
}

func (p *View) inOwnWords(texts map[string]string) []Wording {
	if text, ok := texts[p.Reader]; ok {
		return []Wording{{Lang: p.Reader, For: p.Start, Text: text}}
	}
	return p.In(texts, "")
}

// ListWords returns what finds a whole list: its name, and the tags in its description.
func (*View) ListWords(list *vocab.List) string {
	return strings.Join(append(regexp.MustCompile(`\b\d{3}\b`).FindAllString(list.Description, -1), list.Name), " ")
}

// Say returns the page's own words.
func (p *View) Say(key message.Key) []Wording {
	texts := map[string]string{}
	for _, language := range message.Languages() {
		texts[language] = message.Language(language).Say(key)
	}
	return p.inOwnWords(texts)
}

// Title returns the title of the page, which cannot follow the menu.
func (p *View) Title() string {
	return message.Language(cmp.Or(p.Reader, p.Start)).Say("vocabulary.code-lists")
}

// Match names a kind of match.
func (p *View) Match(match vocab.Match) []Wording { return p.Say(matchNames[match]) }

// Name returns what the menu calls a language.
func (p *View) Name(language string) string { return languageName(p.set, language) }

var rightToLeftScripts = []string{"Arab", "Hebr", "Syrc", "Thaa", "Nkoo", "Adlm"}

// Direction returns the direction in which a language is written.
func (*View) Direction(name string) string {
	script, _ := language.Make(name).Script()
	if slices.Contains(rightToLeftScripts, script.String()) {
		return "rtl"
	}
	return "ltr"
}

// Links returns a term's equivalents.
func (p *View) Links(term *vocab.Term) []vocab.Link { return p.links[term] }

// Anchor returns a name for the term that no URL needs to escape: "Sense-a", or "Local-a_20b" for the code "a b".
func (*View) Anchor(term *vocab.Term) string {
	key := term.Code
	if key == "" {
		endOfIRI := term.IRI[strings.LastIndexAny(term.IRI, "/#:")+1:]
		key = "-" + endOfIRI + "-" + term.Name
	}
	var anchor strings.Builder
	anchor.WriteString(term.List.Name + "-")
	for _, c := range []byte(key) {
		if isSafeInAnchor(c) {
			anchor.WriteByte(c)
		} else {
			fmt.Fprintf(&anchor, "_%02X", c)
		}
	}
	return anchor.String()
}

func isSafeInAnchor(c byte) bool {
	return '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '-'
}

// Address returns where to read about a term: on this page if it is there.
func (p *View) Address(term *vocab.Term) string {
	if slices.Contains(p.Lists, term.List) {
		return "#" + p.Anchor(term)
	}
	return term.IRI
}

// Words returns all that a search for the term may match.
func (*View) Words(term *vocab.Term) string {
	words := []string{term.Code, term.IRI}
	for _, lang := range collect.SortedKeys(term.Labels) {
		words = append(words, term.Labels[lang])
		words = append(words, slices.Sorted(maps.Values(term.Forms[lang]))...)
	}
	for _, lang := range collect.SortedKeys(term.OtherLabels) {
		words = append(words, term.OtherLabels[lang]...)
	}
	return strings.Join(words, " ")
}
