package rdfexport

import (
	"cmp"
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
	subject := names.subject(nil, record, description.ID, description.Kind)
	iris, links, workFinding := names.links(record, description)
	iris.Subject = subject.iri
	own := names.entity(record, description, subject.iri, options.Profiles).triples()
	links.hasEntity = own != nil
	m := newMapping(description, links, &options)

	c := collector{iris: iris, graphs: options.graphs()}
	m.node.EachTriple(c.add)
	for _, node := range m.labelNodes(&options) {
		node.EachTriple(c.add)
	}
	var extraErr error
	if options.Add != nil && !description.Deleted {
		own, extraErr = new(extraBuilder).node(&options, record, own, iris, m.hasNoTriple())
	}
	if own != nil {
		own.EachTriple(c.add)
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
	kind := unimarc.Bibliographic
	if _, recordKind := unimarc.Classify(record); recordKind == marc.Authority {
		kind = unimarc.OtherAuthority // all authorities have one template
	}
	subject := names.subject(nil, record, record.ID(), kind)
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

// A collector turns the triples of one record into gonum statements.
type collector struct {
	iris       rdfwrite.IRIs
	graphs     []rdfwrite.Graph
	statements []*rdf.Statement
	err        error // the first
}

func (c *collector) add(triple rdfwrite.Triple) {
	statement := &rdf.Statement{
		Subject:   c.iri(triple.Subject),
		Predicate: c.iri(triple.Predicate.IRI()),
		Object:    c.object(triple.Object),
	}
	if graph := c.graphs[triple.Graph]; graph != "" {
		statement.Label = c.iri(string(graph))
	}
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

func (c *collector) iri(name string) rdf.Term { return c.keepError(rdf.NewIRITerm(c.iris.Fill(name))) }

func (c *collector) keepError(term rdf.Term, err error) rdf.Term {
	c.err = cmp.Or(c.err, err)
	return term
}
