package gen

import (
	"fmt"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/vocab"
)

func docFile(pkg string, lists []*vocab.List) *jen.File {
	f := jen.NewFile(pkg)
	for _, line := range []string{
		"// Package " + pkg + " holds code lists as enums, with their labels, IRIs and",
		"// equivalents.",
		"//",
		"// For each list T, ParseT, TFromIRI and TFromLabel find a term, and TValues",
		"// yields them all. A term has a Code, an IRI and a Label by language; a method",
		"// named after another list returns its equivalent there. The zero value is no",
		"// term. JSON, XML, YAML, SQL and flags store the code; gob stores the number.",
		"//",
		"// The lists are:",
	} {
		f.PackageComment(line)
	}
	for _, list := range lists {
		f.PackageComment(fmt.Sprintf("//   - [%s]: %q", list.Name, list.Label("en")))
	}
	return f
}

func (s *selection) exampleFile(pkg string, list *vocab.List) *jen.File {
	f, term := jen.NewFile(pkg), list.Terms[0]
	f.Func().Id("ExampleParse" + list.Name).Params().BlockFunc(func(g *jen.Group) {
		g.List(jen.Id("term"), jen.Err()).Op(":=").Id("Parse" + list.Name).Call(jen.Lit(term.Key()))
		g.Qual("fmt", "Println").Call(jen.Id("term").Op("==").Add(s.constant(term)), jen.Err())
		output := []string{"true <nil>"}
		for _, lang := range languagesOf(enum{List: list, selection: s}, term.Labels) {
			g.Qual("fmt", "Printf").Call(jen.Lit("%q\n"), jen.Id("term").Dot("Label").Call(jen.Lit(lang)))
			output = append(output, strconv.Quote(term.Labels[lang]))
		}
		g.Comment("// Output:")
		for _, line := range output {
			g.Comment("// " + line)
		}
	})
	return f
}
