package rdfexport

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// Options say what to export, and how. The zero value is Turtle with the ISBD
// and RDA profiles, in English and French.
type Options struct {
	Format    Format
	Profiles  Profile  // joined with |
	Languages []string // of the display and the labels
	Labels    bool     // add the skos:prefLabel of each term used, once
	Graph     string   // the IRI of the graph, for N-Quads and SPARQL

	// BesideRegistries makes Labels write rdfs:label. It is for a store that also holds
	// the official vocabularies, since SKOS allows a term only one prefLabel in a language.
	BesideRegistries bool

	// InferredGraph, for N-Quads and SPARQL, is the IRI of a graph for the
	// triples that only inference gives. It needs Describe.Infer.
	InferredGraph string

	// Subject is the template of a record's IRI, such as
	// "https://example.org/id/{001}#about". It may name a control field or a
	// subfield, as in {035$a}. A value is percent-encoded, unless it opens the
	// template and is then an IRI itself. Base is short for Base + "{001}".
	//
	// With neither, or if a record lacks the field, the subject is the first
	// http(s) IRI in 003, then in 009, or else a URN made from the 001 or from
	// a hash of the whole record.
	Subject, Base string

	// AuthoritySubject, if set, takes the place of Subject and Base for authority
	// records, as in "http://www.idref.fr/{001}/id". With ProfileLinks, the template
	// that serves for them may name only the 001, since a link has nothing else.
	AuthoritySubject string

	// WorkSubject, for ProfileBIBFRAME, is a template like Subject for the IRI
	// of a bibliographic record's work. The work then has the bf:content, and
	// the subject is bf:instanceOf it. A record that lacks the field keeps its
	// bf:content, and has a finding. One that names several works or
	// expressions, or repeats the field, gives no bf:content.
	WorkSubject string

	// Suppressed lists the marks of records that a catalogue hides from the public, such as
	// Koha's "942$n=1" or FOLIO's "999$t=1". A record that has any of them counts as deleted.
	// A place is written as in a file of rules, and a value is compared in any case.
	Suppressed []string

	Describe unimarc.Options

	// Add, if set, returns more triples about a record that is not deleted,
	// coded or not. Export calls it on several goroutines, with the fields
	// that it needs itself and those in Fields, such as "200" or "035$a".
	// A triple that is not valid is left out, and the first gives a [*TripleError]
	// once the other triples and records are written.
	Add    func(*marc.Record) []Triple
	Fields []string

	// Report, if set, receives the findings in input order.
	Report func(unimarc.Finding)
	// Progress, if set, receives the running totals after each batch of records.
	Progress func(unimarc.Summary)
}

// A Format is a serialisation of RDF.
type Format int

// The formats.
const (
	Turtle Format = iota
	NTriples
	NQuads
	JSONLD
	RDFXML

	// SPARQL is a SPARQL 1.1 Update. For each record it removes from the graphs
	// what an earlier export said, and inserts what is said now. It always
	// includes ProfileSource, by which a deleted OAI-PMH record is found.
	//
	// Other triples about a record stay, unless Options.Add is set.
	SPARQL
)

// ParseFormat returns the Format for a name such as "ntriples", or for a file
// extension such as "nt".
func ParseFormat(name string) (Format, error) {
	if i := rdfwrite.Lookup(name); i >= 0 {
		return Format(i), nil
	}
	return 0, badOption("Format", "export.unknown-format", name, strings.Join(rdfwrite.Names(), ", "))
}

// String returns the name of the format.
func (f Format) String() string {
	if !f.isValid() {
		return fmt.Sprintf("Format(%d)", int(f))
	}
	return rdfwrite.Formats[f].Name
}

func (f Format) isValid() bool { return f >= 0 && int(f) < len(rdfwrite.Formats) }

// normalise fills in the defaults, and checks all but the templates.
func (o *Options) normalise() error {
	o.Profiles = cmp.Or(o.Profiles, ProfileISBD|ProfileRDA)
	if o.Format == SPARQL {
		o.Profiles |= ProfileSource
	}
	if !o.Format.isValid() {
		return &OptionError{Option: "Format", Err: fmt.Errorf("unknown serialisation %v", o.Format)}
	}
	if !o.Profiles.isValid() {
		return &OptionError{Option: "Profiles", Err: fmt.Errorf("unknown profile %#x", uint(o.Profiles))}
	}
	if o.BesideRegistries && !o.Labels {
		return badOption("BesideRegistries", "export.beside-needs-labels")
	}
	for _, row := range o.Profiles.rows() {
		o.Describe.ResourceTypes = o.Describe.ResourceTypes || row.needsTypes
	}
	if err := cmp.Or(o.checkGraph("Graph", o.Graph), o.checkGraph("InferredGraph", o.InferredGraph)); err != nil {
		return err
	}
	if o.InferredGraph != "" && !o.Describe.Infers() {
		return &OptionError{Option: "InferredGraph", Err: ErrNoInference}
	}
	return o.normaliseLanguages()
}

// graphs returns the graph, and then any inferred graph.
func (o *Options) graphs() []rdfwrite.Graph {
	if o.InferredGraph == "" {
		return []rdfwrite.Graph{rdfwrite.Graph(o.Graph)}
	}
	return []rdfwrite.Graph{rdfwrite.Graph(o.Graph), rdfwrite.Graph(o.InferredGraph)}
}

func (o *Options) checkGraph(option, graph string) error {
	if graph == "" {
		return nil
	}
	if o.Format != NQuads && o.Format != SPARQL {
		return badOption(option, "export.graph-needs-nquads")
	}
	if err := iri.Check(graph); err != nil {
		return badOption(option, "export.bad-graph", graph, err)
	}
	return nil
}

// normaliseLanguages makes Languages a new slice of canonical tags, without repeats.
func (o *Options) normaliseLanguages() error {
	names := o.Languages
	if len(names) == 0 {
		names = []string{"en", "fr"}
	}
	o.Languages = nil
	for _, name := range names {
		tag, err := language.Parse(name)
		if err != nil {
			return badOption("Languages", "export.bad-language", name, err)
		}
		o.Languages = collect.AppendNew(o.Languages, tag.String())
	}
	return nil
}
