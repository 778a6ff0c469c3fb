package rdfwrite

import (
	"bytes"
	"io"
	"strings"
	"unique"
)

// Placeholders may start the IRIs of a node that serves many subjects. Each is a
// letter after a control character, which neither a checked IRI nor a written text can hold.
const (
	mark = "\x00"

	Subject = mark + "s"
	Part    = mark + "p" // the subject and "#", or "-" if it has a fragment already
	Work    = mark + "w"
	Source  = mark + "o"
)

// IRIs are what the placeholders stand for. Work and Source may be nil.
type IRIs struct{ Subject, Work, Source []byte }

// Fill returns an IRI without its placeholder, if it has one.
func (v *IRIs) Fill(iri string) string {
	if piece, found := strings.CutPrefix(iri, mark); found {
		return string(v.appendPieces(make([]byte, 0, 128), piece))
	}
	return iri
}

// appendPieces appends texts that each start with the letter of a placeholder.
func (v *IRIs) appendPieces(out []byte, pieces ...string) []byte {
	for _, piece := range pieces {
		switch piece[0] {
		case Subject[1]:
			out = append(out, v.Subject...)
		case Part[1]:
			out = append(out, v.Subject...)
			if bytes.IndexByte(v.Subject, '#') >= 0 {
				out = append(out, '-')
			} else {
				out = append(out, '#')
			}
		case Work[1]:
			out = append(out, v.Work...)
		case Source[1]:
			out = append(out, v.Source...)
		}
		out = append(out, piece[1:]...)
	}
	return out
}

// A Template is a written node, cut at each placeholder. Writing it for a subject only copies bytes.
type Template struct {
	pieces []string
	// Many descriptions differ only in their evidence, and are written alike. They share their text.
	shared unique.Handle[string]
}

// NewTemplate cuts what a Syntax has written.
func NewTemplate(written []byte) *Template {
	shared := unique.Make(string(written))
	return &Template{pieces: strings.Split(shared.Value(), mark), shared: shared}
}

// AppendFilled appends a template, with IRIs for its placeholders.
func (s *Syntax) AppendFilled(out []byte, template *Template, iris IRIs) []byte {
	if escape := s.escapeIRI; escape != nil {
		iris = IRIs{Subject: escape(iris.Subject), Work: escape(iris.Work), Source: escape(iris.Source)}
	}
	out = append(out, template.pieces[0]...)
	return iris.appendPieces(out, template.pieces[1:]...)
}

// Stream writes what AppendFilled would for a node that describes very many others, without holding all its text.
func (s *Syntax) Stream(output io.Writer, node *Node, iris IRIs) (err error) {
	const pieceSize = 64 << 10
	var filled []byte
	write := func(written []byte) {
		if err == nil {
			once := &Template{pieces: strings.Split(string(written), mark)}
			filled = s.AppendFilled(filled[:0], once, iris)
			_, err = output.Write(filled)
		}
	}
	write(s.appendTree(nil, node, func(written []byte) []byte {
		if len(written) < pieceSize {
			return written
		}
		write(written)
		return written[:0]
	}))
	return err
}
