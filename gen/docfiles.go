package gen

import (
	"fmt"
	"strconv"
	"strings"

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

// docFile returns the file that has the package comment.
func docFile(s *selection) *jen.File {
	f := s.newFile()
	for line := range strings.SplitSeq(fmt.Sprintf(packageComment, s.options.Package), "\n") {
		f.PackageComment(line)
	}
	for _, list := range s.lists {
		f.PackageComment(fmt.Sprintf("//   - [%s]: %q", list.Name, list.Label(lang.English)))
	}
	return f
}

// exampleFile returns an example that parses the first term of the first list,
// and prints its labels.
func exampleFile(s *selection) *jen.File {
	list := s.lists[0]
	first := list.Terms[0]
	term := id("term")
	err := id("err")

	body := []jen.Code{
		define(jen.List(term, err), call(id("Parse"+list.Name), lit(first.Key()))),
		callStd("fmt", "Println", equal(term, s.constant(first)), err),
	}
	output := []string{"Output:", "true <nil>"}
	for _, language := range languagesIn(s.languagesOf(list), first.Labels) {
		body = append(body, callStd("fmt", "Printf", lit("%q\n"), callMethod(term, "Label", lit(language))))
		output = append(output, strconv.Quote(first.Labels[language]))
	}
	for _, line := range output {
		body = append(body, jen.Comment("// "+line))
	}

	f := s.newFile()
	f.Func().Id("ExampleParse" + list.Name).Params().Block(body...)
	return f
}
