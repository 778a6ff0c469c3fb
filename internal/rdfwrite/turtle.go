package rdfwrite

import (
	"fmt"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// Turtle returns Turtle for people to read: a block for each node, and a label
// as a comment beside each opaque name.
func Turtle(vocabulary Vocabulary) *Syntax {
	names, header := declarePrefixes(vocabulary, "@prefix %s: <%s> .\n")
	return &Syntax{header: header, appendTree: inTurn(names.appendNode)}
}

// prefixes holds the prefix for the IRI of each namespace.
type prefixes map[string]string

// declarePrefixes returns those of a vocabulary, and a line in some format for each.
func declarePrefixes(vocabulary Vocabulary, format string) (prefixes, string) {
	declared := prefixes{}
	var lines strings.Builder
	for _, namespace := range append(vocabulary.termNamespaces(), vocabulary.Namespaces...) {
		declared[namespace.IRI] = namespace.Prefix
		fmt.Fprintf(&lines, format, namespace.Prefix, namespace.IRI)
	}
	return declared, lines.String()
}

// appendNode writes a block with the subject on one line, and then a line for each triple.
func (p prefixes) appendNode(out []byte, node *Node) []byte {
	out = append(out, '\n')
	out = p.appendName(out, node.IRI)
	out = append(out, '\n')

	remaining := len(node.Classes) // triples yet to write
	for _, property := range node.Properties {
		remaining += len(property.Objects)
	}
	for _, class := range node.Classes {
		remaining--
		lineStart := len(out)
		out = appendAll(out, "    a ", class.Namespace.Prefix, ":", class.Name)
		out = appendPunctuation(out, remaining)
		out = appendComment(out, lineStart, "", class.Label)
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
				out = p.appendName(out, object.IRI)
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
func (p prefixes) appendName(out []byte, iri string) []byte {
	split := strings.LastIndexAny(iri, "/#") + 1
	if prefix, known := p[iri[:split]]; known && isSimpleName(iri[split:]) {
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
