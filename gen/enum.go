package gen

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/vocab"
)

// enumFile returns the file of one list. It shares no helper with other files,
// so that several runs can write into one package.
//
// The comments of the steps show the code for a list named T.
// testdata/golden has whole files.
func enumFile(s *selection, list *vocab.List) (*jen.File, []*lines) {
	e := &enum{
		selection: s,
		list:      list,
		languages: s.languagesOf(list),
		file:      s.newFile(),
		typ:       id(list.Name),
		invalid:   id("ErrInvalid" + list.Name),
	}
	writeTypeAndConstants(e)
	writeLookups(e)
	writeAccessors(e)
	writeLabels(e)
	writeHierarchy(e)
	writeLinks(e)
	writeEncodings(e)
	writeSearchKey(e)
	writeData(e)
	return e.file, e.lines
}

// An enum is what the steps of enumFile share.
type enum struct {
	*selection
	list      *vocab.List
	languages listLanguages
	file      *jen.File
	lines     []*lines // what the markers in file stand for

	typ     jen.Code // T
	invalid jen.Code // ErrInvalidT

	hasSortedTable bool // some search has declared one
}

// privateName names a helper the way stringer does, clear of hand-written code: _T_name.
func (e *enum) privateName(name string) string { return "_" + e.list.Name + "_" + name }

func (e *enum) private(name string) jen.Code { return id(e.privateName(name)) }

// method starts "func (v T) name". The doc continues the name.
func (e *enum) method(name, doc string) *jen.Statement {
	return declareMethod(e.file, typed(receiver, e.typ), name, doc)
}

// pointerMethod starts "func (v *T) name".
func (e *enum) pointerMethod(name, doc string) *jen.Statement {
	return declareMethod(e.file, typed(receiver, star(e.typ)), name, doc)
}

func (e *enum) anyTerm(holds func(*vocab.Term) bool) bool {
	return slices.ContainsFunc(e.list.Terms, holds)
}

// column returns a field of a term's row in the table of terms: term.entry().name.
func column(term jen.Code, name string) jen.Code { return dot(callMethod(term, "entry"), name) }

// v.IsValid()
func isValid() jen.Code { return callMethod(receiver, "IsValid") }
