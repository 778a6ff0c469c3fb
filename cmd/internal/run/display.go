package run

import (
	"context"
	"io"
	"strings"

	"github.com/area0-project/area0/cmd/internal/display"
	"github.com/area0-project/area0/internal/text"
)

// DisplayOptions adjust [Runner.Display].
type DisplayOptions struct {
	Format text.Format
	All    bool // also write a line for a record that has no Area 0
	Types  bool // as text, write the resource types in place of Area 0
}

// Display writes a line for each record that has an Area 0.
func (r Runner) Display(
	ctx context.Context, inputs []Input, output io.Writer, options DisplayOptions,
) (Outcome, error) {
	r.Describe.ResourceTypes = options.Types || options.Format != text.Plain
	p := r.newPass(inputs)
	printer := display.Printer{
		Format:    options.Format,
		Languages: r.languages(),
		Infer:     r.Describe.Infers(),
		All:       options.All,
		Types:     options.Types,
	}
	job := lineJob[[]byte]{header: printer.Header()}
	job.Prepare = printer.Prepare
	job.Append = printer.Append
	job.Report = p.reportError
	if err := job.run(ctx, p, r.linesTo(output, options.Format)); err != nil {
		return Outcome{}, err
	}
	if languages := printer.InEnglish(); len(languages) > 0 {
		r.Console.Warn("display.in-english", strings.Join(languages, ", "))
	}
	return p.outcome(job.Summary), nil
}
