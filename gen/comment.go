package gen

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"
)

const commentWidth = 78

// comment returns a wrapped doc comment. Users' text cannot leave it: each line
// is a line comment, and holds only printable characters.
func comment(paragraphs ...string) *jen.Statement {
	var lines []string
	for _, paragraph := range paragraphs {
		words := strings.FieldsFunc(paragraph, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) })
		if len(words) == 0 {
			continue
		}
		if len(lines) > 0 {
			lines = append(lines, "//")
		}
		line := "// " + words[0]
		for _, word := range words[1:] {
			// A line that starts with "+build" would be a build constraint.
			if len(line)+len(word) >= commentWidth && word[0] != '+' {
				lines, line = append(lines, line), "//"
			}
			line += " " + word
		}
		lines = append(lines, line)
	}
	statement := jen.Null()
	for _, line := range lines {
		statement.Comment(line).Line()
	}
	return statement
}

// declare starts a documented declaration.
func declare(f *jen.File, format string, args ...any) *jen.Statement {
	f.Line()
	return f.Add(comment(fmt.Sprintf(format, args...)))
}

// sentence returns a paragraph for text that may be absent.
func sentence(heading, text string) string {
	if text = strings.TrimSpace(text); text == "" {
		return ""
	}
	return heading + strings.TrimSuffix(text, ".") + "."
}
