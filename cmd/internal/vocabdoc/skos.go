package vocabdoc

import (
	"io"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/vocab"
)

var (
	skos = &rdfwrite.Namespace{Prefix: "skos", IRI: "http://www.w3.org/2004/02/skos/core#"}
	rdfs = &rdfwrite.Namespace{Prefix: "rdfs", IRI: "http://www.w3.org/2000/01/rdf-schema#"}
	dc   = &rdfwrite.Namespace{Prefix: "dc", IRI: "http://purl.org/dc/elements/1.1/"}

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
	plainLabel   = &rdfwrite.Term{Namespace: rdfs, Name: "label", Key: "label", Shape: rdfwrite.TextsByLanguage}
	relatedMatch = skosTerm("relatedMatch", rdfwrite.Resources)
	description  = &rdfwrite.Term{Namespace: dc, Name: "description", Key: "description", Shape: rdfwrite.Text}
	source       = &rdfwrite.Term{Namespace: dc, Name: "source", Key: "source", Shape: rdfwrite.Text}
)

func skosTerm(name string, shape rdfwrite.Shape) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: skos, Name: name, Key: name, Shape: shape}
}

// A SKOS writes lists as concept schemes.
type SKOS struct {
	Base   string // of the IRIs that the YAML does not give
	Minted bool   // set by Write if it made one

	// BesideRegistries gives the official IRIs no SKOS label, since a concept
	// may have only one prefLabel in a language and the registries give theirs.
	BesideRegistries bool

	links links
}

// CheckBase refuses a base that is no IRI, or is where another body publishes
// one of the built-in lists.
func CheckBase(base string, set *vocab.Set) error {
	const bad message.Key = "vocab.bad-base"
	if err := iri.Check(base + "x"); err != nil {
		return bad.Err(base, err)
	}
	host := hostOf(base)
	if host == "" && iri.IsHTTP(base) {
		return bad.Err(base, message.Key("iri.no-host"))
	}
	for _, list := range set.Lists {
		if !list.Builtin || list.IRI == "" {
			continue
		}
		for _, taken := range append(slices.Collect(maps.Values(list.Terms[0].OtherIRIs)), list.IRI) {
			if host == hostOf(taken) {
				return bad.Err(base, message.Key("vocab.foreign-host").Err(host))
			}
		}
	}
	return nil
}

func hostOf(name string) string {
	parsed, err := url.Parse(name)
	if err != nil {
		return ""
	}
	return strings.TrimPrefix(strings.ToLower(parsed.Hostname()), "www.")
}

// Write writes some of the lists of a set as one document.
func (s *SKOS) Write(w io.Writer, format rdfwrite.Format, graph string, set *vocab.Set, lists []*vocab.List) error {
	s.links = linksOf(set)
	var namespaces []*rdfwrite.Namespace
	for prefix, name := range rdfexport.Prefixes() {
		namespaces = append(namespaces, &rdfwrite.Namespace{Prefix: prefix, IRI: name})
	}
	syntax := format.New(rdfwrite.Vocabulary{
		Terms: []*rdfwrite.Term{
			schemeClass, conceptClass, inScheme, topConceptOf, notation, prefLabel, altLabel, changeNote,
			exactMatch, closeMatch, broadMatch, relatedMatch, description, source, narrowMatch, broader, definition, plainLabel,
		},
		Namespaces: namespaces,
	}, graph)
	document := rdfwrite.Document{Syntax: syntax, Output: w}
	for _, list := range lists {
		var out []byte
		var schemes []string
		for _, term := range list.Terms {
			scheme := s.schemeOf(term)
			if !slices.Contains(schemes, scheme) {
				schemes = append(schemes, scheme)
				out = syntax.Append(out, s.schemeNode(scheme, list))
			}
			out = syntax.Append(out, s.conceptNode(term, scheme))
		}
		if _, err := document.Write(out); err != nil {
			return err
		}
	}
	return document.Close()
}

