package gen

import (
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab"
)

// maxKeysInSwitch is the most keys that are found with a switch, which is the
// fastest way. A switch of 10,000 takes a minute to compile, so a longer list
// gets a sorted table and a binary search.
const maxKeysInSwitch = 400

// A search writes the code that finds a term by a text: its code, an IRI or a label.
type search struct {
	enum   *enum
	table  jen.Code // the name of the sorted table, if one is needed
	keysOf func(*vocab.Term) []string
	byKey  map[string]*vocab.Term
}

func newSearch(e *enum, table string, keysOf func(*vocab.Term) []string) search {
	byKey := map[string]*vocab.Term{}
	for _, term := range e.list.Terms {
		for _, key := range keysOf(term) {
			byKey[key] = term
		}
	}
	return search{enum: e, table: e.private(table), keysOf: keysOf, byKey: byKey}
}

func (s search) needsTable() bool { return len(s.byKey) > maxKeysInSwitch }

// returnIfFound returns the statement that looks for a text. If a term has it,
// the statement returns that term and success, which is true or a nil error.
func (s search) returnIfFound(text, success jen.Code) jen.Code {
	if s.needsTable() {
		return s.binarySearch(text, success)
	}
	var cases []jen.Code
	for _, term := range s.enum.list.Terms {
		if keys := lits(s.keysOf(term)); len(keys) > 0 {
			cases = append(cases, caseReturn(jen.List(keys...), s.enum.constant(term), success))
		}
	}
	return switchOn(text, cases)
}

// binarySearch returns
//
//	if i, ok := slices.BinarySearchFunc(table, text, _T_key.compare); ok {
//		return table[i].term, success
//	}
func (s search) binarySearch(text, success jen.Code) jen.Code {
	i := id("i")
	ok := id("ok")
	compare := dot(s.enum.private("key"), "compare")
	find := define(jen.List(i, ok), callStd("slices", "BinarySearchFunc", s.table, text, compare))
	term := dot(index(s.table, i), "term")
	return jen.If(find, ok).Block(jen.Return(term, success))
}

// writeTable writes the sorted table, if one is needed.
func (s search) writeTable() {
	if !s.needsTable() {
		return
	}
	e := s.enum
	rows := &lines{}
	for _, key := range collect.SortedKeys(s.byKey) {
		rows.add(1, braces(strconv.Quote(key), constantName(s.byKey[key])), ",")
	}
	declare(e.file).Var().Add(assign(s.table, sliceOf(e.private("key"))), e.between("{", rows, "}"))
	e.hasSortedTable = true
}

// writeSearchKey writes the type of a row of the sorted tables, if there are
// any, and its method compare.
func writeSearchKey(e *enum) {
	if !e.hasSortedTable {
		return
	}
	keyType := e.private("key")
	k := id("k")
	text := id("text")
	declare(e.file).Type().Add(keyType).Struct(
		typed(text, jen.String()),
		typed(id("term"), e.typ),
	)
	declare(e.file).Func().Params(typed(k, keyType)).Id("compare").Params(typed(text, jen.String())).Int().Block(
		jen.Return(callStd("strings", "Compare", dot(k, "text"), text)),
	)
}
