package vocabdoc

import (
	"io"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/vocab"
)

var (
	owl = &rdfwrite.Namespace{Prefix: "owl", IRI: "http://www.w3.org/2002/07/owl#"}

	schemeClass  = skosTerm("ConceptScheme", rdfwrite.Class)
	conceptClass = skosTerm("Concept", rdfwrite.Class)
	inScheme     = skosTerm("inScheme", rdfwrite.Resources)
	topConceptOf = skosTerm("topConceptOf", rdfwrite.Resources)
	notation     = skosTerm("notation", rdfwrite.Text)
	prefLabel    = skosTerm("prefLabel", rdfwrite.TextByLanguage)
	altLabel     = skosTerm("altLabel", rdfwrite.TextsByLanguage)
	changeNote   = skosTerm("changeNote", rdfwrite.Text)
	exactMatch   = skosTerm("exactMatch", rdfwrite.Resources)
	closeMatch   = skosTerm("closeMatch", rdfwrite.Resources)
	broadMatch   = skosTerm("broadMatch", rdfwrite.Resources)
	narrowMatch  = skosTerm("narrowMatch", rdfwrite.Resources)
	broader      = skosTerm("broader", rdfwrite.Resources)
	definition   = skosTerm("definition", rdfwrite.TextByLanguage)
	plainLabel   = &rdfwrite.Term{Namespace: rdfwrite.RDFS, Name: "label", Key: "label", Shape: rdfwrite.TextsByLanguage}
	relatedMatch = skosTerm("relatedMatch", rdfwrite.Resources)
	description  = &rdfwrite.Term{Namespace: rdfwrite.DC, Name: "description", Key: "description", Shape: rdfwrite.Text}
	source       = &rdfwrite.Term{Namespace: rdfwrite.DC, Name: "source", Key: "source", Shape: rdfwrite.Text}
	deprecated   = &rdfwrite.Term{Namespace: owl, Name: "deprecated", Key: "deprecated", Shape: rdfwrite.Mixed}
	isReplacedBy = &rdfwrite.Term{
		Namespace: rdfwrite.DCTerms, Name: "isReplacedBy", Key: "isReplacedBy", Shape: rdfwrite.Resources,
	}
)

var matchProperties = map[vocab.Match]*rdfwrite.Term{
	vocab.Exact:   exactMatch,
	vocab.Close:   closeMatch,
	vocab.Broad:   broadMatch,
	vocab.Narrow:  narrowMatch,
	vocab.Related: relatedMatch,
}

func skosTerm(name string, shape rdfwrite.Shape) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: rdfwrite.SKOS, Name: name, Key: name, Shape: shape}
}

func skosVocabulary(lists []*vocab.List) rdfwrite.Vocabulary {
	vocabulary := rdfwrite.Vocabulary{Terms: []*rdfwrite.Term{
		schemeClass, conceptClass, inScheme, topConceptOf, notation, prefLabel, altLabel, changeNote,
		exactMatch, closeMatch, broadMatch, relatedMatch, description, source,
		narrowMatch, broader, definition, plainLabel,
	}}
	isDeprecated := func(term *vocab.Term) bool { return term.Deprecated != "" }
	if slices.ContainsFunc(lists, func(list *vocab.List) bool { return slices.ContainsFunc(list.Terms, isDeprecated) }) {
		vocabulary.Terms = append(vocabulary.Terms, deprecated, isReplacedBy)
	}
	for prefix, name := range rdfexport.Prefixes() {
		vocabulary.Namespaces = append(vocabulary.Namespaces, &rdfwrite.Namespace{Prefix: prefix, IRI: name})
	}
	return vocabulary
}

// A SKOS writes lists as concept schemes.
type SKOS struct {
	Base   string // of the IRIs that the YAML does not give
	Minted bool   // set by Write if it made up an IRI from Base

	// BesideRegistries gives the official IRIs no SKOS label, since a concept
	// may have only one prefLabel in a language and the registries give theirs.
	BesideRegistries bool

	links links
}

// Write writes some of the lists of a set as one document.
func (s *SKOS) Write(w io.Writer, format rdfwrite.Format, graph string, set *vocab.Set, lists []*vocab.List) error {
	s.links = linksOf(set)
	syntax := format.New(skosVocabulary(lists), rdfwrite.Graph(graph))
	document := rdfwrite.Document{Syntax: syntax, Output: w}
	for _, list := range lists {
		if _, err := document.Write(s.appendList(nil, syntax, list)); err != nil {
			return err
		}
	}
	return document.Close()
}

// appendList appends the concepts of a list, and each scheme before its first concept.
func (s *SKOS) appendList(out []byte, syntax *rdfwrite.Syntax, list *vocab.List) []byte {
	var schemes []string
	for _, term := range list.Terms {
		scheme := s.schemeOf(term)
		if !slices.Contains(schemes, scheme) {
			schemes = append(schemes, scheme)
			out = syntax.Append(out, s.schemeNode(scheme, list))
		}
		out = syntax.Append(out, s.conceptNode(term, scheme))
	}
	return out
}

