package rdfexport

import (
	"slices"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

var (
	bibo = &rdfwrite.Namespace{Prefix: "bibo", IRI: "http://purl.org/ontology/bibo/"}

	dcTitle  = literal(rdfwrite.DCTerms, "title", "title", rdfwrite.Text)
	dcType   = literal(rdfwrite.DC, "type", "resourceType", rdfwrite.TextsByLanguage)
	biboISBN = literal(bibo, "isbn13", "isbn13", rdfwrite.Texts)
	biboISSN = literal(bibo, "issn", "biboIssn", rdfwrite.Texts)
	seeAlso  = link(rdfwrite.RDFS, "seeAlso", "seeAlso", "")

	titleAndNumberFields = slices.Concat(titleFields, []string{"010$a", "011$a", "020$a", "022$a"})
	identityFields       = slices.Concat(titleAndNumberFields, iriTags, []string{"033$a"})
)

// writeResourceTypes leaves out a label that a language lacks, so that English is never tagged as another.
func writeResourceTypes(m *mapping) {
	for _, value := range m.ResourceTypes {
		for _, lang := range m.options.Languages {
			if m.Wording.HasLabel(value.Code, lang) {
				m.node.Add(dcType, rdfwrite.Object{Text: m.Wording.Label(value.Code, lang), Lang: lang})
			}
		}
	}
}

func writeIdentity(e *entity) {
	e.addTexts(dcTitle, e.title())
	e.addNumbers(biboISBN, biboISSN)
	if e.isMARC21 {
		return
	}
	things := e.subfieldsA("033", thingAt)
	for i := range e.record.Fields {
		if field := &e.record.Fields[i]; slices.Contains(iriTags, field.Tag) {
			things = append(things, thingAt(field.Text(0)))
		}
	}
	e.addLinks(seeAlso, things)
}

// addNumbers adds the ISBNs and ISSNs of a publication. In an authority record, 010 is an ISNI.
func (e *entity) addNumbers(isbnProperty, issnProperty *rdfwrite.Term) {
	if e.Kind != unimarc.Bibliographic {
		return
	}
	isbnTag, issnTag := "010", "011"
	if e.isMARC21 {
		isbnTag, issnTag = "020", "022"
	}
	if !e.hasNumbers {
		e.isbns = distinct(e.subfieldsA(isbnTag, isbn13))
		e.issns = distinct(e.subfieldsA(issnTag, issn))
		e.hasNumbers = true
	}
	e.addTexts(isbnProperty, e.isbns...)
	e.addTexts(issnProperty, e.issns...)
}
