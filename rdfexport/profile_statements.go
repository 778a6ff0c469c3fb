package rdfexport

import (
	"strconv"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

var (
	statementClass = class(isbd, "C2026", "Statement", "content form and media type statement")
	hasStatement   = link(isbd, "P1185", "statements", "")
	anyStatement   = link(isbdu, "P1185", "contentStatements", "")
	anyMedia       = link(isbdu, "P1003", "media", "media")
	label          = literal(rdfwrite.RDFS, "label", "label", rdfwrite.TextByLanguage)
	notation       = literal(rdfwrite.SKOS, "notation", "notation", rdfwrite.Text)
)

// writeStatements adds a node for each content with its media type, named
// "#area0-1", "#area0-2" and so on after the subject.
func writeStatements(m *mapping) {
	property := rdfwrite.Property{Term: hasStatement}
	if m.Kind != unimarc.Bibliographic {
		property.Term = anyStatement
	}
	// A record may repeat a content a thousand times. Its nodes then share their properties.
	described := map[statementKey][]rdfwrite.Property{}
	classes := []*rdfwrite.Term{statementClass}
	for _, statement := range m.Statements() {
		for _, content := range statement.Contents {
			key := statementKey{notation: content.Notation(), hidden: content.Hidden, media: statement.Media}
			if described[key] == nil {
				described[key] = m.statementProperties(content, statement.Media)
			}
			number := strconv.Itoa(len(property.Objects) + 1)
			node := &rdfwrite.Node{
				IRI:        rdfwrite.Part + "area0-" + number,
				Classes:    classes,
				Properties: described[key],
			}
			property.Objects = append(property.Objects, rdfwrite.Object{IRI: node.IRI, Node: node})
		}
	}
	if len(property.Objects) > 0 {
		m.node.Properties = append(m.node.Properties, property)
	}
}

// A statementKey is all that the properties of a statement's node depend on.
type statementKey struct {
	notation string
	hidden   bool
	media    codes.MediaType
}

func (m *mapping) statementProperties(content unimarc.Content, media codes.MediaType) []rdfwrite.Property {
	node := &rdfwrite.Node{Properties: make([]rdfwrite.Property, 0, usualProperties)}
	// The node's label is the display of a description that has nothing else.
	content.Media = []codes.MediaType{media}
	alone := unimarc.Description{Contents: []unimarc.Content{content}, Wording: m.Wording}
	m.addContents(node, alone.Contents, anyForm, anyQualification)
	m.add(node, anyMedia, media, media.IRI())
	m.addDisplay(node, label, &alone)
	node.Add(notation, rdfwrite.Object{Text: content.Notation()})
	return node.Properties
}
