package rdfexport

import "github.com/area0-project/area0/internal/rdfwrite"

var (
	isbd  = &rdfwrite.Namespace{Prefix: "isbd", IRI: "http://iflastandards.info/ns/isbd/elements/"}
	isbdu = &rdfwrite.Namespace{Prefix: "isbdu", IRI: "http://iflastandards.info/ns/isbd/unc/elements/"}
	rdau  = &rdfwrite.Namespace{Prefix: "rdau", IRI: "http://rdaregistry.info/Elements/u/"}
	rdac  = &rdfwrite.Namespace{Prefix: "rdac", IRI: "http://rdaregistry.info/Elements/c/"}
	rdawo = &rdfwrite.Namespace{Prefix: "rdawo", IRI: "http://rdaregistry.info/Elements/w/object/"}
	rdaeo = &rdfwrite.Namespace{Prefix: "rdaeo", IRI: "http://rdaregistry.info/Elements/e/object/"}
	bf    = &rdfwrite.Namespace{Prefix: "bf", IRI: "http://id.loc.gov/ontologies/bibframe/"}
	skos  = &rdfwrite.Namespace{Prefix: "skos", IRI: "http://www.w3.org/2004/02/skos/core#"}
	rdfs  = &rdfwrite.Namespace{Prefix: "rdfs", IRI: "http://www.w3.org/2000/01/rdf-schema#"}
)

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
	area0                = &rdfwrite.Term{Namespace: isbd, Name: "P1158", Key: "area0", Shape: rdfwrite.TextByLanguage}

	// Their unconstrained twins serve for authorities and statements.
	anyForm          = link(isbdu, "P1001", "form", "form")
	anyQualification = link(isbdu, "P1002", "qualification", "qualification")
	anyMedia         = link(isbdu, "P1003", "media", "media")
	anyStatement     = link(isbdu, "P1185", "contentStatements", "")
	label            = &rdfwrite.Term{Namespace: rdfs, Name: "label", Key: "label", Shape: rdfwrite.TextByLanguage}
	notation         = &rdfwrite.Term{Namespace: skos, Name: "notation", Key: "notation", Shape: rdfwrite.Text}
	prefLabel        = &rdfwrite.Term{Namespace: skos, Name: "prefLabel", Key: "prefLabel", Shape: rdfwrite.TextByLanguage}

	rdaContent        = link(rdau, "P60049", "rdaContentType", "RDA content")
	rdaMedia          = link(rdau, "P60050", "rdaMediaType", "RDA media")
	rdaCarrier        = link(rdau, "P60048", "rdaCarrierType", "carrier")
	workContent       = link(rdawo, "P10349", "workContentType", "RDA content")
	expressionContent = link(rdaeo, "P20001", "expressionContentType", "RDA content")

	bfContent = link(bf, "content", "bfContent", "")
	bfMedia   = link(bf, "media", "bfMedia", "")
	bfCarrier = link(bf, "carrier", "bfCarrier", "")
)

func class(namespace *rdfwrite.Namespace, name, key, label string) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: namespace, Name: name, Key: key, Label: label, Shape: rdfwrite.Class}
}

func link(namespace *rdfwrite.Namespace, name, key, label string) *rdfwrite.Term {
	return &rdfwrite.Term{Namespace: namespace, Name: name, Key: key, Label: label, Shape: rdfwrite.Resources}
}

// vocabulary returns what an export may use, which its header must declare.
func (o *Options) vocabulary() rdfwrite.Vocabulary {
	var v rdfwrite.Vocabulary
	use := func(profiles Profile, namespaces []*rdfwrite.Namespace, terms ...*rdfwrite.Term) {
		if o.Profiles&profiles != 0 {
			v.Terms, v.Namespaces = append(v.Terms, terms...), append(v.Namespaces, namespaces...)
		}
	}
	use(ProfileISBD, nil, resourceClass, contentForm, contentQualification, mediaType, area0)
	use(ProfileISBD|ProfileStatements, isbdTerms(), anyForm, anyQualification)
	use(ProfileStatements, nil, anyMedia, statementClass, hasStatement, anyStatement, label, notation)
	use(ProfileRDA, rdaTerms(), rdaContent, rdaMedia, rdaCarrier, workClass, workContent, expressionClass, expressionContent)
	use(ProfileBIBFRAME, locTerms(), bfContent, bfMedia, bfCarrier)
	if o.Labels {
		v.Terms = append(v.Terms, prefLabel)
	}
	return v
}
