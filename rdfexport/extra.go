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

// extras turns the caller's triples into a node. It keeps the predicates that
// it has checked, and is not for concurrent use.
type extras struct{ predicates map[string]*rdfwrite.Term }

// node leaves out the triples that are not valid, and returns the first fault.
func (e *extras) node(options *Options, record *marc.Record, subject string) (node rdfwrite.Node, err error) {
	node.IRI = subject
	for _, triple := range options.Add(record) {
		predicate, fault := e.predicate(triple.Predicate, options.Format)
		if fault == nil {
			fault = triple.checkObject()
		}
		if fault == nil {
			node.Add(predicate, rdfwrite.Object{IRI: triple.IRI, Text: text.Literal(triple.Text), Lang: triple.Language, Datatype: triple.Datatype})
		} else if err == nil {
			err = fmt.Errorf("rdfexport: %v: a triple with the predicate %q was left out: %w", record.Position, triple.Predicate, fault)
		}
	}
	return node, err
}

func (e *extras) predicate(name string, format Format) (*rdfwrite.Term, error) {
	const mostKept = 1000
	if known := e.predicates[name]; known != nil {
		return known, nil
	}
	if err := iri.Check(name); err != nil {
		return nil, err
	}
	split := localNameAt(name)
	if format == RDFXML && (split == len(name) || rdfwrite.IsReservedInXML(name)) {
		return nil, errors.New("RDF/XML cannot make it the name of an element")
	}
	if e.predicates == nil || len(e.predicates) == mostKept {
		e.predicates = map[string]*rdfwrite.Term{}
	}
	name = strings.Clone(name)
	e.predicates[name] = &rdfwrite.Term{Namespace: &rdfwrite.Namespace{IRI: name[:split]}, Name: name[split:], Key: name, Shape: rdfwrite.Mixed}
	return e.predicates[name], nil
}

// localNameAt returns where the longest XML name starts that ends an IRI.
func localNameAt(name string) int {
	start := len(name)
	for at := len(name) - 1; at >= 0 && name[at] < utf8.RuneSelf; at-- {
		if c := rune(name[at]); unicode.IsLetter(c) || c == '_' {
			start = at
		} else if !unicode.IsDigit(c) && c != '-' && c != '.' {
			break
		}
	}
	return start
}

func (t *Triple) checkObject() error {
	switch {
	case t.IRI != "" && t.Text+t.Language+t.Datatype != "", t.Language != "" && t.Datatype != "":
		return errors.New("its object must be an IRI, or a text with at most a language or a datatype")
	case t.IRI+t.Datatype != "":
		if err := iri.Check(t.IRI + t.Datatype); err != nil {
			return fmt.Errorf("%q is no IRI: %w", t.IRI+t.Datatype, err)
		}
	case t.Language != "":
		if _, err := language.Parse(t.Language); err != nil || strings.Contains(t.Language, "_") {
			return fmt.Errorf("%q is no language tag", t.Language)
		}
	}
	return nil
}
