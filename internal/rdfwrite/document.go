package rdfwrite

import (
	"bytes"
	"crypto/sha256"
	"io"
	"strings"
	"sync"
)

// A Document puts a header and a footer around the nodes written to it. It
// writes nothing before the first of them, so that a run which fails at once
// leaves no output.
type Document struct {
	Syntax Syntax
	Output io.Writer

	started bool
	err     error
}

// Write takes whole nodes, as Syntax.Append makes them.
func (d *Document) Write(nodes []byte) (int, error) {
	size := len(nodes)
	if !d.started {
		d.started = true
		d.write([]byte(d.Syntax.Header()))
		nodes = bytes.TrimPrefix(nodes, []byte(d.Syntax.Separator()))
	}
	if d.write(nodes); d.err != nil {
		return 0, d.err
	}
	return size, nil
}

// Close ends the document, which is valid even with no node.
func (d *Document) Close() error {
	if _, err := d.Write(nil); err != nil {
		return err
	}
	d.write([]byte(d.Syntax.Footer()))
	return d.err
}

func (d *Document) write(data []byte) {
	if d.err == nil && len(data) > 0 {
		_, d.err = d.Output.Write(data)
	}
}

// Stand-ins in the IRIs of a Template. No IRI or written text can hold them.
const (
	Subject       = "\x00"
	FragmentStart = "\x01" // "#", or "-" if the subject has a fragment already
)

// A Template is a written node with gaps for its subject, one between each two pieces.
type Template []string

// NewTemplate writes a node whose IRIs start with Subject.
func NewTemplate(syntax Syntax, node *Node) Template {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer = syntax.Append((*buffer)[:0], node)
	return strings.Split(string(*buffer), Subject)
}

// AppendOnce is what a Template of the node would append, for less than it costs to make one.
func AppendOnce(out []byte, syntax Syntax, node *Node, subject []byte) []byte {
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer = syntax.Append((*buffer)[:0], node)
	for rest := *buffer; ; {
		gap := bytes.IndexByte(rest, Subject[0])
		if gap < 0 {
			return append(out, rest...)
		}
		if out, rest = append(append(out, rest[:gap]...), subject...), rest[gap+1:]; rest[0] == FragmentStart[0] {
			out, rest = append(out, Fragment(subject)), rest[1:]
		}
	}
}

// NewSplitTemplate writes a node as N-Quads in two graphs: in the first what a
// smaller node says too, and in the second the rest.
func NewSplitTemplate(first, second string, node, smaller *Node) Template {
	shared := map[[sha256.Size]byte]bool{}
	eachTriple(smaller, func(triple []byte) { shared[sha256.Sum256(triple)] = true })
	var out strings.Builder
	inFirst, inSecond := quadEnd(first), quadEnd(second)
	eachTriple(node, func(triple []byte) {
		if out.Write(triple); shared[sha256.Sum256(triple)] {
			out.WriteString(inFirst)
		} else {
			out.WriteString(inSecond)
		}
	})
	return strings.Split(out.String(), Subject)
}

// eachTriple holds one node's lines at a time, since a record may have thousands.
func eachTriple(root *Node, visit func([]byte)) {
	syntax, lines := nquads{end: "\n"}, []byte(nil)
	root.Walk(func(node *Node) {
		lines = syntax.appendNode(lines[:0], node)
		for line := range bytes.Lines(lines) {
			visit(line[:len(line)-1])
		}
	})
}

var buffers = sync.Pool{New: func() any { return new([]byte) }}

// Append writes the node for a subject from Syntax.EscapeIRI.
func (t Template) Append(out, subject []byte) []byte {
	out = append(out, t[0]...)
	for _, piece := range t[1:] {
		out = append(out, subject...)
		if piece[0] == FragmentStart[0] {
			out, piece = append(out, Fragment(subject)), piece[1:]
		}
		out = append(out, piece...)
	}
	return out
}

// Fragment returns the character that FragmentStart stands for.
func Fragment(subject []byte) byte {
	if bytes.IndexByte(subject, '#') >= 0 {
		return '-'
	}
	return '#'
}
