package rdfwrite

import (
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// NQuads returns N-Quads in a graph, or N-Triples if graph is empty.
func NQuads(graph string) Syntax { return &nquads{end: quadEnd(graph)} }

func quadEnd(graph string) string {
	if graph == "" {
		return " .\n"
	}
	return " <" + graph + "> .\n"
}

type nquads struct {
	plainIRIs
	end string
}

func (*nquads) Header() string    { return "" }
func (*nquads) Separator() string { return "" }
func (*nquads) Footer() string    { return "" }

func (s *nquads) Append(out []byte, root *Node) []byte {
	root.Walk(func(node *Node) { out = s.appendNode(out, node) })
	return out
}

func (s *nquads) appendNode(out []byte, node *Node) []byte {
	if node.Class != nil {
		out = appendAll(out, "<", node.IRI, "> <", Type, "> <", node.Class.Namespace.IRI, node.Class.Name, ">", s.end)
	}
	for _, property := range node.Properties {
		start, end := len(out), 0
		for i, object := range property.Objects {
			if i == 0 {
				out = appendAll(out, "<", node.IRI, "> <", property.Namespace.IRI, property.Name, "> ")
				end = len(out)
			} else {
				out = append(out, out[start:end]...)
			}
			if object.IRI != "" {
				out = append(append(append(out, '<'), object.IRI...), '>')
			} else {
				out = appendLiteral(out, object)
			}
			out = append(out, s.end...)
		}
	}
	return out
}

var escaper = strings.NewReplacer(`"`, `\"`, `\`, `\\`)

// appendLiteral writes a literal of N-Triples and Turtle.
func appendLiteral(out []byte, literal Object) []byte {
	out = append(out, '"')
	if value := text.Literal(literal.Text); strings.IndexByte(value, '"') < 0 && strings.IndexByte(value, '\\') < 0 {
		out = append(out, value...)
	} else {
		out = append(out, escaper.Replace(value)...)
	}
	if out = append(out, '"'); literal.Lang != "" {
		out = appendAll(out, "@", literal.language())
	} else if literal.Datatype != "" {
		out = appendAll(out, "^^<", literal.Datatype, ">")
	}
	return out
}

func (s *nquads) Extend(out []byte, node *Node) []byte { return s.Append(out, node) }
