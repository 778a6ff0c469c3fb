package rdfwrite

import "github.com/area0-project/area0/internal/collect"

// A Syntax writes the parts of a document. It keeps no state, so several
// goroutines may write nodes at once.
type Syntax struct {
	header, footer string
	separator      string // starts each node, and a Document removes it from the first

	// appendTree writes a node and those that it describes. It passes what it has so far through drain between them.
	appendTree func(out []byte, root *Node, drain drainFunc) []byte

	// These are optional.
	extend    func(out []byte, node *Node) []byte
	escapeIRI func(iri []byte) []byte
}

// A drainFunc may take written text away. It returns what is left, to be appended to.
type drainFunc func(out []byte) []byte

func keepAll(out []byte) []byte { return out }

// Append writes a node.
func (s *Syntax) Append(out []byte, node *Node) []byte { return s.appendTree(out, node, keepAll) }

// Extend is Append for a node with no class, whose subject is that of the node just written.
func (s *Syntax) Extend(out []byte, node *Node) []byte {
	if s.extend != nil {
		return s.extend(out, node)
	}
	return s.Append(out, node)
}

// inTurn returns the appendTree of a syntax that does not nest nodes.
func inTurn(appendNode func([]byte, *Node) []byte) func([]byte, *Node, drainFunc) []byte {
	return func(out []byte, root *Node, drain drainFunc) []byte {
		root.Walk(func(node *Node) { out = appendNode(drain(out), node) })
		return out
	}
}

// A Vocabulary is all that a document may use, for its header to declare.
type Vocabulary struct {
	Terms      []*Term
	Namespaces []*Namespace // of objects, and not those of the terms
}

// termNamespaces returns the namespaces of the terms, without repeats.
func (v Vocabulary) termNamespaces() []*Namespace {
	var namespaces []*Namespace
	for _, term := range v.Terms {
		namespaces = collect.AppendNew(namespaces, term.Namespace)
	}
	return namespaces
}

func appendAll(out []byte, parts ...string) []byte {
	for _, part := range parts {
		out = append(out, part...)
	}
	return out
}
