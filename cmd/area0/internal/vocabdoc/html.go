package vocabdoc

import (
	_ "embed"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/page"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

//go:embed vocabulary.html
var vocabularyTemplate string

// A site is the data of the page. It holds every language, and the switch
// chooses which one shows.
type site struct {
	Lists     []*vocab.List
	Languages []string
	Start     string
	links     links
}

// A wording is a text for the readers of one language.
type wording struct{ Lang, Text string }

// WriteHTML writes some of the lists of a set as one page that opens in a language.
func WriteHTML(w io.Writer, set *vocab.Set, lists []*vocab.List, start string) error {
	languages := Languages(lists)
	for _, lang := range []string{"fr", start} {
		languages = collect.AppendNew(languages, lang)
	}
	return page.Write(w, vocabularyTemplate, &site{lists, languages, start, linksOf(set)})
}

// Each returns a label in every language.
func (s *site) Each(labelled interface{ Label(lang string) string }) []wording {
	return s.each(labelled.Label)
}

// Say returns the page's own words in every language.
func (s *site) Say(key message.Key) []wording { return s.each(key.Text().In) }

// Match names a kind of match in every language.
func (s *site) Match(match vocab.Match) []wording { return s.Say(matchNames[match]) }

func (s *site) each(textIn func(lang string) string) []wording {
	all := make([]wording, len(s.Languages))
	for i, lang := range s.Languages {
		all[i] = wording{lang, textIn(lang)}
	}
	return all
}

// Name returns what the switch calls a language.
func (*site) Name(lang string) string {
	if voice := message.Voice(lang); voice.Language() == lang {
		return voice.Say("common.language")
	}
	return lang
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
