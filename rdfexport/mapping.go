package rdfexport

import (
	"maps"
	"slices"
	"strconv"
	"sync"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

// A mapping turns one description into a node whose IRI is left open.
type mapping struct {
	*unimarc.Description
	options *Options
	node    rdfwrite.Node
	used    map[string]unimarc.Term // by IRI, if labels are wanted
	leftOut []string                // the languages that lack a word of a display
}

// mappings holds those whose nodes have been written.
var mappings = sync.Pool{New: func() any { return new(mapping) }}

func newMapping(description *unimarc.Description, options *Options) *mapping {
	m := mappings.Get().(*mapping)
	m.Description, m.options, m.used, m.leftOut = description, options, nil, nil
	if m.node.Reset(rdfwrite.Subject); options.Labels {
		m.used = map[string]unimarc.Term{}
	}
	if options.Profiles&ProfileISBD != 0 {
		m.mapISBD()
	}
	if options.Profiles&ProfileRDA != 0 {
		m.mapRDA()
	}
	if options.Profiles&ProfileBIBFRAME != 0 {
		m.mapBIBFRAME()
	}
	if options.Profiles&ProfileStatements != 0 {
		m.mapStatements()
	}
	return m
}

// recorded returns the mapping of what the record itself gives, if the rest
// goes into a graph of its own, and else m.
func (m *mapping) recorded() *mapping {
	if m.options.InferredGraph == "" || !m.HasInferred() {
		return m
	}
	own := newMapping(m.WithoutInferred(), m.options)
	if own.isEmpty() {
		own.node.Class = nil
	}
	return own
}

// isEmpty reports whether there is no triple. A class alone is not stated.
func (m *mapping) isEmpty() bool { return len(m.node.Properties) == 0 }

func (m *mapping) mapISBD() {
	if m.Kind != unimarc.Bibliographic {
		m.addContents(&m.node, m.Contents, anyForm, anyQualification)
		return
	}
	m.node.Class = resourceClass
	m.addContents(&m.node, m.Contents, contentForm, contentQualification)
	addValues(m, mediaType, m.Media, codes.MediaType.IRI)
	if len(m.Contents) > 0 {
		m.addDisplay(&m.node, area0, m.Description)
	}
}

func (m *mapping) mapRDA() {
	content := rdaContent
	switch m.Kind {
	case unimarc.Work:
		m.node.Class, content = workClass, workContent
	case unimarc.Expression:
		m.node.Class, content = expressionClass, expressionContent
	case unimarc.Bibliographic, unimarc.OtherAuthority:
	}
	addValues(m, content, m.RDAContents, codes.RDAContent.IRI)
	if m.Kind == unimarc.Bibliographic {
		addValues(m, rdaMedia, m.RDAMedia, codes.RDAMedia.IRI)
		addValues(m, rdaCarrier, m.RDACarriers, codes.RDACarrier.IRI)
		addValues(m, rdaCarrier, m.RDAFRCarriers, codes.RDAFRCarrier.IRI)
	}
}

func (m *mapping) mapBIBFRAME() {
	addValues(m, bfContent, m.RDAContents, codes.RDAContent.LoCIRI)
	addValues(m, bfMedia, m.RDAMedia, codes.RDAMedia.LoCIRI)
	addValues(m, bfCarrier, m.RDACarriers, codes.RDACarrier.LoCIRI)
}

func (m *mapping) mapStatements() {
	property := rdfwrite.Property{Term: hasStatement}
	if m.Kind != unimarc.Bibliographic {
		property.Term = anyStatement
	}
	for _, statement := range m.Statements() {
		for _, content := range statement.Contents {
			name := rdfwrite.Subject + rdfwrite.FragmentStart + "area0-" + strconv.Itoa(len(property.Objects)+1)
			node := &rdfwrite.Node{IRI: name, Class: statementClass}
			content.Media = []codes.MediaType{statement.Media}
			alone := unimarc.Description{Contents: []unimarc.Content{content}, Wording: m.Wording}
			m.addContents(node, alone.Contents, anyForm, anyQualification)
			m.add(node, anyMedia, statement.Media, statement.Media.IRI())
			m.addDisplay(node, label, &alone)
			node.Add(notation, rdfwrite.Object{Text: content.Notation()})
			property.Objects = append(property.Objects, rdfwrite.Object{IRI: name, Node: node})
		}
	}
	if len(property.Objects) > 0 {
		m.node.Properties = append(m.node.Properties, property)
	}
}

func (m *mapping) addContents(node *rdfwrite.Node, contents []unimarc.Content, form, qualification *rdfwrite.Term) {
	for _, content := range contents {
		m.add(node, form, content.Form, content.Form.IRI())
		for _, term := range content.Qualifications() {
			m.add(node, qualification, term, term.IRI())
		}
	}
}

func (m *mapping) addDisplay(node *rdfwrite.Node, predicate *rdfwrite.Term, description *unimarc.Description) {
	for _, lang := range m.options.Languages {
		if display, whole := description.Area0In(lang); whole {
			node.Add(predicate, rdfwrite.Object{Text: display, Lang: lang})
		} else {
			m.leftOut = collect.AppendNew(m.leftOut, lang)
		}
	}
}

func addValues[T unimarc.Term](m *mapping, predicate *rdfwrite.Term, values []unimarc.Value[T], iriOf func(T) string) {
	for _, value := range values {
		m.add(&m.node, predicate, value.Code, iriOf(value.Code))
	}
}

func (m *mapping) add(node *rdfwrite.Node, predicate *rdfwrite.Term, term unimarc.Term, iri string) {
	if iri == "" {
		return
	}
	object := rdfwrite.Object{IRI: iri}
	if m.options.Format == Turtle {
		object.Text = m.Wording.Label(term, m.options.Languages[0])
	}
	node.Add(predicate, object)
	if m.used != nil {
		m.used[iri] = term
	}
}

// labelNodes returns the preferred labels of terms, in the order of their IRIs.
func labelNodes(used map[string]unimarc.Term, options *Options) []*rdfwrite.Node {
	var nodes []*rdfwrite.Node
	wording := options.Describe.Wording
	for _, iri := range slices.Sorted(maps.Keys(used)) {
		node := &rdfwrite.Node{IRI: iri}
		for _, lang := range options.Languages {
			if wording.HasLabel(used[iri], lang) {
				node.Add(prefLabel, rdfwrite.Object{Text: wording.Label(used[iri], lang), Lang: lang})
			}
		}
		if len(node.Properties) > 0 {
			nodes = append(nodes, node)
		}
	}
	return nodes
}
