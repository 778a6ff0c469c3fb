package rdfexport

import (
	"cmp"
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
	names, err := prepareForOneRecord(&options)
	if err != nil {
		return nil, err
	}
	description := unimarc.Describe(record, options.Describe)
	subject := names.subject(nil, record, description.ID)
	links, workFinding := names.links(record, description)
	m := newMapping(description, links.set(), &options)

	c := newCollector(subject.iri, links, options.Graph)
	c.addMapping(m)
	if recorded := m.recorded(); recorded != m {
		c.moveInferred(recorded, options.InferredGraph)
	}
	var extraErr error
	if options.Add != nil && !description.Deleted {
		var node rdfwrite.Node
		node, extraErr = new(extraBuilder).node(&options, record, c.subject)
		if m.hasNoTriple() {
			addSource(&node, links)
		}
		c.addNode(&node)
	}

	if options.Report != nil {
		for _, finding := range description.Findings {
			options.Report(finding)
		}
		finding := cmp.Or(subject.finding, workFinding)
		if finding != nil && len(c.statements) > 0 {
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
	names, err := prepareForOneRecord(&options)
	if err != nil {
		return "", err
	}
	subject := names.subject(nil, record, record.ID())
	return string(subject.iri), nil
}

// prepareForOneRecord normalises options for a call that writes no document.
func prepareForOneRecord(options *Options) (namer, error) {
	if options.Format != SPARQL {
		options.Format = NQuads // a format that allows every other option
	}
	if err := options.normalise(); err != nil {
		return namer{}, err
	}
	return newNamer(options)
}

// A collector turns the nodes of one record into gonum statements.
type collector struct {
	subject    string // what rdfwrite.Subject stands for
	fragment   string // what rdfwrite.FragmentStart stands for
	links      links
	graph      rdf.Term
	statements []*rdf.Statement
	err        error // the first
}

func newCollector(subject []byte, links links, graph string) *collector {
	c := &collector{subject: string(subject), fragment: string(rdfwrite.Fragment(subject)), links: links}
	if graph != "" {
		c.graph = c.iri(graph)
	}
	return c
}

func (c *collector) addMapping(m *mapping) {
	if m.hasNoTriple() {
		return
	}
	m.node.Walk(c.addNode)
	for _, node := range labelNodes(m.usedTerms, m.options) {
		c.addNode(node)
	}
}

// moveInferred moves into another graph the statements that the recorded mapping lacks.
func (c *collector) moveInferred(recorded *mapping, graph string) {
	other := collector{subject: c.subject, fragment: c.fragment, links: c.links, graph: c.graph}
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
	rest, startsWithSubject := strings.CutPrefix(name, rdfwrite.Subject)
	switch {
	case startsWithSubject:
		name = c.subject + strings.Replace(rest, rdfwrite.FragmentStart, c.fragment, 1)
	case name == workPlaceholder:
		name = string(c.links.work)
	case name == sourcePlaceholder:
		name = string(c.links.source)
	}
	return c.keepError(rdf.NewIRITerm(name))
}

func (c *collector) keepError(term rdf.Term, err error) rdf.Term {
	if c.err == nil {
		c.err = err
	}
	return term
}
