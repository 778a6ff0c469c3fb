package rdfwrite

import (
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// NQuads returns N-Quads in a graph, or N-Triples if the graph is empty. A node that was split needs a second graph.
func NQuads(graphs ...Graph) *Syntax {
	return &Syntax{appendTree: func(out []byte, root *Node, drain drainFunc) []byte {
		root.EachTriple(func(triple Triple) { out = appendQuad(drain(out), &triple, graphs[triple.Graph]) })
		return out
	}}
}

func appendQuad(out []byte, triple *Triple, graph Graph) []byte {
	out = appendAll(out, "<", triple.Subject, "> <", triple.Predicate.Namespace.IRI, triple.Predicate.Name, "> ")
	if triple.Object.IRI != "" {
		out = appendAll(out, "<", triple.Object.IRI, ">")
	} else {
		out = appendLiteral(out, triple.Object)
	}
	if graph != "" {
		out = appendAll(out, " <", string(graph), ">")
	}
	return append(out, " .\n"...)
}

var literalEscaper = strings.NewReplacer(`"`, `\"`, `\`, `\\`)

// appendLiteral writes a literal of N-Triples and Turtle.
func appendLiteral(out []byte, literal Object) []byte {
	out = appendAll(out, `"`, literalEscaper.Replace(text.Literal(literal.Text)), `"`)
	switch {
	case literal.Lang != "":
		out = appendAll(out, "@", literal.language())
	case literal.Datatype != "":
		out = appendAll(out, "^^<", literal.Datatype, ">")
	}
	return out
}
