package rdfwrite

import (
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// NQuads returns N-Quads in a graph, or N-Triples if graph is empty.
func NQuads(graph string) Syntax { return &nquads{lineEnd: quadEnd(graph)} }

// quadEnd returns what follows the object on each line of a graph.
func quadEnd(graph string) string {
	if graph == "" {
		return " .\n"
	}
	return " <" + graph + "> .\n"
}

type nquads struct {
	plainIRIs
	lineEnd string // what follows each object
}

func (*nquads) Header() string    { return "" }
func (*nquads) Separator() string { return "" }
func (*nquads) Footer() string    { return "" }

func (s *nquads) Append(out []byte, node *Node) []byte { return s.Stream(out, node, keepAll) }

func (s *nquads) Stream(out []byte, root *Node, drain Drain) []byte {
	root.Walk(func(node *Node) { out = s.appendNode(drain(out), node) })
	return out
}

func (s *nquads) Extend(out []byte, node *Node) []byte { return s.Append(out, node) }

// appendNode writes one node, without those that its objects describe.
func (s *nquads) appendNode(out []byte, node *Node) []byte {
	if class := node.Class; class != nil {
		out = appendAll(out, "<", node.IRI, "> <", Type, "> <", class.Namespace.IRI, class.Name, ">", s.lineEnd)
	}
	for _, property := range node.Properties {
		// The lines of a property all start alike. Copying the start of the first
		// is faster than putting it together again.
		var lineStart []byte
		for _, object := range property.Objects {
			if lineStart == nil {
				at := len(out)
				out = appendAll(out, "<", node.IRI, "> <", property.Namespace.IRI, property.Name, "> ")
				lineStart = out[at:]
			} else {
				out = append(out, lineStart...)
			}
			if object.IRI != "" {
				out = append(out, '<')
				out = append(out, object.IRI...)
				out = append(out, '>')
			} else {
				out = appendLiteral(out, object)
			}
			out = append(out, s.lineEnd...)
		}
	}
	return out
}

var literalEscaper = strings.NewReplacer(`"`, `\"`, `\`, `\\`)

// appendLiteral writes a literal of N-Triples and Turtle.
func appendLiteral(out []byte, literal Object) []byte {
	value := text.Literal(literal.Text)
	// Few values need an escape, and two searches cost less than the replacer.
	if strings.IndexByte(value, '"') >= 0 || strings.IndexByte(value, '\\') >= 0 {
		value = literalEscaper.Replace(value)
	}
	out = append(out, '"')
	out = append(out, value...)
	out = append(out, '"')
	switch {
	case literal.Lang != "":
		out = appendAll(out, "@", literal.language())
	case literal.Datatype != "":
		out = appendAll(out, "^^<", literal.Datatype, ">")
	}
	return out
}
