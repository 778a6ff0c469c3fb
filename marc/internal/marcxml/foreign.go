package marcxml

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/marc/internal/container"
)

// noteForeign remembers the name of an element that is about to open, if it is the
// first to suggest other XML than MARC. An input that proves to have no record is
// refused with that name, unlike a list that is merely empty.
func (e *envelope) noteForeign(name string, t *tag) {
	if name == "record" {
		return
	}
	if e.foreignContent == "" && e.expectsFields() && !isResponsePart(name) {
		e.foreignContent = container.Excerpt(t.name)
	}
	if e.foreignElement == "" && !e.fitsListOfRecords(name) {
		e.foreignElement = container.Excerpt(t.name)
	}
}

// expectsFields reports whether the innermost element should hold a MARC record.
func (e *envelope) expectsFields() bool {
	parent := e.topName()
	return e.openRecords > 0 && (parent == "record" || wrapsRecord(parent))
}

// wrapsRecord recognises the elements in which SRU and OAI-PMH put a record.
func wrapsRecord(name string) bool { return name == "recorddata" || name == "metadata" }

// isResponsePart reports whether a server may put an element beside or around a record.
func isResponsePart(name string) bool {
	switch name {
	case "header", "metadata", "about", "diagnostics", "diagnostic", "collection", "extrarecorddata":
		return true
	}
	return strings.HasPrefix(name, "record") // recordSchema, recordPosition…
}

// fitsListOfRecords reports whether an element can occur in a document that is a
// list of records, even of none.
func (e *envelope) fitsListOfRecords(name string) bool {
	switch name {
	case "collection", "catalogue", "catalog", "records", "unimarc",
		sruRoot, oaiRoot, "diagnostics",
		"envelope", "body": // of SOAP
		return true
	case "identify", "listidentifiers", "listsets", "listmetadataformats": // OAI-PMH's other verbs
		return false
	}
	// A response may hold anything. It is the root, or inside SOAP's two elements.
	const deepestResponse = 3
	outermost := e.open[:min(len(e.open), deepestResponse)]
	return slices.ContainsFunc(outermost, func(open element) bool { return isResponse(open.name) })
}
