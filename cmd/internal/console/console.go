// Package console writes what area0 tells its user beside the data: errors, warnings and remarks.
// The command sends them to standard error.
package console

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

const prefix = "area0:"

// A Console is where messages go, and their language. A failure to write a message is ignored, since there is
// nowhere left to report it.
type Console struct {
	Output   io.Writer
	Language message.Language

	// Page is set for a reader who has no terminal. It holds the sentence to say in place of each that
	// names a flag or a command. Messages then do not start with the name of the program.
	Page map[message.Key]message.Key
}

func (c Console) printLine(line string) {
	if c.Page == nil {
		line = prefix + " " + line
	}
	fmt.Fprintln(c.Output, line)
}

// Print writes text that is ready as it is.
func (c Console) Print(lines string) { fmt.Fprint(c.Output, lines) }

// Tell writes a sentence on one line, after the name of the program.
func (c Console) Tell(sentence message.Key, args ...any) {
	c.printLine(text.Line(c.Language.Say(sentence, args...)))
}

// Warn is like Tell, and calls the sentence a warning.
func (c Console) Warn(sentence message.Key, args ...any) {
	sentence = cmp.Or(c.Page[sentence], sentence)
	c.Tell("common.colon", message.Key("severity.warning"), c.Language.Say(sentence, args...))
}

// Error writes an error, which may have several lines.
func (c Console) Error(err error) {
	lines := strings.Split(strings.TrimSpace(c.Language.Explain(err)), "\n")
	for i, line := range lines {
		lines[i] = text.Line(line)
	}
	c.printLine(strings.Join(lines, "\n"))
}
