package rdfexport

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

var (
	isbd  = &rdfwrite.Namespace{Prefix: "isbd", IRI: "http://iflastandards.info/ns/isbd/elements/"}
	isbdu = &rdfwrite.Namespace{Prefix: "isbdu", IRI: "http://iflastandards.info/ns/isbd/unc/elements/"}

	resourceClass = class(isbd, "C2001", "Resource", "resource")

	// The domain of these is a bibliographic resource.
	contentForm          = link(isbd, "P1001", "contentForm", "form")
	contentQualification = link(isbd, "P1002", "contentQualification", "qualification")
	mediaType            = link(isbd, "P1003", "mediaType", "media")
	area0                = literal(isbd, "P1158", "area0", rdfwrite.TextByLanguage)

	// The same properties with no domain serve for authorities and statements.
	anyForm          = link(isbdu, "P1001", "form", "form")
	anyQualification = link(isbdu, "P1002", "qualification", "qualification")

	isbdLists = []*rdfwrite.Namespace{
		namespaceOf("form", codes.ContentFormValues(), codes.ContentForm.IRI),
		namespaceOf("type", codes.TypeSpecificationValues(), codes.TypeSpecification.IRI),
		namespaceOf("motion", codes.MotionValues(), codes.Motion.IRI),
		namespaceOf("dimension", codes.DimensionalityValues(), codes.Dimensionality.IRI),
		namespaceOf("sense", codes.SenseValues(), codes.Sense.IRI),
		namespaceOf("media", codes.MediaTypeValues(), codes.MediaType.IRI),
	}
)

func writeISBD(m *mapping) {
	// The usual properties would make a reasoner take an authority for a bibliographic resource.
	if m.Kind != unimarc.Bibliographic {
		m.addContents(&m.node, m.Contents, anyForm, anyQualification)
		return
	}
	m.addClass(resourceClass)
	m.addContents(&m.node, m.Contents, contentForm, contentQualification)
	addValues(m, &m.node, mediaType, m.Media, codes.MediaType.IRI)
	if len(m.Contents) > 0 {
		m.addDisplay(&m.node, area0, &m.Description)
	}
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
