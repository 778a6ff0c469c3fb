package main

import (
	"fmt"
	"io"
	"regexp"
	"strings"
)

// mostLossesShown keeps a list that is replaced whole from filling the screen.
const mostLossesShown = 10

// termRow matches the start of a row in a generated table of terms. It captures the
// constant and, in quotes, what is stored for it: its code, or else its IRI.
var termRow = regexp.MustCompile(`\n\t(\S+): \{\n\t\t(?:code|iri): +(".*"),`)

// warnOfLosses tells of each constant that a change removes, or gives another code.
func warnOfLosses(c change, stderr io.Writer) {
	if c.new == nil || !isGeneratedName(c.path) {
		return
	}
	codes := map[string]string{}
	constants := map[string]string{}
	for _, row := range termRow.FindAllSubmatch(c.new, -1) {
		codes[string(row[1])] = string(row[2])
		constants[string(row[2])] = string(row[1])
	}
	var losses []string
	for _, row := range termRow.FindAllSubmatch(c.old, -1) {
		constant, code := string(row[1]), string(row[2])
		switch {
		case codes[constant] == code:
		case constants[code] != "":
			losses = append(losses, fmt.Sprintf("the constant %s of %s is now %s; to keep it, give the term its former name, "+
				"as in \"name: %s\"", constant, code, constants[code], termName(constant, c.old)))
		case codes[constant] != "":
			losses = append(losses, fmt.Sprintf("the constant %s is now %s, and a stored %s can no longer be read; "+
				"to keep it, add a new term and give the old one \"replaced_by\"", constant, codes[constant], code))
		default:
			losses = append(losses, fmt.Sprintf("the constant %s is gone, and a stored %s can no longer be read; "+
				"to keep it, put the term back with \"deprecated: true\" or \"replaced_by\"", constant, code))
		}
	}
	for _, loss := range losses[:min(len(losses), mostLossesShown)] {
		fmt.Fprintf(stderr, "area0-gen: warning: %s: %s\n", c.path, loss)
	}
	if more := len(losses) - mostLossesShown; more > 0 {
		fmt.Fprintf(stderr, "area0-gen: warning: %s: and %d more; area0 vocab diff lists them all\n", c.path, more)
	}
}

// termName returns a constant without the name of its type, which is the first declaration of its file.
func termName(constant string, file []byte) string {
	typeName := regexp.MustCompile(`\ntype (\S+)`).FindSubmatch(file)
	if typeName == nil {
		return constant
	}
	return strings.TrimPrefix(constant, string(typeName[1]))
}
