package rdfexport

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph/formats/rdf"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// Statements returns the triples of one record, as a Writer with the same
// options would write them. They are quads if the options name a graph.
func Statements(record *marc.Record, options Options) ([]*rdf.Statement, error) {
	template, err := forOneRecord(&options)
	if err != nil {
		return nil, err
	}
	description := unimarc.Describe(record, options.Describe)
	m, findings := newMapping(description, &options), description.Findings
	subject := template.subject(nil, record, description.ID)
	c := collector{subject: string(subject.iri), fragment: string(rdfwrite.Fragment(subject.iri))}
	c.addAll(m, options.Graph)
	if own := m.recorded(); own != m {
		recorded := collector{subject: c.subject, fragment: c.fragment}
		recorded.addAll(own, options.Graph)
		for _, statement := range c.statements {
			if !slices.ContainsFunc(recorded.statements, func(other *rdf.Statement) bool { return *other == *statement }) {
				statement.Label = c.iri(options.InferredGraph)
			}
		}
	}
	var fault error
	if options.Add != nil && !description.Deleted {
		var node rdfwrite.Node
		node, fault = new(extras).node(&options, record, c.subject)
		c.add(&node)
	}
	if subject.finding != nil && len(c.statements) > 0 {
		subject.finding.Record, subject.finding.ID = record.Position, description.ID
		findings = append(findings, *subject.finding)
	}
	for _, finding := range findings {
		if options.Report != nil {
			options.Report(finding)
		}
	}
	if c.err != nil {
		return nil, c.err
	}
	return c.statements, fault
}

// Subject returns the IRI that an export gives a record, whether or not the
// record is coded. If it has no identifier it needs all its fields.
func Subject(record *marc.Record, options Options) (string, error) {
	template, err := forOneRecord(&options)
	if err != nil {
		return "", err
	}
	return string(template.subject(nil, record, record.ID()).iri), nil
}

func forOneRecord(options *Options) (template, error) {
	options.Format = NQuads
	if err := options.settle(); err != nil {
		return template{}, err
	}
	return newTemplate(options)
}

type collector struct {
	subject, fragment string
	graph             rdf.Term
	statements        []*rdf.Statement
	err               error
}

func (c *collector) addAll(m *mapping, graph string) {
	if graph != "" {
		c.graph = c.iri(graph)
	}
	if m.isEmpty() {
		return
	}
	m.node.Walk(c.add)
	for _, node := range labelNodes(m.used, m.options) {
		c.add(node)
	}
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
				state(property.IRI(), c.keep(rdf.NewLiteralTerm(text.Literal(object.Text), object.Datatype)))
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
