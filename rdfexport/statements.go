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
	subjects, err := prepareForOneRecord(&options)
	if err != nil {
		return nil, err
	}
	description := unimarc.Describe(record, options.Describe)
	subject := subjects.subject(nil, record, description.ID)
	m := newMapping(description, &options)

	c := newCollector(subject.iri, options.Graph)
	c.addMapping(m)
	if recorded := m.recorded(); recorded != m {
		c.moveInferred(recorded, options.InferredGraph)
	}
	var extraErr error
	if options.Add != nil && !description.Deleted {
		var node rdfwrite.Node
		node, extraErr = new(extraBuilder).node(&options, record, c.subject)
		c.addNode(&node)
	}

	if options.Report != nil {
		for _, finding := range description.Findings {
			options.Report(finding)
		}
		if finding := subject.finding; finding != nil && len(c.statements) > 0 {
			finding.Record = record.Position
			finding.ID = description.ID
			options.Report(*finding)
		}
	}
	if c.err != nil {
		return nil, c.err
	}
	return c.statements, extraErr
}

// Subject returns the IRI that an export gives a record, whether or not the
// record is coded. If it has no identifier it needs all its fields.
func Subject(record *marc.Record, options Options) (string, error) {
	subjects, err := prepareForOneRecord(&options)
	if err != nil {
		return "", err
	}
	subject := subjects.subject(nil, record, record.ID())
	return string(subject.iri), nil
}

// prepareForOneRecord normalises options for a call that writes no document.
func prepareForOneRecord(options *Options) (subjectTemplate, error) {
	options.Format = NQuads // the format that allows every other option
	if err := options.normalise(); err != nil {
		return subjectTemplate{}, err
	}
	return newSubjectTemplate(options)
}

// A collector turns the nodes of one record into gonum statements.
type collector struct {
	subject    string // what rdfwrite.Subject stands for
	fragment   string // what rdfwrite.FragmentStart stands for
	graph      rdf.Term
	statements []*rdf.Statement
	err        error // the first
}

func newCollector(subject []byte, graph string) *collector {
	c := &collector{subject: string(subject), fragment: string(rdfwrite.Fragment(subject))}
	if graph != "" {
		c.graph = c.iri(graph)
	}
	return c
}

func (c *collector) addMapping(m *mapping) {
	if m.isEmpty() {
		return
	}
	m.node.Walk(c.addNode)
	for _, node := range labelNodes(m.usedTerms, m.options) {
		c.addNode(node)
	}
}

// moveInferred moves into another graph the statements that the recorded mapping lacks.
func (c *collector) moveInferred(recorded *mapping, graph string) {
	other := collector{subject: c.subject, fragment: c.fragment, graph: c.graph}
	other.addMapping(recorded)
	for _, statement := range c.statements {
		if !other.has(statement) {
			statement.Label = c.iri(graph)
		}
	}
}

func (c *collector) has(wanted *rdf.Statement) bool {
	return slices.ContainsFunc(c.statements, func(statement *rdf.Statement) bool { return *statement == *wanted })
}

func (c *collector) addNode(node *rdfwrite.Node) {
	subject := c.iri(node.IRI)
	if node.Class != nil {
		c.add(subject, rdfwrite.Type, c.iri(node.Class.IRI()))
	}
	for _, property := range node.Properties {
		for _, object := range property.Objects {
			c.add(subject, property.IRI(), c.object(object))
		}
	}
}

func (c *collector) add(subject rdf.Term, predicate string, object rdf.Term) {
	statement := &rdf.Statement{Subject: subject, Predicate: c.iri(predicate), Object: object, Label: c.graph}
	c.statements = append(c.statements, statement)
}

func (c *collector) object(object rdfwrite.Object) rdf.Term {
	if object.IRI != "" {
		return c.iri(object.IRI)
	}
	qualifier := object.Datatype
	if object.Lang != "" {
		qualifier = "@" + strings.ToLower(object.Lang)
	}
	return c.keepError(rdf.NewLiteralTerm(text.Literal(object.Text), qualifier))
}

// iri returns the term of an IRI, with any placeholders filled in.
func (c *collector) iri(name string) rdf.Term {
	if rest, ok := strings.CutPrefix(name, rdfwrite.Subject); ok {
		name = c.subject + strings.Replace(rest, rdfwrite.FragmentStart, c.fragment, 1)
	}
	return c.keepError(rdf.NewIRITerm(name))
}

func (c *collector) keepError(term rdf.Term, err error) rdf.Term {
	if c.err == nil {
		c.err = err
	}
	return term
}
