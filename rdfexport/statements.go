package rdfexport

import (
	"strings"

	"gonum.org/v1/gonum/graph/formats/rdf"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// Statements returns the triples of one record, as a Writer with the same
// options would write them. They are quads if options.Graph is set.
func Statements(record *marc.Record, options Options) ([]*rdf.Statement, error) {
	options.Format = NQuads
	if err := options.settle(); err != nil {
		return nil, err
	}
	template, err := newTemplate(&options)
	if err != nil {
		return nil, err
	}
	description := unimarc.Describe(record, options.Describe)
	m, findings := newMapping(description, &options), description.Findings
	var c collector
	if !m.isEmpty() {
		subject := template.subject(nil, record, description.ID)
		if subject.finding != nil {
			subject.finding.Record, subject.finding.ID = record.Position, description.ID
			findings = append(findings, *subject.finding)
		}
		c.subject, c.fragment = string(subject.iri), string(rdfwrite.Fragment(subject.iri))
		if options.Graph != "" {
			c.graph = c.iri(options.Graph)
		}
		m.node.Walk(c.add)
		for _, node := range labelNodes(m.used, &options) {
			c.add(node)
		}
	}
	for _, finding := range findings {
		if options.Report != nil {
			options.Report(finding)
		}
	}
	if c.err != nil {
		return nil, c.err
	}
	return c.statements, nil
}

type collector struct {
	subject, fragment string
	graph             rdf.Term
	statements        []*rdf.Statement
	err               error
}

func (c *collector) add(node *rdfwrite.Node) {
	subject := c.iri(node.IRI)
	state := func(predicate string, object rdf.Term) {
		c.statements = append(c.statements, &rdf.Statement{Subject: subject, Predicate: c.iri(predicate), Object: object, Label: c.graph})
	}
	if node.Class != nil {
		state(rdfwrite.Type, c.iri(node.Class.IRI()))
	}
	for _, property := range node.Properties {
		for _, object := range property.Objects {
			switch {
			case object.IRI != "":
				state(property.IRI(), c.iri(object.IRI))
			case object.Lang != "":
				state(property.IRI(), c.keep(rdf.NewLiteralTerm(text.Literal(object.Text), "@"+strings.ToLower(object.Lang))))
			default:
				state(property.IRI(), c.keep(rdf.NewLiteralTerm(text.Literal(object.Text), "")))
			}
		}
	}
}

func (c *collector) iri(name string) rdf.Term {
	if rest, open := strings.CutPrefix(name, rdfwrite.Subject); open {
		name = c.subject + strings.Replace(rest, rdfwrite.FragmentStart, c.fragment, 1)
	}
	return c.keep(rdf.NewIRITerm(name))
}

func (c *collector) keep(term rdf.Term, err error) rdf.Term {
	if c.err == nil {
		c.err = err
	}
	return term
}
