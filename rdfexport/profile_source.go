package rdfexport

import "github.com/area0-project/area0/internal/rdfwrite"

var (
	prov        = &rdfwrite.Namespace{Prefix: "prov", IRI: "http://www.w3.org/ns/prov#"}
	derivedFrom = link(prov, "wasDerivedFrom", "source", "")
)

// writeSource gives its source to a record that has codes or any other triple.
func writeSource(m *mapping) {
	if m.links.hasSource && (!m.IsEmpty() || m.links.hasEntity) {
		m.node.Add(derivedFrom, rdfwrite.Object{IRI: rdfwrite.Source})
	}
}
