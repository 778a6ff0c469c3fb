package golang

import (
	"go/token"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
)

// stdPaths has the import path of each package that a text may name.
var stdPaths = map[string]string{
	"cmp": "cmp", "driver": "database/sql/driver", "errors": "errors", "fmt": "fmt",
	"iter": "iter", "slices": "slices", "strings": "strings", "unicode": "unicode",
}

// specialPart matches the parts of a text that are not copied as they are.
var specialPart = regexp.MustCompile(`(?m)` +
	`(?:^\t*//.*\n)+` + // a doc comment
	`|\$[1-9]\n?` + // a hole
	`|\b(?:` + strings.Join(collect.SortedKeys(stdPaths), "|") + `)\.\w+`) // such as fmt.Errorf

// write adds declarations to the file. Its arguments are those of code.
func (f *File) write(source string, holes ...jen.Code) {
	f.out.Line()
	f.out.Add(f.code(source, holes...))
}

// code turns Go text into jennifer's code. In the text:
//   - $T is the name of the file's type, as in Parse$T or _$T_terms;
//   - $1, $2… are the holes. One that is nil is left out, with the line break after it;
//   - a name such as fmt.Errorf imports its package;
//   - a doc comment is wrapped anew.
//
// The text must be a constant. What a user wrote goes in a hole, where it is never read as code.
func (f *File) code(source string, holes ...jen.Code) jen.Code {
	source = strings.ReplaceAll(strings.TrimSpace(source), "$T", f.typeName)
	code := jen.Null()
	copied := 0
	for _, at := range specialPart.FindAllStringIndex(source, -1) {
		code.Op(source[copied:at[0]])
		copied = at[1]
		part := source[at[0]:at[1]]
		switch part[0] {
		case '\t', '/':
			code.Add(comment(strings.ReplaceAll(part, "//", ""))).Line()
		case '$':
			if hole := holes[part[1]-'1']; hole != nil {
				code.Add(hole).Op(part[len("$1"):])
			}
		default:
			pkg, name, _ := strings.Cut(part, ".")
			code.Qual(stdPaths[pkg], name)
		}
	}
	return code.Op(source[copied:])
}

// qualify returns a name from the file of a list, after its package if that is imported.
func (f *File) qualify(list *model.List, name string) jen.Code {
	if list.ImportPath == "" {
		return jen.Id(name)
	}
	alias := f.aliasOf(list.ImportPath)
	if list.ImportPath == model.CodesPackage && alias == path.Base(list.ImportPath) {
		f.out.ImportName(list.ImportPath, alias)
	} else {
		// A package need not be called like its folder.
		f.out.ImportAlias(list.ImportPath, alias)
	}
	return jen.Qual(list.ImportPath, name)
}

// localNames are those of the variables that are in scope where another package is named.
var localNames = []string{"r", "terms", "v"}

// aliasOf returns a name for a package that nothing hides. jennifer keeps it apart from keywords and other imports.
func (f *File) aliasOf(importPath string) string {
	alias := strings.ToLower(text.GoName(path.Base(importPath)))
	for !token.IsIdentifier(alias) || f.declared[alias] || slices.Contains(localNames, alias) {
		alias = "pkg" + alias
	}
	return alias
}

func (f *File) typeOf(list *model.List) jen.Code { return f.qualify(list, list.Name) }

func (f *File) constant(term *model.Term) jen.Code { return f.qualify(term.List, term.GoName) }

// constants returns the constants of some terms, between commas.
func (f *File) constants(terms []*model.Term) jen.Code {
	return jen.ListFunc(func(g *jen.Group) {
		for _, term := range terms {
			g.Add(f.constant(term))
		}
	})
}

// lits returns string literals, between commas.
func lits(texts []string) jen.Code {
	return jen.ListFunc(func(g *jen.Group) {
		for _, value := range texts {
			g.Lit(value)
		}
	})
}

// caseReturn returns "case match: return values".
func caseReturn(match jen.Code, values ...jen.Code) jen.Code {
	return jen.Case(match).Block(jen.Return(values...))
}

// switchOn returns "switch subject { cases }", or nil if there are no cases.
func switchOn(subject jen.Code, cases []jen.Code) jen.Code {
	if len(cases) == 0 {
		return nil
	}
	return jen.Switch(subject).Block(cases...)
}
