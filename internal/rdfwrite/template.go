package rdfwrite

import (
	"bytes"
	"crypto/sha256"
	"strings"
	"sync"
)

// Placeholders for the IRIs of a node that is to become a Template. They are
// control characters, which neither a checked IRI nor a written text can hold.
const (
	// Subject stands for the IRI of the subject.
	Subject = "\x00"
	// FragmentStart may follow Subject, to name a part of it. See Fragment.
	FragmentStart = "\x01"
)

// Fragment returns the character that FragmentStart stands for: "#", or "-" if
// the subject has a fragment already.
func Fragment(subject []byte) byte {
	if bytes.IndexByte(subject, '#') >= 0 {
		return '-'
	}
	return '#'
}

// A Template is a written node, cut at each place where its subject goes.
// Writing it for a subject only copies bytes. No piece after the first is
// empty, since every syntax closes an IRI with some character.
type Template []string

// buffers holds the memory in which nodes are written before they are cut.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

// NewTemplate writes a node whose IRIs start with Subject.
func NewTemplate(syntax Syntax, node *Node) Template {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer = syntax.Append((*buffer)[:0], node)
	return strings.Split(string(*buffer), Subject)
}

// Append writes the node for a subject, which Syntax.EscapeIRI has returned.
func (t Template) Append(out, subject []byte) []byte {
	out = append(out, t[0]...)
	for _, piece := range t[1:] {
		out = append(out, subject...)
		if piece[0] == FragmentStart[0] {
			out = append(out, Fragment(subject))
			piece = piece[1:]
		}
		out = append(out, piece...)
	}
	return out
}

// AppendOnce appends what NewTemplate(syntax, node).Append(out, subject) would.
// It allocates no Template, so it is faster for a node that is written only once.
func AppendOnce(out []byte, syntax Syntax, node *Node, subject []byte) []byte {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer = syntax.Append((*buffer)[:0], node)
	rest := *buffer
	for {
		gap := bytes.IndexByte(rest, Subject[0])
		if gap < 0 {
			return append(out, rest...)
		}
		out = append(out, rest[:gap]...)
		out = append(out, subject...)
		rest = rest[gap+1:]
		if rest[0] == FragmentStart[0] {
			out = append(out, Fragment(subject))
			rest = rest[1:]
		}
	}
}

// NewSplitTemplate writes a node as N-Quads in two graphs. The triples that a
// smaller node has too go in the first, and the rest in the second.
func NewSplitTemplate(first, second string, node, smaller *Node) Template {
	// A record may have thousands of triples, and their hashes take less memory.
	shared := map[[sha256.Size]byte]bool{}
	eachTriple(smaller, func(triple []byte) { shared[sha256.Sum256(triple)] = true })

	inFirst := quadEnd(first)
	inSecond := quadEnd(second)
	var out strings.Builder
	eachTriple(node, func(triple []byte) {
		out.Write(triple)
		if shared[sha256.Sum256(triple)] {
			out.WriteString(inFirst)
		} else {
			out.WriteString(inSecond)
		}
	})
	return strings.Split(out.String(), Subject)
}

// eachTriple visits each line of N-Triples, without its final " .". The bytes
// are valid only during the call.
func eachTriple(root *Node, visit func([]byte)) {
	syntax := nquads{lineEnd: "\n"}
	var lines []byte
	root.Walk(func(node *Node) {
		lines = syntax.appendNode(lines[:0], node)
		for line := range bytes.Lines(lines) {
			visit(line[:len(line)-1])
		}
	})
}
