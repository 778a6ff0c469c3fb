package vocabimport

import (
	"bytes"
	"strings"

	"gonum.org/v1/gonum/graph/formats/rdf"

	"github.com/area0-project/area0/internal/message"
)

// A triple has a resource or a literal as its object. A blank node starts with "_:".
type triple struct{ subject, predicate, object, language string }

func readNTriples(data []byte, file string) (triples []triple, err error) {
	number := 0
	for line := range bytes.Lines(data) {
		number++
		if line = bytes.TrimSpace(line); len(line) == 0 || line[0] == '#' {
			continue
		}
		statement, err := rdf.ParseNQuad(string(line))
		if err != nil {
			return nil, message.Key("import.bad-triple").Err(number, file)
		}
		var t triple
		t.subject, _ = plain(statement.Subject)
		t.predicate, _ = plain(statement.Predicate)
		t.object, t.language = plain(statement.Object)
		triples = append(triples, t)
	}
	return triples, nil
}

// plain takes a term that has just been parsed, and so has parts.
func plain(term rdf.Term) (text, language string) {
	text, qualifier, kind, _ := term.Parts()
	if kind == rdf.Blank {
		return "_:" + text, ""
	}
	if tag, tagged := strings.CutPrefix(qualifier, "@"); tagged {
		return text, tag
	}
	return text, ""
}
