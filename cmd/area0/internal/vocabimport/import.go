// Package vocabimport makes the YAML of a code list from a spreadsheet or from SKOS.
//
// [Import] works in three steps. It decodes the file to UTF-8 (decode.go). It
// reads the text into a list of terms (list.go), in one of two ways:
//
//   - A CSV file is cut into rows (sheet.go), its header gives each column a
//     role (header.go), and each further row becomes a term (csv.go).
//   - N-Triples (triples.go) and JSON-LD (jsonld.go) become triples, from which
//     the concepts of one scheme are taken (skos.go).
//
// Last, it writes the list as YAML (yaml.go), and checks that vocab loads it.
package vocabimport

import (
	"io"
	"regexp"
	"sync"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

// Options say what to make of a file.
type Options struct {
	File     string   // the name of the file, for messages
	Name     string   // the name of the list's Go type
	Scheme   string   // which concept scheme to take from SKOS
	Columns  []string // the roles of CSV columns, each as HEADER=ROLE
	Language string   // the language of the labels that name none
}

// Import returns YAML that vocab loads and area0-gen accepts, and the number of its terms.
func Import(input io.Reader, options Options) (yaml []byte, terms int, err error) {
	data, err := readText(input)
	if err != nil {
		return nil, 0, err
	}
	l, err := readList(data, options)
	if err != nil {
		return nil, 0, err
	}
	l.nameTerms()
	yaml, err = l.marshal(options.Name)
	if err != nil {
		return nil, 0, err
	}
	if _, err := vocab.Parse(vocab.File{Name: options.Name + ".yaml", Data: yaml}); err != nil {
		return nil, 0, message.Key("import.not-valid").Err(err)
	}
	return yaml, len(l.terms), nil
}

// readList tells the format of a text from its start, and reads it. Turtle and
// RDF/XML are recognised only to say how to convert them.
func readList(data []byte, options Options) (*list, error) {
	const headSize = 64 << 10
	patterns := startPatterns()
	head := data[:min(len(data), headSize)]
	start := patterns.comments.ReplaceAll(head, nil)

	var triples []triple
	var err error
	switch {
	case len(start) == 0:
		return nil, message.Key("input.empty").Err()
	case start[0] == '{', patterns.jsonArray.Match(start):
		triples, err = readJSONLD(data)
	case patterns.nTriples.Match(start):
		triples, err = readNTriples(data, options.File)
	case patterns.turtle.Match(start):
		return nil, message.Key("import.convert").Err("Turtle", "turtle", options.File)
	case patterns.xml.Match(start):
		return nil, message.Key("import.convert").Err("RDF/XML", "rdfxml", options.File)
	default:
		return readCSV(data, options)
	}
	if err != nil {
		return nil, err
	}
	return readSKOS(triples, options)
}

// patterns match the start of a text.
type patterns struct {
	comments                         *regexp.Regexp // white space and lines that start with #
	jsonArray, nTriples, turtle, xml *regexp.Regexp
}

// startPatterns compiles them when first needed, so that other commands start no slower.
var startPatterns = sync.OnceValue(func() patterns {
	return patterns{
		comments:  regexp.MustCompile(`\A(\s+|#[^\n]*\n)*`),
		jsonArray: regexp.MustCompile(`\A\[\s*[{\]]`),
		nTriples:  regexp.MustCompile(`\A(<[^\s>]*>|_:\S+)[ \t]*<[^\s>]*>.*\.[ \t]*(#.*)?(\r|\n|\z)`),
		turtle:    regexp.MustCompile(`\A(@prefix|@base|(?i:prefix\s+\S*:|base\s+<)|<\w+:/[^\s>]*>\s|<urn:)`),
		xml:       regexp.MustCompile(`\A<[?!\w]`),
	}
})
