package golang

import (
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"
)

const commentWidth = 78

// comment returns a doc comment, without those paragraphs that are empty.
func comment(paragraphs ...string) jen.Code {
	return jen.Comment(strings.Join(commentLines(paragraphs...), "\n"))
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
