package rdfexport

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// A Triple is something that a caller says of a record, whose IRI is the subject.
type Triple struct {
	Predicate string // an absolute IRI

	// The object is the resource IRI if that is set, and else the literal Text,
	// which may have a language or the IRI of a datatype.
	IRI                      string
	Text, Language, Datatype string
}

// An extraBuilder turns the triples of Options.Add into a node. It keeps the
// predicates that it has checked, and is not for concurrent use.
type extraBuilder struct{ predicates map[string]*rdfwrite.Term }

// maxPredicates bounds the memory of an extraBuilder, should each record bring new predicates.
const maxPredicates = 1000

// node adds to the triples of a record's entity, which may be nil. It leaves out those that are not valid, and returns
// an error for the first. It returns no node without a triple. isAlone says that the record's mapping has no triple.
func (b *extraBuilder) node(
	options *Options, record *marc.Record, node *rdfwrite.Node, iris rdfwrite.IRIs, isAlone bool,
) (*rdfwrite.Node, error) {
	if node == nil {
		node = &rdfwrite.Node{IRI: string(iris.Subject)}
	}
	var firstErr error
	for _, triple := range options.Add(record) {
		err := b.add(node, &triple, options.Format)
		if err != nil && firstErr == nil {
			firstErr = &TripleError{Position: record.Position, Triple: triple, Err: err}
		}
	}
	if len(node.Properties) == 0 {
		return nil, firstErr
	}
	// An update finds a deleted record by its source.
	if isAlone && iris.Source != nil {
		node.Add(derivedFrom, rdfwrite.Object{IRI: string(iris.Source)})
	}
	return node, firstErr
}

func (b *extraBuilder) add(node *rdfwrite.Node, triple *Triple, format Format) error {
	predicate, err := b.predicate(triple.Predicate, format)
	if err != nil {
		return err
	}
	if err := triple.checkObject(); err != nil {
		return err
	}
	node.Add(predicate, rdfwrite.Object{
		IRI:      triple.IRI,
		Text:     text.Literal(triple.Text),
		Lang:     triple.Language,
		Datatype: triple.Datatype,
	})
	return nil
}

// predicate checks the IRI of a predicate, and returns its term.
func (b *extraBuilder) predicate(name string, format Format) (*rdfwrite.Term, error) {
	if known := b.predicates[name]; known != nil {
		return known, nil
	}
	if err := iri.Check(name); err != nil {
		return nil, err
	}
	split := localNameStart(name)
	if format == RDFXML && (split == len(name) || rdfwrite.IsReservedInXML(name)) {
		return nil, errors.New("RDF/XML cannot make it the name of an element")
	}
	if b.predicates == nil || len(b.predicates) == maxPredicates {
		b.predicates = map[string]*rdfwrite.Term{}
	}
	// The name may be part of a record, whose memory it must not keep alive.
	name = strings.Clone(name)
	term := &rdfwrite.Term{
		Namespace: &rdfwrite.Namespace{IRI: name[:split]},
		Name:      name[split:],
		Key:       name,
		Shape:     rdfwrite.Mixed,
	}
	b.predicates[name] = term
	return term, nil
}

// localNameStart returns the offset of the longest XML name in ASCII that ends
// an IRI, such as "title" in ".../terms/title". With none, it is the IRI's length.
func localNameStart(name string) int {
	start := len(name)
	for at := len(name) - 1; at >= 0 && name[at] < utf8.RuneSelf; at-- {
		c := rune(name[at])
		switch {
		case unicode.IsLetter(c), c == '_':
			start = at
		case unicode.IsDigit(c), c == '-', c == '.':
			// These may be in a name, but may not start it.
		default:
			return start
		}
	}
	return start
}

func (t *Triple) checkObject() error {
	isLiteral := t.Text != "" || t.Language != "" || t.Datatype != ""
	switch {
	case t.IRI != "" && isLiteral, t.Language != "" && t.Datatype != "":
		return errors.New("its object must be an IRI, or a text with at most a language or a datatype")
	case t.IRI != "":
		return checkIRI(t.IRI)
	case t.Datatype != "":
		return checkIRI(t.Datatype)
	case t.Language != "":
		// Parse accepts fr_CA, which RDF does not.
		if _, err := language.Parse(t.Language); err != nil || strings.Contains(t.Language, "_") {
			return fmt.Errorf("%q is no language tag", t.Language)
		}
	}
	return nil
}

func checkIRI(name string) error {
	if err := iri.Check(name); err != nil {
		return fmt.Errorf("%q is no IRI: %w", name, err)
	}
	return nil
}
