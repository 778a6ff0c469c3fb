package rdfread

import (
	"strings"

	"github.com/piprate/json-gold/ld"

	"github.com/area0-project/area0/internal/message"
)

// The limits, which docs/importing.md states. XML and JSON-LD have lower ones, since they are slower to read.
const (
	MaxTriples      = 300_000
	maxExpandedSize = 64 << 20 // of the triples, and of the IRIs that prefixes and bases make
	maxDepth        = 1000     // of brackets or elements
	maxXMLSize      = 16 << 20
	maxXMLParts     = 800_000 // tags and attributes
	maxJSONSize     = 8 << 20
	maxJSONValues   = 200_000
)

var (
	errTooManyTriples = message.Key("rdf.too-many-triples").Err(MaxTriples, maxExpandedSize>>20)
	errTooMuchJSON    = message.Key("rdf.too-much-json").Err(maxJSONSize>>20, maxJSONValues, maxExpandedSize>>20)
)

// A jsonCost is the most that json-gold may make of JSON-LD. It is worked out
// beforehand, since json-gold has no limits and cannot be stopped.
type jsonCost struct {
	values, size int
	remote       contextCost // of all the files that stand in for remote contexts
}

// A contextCost describes the contexts that hold for a value.
type contextCost struct {
	values     int
	longestIRI int
	isScoped   bool // a term has a context of its own, which is read again at each use
}

func (c *jsonCost) add(value any, context contextCost) {
	const contextValuesPerValue = 4 // which take as long to read
	object, _ := value.(jsonObject)
	local, hasContext := object["@context"]
	if hasContext {
		for _, part := range ld.Arrayify(local) {
			context.add(part, c.remote)
		}
	}
	c.values++
	c.size += context.longestIRI
	if hasContext || context.isScoped {
		c.values += context.values / contextValuesPerValue
	}
	for _, member := range membersOf(value, "") {
		if c.values <= maxJSONValues {
			c.add(member, context)
		}
	}
}

// add adds one context. An IRI may be made through a chain of prefixes, but through each only once.
func (c *contextCost) add(context any, remote contextCost) {
	object, isInline := context.(jsonObject)
	if !isInline || object["@import"] != nil {
		c.values += remote.values
		c.longestIRI += remote.longestIRI
		c.isScoped = c.isScoped || remote.isScoped
	}
	longest := map[string]int{} // by prefix
	for queue := []any{context}; len(queue) > 0; queue = append(queue[1:], membersOf(queue[0], "")...) {
		c.values++
		switch value := queue[0].(type) {
		case string:
			prefix := value[:strings.IndexByte(value, ':')+1]
			c.longestIRI += max(len(value)-longest[prefix], 0)
			longest[prefix] = max(len(value), longest[prefix])
		case jsonObject:
			c.isScoped = c.isScoped || value["@context"] != nil
		}
	}
}

// membersOf returns the items of an array, or the values of an object but for that of one key.
func membersOf(value any, except string) []any {
	members, _ := value.([]any)
	object, _ := value.(jsonObject)
	for key, member := range object {
		if key != except {
			members = append(members, member)
		}
	}
	return members
}
