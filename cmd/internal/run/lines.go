package run

import (
	"context"
	"io"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A lineJob is a job that writes lines about records, as display and check do.
type lineJob[T any] struct {
	unimarc.Job[T]

	header      string            // goes before the first line
	shownFields []string          // to read as well, with no effect on what is found
	startInput  func(name string) // optional
}

// run takes every input of a pass through the job.
func (j *lineJob[T]) run(ctx context.Context, p *pass, output io.Writer) error {
	lines := &headedWriter{output: p.watch(output), header: j.header}
	j.Options = p.Describe
	j.Output = lines
	j.Progress = p.Progress.Update

	selection := j.Options.Selection()
	selection.Shown = j.shownFields
	err := p.readInputs(ctx, func(name string, reader *marc.Reader) error {
		if j.startInput != nil {
			j.startInput(name)
		}
		reader.Select = selection
		return j.Run(ctx, reader)
	})
	if err != nil || !p.someRead {
		return err
	}
	// An input that gave no line still gets a header.
	return lines.writeHeader()
}

// A headedWriter holds a header back until the first write, so that a run which reads nothing writes nothing.
type headedWriter struct {
	output io.Writer
	header string // empty once it is written
}

func (w *headedWriter) Write(data []byte) (int, error) {
	if err := w.writeHeader(); err != nil {
		return 0, err
	}
	return w.output.Write(data)
}

func (w *headedWriter) writeHeader() error {
	if w.header == "" {
		return nil
	}
	_, err := io.WriteString(w.output, w.header)
	w.header = ""
	return err
}
