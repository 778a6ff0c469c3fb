package rdfwrite

import (
	"fmt"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// Turtle returns Turtle for people to read: a block for each node, and a label
// as a comment beside each opaque name.
func Turtle(vocabulary Vocabulary) Syntax {
	s := &turtle{namespaces: vocabulary.namespaces(true), prefixes: map[string]string{}}
	for _, namespace := range s.namespaces {
		s.prefixes[namespace.IRI] = namespace.Prefix
	}
	return s
}

type turtle struct {
	plainIRIs
	namespaces []*Namespace
	prefixes   map[string]string
}

func (*turtle) Separator() string { return "" }
func (*turtle) Footer() string    { return "" }

func (s *turtle) Header() string {
	var header strings.Builder
	for _, namespace := range s.namespaces {
		fmt.Fprintf(&header, "@prefix %s: <%s> .\n", namespace.Prefix, namespace.IRI)
	}
	return header.String()
}

func (s *turtle) Append(out []byte, root *Node) []byte {
	root.Walk(func(node *Node) {
		out = append(s.appendName(append(out, '\n'), node.IRI), '\n')
		left := 0
		for _, property := range node.Properties {
			left += len(property.Objects)
		}
		if node.Class != nil {
			start := len(out)
			out = appendAll(out, "    a ", node.Class.Namespace.Prefix, ":", node.Class.Name)
			out = endLine(out, start, left == 0, "", node.Class.Label)
		}
		for _, property := range node.Properties {
			for _, object := range property.Objects {
				start := len(out)
				if property.Namespace.Prefix == "" {
					out = appendAll(out, "    <", property.Namespace.IRI, property.Name, "> ")
				} else {
					out = appendAll(out, "    ", property.Namespace.Prefix, ":", property.Name, " ")
				}
				if left--; object.IRI == "" {
					out = endLine(appendLiteral(out, object), start, left == 0, "", "")
				} else {
					out = endLine(s.appendName(out, object.IRI), start, left == 0, property.Label, object.Text)
				}
			}
		}
	})
	return out
}

// endLine ends the line that began at start, with a comment if there is a label.
func endLine(out []byte, start int, last bool, topic, label string) []byte {
	const commentColumn = 36
	if last {
		out = append(out, " ."...)
	} else {
		out = append(out, " ;"...)
	}
	if label == "" {
		return append(out, '\n')
	}
	for len(out)-start < commentColumn {
		out = append(out, ' ')
	}
	if out = append(out, " # "...); topic != "" {
		out = appendAll(out, topic, ": ")
	}
	return appendAll(out, text.Line(label), "\n")
}

func (s *turtle) appendName(out []byte, iri string) []byte {
	split := strings.LastIndexAny(iri, "/#") + 1
	if prefix, known := s.prefixes[iri[:split]]; known && isSimpleName(iri[split:]) {
		return appendAll(out, prefix, ":", iri[split:])
	}
	return appendAll(out, "<", iri, ">")
}

func isSimpleName(name string) bool {
	for _, c := range []byte(name) {
		if c-'0' > 9 && (c|0x20)-'a' >= 26 {
			return false
		}
	}
	return name != ""
}

func (s *turtle) Extend(out []byte, node *Node) []byte { return s.Append(out, node) }
