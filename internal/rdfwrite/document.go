package rdfwrite

import (
	"bytes"
	"io"
)

// A Document puts a header and a footer around the nodes written to it. It
// writes nothing before the first of them, so that a run which fails at once
// leaves no output.
type Document struct {
	Syntax *Syntax
	Output io.Writer

	started bool
	err     error // the first, after which nothing is written
}

// Write takes whole nodes, as Syntax.Append makes them.
func (d *Document) Write(nodes []byte) (int, error) {
	size := len(nodes)
	if !d.started {
		d.started = true
		d.write([]byte(d.Syntax.header))
		nodes = bytes.TrimPrefix(nodes, []byte(d.Syntax.separator))
	}
	d.write(nodes)
	if d.err != nil {
		return 0, d.err
	}
	return size, nil
}

// Close ends the document, which is valid even with no node.
func (d *Document) Close() error {
	// This writes the header, if no node has.
	if _, err := d.Write(nil); err != nil {
		return err
	}
	d.write([]byte(d.Syntax.footer))
	return d.err
}

func (d *Document) write(data []byte) {
	if d.err == nil && len(data) > 0 {
		_, d.err = d.Output.Write(data)
	}
}
