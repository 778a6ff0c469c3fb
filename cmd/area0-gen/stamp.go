package main

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"github.com/area0-project/area0/gen"
)

// A stamp is a run, and what it puts into one file. Under gen.Header, a
// generated file has a line with the stamp of each run that needs it:
//
//	// Made by: {"files":["binding.yaml"],"in":"lists.go","from":["binding.yaml"]}
type stamp struct {
	run
	From      []string `json:"from,omitempty"` // the file's sources; nil in a stamp of the first release
	Languages []string `json:"lang,omitempty"` // of a built-in list, unless they are defaultLanguages
}

// How the line of a stamp starts.
const (
	madeBy = "// Made by: "
	usedBy = "// Used by: " // in files of the first release, for a built-in list with no overlay
)

// builtinSource stands in stamp.From for what comes with area0.
const builtinSource = "(built in)"

var defaultLanguages = []string{"en", "fr"}

// isOfBuiltin reports whether the file is made from a built-in list or table.
func (s stamp) isOfBuiltin() bool { return slices.Contains(s.From, builtinSource) }

// languagesOf returns every language that any of the stamps needs.
func languagesOf(stamps []stamp) []string {
	var all []string
	for _, s := range stamps {
		if len(s.Languages) == 0 {
			all = append(all, defaultLanguages...)
		}
		all = append(all, s.Languages...)
	}
	return sortedSet(all)
}

// parseStamp returns false for a line that is no stamp.
func parseStamp(line []byte) (stamp, bool) {
	var s stamp
	if data, ok := bytes.CutPrefix(line, []byte(madeBy)); ok {
		err := json.Unmarshal(data, &s)
		return s, err == nil
	}
	if data, ok := bytes.CutPrefix(line, []byte(usedBy)); ok {
		err := json.Unmarshal(data, &s)
		s.From = []string{builtinSource}
		return s, err == nil
	}
	return s, false
}

// A stampedFile is a generated file taken apart.
type stampedFile struct {
	preamble []byte // above gen.Header, such as a licence that a tool has put there
	stamps   []stamp
	body     []byte
}

const headerLine = gen.Header + "\n"

// parseStamped returns false for a file that area0-gen did not write.
func parseStamped(text []byte) (stampedFile, bool) {
	// The header and the stamps count only above the package clause.
	head := text
	if newline := bytes.Index(text, []byte("\npackage ")); newline >= 0 {
		head = text[:newline+1]
	}
	var file stampedFile
	pastHeader := false
	for line := range bytes.Lines(head) {
		s, isStamp := parseStamp(line)
		switch {
		case !pastHeader && string(line) == headerLine:
			pastHeader = true
		case !pastHeader:
			file.preamble = append(file.preamble, line...)
		case isStamp:
			file.stamps = append(file.stamps, s)
		default:
			file.body = append(file.body, line...)
		}
	}
	if !pastHeader {
		return stampedFile{}, false
	}
	file.body = append(file.body, text[len(head):]...)
	return file, true
}

// bodyOf returns what follows the header of a file that gen has just made.
func bodyOf(file gen.File) []byte { return bytes.TrimPrefix(file.Source, []byte(headerLine)) }

// text puts the file together. Its stamps are sorted, so that the order of the runs does not matter.
func (f stampedFile) text() []byte {
	var lines []string
	for _, s := range f.stamps {
		data, _ := json.Marshal(s) // strings always marshal
		lines = append(lines, madeBy+string(data)+"\n")
	}
	slices.Sort(lines)
	return slices.Concat(f.preamble, []byte(headerLine+strings.Join(lines, "")), f.body)
}
