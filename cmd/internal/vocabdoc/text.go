package vocabdoc

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// Overview returns a table of the lists, with a column of labels for each language.
func Overview(set *vocab.Set, languages []string) string {
	say := message.Language(languages[0]).Say
	head := slices.Concat([]string{say("vocab.list"), say("vocab.terms")}, headings(languages), []string{"IRI"})
	rows := [][]string{head}
	for _, list := range set.Lists {
		row := []string{list.Name, strconv.Itoa(len(list.Terms))}
		row = append(row, collect.Map(languages, list.Label)...)
		row = append(row, list.IRI)
		rows = append(rows, row)
	}
	return text.Table(rows, "")
}

func headings(languages []string) []string { return collect.Map(languages, strings.ToUpper) }

// ListTable returns a table of the terms of a list, with a column of labels for each language.
func ListTable(set *vocab.Set, list *vocab.List, languages []string) string {
	// IRIs are padded here, since they may be wider than the cells that text.Table aligns.
	iriWidth := 0
	for _, term := range list.Terms {
		iriWidth = max(iriWidth, len(term.IRI))
	}
	pad := func(iri string) string { return iri + strings.Repeat(" ", max(iriWidth-len(iri), 0)) }

	say := message.Language(languages[0]).Say
	head := slices.Concat([]string{"CODE"}, headings(languages), []string{pad("IRI"), say("vocab.equivalents")})
	rows := [][]string{head}
	links := linksOf(set)
	for _, term := range list.Terms {
		row := []string{cmp.Or(term.Code, "-")}
		row = append(row, collect.Map(languages, term.Label)...)
		row = append(row, pad(cmp.Or(term.IRI, "-")), equivalents(links[term]))
		rows = append(rows, row)
	}
	return text.Table(rows, "")
}

// equivalents names the terms that are more than related: "ContentForm i, Sense e".
func equivalents(links []vocab.Link) string {
	var names []string
	for _, link := range links {
		if link.Match != vocab.Related {
			names = append(names, link.To.List.Name+" "+cmp.Or(link.To.Code, link.To.Name))
		}
	}
	return strings.Join(names, ", ")
}

// TermTable returns all that is known of a term, with a name and a value in each row.
func TermTable(set *vocab.Set, term *vocab.Term, languages []string) string {
	say := message.Language(languages[0]).Say
	codeAndLabel := func(other *vocab.Term) string { return other.Key() + " (" + other.Label(languages[0]) + ")" }
	var rows [][]string
	add := func(name, value string) {
		if value != "" {
			rows = append(rows, []string{name, value})
		}
	}

	add(say("vocab.list-title"), term.List.Name)
	add("code", term.Code)
	for _, language := range collect.SortedKeys(term.Labels) {
		if showsLanguage(set, term, language, languages) {
			add(language, term.Labels[language])
		}
	}
	for _, language := range collect.SortedKeys(term.OtherLabels) {
		if showsLanguage(set, term, language, languages) {
			add(say("vocab.also", language), strings.Join(term.OtherLabels[language], "; "))
		}
	}
	for _, language := range collect.SortedKeys(term.Definitions) {
		add(say("vocab.definition", language), term.Definitions[language])
	}
	for _, broader := range term.Broader {
		add(say("vocab.broad"), codeAndLabel(broader))
	}
	for _, match := range term.Matches {
		add(say(matchNames[match.Match]), match.IRI)
	}
	add("IRI", term.IRI)
	for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
		add(publisher, term.OtherIRIs[publisher])
	}
	for _, link := range linksOf(set)[term] {
		add(say(matchNames[link.Match]), link.To.List.Name+" "+codeAndLabel(link.To))
	}
	for _, name := range collect.SortedKeys(term.Properties) {
		add(name, term.Properties[name])
	}
	add(say("vocab.deprecated"), term.Deprecated)
	if term.ReplacedBy != nil {
		add(say("vocab.replaced-by"), codeAndLabel(term.ReplacedBy))
	}
	add("source", cmp.Or(term.Source, term.List.Source))
	return text.Table(rows, "")
}

// showsLanguage reports whether a term's labels in a language are shown. A built-in term has many from the
// registries. Of those, only English, French and the ones that the user loaded or asked for are shown.
func showsLanguage(set *vocab.Set, term *vocab.Term, language string, asked []string) bool {
	if !term.List.Builtin || language == lang.English || language == "fr" {
		return true
	}
	isAsked := slices.ContainsFunc(asked, func(wanted string) bool { return lang.Same(wanted, language) })
	return isAsked || slices.Contains(set.Languages, language)
}
