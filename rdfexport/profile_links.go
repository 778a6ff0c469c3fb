package rdfexport

import (
	"slices"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

var (
	rdamo = &rdfwrite.Namespace{Prefix: "rdamo", IRI: "http://rdaregistry.info/Elements/m/object/"}

	workExpressed        = link(rdaeo, "P20231", "workExpressed", "work")
	representativeOf     = link(rdaeo, "P20325", "representativeExpressionOf", "representative expression of")
	expressionManifested = link(rdamo, "P30139", "expressionManifested", "expression")
	workManifested       = link(rdamo, "P30135", "workManifested", "work")

	linkFields = []string{"232$3", "242$3", "506$3", "507$3", "576$3", "577$3"}
)

func writeLinks(e *entity) {
	switch {
	case e.isMARC21: // its 506 and 507 are notes
	case e.Kind == unimarc.Bibliographic:
		e.addLinks(expressionManifested, e.authoritiesIn("507", "577"))
		e.addLinks(workManifested, e.authoritiesIn("506", "576"))
	case e.Kind == unimarc.Expression:
		e.addLinks(workExpressed, e.authoritiesIn("232", "242"))
		if e.Representative {
			e.addLinks(representativeOf, e.authoritiesIn("232", "242"))
		}
	}
}

// authoritiesIn returns the IRI of the authority record whose 001 is the first $3, for each field with one of some tags.
func (e *entity) authoritiesIn(tags ...string) []string {
	var iris []string
	for i := range e.record.Fields {
		field := &e.record.Fields[i]
		if !slices.Contains(tags, field.Tag) || field.Text('3') == "" {
			continue
		}
		authority := &marc.Record{Fields: []marc.Field{{Tag: "001", Value: field.Text('3')}}}
		object := e.names.subject(nil, authority, authority.ID(), unimarc.OtherAuthority)
		e.linksToURN = e.linksToURN || object.isURN
		iris = append(iris, string(object.iri))
	}
	return iris
}
