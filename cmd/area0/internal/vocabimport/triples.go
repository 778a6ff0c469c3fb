package vocabimport

import (
	"bytes"
	"strings"

	"gonum.org/v1/gonum/graph/formats/rdf"

	"github.com/area0-project/area0/internal/message"
)

// A triple is an RDF statement as plain text. Its object is a resource or a literal.
type triple struct {
	subject, predicate, object string
	language                   string // of a literal
}

// blankPrefix starts the name of a blank node.
const blankPrefix = "_:"

func isBlank(resource string) bool { return strings.HasPrefix(resource, blankPrefix) }

// readNTriples reads N-Triples, or N-Quads without their graphs.
func readNTriples(data []byte, file string) ([]triple, error) {
	var triples []triple
	number := 0
	for line := range bytes.Lines(data) {
		number++
		line = bytes.TrimSpace(line)
		if len(line) == 0 || line[0] == '#' {
			continue
		}
		statement, err := rdf.ParseNQuad(string(line))
		if err != nil {
			return nil, message.Key("import.bad-triple").Err(number, file)
		}
		var t triple
		t.subject, _ = textOf(statement.Subject)
		t.predicate, _ = textOf(statement.Predicate)
		t.object, t.language = textOf(statement.Object)
		triples = append(triples, t)
	}
	return triples, nil
}

// textOf returns a term without its brackets, quotes and escapes.
func textOf(term rdf.Term) (text, language string) {
	text, qualifier, kind, _ := term.Parts() // cannot fail for a term that has been parsed
	if kind == rdf.Blank {
		return blankPrefix + text, ""
	}
	if tag, tagged := strings.CutPrefix(qualifier, "@"); tagged {
		return text, tag
	}
	return text, ""
}
