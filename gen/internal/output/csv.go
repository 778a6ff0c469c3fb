package output

import (
	"regexp"
	"slices"
	"strings"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// A column is one that "area0 vocab import" reads.
type column struct {
	header string
	cell   func(*model.Term) string
	isKept bool // even if it is empty, for a translator to fill in
}

// writeCSV writes one list as a table.
func writeCSV(s Selection) ([]byte, error) {
	if len(s.Lists) != 1 {
		var names []string
		for _, list := range s.Lists {
			names = append(names, list.Name)
		}
		return nil, message.Key("emit.one-list").Err(strings.Join(names, ", "))
	}
	list := s.Lists[0]
	languages := s.Languages
	if len(languages) == 0 {
		languages = lang.EnglishFirst(slices.Clone(list.Languages))
	}
	columns := slices.DeleteFunc(columnsOf(list, languages), func(c column) bool {
		return !c.isKept && !slices.ContainsFunc(list.Terms, func(term *model.Term) bool { return c.cell(term) != "" })
	})

	row := make([]string, len(columns))
	for i, c := range columns {
		row[i] = c.header
	}
	// Without the mark, Excel takes the file for Windows-1252.
	out := text.AppendCSVRow([]byte(text.BOM), row...)
	// A cell such as '+18 needs another apostrophe, since the import takes one for the guard against a formula.
	looksGuarded := regexp.MustCompile(`^('+\s*[-=+@＝＋－＠])|(;)('+[-=+@"])`)
	for _, term := range list.Terms {
		if key := term.Key(); key != text.Trim(text.Line(key)) || list.HasBroader && strings.Contains(key, "|") {
			return nil, message.Key("emit.not-csv").Err(key)
		}
		for i, c := range columns {
			row[i] = looksGuarded.ReplaceAllString(c.cell(term), "$2'$1$3")
		}
		out = text.AppendCSVRow(out, row...)
	}
	return out, nil
}

func columnsOf(list *model.List, languages []string) []column {
	var columns []column
	add := func(header string, isKept bool, cell func(*model.Term) string) {
		columns = append(columns, column{header: header, cell: cell, isKept: isKept})
	}
	add("code", false, func(t *model.Term) string { return t.Code })
	add("iri", false, func(t *model.Term) string { return t.IRI })
	for _, language := range languages {
		add("label@"+language, true, func(t *model.Term) string { return t.Term.Labels[language] })
	}
	for _, language := range languages {
		add("definition@"+language, list.HasDefinitions, func(t *model.Term) string { return t.Term.Definitions[language] })
	}
	for _, language := range languages {
		add("altLabel@"+language, false, func(t *model.Term) string { return join(t.Term.OtherLabels[language]) })
	}
	add("goname", false, func(t *model.Term) string { return strings.TrimPrefix(t.GoName, list.Name) })
	add("broader", false, func(t *model.Term) string { return join(keysOf(t.Broader)) })
	add("deprecated", false, deprecationOf)
	add("replacedby", false, func(t *model.Term) string {
		if t.ReplacedBy == nil {
			return ""
		}
		return t.ReplacedBy.Key()
	})
	for _, match := range []vocab.Match{vocab.Exact, vocab.Close, vocab.Broad, vocab.Narrow, vocab.Related} {
		add(string(match)+"Match", false, func(t *model.Term) string { return join(matchesOf(t)[match]) })
	}
	add("source", false, func(t *model.Term) string { return t.Source })
	return columns
}

func join(values []string) string { return strings.Join(values, "|") }

// deprecationOf writes "yes" for advice of one word too, which the import would not take for a yes.
func deprecationOf(term *model.Term) string {
	if term.Deprecated == vocab.NoLongerInUse || len(strings.Fields(term.Deprecated)) == 1 {
		return "yes"
	}
	return term.Deprecated
}