// schemeOf keeps out of an official scheme what its publisher did not put in.
func (s *SKOS) schemeOf(term *vocab.Term) string {
	list := term.List
	if list.IRI != "" && (!list.Builtin || strings.HasPrefix(term.IRI, list.IRI)) {
		return list.IRI
	}
	return s.mint(list)
}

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

func (s *SKOS) schemeNode(name string, list *vocab.List) *rdfwrite.Node {
	node := &rdfwrite.Node{IRI: name, Class: schemeClass}
	suffix := ""
	if list.IRI != "" && name != list.IRI {
		suffix = " (+)"
	}
	for _, lang := range collect.SortedKeys(list.Labels) {
		node.Add(s.labelFor(prefLabel, list, suffix == "" && list.IRI != ""), rdfwrite.Object{Text: list.Labels[lang] + suffix, Lang: lang})
	}
	if len(list.Labels) == 0 {
		node.Add(prefLabel, rdfwrite.Object{Text: list.Name, Lang: "en"})
	}
	if suffix != "" {
		addText(node, description, "The terms that are used beside those of "+list.IRI+".")
	} else {
		addText(node, description, list.Description)
	}
	addText(node, source, list.Source)
	return node
}

func (s *SKOS) conceptNode(term *vocab.Term, scheme string) *rdfwrite.Node {
	node := &rdfwrite.Node{IRI: s.iriOf(term), Class: conceptClass}
	official := scheme == term.List.IRI
	addText(node, notation, term.Code)
	for _, lang := range collect.SortedKeys(term.Labels) {
		node.Add(s.labelFor(prefLabel, term.List, official), rdfwrite.Object{Text: term.Labels[lang], Lang: lang})
	}
	for _, lang := range collect.SortedKeys(term.OtherLabels) {
		for _, label := range term.OtherLabels[lang] {
			if label != term.Labels[lang] {
				node.Add(s.labelFor(altLabel, term.List, official), rdfwrite.Object{Text: label, Lang: lang})
			}
		}
	}
	node.Add(inScheme, rdfwrite.Object{IRI: scheme})
	if len(term.Broader) == 0 {
		node.Add(topConceptOf, rdfwrite.Object{IRI: scheme})
	}
	for _, above := range term.Broader {
		node.Add(broader, rdfwrite.Object{IRI: s.iriOf(above), Text: above.Label("en")})
	}
	for _, lang := range collect.SortedKeys(term.Definitions) {
		node.Add(definition, rdfwrite.Object{Text: term.Definitions[lang], Lang: lang})
	}
	for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
		node.Add(exactMatch, rdfwrite.Object{IRI: term.OtherIRIs[publisher]})
	}
	predicates := map[vocab.Match]*rdfwrite.Term{vocab.Exact: exactMatch, vocab.Close: closeMatch, vocab.Broad: broadMatch, vocab.Related: relatedMatch}
	for _, link := range s.links[term] {
		// SKOS infers the narrower matches.
		if predicate := predicates[link.Match]; predicate != nil {
			node.Add(predicate, rdfwrite.Object{IRI: s.iriOf(link.To), Text: link.To.Label("en")})
		}
	}
	predicates[vocab.Narrow] = narrowMatch
	for _, match := range term.Matches {
		node.Add(predicates[match.Match], rdfwrite.Object{IRI: match.IRI})
	}
	if term.Deprecated != "" {
		addText(node, changeNote, "Deprecated: "+term.Deprecated)
	}
	addText(node, source, term.Source)
	return node
}

func (s *SKOS) labelFor(usual *rdfwrite.Term, list *vocab.List, official bool) *rdfwrite.Term {
	if s.BesideRegistries && list.Builtin && official {
		return plainLabel
	}
	return usual
}

func addText(node *rdfwrite.Node, predicate *rdfwrite.Term, text string) {
	if text != "" {
		node.Add(predicate, rdfwrite.Object{Text: text})
	}
}
