package rdfexport

import "github.com/area0-project/area0/internal/rdfwrite"

// The namespaces of the classes and properties.
var (
	isbd  = &rdfwrite.Namespace{Prefix: "isbd", IRI: "http://iflastandards.info/ns/isbd/elements/"}
	isbdu = &rdfwrite.Namespace{Prefix: "isbdu", IRI: "http://iflastandards.info/ns/isbd/unc/elements/"}
	rdau  = &rdfwrite.Namespace{Prefix: "rdau", IRI: "http://rdaregistry.info/Elements/u/"}
	rdac  = &rdfwrite.Namespace{Prefix: "rdac", IRI: "http://rdaregistry.info/Elements/c/"}
	rdawo = &rdfwrite.Namespace{Prefix: "rdawo", IRI: "http://rdaregistry.info/Elements/w/object/"}
	rdaeo = &rdfwrite.Namespace{Prefix: "rdaeo", IRI: "http://rdaregistry.info/Elements/e/object/"}
	bf    = &rdfwrite.Namespace{Prefix: "bf", IRI: "http://id.loc.gov/ontologies/bibframe/"}
	prov  = &rdfwrite.Namespace{Prefix: "prov", IRI: "http://www.w3.org/ns/prov#"}
)

// The classes and properties.
var (
	resourceClass   = class(isbd, "C2001", "Resource", "resource")
	statementClass  = class(isbd, "C2026", "Statement", "content form and media type statement")
	workClass       = class(rdac, "C10001", "Work", "work")
	expressionClass = class(rdac, "C10006", "Expression", "expression")

	// The domain of these is a bibliographic resource.
	contentForm          = link(isbd, "P1001", "contentForm", "form")
	contentQualification = link(isbd, "P1002", "contentQualification", "qualification")
	mediaType            = link(isbd, "P1003", "mediaType", "media")
	hasStatement         = link(isbd, "P1185", "statements", "")
	area0                = literal(isbd, "P1158", "area0", rdfwrite.TextByLanguage)

	// The same properties with no domain serve for authorities and statements.
	anyForm          = link(isbdu, "P1001", "form", "form")
	anyQualification = link(isbdu, "P1002", "qualification", "qualification")
	anyMedia         = link(isbdu, "P1003", "media", "media")
	anyStatement     = link(isbdu, "P1185", "contentStatements", "")
	label            = literal(rdfwrite.RDFS, "label", "label", rdfwrite.TextByLanguage)
	notation         = literal(rdfwrite.SKOS, "notation", "notation", rdfwrite.Text)
	prefLabel        = literal(rdfwrite.SKOS, "prefLabel", "prefLabel", rdfwrite.TextByLanguage)

	rdaContent        = link(rdau, "P60049", "rdaContentType", "RDA content")
	rdaMedia          = link(rdau, "P60050", "rdaMediaType", "RDA media")
	rdaCarrier        = link(rdau, "P60048", "rdaCarrierType", "carrier")
	workContent       = link(rdawo, "P10349", "workContentType", "RDA content")
	expressionContent = link(rdaeo, "P20001", "expressionContentType", "RDA content")

	bfContent  = link(bf, "content", "bfContent", "")
	bfMedia    = link(bf, "media", "bfMedia", "")
	bfCarrier  = link(bf, "carrier", "bfCarrier", "")
	instanceOf = link(bf, "instanceOf", "instanceOf", "")

	derivedFrom = link(prov, "wasDerivedFrom", "source", "")
)

// class returns a class. JSON-LD calls it key, and Turtle shows label in a comment.
func class(namespace *rdfwrite.Namespace, name, key, label string) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: namespace, Name: name, Key: key, Label: label, Shape: rdfwrite.Class}
}

// link returns a property whose objects are resources.
func link(namespace *rdfwrite.Namespace, name, key, label string) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: namespace, Name: name, Key: key, Label: label, Shape: rdfwrite.Resources}
}

// literal returns a property whose objects are text.
func literal(namespace *rdfwrite.Namespace, name, key string, shape rdfwrite.Shape) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: namespace, Name: name, Key: key, Shape: shape}
}

// vocabulary returns what an export may use, which its header must declare.
func (o *Options) vocabulary() rdfwrite.Vocabulary {
	var v rdfwrite.Vocabulary
	use := func(profiles Profile, namespaces []*rdfwrite.Namespace, terms ...*rdfwrite.Term) {
		if o.Profiles&profiles != 0 {
			v.Terms = append(v.Terms, terms...)
			v.Namespaces = append(v.Namespaces, namespaces...)
		}
	}
	use(ProfileISBD, nil, resourceClass, contentForm, contentQualification, mediaType, area0)
	use(ProfileISBD|ProfileStatements, isbdNamespaces(), anyForm, anyQualification)
	use(ProfileStatements, nil, anyMedia, statementClass, hasStatement, anyStatement, label, notation)
	use(ProfileRDA, rdaNamespaces(), rdaContent, rdaMedia, rdaCarrier)
	use(ProfileRDA, nil, workClass, workContent, expressionClass, expressionContent)
	use(ProfileBIBFRAME, locNamespaces(), bfContent, bfMedia, bfCarrier)
	use(ProfileSource, nil, derivedFrom)
	if o.WorkSubject != "" {
		v.Terms = append(v.Terms, instanceOf)
	}
	if o.Labels {
		v.Terms = append(v.Terms, prefLabel)
	}
	return v
}