// schemeOf returns the IRI of a term's scheme. An official scheme holds only its publisher's terms, so those that are
// added to a built-in list get a scheme of their own.
func (s *SKOS) schemeOf(term *vocab.Term) string {
	list := term.List
	if list.IRI != "" && (!list.Builtin || strings.HasPrefix(term.IRI, list.IRI)) {
		return list.IRI
	}
	return s.mint(list)
}

// mint makes up an IRI for a list.
func (s *SKOS) mint(list *vocab.List) string {
	s.Minted = true
	return string(iri.AppendEscaped([]byte(s.Base), list.Name))
}

func (s *SKOS) iriOf(term *vocab.Term) string {
	if term.IRI != "" {
		return term.IRI
	}
	return string(iri.AppendEscaped([]byte(s.mint(term.List)+"/"), term.Code))
}

// schemeNode describes a list's own scheme or, if the list has an IRI and name is another, the scheme of the terms
// that are added to it.
func (s *SKOS) schemeNode(name string, list *vocab.List) *rdfwrite.Node {
	node := &rdfwrite.Node{IRI: name, Classes: []*rdfwrite.Term{schemeClass}}
	var labelSuffix string
	about := list.Description
	if isSupplement := list.IRI != "" && name != list.IRI; isSupplement {
		labelSuffix = " (+)"
		about = "The terms that are used beside those of " + list.IRI + "."
	}

	label := s.labelProperty(prefLabel, list, name)
	for _, lang := range collect.SortedKeys(list.Labels) {
		node.Add(label, rdfwrite.Object{Text: list.Labels[lang] + labelSuffix, Lang: lang})
	}
	if len(list.Labels) == 0 {
		node.Add(prefLabel, rdfwrite.Object{Text: list.Name, Lang: "en"})
	}
	addText(node, description, about)
	addText(node, source, list.Source)
	return node
}

func (s *SKOS) conceptNode(term *vocab.Term, scheme string) *rdfwrite.Node {
	node := &rdfwrite.Node{IRI: s.iriOf(term), Classes: []*rdfwrite.Term{conceptClass}}
	addText(node, notation, term.Code)
	s.addLabels(node, term, scheme)
	node.Add(inScheme, rdfwrite.Object{IRI: scheme})
	if len(term.Broader) == 0 {
		node.Add(topConceptOf, rdfwrite.Object{IRI: scheme})
	}
	for _, above := range term.Broader {
		node.Add(broader, s.reference(above))
	}
	for _, lang := range collect.SortedKeys(term.Definitions) {
		node.Add(definition, rdfwrite.Object{Text: term.Definitions[lang], Lang: lang})
	}
	s.addMatches(node, term)
	if term.Deprecated != "" {
		addText(node, changeNote, "Deprecated: "+term.Deprecated)
		node.Add(deprecated, rdfwrite.Object{Text: "true", Datatype: "http://www.w3.org/2001/XMLSchema#boolean"})
	}
	if term.ReplacedBy != nil {
		node.Add(isReplacedBy, s.reference(term.ReplacedBy))
	}
	addText(node, source, term.Source)
	return node
}

func (s *SKOS) addLabels(node *rdfwrite.Node, term *vocab.Term, scheme string) {
	preferred := s.labelProperty(prefLabel, term.List, scheme)
	for _, lang := range collect.SortedKeys(term.Labels) {
		node.Add(preferred, rdfwrite.Object{Text: term.Labels[lang], Lang: lang})
	}
	alternative := s.labelProperty(altLabel, term.List, scheme)
	for _, lang := range collect.SortedKeys(term.OtherLabels) {
		for _, label := range term.OtherLabels[lang] {
			if label != term.Labels[lang] {
				node.Add(alternative, rdfwrite.Object{Text: label, Lang: lang})
			}
		}
	}
}

// labelProperty returns the property for the labels in a scheme: the usual one, unless they must stand beside a
// registry's.
func (s *SKOS) labelProperty(usual *rdfwrite.Term, list *vocab.List, scheme string) *rdfwrite.Term {
	isOfficial := list.Builtin && scheme == list.IRI
	if s.BesideRegistries && isOfficial {
		return plainLabel
	}
	return usual
}

func (s *SKOS) addMatches(node *rdfwrite.Node, term *vocab.Term) {
	// The RDA Registry's own maps call the Library of Congress's terms close matches of its own.
	sameTerm := exactMatch
	if isOfficial := term.List.Builtin && strings.HasPrefix(term.IRI, term.List.IRI); isOfficial {
		sameTerm = closeMatch
	}
	for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
		node.Add(sameTerm, rdfwrite.Object{IRI: term.OtherIRIs[publisher]})
	}
	for _, link := range s.links[term] {
		// The other term has the broader match, from which SKOS infers this one.
		if link.Match != vocab.Narrow {
			node.Add(matchProperties[link.Match], s.reference(link.To))
		}
	}
	for _, match := range term.Matches {
		node.Add(matchProperties[match.Match], rdfwrite.Object{IRI: match.IRI})
	}
}

// reference returns a term as an object, with the label that Turtle writes in a comment.
func (s *SKOS) reference(term *vocab.Term) rdfwrite.Object {
	return rdfwrite.Object{IRI: s.iriOf(term), Text: term.Label("en")}
}

func addText(node *rdfwrite.Node, predicate *rdfwrite.Term, text string) {
	if text != "" {
		node.Add(predicate, rdfwrite.Object{Text: text})
	}
}
