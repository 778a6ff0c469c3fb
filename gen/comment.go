package gen

import (
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"
)

const commentWidth = 78

// comment returns a doc comment, without those paragraphs that are empty.
func comment(paragraphs ...string) jen.Code {
	statement := jen.Null()
	for _, line := range commentLines(paragraphs...) {
		statement.Comment(line).Line()
	}
	return statement
}

func commentLines(paragraphs ...string) []string {
	var lines []string
	for _, paragraph := range paragraphs {
		wrapped := wrap(paragraph)
		if len(lines) > 0 && len(wrapped) > 0 {
			lines = append(lines, "//")
		}
		lines = append(lines, wrapped...)
	}
	return lines
}

// wrap returns a paragraph as line comments. They hold only printable
// characters, so that a user's text cannot end a comment and become code.
func wrap(paragraph string) []string {
	words := strings.FieldsFunc(paragraph, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) })
	if len(words) == 0 {
		return nil
	}
	var lines []string
	line := "// " + words[0]
	for _, word := range words[1:] {
		isFull := len(line)+len(word) >= commentWidth
		mayStartLine := word[0] != '+' // "// +build" would be a build constraint
		if isFull && mayStartLine {
			lines = append(lines, line)
			line = "//"
		}
		line += " " + word
	}
	return append(lines, line)
}

// sentence returns a text between an opening and a full stop, or "" if there is no text.
func sentence(opening, text string) string {
	text = strings.TrimSpace(text)
	if text == "" {
		return ""
	}
	return opening + strings.TrimSuffix(text, ".") + "."
}

// declare starts a declaration, after a blank line and its doc comment, if any.
func declare(f *jen.File, doc ...string) *jen.Statement {
	f.Line()
	return f.Add(comment(doc...))
}

// declareFunc starts "func name". The doc continues the name.
func declareFunc(f *jen.File, name, doc string) *jen.Statement {
	return declare(f, name+" "+doc).Func().Id(name)
}

// declareMethod starts "func (receiver) name". The doc continues the name.
func declareMethod(f *jen.File, receiver jen.Code, name, doc string) *jen.Statement {
	return declare(f, name+" "+doc).Func().Params(receiver).Id(name)
}
