// Package golang renders a model as Go source, with jennifer.
//
// What is the same for every list is spelt as Go, in the texts that File.write
// takes. What varies with the data, such as the cases of a switch, is built with
// jennifer and put into their holes. The golden files in gen/testdata show the result.
package golang

import (
	"bytes"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
)

// A Package is a model whose names are known to be valid in Go.
type Package struct {
	*model.Model
	name     string
	hasDoc   bool // it gets a package comment and an example
	names    scope
	declared map[string]bool // by the rest of the package
}

// NewPackage returns vocab.Problems if names are missing or collide.
func NewPackage(m *model.Model, name string, hasDoc bool, declared []string) (*Package, error) {
	names := checkNames(m, hasDoc)
	if len(names.problems) > 0 {
		return nil, names.problems
	}
	p := &Package{Model: m, name: name, hasDoc: hasDoc, names: names, declared: map[string]bool{}}
	for _, name := range declared {
		p.declared[name] = true
	}
	return p, nil
}

// Files returns every file of the package, in order.
func (p *Package) Files() []*File {
	var files []*File
	var sourcesOfLists []string
	for _, list := range p.Lists {
		files = append(files, p.enumFile(list))
		sourcesOfLists = append(sourcesOfLists, list.Sources...)
	}
	for _, table := range p.Tables {
		files = append(files, p.tableFile(table))
	}
	if len(p.Inference) > 0 {
		files = append(files, p.inferenceFile())
	}
	if p.hasDoc && len(p.Lists) > 0 {
		files = append(files, p.docFile(sourcesOfLists), p.exampleFile(sourcesOfLists))
	}
	return files
}

// A File is a Go file whose code is not yet text.
type File struct {
	Name    string
	Sources []string // the YAML files that it is made from

	declared map[string]bool // by the rest of the package
	typeName string          // what $T stands for
	out      *jen.File
	lines    []*lines // what the markers in out stand for
}

func (p *Package) newFile(name, typeName string, sources []string) *File {
	return &File{Name: name, Sources: sources, declared: p.declared, typeName: typeName, out: jen.NewFile(p.name)}
}

// Render returns the formatted source, under a header comment.
func (f *File) Render(header string) ([]byte, error) {
	f.out.HeaderComment(header)
	var source bytes.Buffer
	if err := f.out.Render(&source); err != nil {
		return nil, err
	}
	return insertLines(source.Bytes(), f.lines), nil
}
