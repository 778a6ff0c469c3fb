package rdfwrite

import "github.com/area0-project/area0/internal/text"

// NQuads returns N-Quads in a graph, or N-Triples if graph is empty.
func NQuads(graph string) Syntax {
	if graph == "" {
		return &nquads{end: " .\n"}
	}
	return &nquads{end: " <" + graph + "> .\n"}
}

type nquads struct {
	plainIRIs
	end string
}

func (*nquads) Header() string    { return "" }
func (*nquads) Separator() string { return "" }
func (*nquads) Footer() string    { return "" }

func (s *nquads) Append(out []byte, root *Node) []byte {
	root.Walk(func(node *Node) {
		if node.Class != nil {
			out = appendAll(out, "<", node.IRI, "> <", Type, "> <", node.Class.Namespace.IRI, node.Class.Name, ">", s.end)
		}
		for _, property := range node.Properties {
			for _, object := range property.Objects {
				out = appendAll(out, "<", node.IRI, "> <", property.Namespace.IRI, property.Name, "> ")
				if object.IRI != "" {
					out = appendAll(out, "<", object.IRI, ">", s.end)
				} else {
					out = append(appendLiteral(out, object), s.end...)
				}
			}
		}
	})
	return out
}

// appendLiteral writes a literal of N-Triples and Turtle.
func appendLiteral(out []byte, literal Object) []byte {
	out = append(out, '"')
	for _, c := range []byte(text.Literal(literal.Text)) {
		if c == '"' || c == '\\' {
			out = append(out, '\\')
		}
		out = append(out, c)
	}
	if out = append(out, '"'); literal.Lang != "" {
		out = appendAll(out, "@", literal.language())
	} else if literal.Datatype != "" {
		out = appendAll(out, "^^<", literal.Datatype, ">")
	}
	return out
}

func (s *nquads) Extend(out []byte, node *Node) []byte { return s.Append(out, node) }
