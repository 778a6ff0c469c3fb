package rdfwrite

import "slices"

// A Syntax writes the parts of a document. It keeps no state, so several
// goroutines may write nodes at once.
type Syntax interface {
	// Header returns what goes before the first node.
	Header() string
	// Append writes the Separator and then a node. A Document removes the
	// separator from the first node.
	Append(out []byte, node *Node) []byte
	// Stream is Append for a node that describes very many others. It passes
	// what it has so far through drain before each of them.
	Stream(out []byte, node *Node, drain Drain) []byte
	// Extend is Append for a node whose subject is that of the node just written.
	Extend(out []byte, node *Node) []byte
	// EscapeIRI returns the characters of an IRI as they are written.
	EscapeIRI(iri []byte) []byte
	// Separator returns what goes between two nodes.
	Separator() string
	// Footer returns what goes after the last node.
	Footer() string
}

// A Drain may take written text away. It returns what is left, to be appended to.
type Drain func(out []byte) []byte

// keepAll is the Drain of Append.
func keepAll(out []byte) []byte { return out }

// A Vocabulary is all that a document may use, for its header to declare.
type Vocabulary struct {
	Terms      []*Term
	Namespaces []*Namespace // of objects
}

// termNamespaces returns the namespace of each term, perhaps with repeats.
func (v Vocabulary) termNamespaces() []*Namespace {
	namespaces := make([]*Namespace, len(v.Terms))
	for i, term := range v.Terms {
		namespaces[i] = term.Namespace
	}
	return namespaces
}

// distinctPrefixes returns the first namespace that has each prefix.
func distinctPrefixes(lists ...[]*Namespace) []*Namespace {
	var distinct []*Namespace
	seen := map[string]bool{}
	for _, namespace := range slices.Concat(lists...) {
		if !seen[namespace.Prefix] {
			seen[namespace.Prefix] = true
			distinct = append(distinct, namespace)
		}
	}
	return distinct
}

// plainIRIs gives EscapeIRI to the syntaxes that need no escape in a checked IRI.
type plainIRIs struct{}

func (plainIRIs) EscapeIRI(iri []byte) []byte { return iri }

func appendAll(out []byte, parts ...string) []byte {
	for _, part := range parts {
		out = append(out, part...)
	}
	return out
}
