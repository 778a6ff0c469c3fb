package run

import (
	"bufio"
	"context"
	"io"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// FixOptions adjust [Runner.Fix].
type FixOptions struct {
	Style       unimarc.Style // of the fields that are added
	ChangedOnly bool          // leave out the records that need nothing

	// These outputs are optional.
	Log    io.Writer // receives a CSV row for each change
	Review io.Writer // receives a CSV row for each thing that is left to a cataloguer
	Undo   io.Writer // receives the changed records as they were

	// Left, if set, receives each thing that is left to a cataloguer, in place of Review.
	Left func(unimarc.Leftover)

	// DryRun writes the changes to the output as a diff, in place of the records and the log.
	DryRun bool
}

// Fix copies the records of an input with their coded fields mended, and completed if inference is on.
func (r Runner) Fix(ctx context.Context, input Input, output io.Writer, options FixOptions) (Outcome, error) {
	// A callback cannot return an error, so a list that fails stops the run through its context.
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	p := r.newPass([]Input{input})
	records := p.watch(output)
	job := unimarc.FixOptions{
		Describe:    p.Describe,
		Style:       options.Style,
		ChangedOnly: options.ChangedOnly,
		Report:      p.reportUnmended,
		Review:      options.Left,
		Progress:    p.Progress.Update,
	}
	lists := lists{stop: stop}
	language := r.dataLanguage()
	switch {
	case options.DryRun:
		job.Changed = addList(&lists, records, "", func(out []byte, record unimarc.Fixed) []byte {
			return appendDiff(out, record, language)
		})
		records = io.Discard
	case options.Log != nil:
		job.Changed = addList(&lists, r.linesTo(options.Log, text.CSV), logHeader, appendLog)
	}
	if options.Review != nil {
		review := r.linesTo(options.Review, text.CSV)
		job.Review = addList(&lists, review, reviewHeader, func(out []byte, l unimarc.Leftover) []byte {
			return appendReview(out, l, language)
		})
	}

	var summary unimarc.FixSummary
	err := p.readInputs(ctx, func(_ string, reader *marc.Reader) (err error) {
		if options.Undo != nil {
			reader.Originals = p.watch(options.Undo)
		}
		summary, err = unimarc.Fix(ctx, reader, records, job)
		return err
	})
	if err == nil && !p.someFailed {
		err = lists.flush()
	}
	if err != nil {
		return Outcome{}, err
	}
	return p.fixOutcome(summary, options.DryRun), nil
}

func (p *pass) fixOutcome(summary unimarc.FixSummary, dryRun bool) Outcome {
	if summary.WithoutID > 0 && !p.someFailed {
		p.Console.Warn("fix.without-id", summary.WithoutID)
	}
	outcome := p.outcome(summary.Summary)
	outcome.Changed = summary.Changed
	if outcome.SummaryLine != "" {
		outcome.SummaryLine += countChanges(summary, dryRun, p.Console.Language)
	}
	return outcome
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

// lists is the outputs that are written an item at a time: a diff, a log, a review.
type lists struct {
	outputs []*bufio.Writer
	stop    func(error)
}

// addList starts a list, and returns the function that adds an item to it.
func addList[T any](l *lists, output io.Writer, header string, appendItem func([]byte, T) []byte) func(T) {
	buffer := bufio.NewWriter(output)
	_, _ = buffer.WriteString(header) // Flush returns the error.
	l.outputs = append(l.outputs, buffer)
	return func(item T) {
		if _, err := buffer.Write(appendItem(buffer.AvailableBuffer(), item)); err != nil {
			l.stop(err)
		}
	}
}

func (l *lists) flush() error {
	for _, output := range l.outputs {
		if err := output.Flush(); err != nil {
			return err
		}
	}
	return nil
}
