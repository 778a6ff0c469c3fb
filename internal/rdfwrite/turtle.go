package rdfwrite

import (
	"fmt"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// Turtle returns Turtle for people to read: a block for each node, and a label
// as a comment beside each opaque name.
func Turtle(vocabulary Vocabulary) Syntax { return newTurtle(vocabulary) }

func newTurtle(vocabulary Vocabulary) *turtle {
	s := &turtle{
		namespaces: distinctPrefixes(vocabulary.termNamespaces(), vocabulary.Namespaces),
		prefixes:   map[string]string{},
	}
	for _, namespace := range s.namespaces {
		s.prefixes[namespace.IRI] = namespace.Prefix
	}
	return s
}

type turtle struct {
	plainIRIs
	namespaces []*Namespace
	prefixes   map[string]string // by the IRI of the namespace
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

func (s *turtle) Append(out []byte, node *Node) []byte { return s.Stream(out, node, keepAll) }

func (s *turtle) Stream(out []byte, root *Node, drain Drain) []byte {
	root.Walk(func(node *Node) { out = s.appendNode(drain(out), node) })
	return out
}

func (s *turtle) Extend(out []byte, node *Node) []byte { return s.Append(out, node) }

// appendNode writes a block with the subject on one line, and then a line for each triple.
func (s *turtle) appendNode(out []byte, node *Node) []byte {
	out = append(out, '\n')
	out = s.appendName(out, node.IRI)
	out = append(out, '\n')

	remaining := 0 // objects yet to write
	for _, property := range node.Properties {
		remaining += len(property.Objects)
	}
	if node.Class != nil {
		lineStart := len(out)
		out = appendAll(out, "    a ", node.Class.Namespace.Prefix, ":", node.Class.Name)
		out = appendPunctuation(out, remaining)
		out = appendComment(out, lineStart, "", node.Class.Label)
		out = append(out, '\n')
	}
	for _, property := range node.Properties {
		for _, object := range property.Objects {
			remaining--
			lineStart := len(out)
			out = appendPredicate(out, property.Term)
			if object.IRI == "" {
				out = appendLiteral(out, object)
				out = appendPunctuation(out, remaining)
			} else {
				out = s.appendName(out, object.IRI)
				out = appendPunctuation(out, remaining)
				out = appendComment(out, lineStart, property.Label, object.Text)
			}
			out = append(out, '\n')
		}
	}
	return out
}

func appendPredicate(out []byte, predicate *Term) []byte {
	if predicate.Namespace.Prefix == "" {
		return appendAll(out, "    <", predicate.Namespace.IRI, predicate.Name, "> ")
	}
	return appendAll(out, "    ", predicate.Namespace.Prefix, ":", predicate.Name, " ")
}

// appendPunctuation ends a triple, and its block too if no object remains.
func appendPunctuation(out []byte, remaining int) []byte {
	if remaining == 0 {
		return append(out, " ."...)
	}
	return append(out, " ;"...)
}

// appendComment adds "# topic: label" to the line that began at lineStart, if there is a label.
func appendComment(out []byte, lineStart int, topic, label string) []byte {
	const commentColumn = 36
	if label == "" {
		return out
	}
	for len(out)-lineStart < commentColumn {
		out = append(out, ' ')
	}
	out = append(out, " # "...)
	if topic != "" {
		out = appendAll(out, topic, ": ")
	}
	return append(out, text.Line(label)...)
}

// appendName writes an IRI with a prefix if it can, and else in full.
func (s *turtle) appendName(out []byte, iri string) []byte {
	split := strings.LastIndexAny(iri, "/#") + 1
	if prefix, known := s.prefixes[iri[:split]]; known && isSimpleName(iri[split:]) {
		return appendAll(out, prefix, ":", iri[split:])
	}
	return appendAll(out, "<", iri, ">")
}

// isSimpleName reports whether a name is ASCII letters and digits, which need no escape after a prefix.
func isSimpleName(name string) bool {
	for _, c := range []byte(name) {
		isAlphanumeric := '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
		if !isAlphanumeric {
			return false
		}
	}
	return name != ""
}
