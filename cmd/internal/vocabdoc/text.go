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

// Overview returns a table of the lists.
func Overview(set *vocab.Set, languages []string) string {
	voice := message.Voice(languages[0])
	rows := [][]string{append(append([]string{voice.Say("vocab.list"), voice.Say("vocab.terms")}, headings(languages)...), "IRI")}
	for _, list := range set.Lists {
		row := []string{list.Name, strconv.Itoa(len(list.Terms))}
		for _, language := range languages {
			row = append(row, list.Label(language))
		}
		rows = append(rows, append(row, list.IRI))
	}
	return text.Table(rows, "")
}

func headings(languages []string) []string {
	return strings.Split(strings.ToUpper(strings.Join(languages, ",")), ",")
}

// ListTable returns a table of the terms of a list.
func ListTable(set *vocab.Set, list *vocab.List, languages []string) string {
	all, voice := linksOf(set), message.Voice(languages[0])
	rows := [][]string{append(append([]string{"CODE"}, headings(languages)...), "IRI", voice.Say("vocab.equivalents"))}
	iriWidth := 0
	for _, term := range list.Terms {
		iriWidth = max(iriWidth, len(term.IRI))
	}
	rows[0][len(languages)+1] = pad("IRI", iriWidth)
	for _, term := range list.Terms {
		row := []string{cmp.Or(term.Code, "-")}
		for _, language := range languages {
			row = append(row, term.Label(language))
		}
		var equivalents []string
		for _, link := range all[term] {
			if link.Match != vocab.Related {
				equivalents = append(equivalents, link.To.List.Name+" "+cmp.Or(link.To.Code, link.To.Name))
			}
		}
		rows = append(rows, append(row, pad(cmp.Or(term.IRI, "-"), iriWidth), strings.Join(equivalents, ", ")))
	}
	return text.Table(rows, "")
}

// pad aligns IRIs, which may be wider than text.Table does.
func pad(iri string, width int) string { return iri + strings.Repeat(" ", max(width-len(iri), 0)) }

// TermTable returns all that is known of a term.
func TermTable(set *vocab.Set, term *vocab.Term, languages []string) string {
	voice := message.Voice(languages[0])
	var rows [][]string
	add := func(name, value string) {
		if value != "" {
			rows = append(rows, []string{name, value})
		}
	}
	add(voice.Say("vocab.list-title"), term.List.Name)
	add("code", term.Code)
	// The registries' many languages are shown on request.
	shown := func(language string) bool {
		return !term.List.Builtin || language == lang.English || language == "fr" || slices.Contains(set.Languages, language) ||
			slices.ContainsFunc(languages, func(wanted string) bool { return lang.Same(wanted, language) })
	}
	for _, language := range collect.SortedKeys(term.Labels) {
		if shown(language) {
			add(language, term.Labels[language])
		}
	}
	for _, language := range collect.SortedKeys(term.OtherLabels) {
		if shown(language) {
			add(voice.Say("vocab.also", language), strings.Join(term.OtherLabels[language], "; "))
		}
	}
	for _, language := range collect.SortedKeys(term.Definitions) {
		add(voice.Say("vocab.definition", language), term.Definitions[language])
	}
	for _, broader := range term.Broader {
		add(voice.Say("vocab.broad"), broader.Key()+" ("+broader.Label(string(voice))+")")
	}
	for _, match := range term.Matches {
		add(voice.Say(matchNames[match.Match]), match.IRI)
	}
	add("IRI", term.IRI)
	for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
		add(publisher, term.OtherIRIs[publisher])
	}
	for _, link := range linksOf(set)[term] {
		add(voice.Say(matchNames[link.Match]), link.To.List.Name+" "+link.To.Key()+" ("+link.To.Label(string(voice))+")")
	}
	add(voice.Say("vocab.deprecated"), term.Deprecated)
	add("source", cmp.Or(term.Source, term.List.Source))
	return text.Table(rows, "")
}

var matchNames = map[vocab.Match]message.Key{
	vocab.Exact: "vocab.exact", vocab.Close: "vocab.close", vocab.Broad: "vocab.broad", vocab.Narrow: "vocab.narrow", vocab.Related: "vocab.related",
}
