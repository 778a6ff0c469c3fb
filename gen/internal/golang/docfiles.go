package golang

import (
	"fmt"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/lang"
)

const packageComment = `// Package %s holds code lists as enums, with their labels, IRIs and
// equivalents.
//
// For each list T, ParseT, TFromIRI and TFromLabel find a term, and TValues
// yields them all. A term has a Code, an IRI and a Label by language; a method
// named after another list returns its equivalent there. The zero value is no
// term. JSON, XML, YAML, SQL and flags store the code; gob stores the number.
//
// The lists are:`

// docFile returns the file that has the package comment, and what else needs every list.
func (p *Package) docFile(sources []string) *File {
	f := p.newFile(docFileName, "", sources)
	f.out.PackageComment(fmt.Sprintf(packageComment, p.name))
	for _, list := range p.Lists {
		f.out.PackageComment(fmt.Sprintf("//   - [%s]: %q", list.Name, list.Label(lang.English)))
	}
	if p.isFree("Term") && p.isFree("TermFromIRI") {
		p.writeTermFromIRI(f)
	}
	return f
}

// writeTermFromIRI writes the one lookup that covers every list.
func (p *Package) writeTermFromIRI(f *File) {
	lookups := jen.Null()
	for _, list := range p.Lists {
		lookups.Add(f.code(`
			if term, ok := $1(iri); ok {
				return term, true
			}`, jen.Id(list.Name+"FromIRI"))).Line()
	}
	f.write(`
		// A Term is a value of any of the lists.
		type Term interface {
			Code() string
			IRI() string
			Label(lang string) string
			String() string
			Type() string // the name of the list
		}

		// TermFromIRI returns the term that has the IRI, from the first list that has one.
		func TermFromIRI(iri string) (Term, bool) {
			$1 return nil, false
		}`, lookups)
}

// exampleFile returns an example that parses the first term of the first list,
// and prints its labels.
func (p *Package) exampleFile(sources []string) *File {
	first := p.Lists[0].Terms[0]
	f := p.newFile(exampleFileName, first.List.Name, sources)
	prints := jen.Add(f.code(`fmt.Println(term == $1, err)`, f.constant(first)))
	output := jen.Comment("// Output:").Line().Comment("// true <nil>")
	for _, label := range first.Labels {
		prints.Line().Add(f.code(`fmt.Printf("%q\n", term.Label($1))`, jen.Lit(label.Language)))
		output.Line().Comment("// " + strconv.Quote(label.Text))
	}
	f.write(`
		func ExampleParse$T() {
			term, err := Parse$T($1)
			$2
			$3
		}`, jen.Lit(first.Key()), prints, output)
	return f
}
