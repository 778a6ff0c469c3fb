package rdfexport

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/rdfwrite"
)

var (
	bf = &rdfwrite.Namespace{Prefix: "bf", IRI: "http://id.loc.gov/ontologies/bibframe/"}

	bfContent  = link(bf, "content", "bfContent", "")
	bfMedia    = link(bf, "media", "bfMedia", "")
	bfCarrier  = link(bf, "carrier", "bfCarrier", "")
	instanceOf = link(bf, "instanceOf", "instanceOf", "")

	locLists = []*rdfwrite.Namespace{
		namespaceOf("lcco", codes.RDAContentValues(), codes.RDAContent.LoCIRI),
		namespaceOf("lcmt", codes.RDAMediaValues(), codes.RDAMedia.LoCIRI),
		namespaceOf("lcct", codes.RDACarrierValues(), codes.RDACarrier.LoCIRI),
	}
)

// writeBIBFRAME puts the content on the work if the record has one, and else on the record.
// If the record has several works, nothing says which has which content, so none is written.
func writeBIBFRAME(m *mapping) {
	work := &m.node
	if m.links.hasWork {
		work = &rdfwrite.Node{IRI: rdfwrite.Work}
	}
	if !m.links.hasSeveralWorks {
		addValues(m, work, bfContent, m.RDAContents, codes.RDAContent.LoCIRI)
	}
	addValues(m, &m.node, bfMedia, m.RDAMedia, codes.RDAMedia.LoCIRI)
	addValues(m, &m.node, bfCarrier, m.RDACarriers, codes.RDACarrier.LoCIRI)
	if !m.links.hasWork || m.IsEmpty() {
		return
	}
	link := rdfwrite.Object{IRI: work.IRI}
	if len(work.Properties) > 0 {
		link.Node = work
	}
	m.node.Add(instanceOf, link)
}
