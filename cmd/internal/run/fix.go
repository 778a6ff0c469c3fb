package run

import (
	"bufio"
	"context"
	"io"

	"github.com/area0-project/area0/cmd/internal/fix"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// FixOptions adjust [Runner.Fix].
type FixOptions struct {
	Style       unimarc.Style // of the fields that are added
	ChangedOnly bool          // leave out the records that need nothing
	Log         io.Writer     // if set, receives a CSV row for each change

	// DryRun writes the changes to the output as a diff, in place of the records and the log.
	DryRun bool
}

// Fix copies the records of an input with their coded fields mended, and completed if inference is on.
func (r Runner) Fix(ctx context.Context, input Input, output io.Writer, options FixOptions) (Outcome, error) {
	p := r.newPass([]Input{input})
	records := p.watch(output)
	var changes *changeList
	switch {
	case options.DryRun:
		changes = newDiff(records, r.dataLanguage())
		records = io.Discard
	case options.Log != nil:
		changes = newLog(options.Log)
	}

	summary, err := p.fix(ctx, records, changes, options)
	if err != nil {
		return Outcome{}, err
	}
	if changes != nil && !p.someFailed {
		if err := changes.output.Flush(); err != nil {
			return Outcome{}, err
		}
	}

	outcome := p.outcome(summary.Summary)
	if outcome.SummaryLine != "" {
		outcome.SummaryLine += countChanges(summary, options.DryRun, r.Console.Language)
	}
	return outcome, nil
}

// fix rewrites the input, and lists its changes unless changes is nil.
func (p *pass) fix(
	ctx context.Context, records io.Writer, changes *changeList, options FixOptions,
) (summary unimarc.FixSummary, err error) {
	// Changed cannot return an error, so a list that fails stops the run through its context.
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	job := unimarc.FixOptions{
		Describe:    p.Describe,
		Style:       options.Style,
		ChangedOnly: options.ChangedOnly,
		Report:      p.reportUnmended,
		Progress:    p.Progress.Update,
	}
	if changes != nil {
		job.Changed = func(record unimarc.Fixed) {
			if err := changes.add(record); err != nil {
				stop(err)
			}
		}
	}
	err = p.readInputs(ctx, func(_ string, reader *marc.Reader) (err error) {
		summary, err = unimarc.Fix(ctx, reader, records, job)
		return err
	})
	return summary, err
}

// reportUnmended prints the errors that are left, and names every record that could not be rewritten.
func (p *pass) reportUnmended(finding unimarc.Finding) {
	if finding.Rule == unimarc.NotFixed {
		p.print(finding)
	} else {
		p.reportError(finding)
	}
}

// countChanges returns the end of the summary line, such as "; 2 changed, 0 not rewritable".
func countChanges(summary unimarc.FixSummary, dryRun bool, language message.Language) string {
	changed := language.Say("fix.changed", summary.Changed)
	if dryRun {
		changed = language.Say("fix.would-change", summary.Changed)
	}
	return language.Say("fix.summary", changed, language.Say("fix.not-fixed", summary.NotFixed))
}

// A changeList writes the changes of each record, as a diff or as a log.
type changeList struct {
	output        *bufio.Writer
	appendChanges func([]byte, unimarc.Fixed) []byte
}

func newDiff(output io.Writer, language message.Language) *changeList {
	appendDiff := func(out []byte, record unimarc.Fixed) []byte { return fix.AppendDiff(out, record, language) }
	return &changeList{output: bufio.NewWriter(output), appendChanges: appendDiff}
}

func newLog(output io.Writer) *changeList {
	rows := bufio.NewWriter(output)
	_, _ = rows.WriteString(fix.LogHeader()) // Flush returns the error.
	return &changeList{output: rows, appendChanges: fix.AppendLog}
}

func (l *changeList) add(record unimarc.Fixed) error {
	_, err := l.output.Write(l.appendChanges(l.output.AvailableBuffer(), record))
	return err
}
