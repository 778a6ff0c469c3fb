package golang

import "github.com/area0-project/area0/gen/internal/model"

// An enum is what the steps of enumFile share.
type enum struct {
	*File
	pkg            *Package
	list           *model.List
	hasSortedTable bool // some search has declared one
}

// enumFile returns the file of one list. It shares no helper with other files,
// so that several runs can write into one package. Its own helpers are named the
// way stringer does, clear of hand-written code: _T_name.
func (p *Package) enumFile(list *model.List) *File {
	e := &enum{File: p.newFile(fileName(list.Name), list.Name, list.Sources), pkg: p, list: list}
	writeTypeAndConstants(e)
	writeLookups(e)
	writeAccessors(e)
	writeProperties(e)
	writeLabels(e)
	writeTitle(e)
	writeHierarchy(e)
	writeLinks(e)
	writeEncodings(e)
	writeSearchKey(e)
	writeData(e)
	return e.File
}
