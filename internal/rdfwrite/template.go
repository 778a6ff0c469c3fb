package rdfwrite

import (
	"bytes"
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
	return AppendFilled(out, *buffer, subject)
}

// AppendFilled appends written text with a subject in place of its placeholders.
func AppendFilled(out, written, subject []byte) []byte {
	for {
		gap := bytes.IndexByte(written, Subject[0])
		if gap < 0 {
			return append(out, written...)
		}
		out = append(out, written[:gap]...)
		out = append(out, subject...)
		written = written[gap+1:]
		if written[0] == FragmentStart[0] {
			out = append(out, Fragment(subject))
			written = written[1:]
		}
	}
}
