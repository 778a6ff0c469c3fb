package rdfexport

import (
	"strconv"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

// A mapping is one description as a node, in the profiles that are asked for.
// The node's IRI is the placeholder rdfwrite.Subject, so that it can serve every
// record with that description.
type mapping struct {
	*unimarc.Description
	options *Options
	links   linkSet
	node    rdfwrite.Node
	usage
}

// newMapping maps a description. With an inferred graph, it splits the node.
func newMapping(description *unimarc.Description, links linkSet, options *Options) *mapping {
	m := mapInOneGraph(description, links, options)
	m.recordedTerms = m.usedTerms
	if options.InferredGraph != "" && description.HasInferred() {
		recorded := mapInOneGraph(description.WithoutInferred(), links, options)
		m.node.Split(&recorded.node)
		m.recordedTerms = recorded.usedTerms
	}
	return m
}

func mapInOneGraph(description *unimarc.Description, links linkSet, options *Options) *mapping {
	m := &mapping{Description: description, options: options, links: links}
	m.node.IRI = rdfwrite.Subject
	if options.Labels {
		m.usedTerms = termsByIRI{}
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
	if m.hasNoTriple() {
		m.node.Classes = nil // a class alone is not stated
	}
	if links&hasSource != 0 && !m.IsEmpty() {
		m.node.Add(derivedFrom, rdfwrite.Object{IRI: rdfwrite.Source})
	}
	return m
}

// hasNoTriple reports whether there is no triple.
func (m *mapping) hasNoTriple() bool { return len(m.node.Properties) == 0 }

func (m *mapping) mapISBD() {
	// The usual properties would make a reasoner take an authority for a bibliographic resource.
	if m.Kind != unimarc.Bibliographic {
		m.addContents(&m.node, m.Contents, anyForm, anyQualification)
		return
	}
	m.addClass(resourceClass)
	m.addContents(&m.node, m.Contents, contentForm, contentQualification)
	addValues(m, &m.node, mediaType, m.Media, codes.MediaType.IRI)
	if len(m.Contents) > 0 {
		m.addDisplay(&m.node, area0, m.Description)
	}
}

func (m *mapping) mapRDA() {
	content := rdaContent
	switch m.Kind {
	case unimarc.Work:
		m.addClass(workClass)
		content = workContent
	case unimarc.Expression:
		m.addClass(expressionClass)
		content = expressionContent
	case unimarc.Bibliographic, unimarc.OtherAuthority:
	}
	addValues(m, &m.node, content, m.RDAContents, codes.RDAContent.IRI)
	if m.Kind == unimarc.Bibliographic {
		addValues(m, &m.node, rdaMedia, m.RDAMedia, codes.RDAMedia.IRI)
		addValues(m, &m.node, rdaCarrier, m.RDACarriers, codes.RDACarrier.IRI)
		addValues(m, &m.node, rdaCarrier, m.RDAFRCarriers, codes.RDAFRCarrier.IRI)
	}
}

// mapBIBFRAME puts the content on the work if the record has one, and else on the record.
func (m *mapping) mapBIBFRAME() {
	work := &m.node
	if m.links&hasWork != 0 {
		work = &rdfwrite.Node{IRI: rdfwrite.Work}
	}
	addValues(m, work, bfContent, m.RDAContents, codes.RDAContent.LoCIRI)
	addValues(m, &m.node, bfMedia, m.RDAMedia, codes.RDAMedia.LoCIRI)
	addValues(m, &m.node, bfCarrier, m.RDACarriers, codes.RDACarrier.LoCIRI)
	if m.links&hasWork == 0 || m.IsEmpty() {
		return
	}
	link := rdfwrite.Object{IRI: work.IRI}
	if len(work.Properties) > 0 {
		link.Node = work
	}
	m.node.Add(instanceOf, link)
}

// mapStatements adds a node for each content with its media type, named
// "#area0-1", "#area0-2" and so on after the subject.
func (m *mapping) mapStatements() {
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
	node := &rdfwrite.Node{}
	// The node's label is the display of a description that has nothing else.
	content.Media = []codes.MediaType{media}
	alone := unimarc.Description{Contents: []unimarc.Content{content}, Wording: m.Wording}
	m.addContents(node, alone.Contents, anyForm, anyQualification)
	m.add(node, anyMedia, media, media.IRI())
	m.addDisplay(node, label, &alone)
	node.Add(notation, rdfwrite.Object{Text: content.Notation()})
	return node.Properties
}

func (m *mapping) addClass(class *rdfwrite.Term) {
	m.node.Classes = collect.AppendNew(m.node.Classes, class)
}

// addContents adds the form and the qualifications of each content, with those two predicates.
func (m *mapping) addContents(node *rdfwrite.Node, contents []unimarc.Content, form, qualification *rdfwrite.Term) {
	for _, content := range contents {
		m.add(node, form, content.Form, content.Form.IRI())
		for _, term := range content.Qualifications() {
			m.add(node, qualification, term, term.IRI())
		}
	}
}

// addDisplay adds the Area 0 in each language that has all its words.
func (m *mapping) addDisplay(node *rdfwrite.Node, predicate *rdfwrite.Term, description *unimarc.Description) {
	for _, lang := range m.options.Languages {
		if display, whole := description.Area0In(lang); whole {
			node.Add(predicate, rdfwrite.Object{Text: display, Lang: lang})
		} else {
			m.leftOut = collect.AppendNew(m.leftOut, lang)
		}
	}
}

// addValues adds a term for each value to a node.
func addValues[T unimarc.Term](
	m *mapping, node *rdfwrite.Node, predicate *rdfwrite.Term, values []unimarc.Value[T], iriOf func(T) string,
) {
	for _, value := range values {
		m.add(node, predicate, value.Code, iriOf(value.Code))
	}
}

// add adds a term under one of its IRIs. A term that has none is left out.
func (m *mapping) add(node *rdfwrite.Node, predicate *rdfwrite.Term, term unimarc.Term, iri string) {
	if iri == "" {
		return
	}
	object := rdfwrite.Object{IRI: iri}
	if m.options.Format == Turtle {
		// Turtle shows the label in a comment.
		object.Text = m.Wording.Label(term, m.options.Languages[0])
	}
	node.Add(predicate, object)
	if m.usedTerms != nil {
		m.usedTerms[iri] = term
	}
}
