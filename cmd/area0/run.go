package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// errorsShown is how many error findings a run prints without --strict.
const errorsShown = 20

// A run is one pass of a command over its files.
type run struct {
	languageFlags
	inferFlags
	from, encodingName      string
	quiet, strict, noDerive bool

	files      []string
	moreFields []string // to read, besides those that describe a record
	format     marc.Format
	encoding   marc.Encoding
	printer    *check.Printer // of findings on standard error
	progress   progress
	pages      pages
	errors     int    // error findings so far, other than unreadable records
	failed     bool   // a file could not be read
	usable     bool   // a file could
	outcome    string // ends the summary
}

func (r *run) addInputFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&r.from, "from", "auto", say("flag.from"))
	flags.StringVar(&r.encodingName, "encoding", "auto", say("flag.encoding"))
	flags.BoolVarP(&r.quiet, "quiet", "q", false, say("flag.quiet"))
	complete(command, "from", oneOf("auto", "iso2709", "xml", "json", "lines"))
	complete(command, "encoding", oneOf("auto", "utf-8", "utf-16", "iso5426", "marc8", "latin1", "windows-1252", "windows-1251"))
}

func (r *run) addDescribeFlags(command *cobra.Command) {
	r.addInferFlags(command)
	command.Flags().BoolVar(&r.noDerive, "no-derive", false, say("flag.no-derive"))
	command.Flags().BoolVar(&r.strict, "strict", false, say("flag.strict"))
}

// start checks the flags that the commands share.
func (r *run) start(files []string) (err error) {
	if r.files = files; len(files) == 0 {
		r.files = []string{"-"}
	}
	if expandsWildcards {
		r.files = expandWildcards(r.files)
	}
	if r.format, err = marc.ParseFormat(r.from); err != nil {
		return err
	}
	if r.encoding, err = marc.ParseEncoding(r.encodingName); err != nil {
		return err
	}
	if err := r.settle(); err != nil {
		return err
	}
	if err := r.loadRules(); err != nil {
		return err
	}
	r.printer = check.NewPrinter(text.Plain, voice)
	return nil
}

func (r *run) describeOptions() unimarc.Options {
	return unimarc.Options{NoDerive: r.noDerive, Wording: r.wording, Infer: r.infer, Rules: r.rules}
}

func (r *run) create(output string) (*outfile.File, error) {
	return outfile.Create(output, withContents(slices.Concat(r.files, r.overlays, r.ruleFiles)))
}

// eachFile reads on past a file that cannot be read, and stops if the output fails.
func (r *run) eachFile(output *outfile.File, process func(name string, reader *marc.Reader) error) error {
	// A bar would garble data that goes to the same terminal.
	if !r.quiet && isTerminal(os.Stderr) && (!output.IsStdout() || !isTerminal(os.Stdout)) {
		r.progress.start(r.files)
	}
	defer r.progress.clear()
	for _, name := range r.files {
		r.printer.SetFile(name)
		err := r.readFile(name, process)
		if _, inOutput := errors.AsType[*outfile.Error](err); inOutput {
			return err
		}
		if r.usable = r.usable || err == nil; err != nil {
			r.failed = true
			r.progress.clear()
			complain(inputError(name, err))
		}
	}
	return nil
}

// report prints the findings that export and display do not merely count.
func (r *run) report(finding unimarc.Finding) {
	if finding.Severity() != unimarc.Error {
		return
	}
	if finding.Rule != unimarc.UnreadableRecord {
		if r.errors++; r.errors > errorsShown && !r.strict {
			return
		}
	}
	r.print(finding)
}

func (r *run) print(finding unimarc.Finding) {
	r.progress.clear()
	_, _ = os.Stderr.Write(r.printer.Line(finding))
}

// reportUnreadable serves the commands that leave the other findings to check.
func (r *run) reportUnreadable(finding unimarc.Finding) {
	if finding.Rule == unimarc.UnreadableRecord {
		r.report(finding)
	}
}

// finish puts the outputs in place unless a file failed, and gives the summary
// and the exit status.
func (r *run) finish(summary unimarc.Summary, outputs ...*outfile.File) error {
	for _, output := range outputs {
		if r.failed {
			break
		}
		if err := output.Commit(); err != nil {
			return err
		}
	}
	if remark := r.pages.remark(); remark != "" {
		warn("common.text", remark)
	}
	if !r.quiet && (r.usable || summary.Records() > 0) {
		line := r.summarise(summary)
		if hidden := r.errors - errorsShown; hidden > 0 && !r.strict {
			line = say("summary.not-shown", line, hidden)
		}
		fmt.Fprintln(os.Stderr, line+r.outcome)
		if summary.NotCoded > 0 && !r.infer {
			tell("summary.hint")
		}
	}
	switch {
	case r.failed:
		return failure
	case summary.Unreadable > 0, r.strict && summary.Errors > 0:
		return faultyRecords
	}
	return nil
}

// A headed writer puts a header before the first thing written, so that a run
// which reads nothing writes nothing.
type headed struct {
	io.Writer
	header string
}

func (h *headed) Write(data []byte) (int, error) {
	if header := h.header; header != "" {
		h.header = ""
		if _, err := io.WriteString(h.Writer, header); err != nil {
			return 0, err
		}
	}
	if len(data) == 0 {
		return 0, nil
	}
	return h.Writer.Write(data)
}

// runJob takes every file through a job that writes lines.
func runJob[T any](ctx context.Context, r *run, job *unimarc.Job[T], output *outfile.File, header string, setFile func(string)) error {
	job.Output, job.Progress = &headed{output, header}, r.progress.update
	selection := job.Options.Selection()
	selection.Tags = append(selection.Tags, r.moreFields...)
	err := r.eachFile(output, func(name string, reader *marc.Reader) error {
		setFile(name)
		reader.Select = selection
		return job.Run(ctx, reader)
	})
	if err == nil && r.usable {
		_, err = job.Output.Write(nil)
	}
	return err
}

// summarise returns the line that accounts for a run.
func (r *run) summarise(s unimarc.Summary) string {
	described := say("summary.described", s.Described)
	if r.infer {
		described = say("summary.inferred", described, s.Inferred)
	}
	return say("summary.line", say("summary.records", s.Records()), described,
		say("summary.not-coded", s.NotCoded), say("summary.deleted", s.Deleted), say("summary.unreadable", s.Unreadable),
		say("summary.errors", s.Errors), say("summary.warnings", s.Warnings))
}
