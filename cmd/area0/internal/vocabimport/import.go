// Package vocabimport makes the YAML of a code list from a spreadsheet or from SKOS.
package vocabimport

import (
	"bytes"
	"compress/gzip"
	"io"
	"regexp"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// maxSize is far more than a list that vocab can load needs, even as N-Triples.
const maxSize = 256 << 20

// Options say what to make of a file.
type Options struct {
	File     string   // its name, for messages
	Name     string   // of the Go type
	Scheme   string   // which concept scheme to take from SKOS
	Columns  []string // each HEADER=ROLE
	Language string   // of the labels that name none
}

type list struct {
	iri, description, source string
	labels                   map[string]string
	terms                    []*term
}

type term struct {
	code, name, iri, deprecated, source string
	labels, definitions                 map[string]string
	others                              map[string][]string
	broader                             []string
	matches                             map[vocab.Match][]string
}

func newTerm() *term {
	return &term{labels: map[string]string{}, definitions: map[string]string{}, others: map[string][]string{}, matches: map[vocab.Match][]string{}}
}

// Import returns YAML that vocab loads and area0-gen accepts, and the number of its terms.
func Import(input io.Reader, options Options) (yaml []byte, terms int, err error) {
	data, err := readText(input)
	if err != nil {
		return nil, 0, err
	}
	var l *list
	switch start := syntaxes().leadingComments.ReplaceAll(data[:min(len(data), 64<<10)], nil); {
	case len(start) == 0:
		err = message.Key("input.empty").Err()
	case start[0] == '{', syntaxes().jsonArray.Match(start):
		l, err = readSKOS(readJSONLD, data, options)
	case syntaxes().triple.Match(start):
		l, err = readSKOS(readNTriples, data, options)
	case syntaxes().turtle.Match(start):
		err = message.Key("import.convert").Err("Turtle", "turtle", options.File)
	case syntaxes().xml.Match(start):
		err = message.Key("import.convert").Err("RDF/XML", "rdfxml", options.File)
	default:
		l, err = readCSV(data, options)
	}
	if err != nil {
		return nil, 0, err
	}
	l.nameTerms()
	if yaml, err = l.marshal(options.Name); err != nil {
		return nil, 0, err
	}
	if _, err := vocab.Parse(vocab.File{Name: options.Name + ".yaml", Data: yaml}); err != nil {
		return nil, 0, message.Key("import.not-valid").Err(err)
	}
	return yaml, len(l.terms), nil
}

var syntaxes = sync.OnceValue(func() (s struct{ leadingComments, jsonArray, triple, turtle, xml *regexp.Regexp }) {
	s.leadingComments = regexp.MustCompile(`\A(\s+|#[^\n]*\n)*`)
	s.jsonArray = regexp.MustCompile(`\A\[\s*[{\]]`)
	s.triple = regexp.MustCompile(`\A(<[^\s>]*>|_:\S+)[ \t]*<[^\s>]*>.*\.[ \t]*(#.*)?(\r|\n|\z)`)
	s.turtle = regexp.MustCompile(`\A(@prefix|@base|(?i:prefix\s+\S*:|base\s+<)|<\w+:/[^\s>]*>\s|<urn:)`)
	s.xml = regexp.MustCompile(`\A<[?!\w]`)
	return s
})

// readText returns a file in UTF-8, however it was saved.
func readText(input io.Reader) ([]byte, error) {
	data, err := readLimited(input)
	if err == nil && bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		if input, err = gzip.NewReader(bytes.NewReader(data)); err == nil {
			data, err = readLimited(input)
		}
	}
	switch wide := text.DetectWide(data); {
	case err != nil:
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		err = message.Key("import.workbook").Err()
	case wide != nil:
		data, err = wide.NewDecoder().Bytes(data)
	case !utf8.Valid(data) && strayByteLine(data) > 0:
		err = message.Key("import.stray-byte").Err(strayByteLine(data))
	case !utf8.Valid(data):
		data, err = charmap.Windows1252.NewDecoder().Bytes(bytes.TrimPrefix(data, []byte(text.BOM)))
	}
	return bytes.TrimLeft(data, text.BOM), err
}

// strayByteLine returns the first line with a fault in text that is mostly UTF-8,
// which Windows-1252 would garble in silence. For other text it is 0.
func strayByteLine(data []byte) int {
	sound, faulty, first := 0, 0, -1
	for at, r := range string(data) {
		if r == utf8.RuneError && !bytes.HasPrefix(data[at:], []byte("\uFFFD")) {
			if faulty++; first < 0 {
				first = at
			}
		} else if r >= utf8.RuneSelf {
			sound++
		}
	}
	if faulty == 0 || sound < faulty {
		return 0
	}
	return 1 + bytes.Count(data[:first], []byte("\n"))
}

func readLimited(input io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(input, maxSize+1))
	if len(data) > maxSize {
		return nil, message.Key("import.too-large").Err(maxSize >> 20)
	}
	return data, err
}
