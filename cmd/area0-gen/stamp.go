package main

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"github.com/area0-project/area0/gen"
)

// A generated file names, under gen.Header, each run that needs it.
const (
	madeBy = "// Made by: "
	usedBy = "// Used by: " // as the first release marked a built-in list that it left as it comes
)

// builtinSource stands among the sources for what comes with area0.
const builtinSource = "(built in)"

// A stamp is a run, and what it puts into one file.
type stamp struct {
	run
	From      []string `json:"from,omitempty"` // its sources; the first release did not say
	Languages []string `json:"lang,omitempty"` // of a built-in list, unless they are English and French
}

// A stamped file is generated source with the runs that need it.
type stamped struct {
	preamble []byte // such as a licence that a tool has put on top
	stamps   []stamp
	body     []byte
}

// parseStamped returns false for a file that area0-gen did not write.
func parseStamped(text []byte) (file stamped, ok bool) {
	head := text
	if end := bytes.Index(text, []byte("\npackage ")); end >= 0 {
		head = text[:end+1]
	}
	at := bytes.Index(append([]byte{'\n'}, head...), []byte("\n"+gen.Header+"\n"))
	if at < 0 {
		return file, false
	}
	file.preamble = text[:at]
	for line := range bytes.Lines(head[at+len(gen.Header)+1:]) {
		var s stamp
		if stated, found := bytes.CutPrefix(line, []byte(madeBy)); found && json.Unmarshal(stated, &s) == nil {
			file.stamps = append(file.stamps, s)
		} else if stated, found := bytes.CutPrefix(line, []byte(usedBy)); found && json.Unmarshal(stated, &s) == nil {
			s.From = []string{builtinSource}
			file.stamps = append(file.stamps, s)
		} else {
			file.body = append(file.body, line...)
		}
	}
	file.body = append(file.body, text[len(head):]...)
	return file, true
}

func (s stamped) text() []byte {
	var lines []string
	for _, stamp := range s.stamps {
		stated, _ := json.Marshal(stamp) // strings always marshal
		lines = append(lines, madeBy+string(stated)+"\n")
	}
	slices.Sort(lines)
	return slices.Concat(s.preamble, []byte(gen.Header+"\n"+strings.Join(lines, "")), s.body)
}
