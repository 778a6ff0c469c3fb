package golang

import (
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
)

// maxKeysInSwitch is the most keys that are found with a switch, which is the
// fastest way. A switch of 10,000 takes a minute to compile, so a longer list
// gets a sorted table and a binary search.
const maxKeysInSwitch = 400

// A search writes the code that finds a term by a text: its code, an IRI or a label.
type search struct {
	enum   *enum
	table  jen.Code // the name of the sorted table, if one is needed
	keysOf func(*model.Term) []string
	byKey  map[string]*model.Term
}

func newSearch(e *enum, table string, keysOf func(*model.Term) []string) search {
	byKey := map[string]*model.Term{}
	for _, term := range e.list.Terms {
		for _, key := range keysOf(term) {
			byKey[key] = term
		}
	}
	return search{enum: e, table: jen.Id("_" + e.list.Name + "_" + table), keysOf: keysOf, byKey: byKey}
}

func (s search) needsTable() bool { return len(s.byKey) > maxKeysInSwitch }

// returnIfFound returns the statement that looks for a text. If a term has it,
// the statement returns that term and success, which is true or a nil error.
func (s search) returnIfFound(text, success jen.Code) jen.Code {
	if s.needsTable() {
		return s.enum.code(`
			if i, ok := slices.BinarySearchFunc($1, $2, _$T_key.compare); ok {
				return $1[i].term, $3
			}`, s.table, text, success)
	}
	var cases []jen.Code
	for _, term := range s.enum.list.Terms {
		if keys := s.keysOf(term); len(keys) > 0 {
			cases = append(cases, caseReturn(lits(keys), s.enum.constant(term), success))
		}
	}
	return switchOn(text, cases)
}

// writeTable writes the sorted table, if one is needed.
func (s search) writeTable() {
	if !s.needsTable() {
		return
	}
	e := s.enum
	rows := &lines{}
	for _, key := range collect.SortedKeys(s.byKey) {
		rows.add(1, braces(strconv.Quote(key), s.byKey[key].GoName), ",")
	}
	e.write(`
		var $1 = []_$T_key{
			$2
		}`, s.table, e.marker(rows))
	e.hasSortedTable = true
}

// writeSearchKey writes the type of a row of the sorted tables, if there are
// any, and its method compare.
func writeSearchKey(e *enum) {
	if !e.hasSortedTable {
		return
	}
	e.write(`
		type _$T_key struct {
			text string
			term $T
		}

		func (k _$T_key) compare(text string) int {
			return strings.Compare(k.text, text)
		}`)
}
