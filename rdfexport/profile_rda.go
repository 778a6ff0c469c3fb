package rdfexport

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

var (
	rdau  = &rdfwrite.Namespace{Prefix: "rdau", IRI: "http://rdaregistry.info/Elements/u/"}
	rdac  = &rdfwrite.Namespace{Prefix: "rdac", IRI: "http://rdaregistry.info/Elements/c/"}
	rdawo = &rdfwrite.Namespace{Prefix: "rdawo", IRI: "http://rdaregistry.info/Elements/w/object/"}
	rdaeo = &rdfwrite.Namespace{Prefix: "rdaeo", IRI: "http://rdaregistry.info/Elements/e/object/"}

	workClass         = class(rdac, "C10001", "Work", "work")
	expressionClass   = class(rdac, "C10006", "Expression", "expression")
	rdaContent        = link(rdau, "P60049", "rdaContentType", "RDA content")
	rdaMedia          = link(rdau, "P60050", "rdaMediaType", "RDA media")
	rdaCarrier        = link(rdau, "P60048", "rdaCarrierType", "carrier")
	workContent       = link(rdawo, "P10349", "workContentType", "RDA content")
	expressionContent = link(rdaeo, "P20001", "expressionContentType", "RDA content")

	rdaLists = []*rdfwrite.Namespace{
		namespaceOf("rdaco", codes.RDAContentValues(), codes.RDAContent.IRI),
		namespaceOf("rdamt", codes.RDAMediaValues(), codes.RDAMedia.IRI),
		namespaceOf("rdact", codes.RDACarrierValues(), codes.RDACarrier.IRI),
		namespaceOf("rdafr", codes.RDAFRCarrierValues(), codes.RDAFRCarrier.IRI),
	}
)

func writeRDA(m *mapping) {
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
