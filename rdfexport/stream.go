package rdfexport

import (
	"bytes"
	"io"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

// With ProfileStatements, each content has a node for each of its media types. A
// record at the limits then has 18,000 nodes, and tens of megabytes of text. Such
// a record is not written into its batch. It is mapped when its turn comes, and
// goes to the output in pieces.
const (
	mostNodesInBatch = 100
	pieceSize        = 64 << 10
)

func isLarge(description *unimarc.Description, options *Options) bool {
	if options.Profiles&ProfileStatements == 0 {
		return false
	}
	nodes := 0
	for i := range description.Contents {
		nodes += max(len(description.Contents[i].Media), 1)
	}
	return nodes > mostNodesInBatch
}

// streamOf returns the Item.Stream of a large record.
func (w *Writer) streamOf(description *unimarc.Description, subject []byte, links links) func(io.Writer) error {
	subject = w.syntax.EscapeIRI(bytes.Clone(subject))
	return func(output io.Writer) error {
		// The mappings are not released, since the pool would keep their many nodes.
		m := newMapping(description, links.set(), &w.options)
		recorded := m.recorded()
		w.noteForClose(m.usedTerms, recorded.usedTerms, m.leftOut)()
		syntax := w.syntax
		if recorded != m {
			syntax = w.splitSyntax(recorded)
		}
		pieces := pieceWriter{output: output, syntax: syntax, subject: subject, links: links}
		pieces.write(syntax.Stream(nil, &m.node, pieces.drain))
		return pieces.err
	}
}

// A pieceWriter writes the text of one record, with its IRIs in place of the placeholders.
type pieceWriter struct {
	output  io.Writer
	syntax  rdfwrite.Syntax
	subject []byte
	links   links

	filled []byte
	err    error // the first, after which nothing is written
}

func (p *pieceWriter) drain(written []byte) []byte {
	if len(written) < pieceSize {
		return written
	}
	p.write(written)
	return written[:0]
}

func (p *pieceWriter) write(written []byte) {
	if p.err == nil {
		p.filled = rdfwrite.AppendFilled(p.filled[:0], written, p.subject)
		p.filled = p.links.fill(p.filled, 0, p.syntax)
		_, p.err = p.output.Write(p.filled)
	}
}
