// Package vocabimport makes the YAML of a code list from a table or from SKOS.
//
// [Import] decodes the file to UTF-8 (decode.go, encoding.go), and reads it into
// a list of terms (list.go) in one of two ways:
//
//   - A table is cut into rows (sheet.go). The rows above its header declare
//     prefixes and describe the list (preamble.go), the header gives each column
//     a role (header.go, role.go), and each further row becomes a term
//     (csv.go, cell.go, reference.go).
//   - RDF becomes a graph (graph.go), from which the concepts of one scheme are
//     chosen (scheme.go, foreign.go), sorted (order.go) and read (skos.go,
//     property.go, notation.go).
//
// The further steps are the same for both. They make the codes unique and the
// hierarchy free of cycles (settle.go), merge an earlier edition (update.go),
// name the terms (names.go) and write the YAML (yaml.go, scalar.go, overlay.go).
// A step that leaves something out says so in the [Report].
package vocabimport

import (
	"errors"
	"io"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

// Options say what to make of a file.
type Options struct {
	File      string // the name of the file, whose extension hints at its syntax
	Name      string // the name of the list's Go type
	Language  string // the language of the labels that name none
	Encoding  string // the name of a character set; guessed if empty
	IsOverlay bool   // write only a table's translations, to extend the list of that name

	Earlier     *vocab.List // the edition that the file follows, if any
	EarlierYAML []byte      // the file that Earlier was loaded from

	Scheme   string   // which concept scheme to take from SKOS
	Notation string   // the datatype of the notations that are the codes
	Base     string   // of relative IRIs
	Contexts []string // the files that stand in for remote JSON-LD contexts

	Columns      []string // the roles of columns, each as HEADER=ROLE
	Prefixes     []string // each as NAME=IRI
	SkipUnplaced bool     // a column with no role is left out, and is no error
}

// Import returns YAML that vocab loads and area0-gen accepts. The report comes
// with an error too, since its warnings may explain it.
func Import(input io.Reader, options Options) ([]byte, Report, error) {
	report := &Report{}
	yaml, err := convert(input, options, report)
	if err == nil && options.Earlier != nil {
		err = checkLoads(yaml)
	}
	return yaml, *report, err
}

func convert(input io.Reader, options Options, report *Report) ([]byte, error) {
	l := &list{labels: map[string]string{}, report: report}
	if err := l.read(input, options); err != nil {
		return nil, err
	}
	l.settleCodes()
	l.dropTermsWithoutKey()
	if len(l.terms) == 0 {
		return nil, message.Key("import.no-term").Err()
	}
	if options.IsOverlay {
		return l.marshalOverlay(options.Name)
	}
	l.dropPartialLabels()
	if options.Earlier != nil {
		if err := l.update(options.Earlier, options.EarlierYAML); err != nil {
			return nil, err
		}
	}
	l.dropRepeats()
	l.breakCycles()
	if err := l.adviseReplacements(); err != nil {
		return nil, err
	}
	l.nameTerms(options.Name)
	report.count(l.terms)
	if options.Earlier != nil {
		l.reportChanges(options.Name)
	}
	return l.marshal("name", options.Name)
}

func (l *list) read(input io.Reader, options Options) error {
	if options.Language != "" {
		tag, ok := languageTag(options.Language)
		if !ok {
			return message.Key("import.bad-label-lang").Err(options.Language)
		}
		options.Language = tag
	}
	text, err := readText(input, options.Encoding, l.report)
	if err != nil {
		return err
	}
	syntax := rdfread.Detect(text, options.File)
	if syntax == rdfread.NotRDF {
		return l.readCSV(text, options)
	}
	if options.IsOverlay {
		return message.Key("import.overlay-needs-table").Err()
	}
	contexts, err := readContexts(options.Contexts, l.report)
	if err != nil {
		return err
	}
	triples, err := rdfread.Read(text, syntax, rdfread.Options{
		Base:           options.Base,
		Contexts:       contexts,
		OnUndefinedKey: func() { l.report.warn("import.undefined-keys") },
	})
	if err != nil {
		return err
	}
	return l.readSKOS(triples, options)
}

// checkLoads finds a key of the earlier edition that does not fit the new one.
// It gives no position, which would be in YAML that the user never sees.
func checkLoads(yaml []byte) error {
	_, err := vocab.Loader{AllowUnknownLists: true}.Parse(vocab.File{Data: yaml})
	if problems, ok := errors.AsType[vocab.Problems](err); ok {
		return message.Key("import.not-valid").Err(problems[0].Message)
	}
	return err
}
