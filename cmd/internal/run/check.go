package run

import (
	"context"
	"io"

	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// CheckOptions adjust [Runner.Check].
type CheckOptions struct {
	Format text.Format
	Notes  bool // also list the findings that are only notes

	HTML io.Writer   // if set, receives the report as a page, unless an input fails
	Link *check.Link // if set, links each record in the report to its catalogue

	// Report, if set, is filled, for a caller that shows it in its own way.
	Report *check.Report
}

// Check writes a line for each finding, and then counts them by rule. It is strict, whatever the Runner says.
func (r Runner) Check(ctx context.Context, inputs []Input, output io.Writer, options CheckOptions) (Outcome, error) {
	r.Strict = true
	r.Describe.Notes = options.Notes
	r.Describe.ResourceTypes = options.Report != nil || options.HTML != nil
	p := r.newPass(inputs)
	printer := check.NewPrinter(options.Format, r.dataLanguage())
	counts := check.Counts{}

	job := lineJob[check.Prepared]{header: printer.Header(), startInput: printer.SetFile}
	job.shownFields = printer.Fields()
	job.Prepare = printer.Prepare
	job.Append = printer.Append
	job.Report = counts.Add
	report := options.Report
	if report == nil && options.HTML != nil {
		report = check.NewReport(r.dataLanguage(), r.Describe, options.Link)
	}
	if report != nil {
		addReport(&job, printer, report)
	}

	if err := job.run(ctx, p, r.linesTo(output, options.Format)); err != nil {
		return Outcome{}, err
	}
	if err := r.writeCounts(output, counts, options.Format); err != nil {
		return Outcome{}, err
	}
	if report != nil {
		report.Summary = job.Summary
		report.Counts = counts
	}
	if options.HTML != nil && !p.someFailed {
		if err := report.Write(options.HTML); err != nil {
			return Outcome{}, err
		}
	}
	return p.outcome(job.Summary), nil
}

// addReport makes a job show each input and each record to a report as well as to its printer.
func addReport(job *lineJob[check.Prepared], printer *check.Printer, report *check.Report) {
	job.shownFields = append(job.shownFields, report.Fields()...)
	job.startInput = func(name string) {
		printer.SetFile(name)
		report.SetFile(name)
	}
	job.Append = func(out []byte, item *unimarc.Item[check.Prepared]) []byte {
		item.Later = report.Look(item)
		return printer.Append(out, item)
	}
}

// writeCounts ends a text with the table of counts. It would spoil CSV or JSON, so then it goes to the console.
func (r Runner) writeCounts(output io.Writer, counts check.Counts, format text.Format) error {
	if len(counts) == 0 {
		return nil
	}
	if format != text.Plain {
		r.Console.Print(counts.Table(r.Console.Language))
		return nil
	}
	_, err := io.WriteString(output, "\n"+counts.Table(r.dataLanguage()))
	return err
}
