// Package diff compares two editions of some lists, and tells which changes break a program or stored data.
package diff

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/gen/internal/golang"
	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/gen/internal/output"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// A reporter receives each change.
type reporter func(change message.Text, breaks bool)

func (r reporter) breaking(key message.Key, args ...any) { r(key.Text(args...), true) }
func (r reporter) harmless(key message.Key, args ...any) { r(key.Text(args...), false) }

// Compare reports the changes from one model to another, list by list.
func Compare(before, after *model.Model, report func(change message.Text, breaks bool)) {
	r := reporter(report)
	added := byName(after.Lists)
	var stayed []*model.List
	for _, old := range before.Lists {
		if list := added[old.Name]; list != nil {
			r.compareLists(old, list)
			stayed = append(stayed, old)
		} else {
			r.breaking("diff.list-gone", old.Name)
		}
		delete(added, old.Name)
	}
	for _, name := range collect.SortedKeys(added) {
		r.harmless("diff.list-added", name)
	}

	declared := golang.Declarations(after)
	for _, name := range golang.Declarations(&model.Model{Lists: stayed, Tables: before.Tables}) {
		if !slices.Contains(declared, name) {
			r.breaking("diff.name-gone", name)
		}
	}
	rules := map[string]string{}
	for _, table := range before.Tables {
		rules[table.Name] = rulesOf(table)
	}
	for _, table := range after.Tables {
		if rules[table.Name] != rulesOf(table) {
			r.harmless("diff.rules", table.Name)
		}
	}
}

// rulesOf returns a text that is the same for two tables only if their rules are.
func rulesOf(table *model.Table) string {
	var rules strings.Builder
	for _, column := range slices.Concat(table.Conditions, table.Results) {
		for _, cell := range column.Cells {
			keys := collect.Map(cell.Terms, (*model.Term).Key)
			fmt.Fprintf(&rules, "%s %d %q %t\n", column.List.Name, cell.Row, keys, cell.NotCoded)
		}
	}
	return fmt.Sprint(len(table.Rules), len(table.Conditions), rules.String())
}

func byName(lists []*model.List) map[string]*model.List {
	named := map[string]*model.List{}
	for _, list := range lists {
		named[list.Name] = list
	}
	return named
}

func (r reporter) compareLists(before, after *model.List) {
	// A built-in list has more languages when a file does, which is no change to it.
	languages := slices.Concat(before.Languages, after.Languages)
	r.compareObjects(after.Name, output.ListObject(before, languages), output.ListObject(after, languages), "iri", "properties")

	byKey := map[string]*model.Term{}
	for _, term := range after.Terms {
		byKey[term.Key()] = term
	}
	var moved [][2]*model.Term
	for _, old := range before.Terms {
		subject := after.Name + " " + text.Line(old.Key())
		term := byKey[old.Key()]
		if term == nil {
			r.breaking("diff.term-gone", subject, old.GoName)
			continue
		}
		if old.GoName != term.GoName && old.GoName != "" {
			r.breaking("diff.renamed", subject, old.GoName, term.GoName, strings.TrimPrefix(old.GoName, before.Name))
		}
		if old.Number != term.Number {
			moved = append(moved, [2]*model.Term{old, term})
		}
		r.compareObjects(subject, output.TermObject(old, languages), output.TermObject(term, languages), "iri", "other_iris")
	}
	for _, term := range after.Terms {
		if before.Term(term.Key()) == nil {
			r.harmless("diff.term-added", after.Name+" "+text.Line(term.Key()))
		}
	}
	if len(moved) > 0 {
		old, term := moved[0][0], moved[0][1]
		r.breaking("diff.moved", len(moved), after.Name, text.Line(term.Key()), old.Number, term.Number)
	}
}

// compareObjects reports each value that differs. To lose or change one that is under a relied-on key breaks.
func (r reporter) compareObjects(subject string, before, after output.Object, reliedOn ...string) {
	old := flatten(before)
	values := flatten(after)
	paths := maps.Clone(old)
	maps.Copy(paths, values)
	delete(paths, "name") // it is told as a constant
	for _, path := range collect.SortedKeys(paths) {
		key, _, _ := strings.Cut(path, ".")
		breaks := slices.Contains(reliedOn, key)
		switch {
		case old[path] == values[path]:
		case old[path] == "":
			r.harmless("diff.value-added", subject, path, values[path])
		case values[path] == "":
			r(message.Key("diff.value-gone").Text(subject, path, old[path]), breaks)
		default:
			r(message.Key("diff.value-changed").Text(subject, path, old[path], values[path]), breaks)
		}
	}
}

// flatten returns the values of an object as JSON, under paths such as "labels.fr".
func flatten(object output.Object) map[string]string {
	values := map[string]string{}
	for key, value := range object {
		inner, isObject := value.(output.Object)
		if !isObject {
			quoted, _ := output.QuoteJSON(value) // texts and numbers always can be
			values[key] = text.Line(quoted)
		}
		for path, quoted := range flatten(inner) {
			values[key+"."+path] = quoted
		}
	}
	return values
}
