package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/internal/check"
	"github.com/area0-project/area0/internal/outfile"
	"github.com/area0-project/area0/internal/pipeline"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

type checkCommand struct {
	run
	lines        text.Format
	output, html string
	notes        bool
}

func newCheckCommand() *cobra.Command {
	c := checkCommand{run: run{strict: true}}
	command := &cobra.Command{
		Use:   "check [FILE...]",
		Short: "Find the records whose codes are wrong, missing or contradictory",
		Long: `Check prints a line for each finding, then the counts by rule. It exits with 1
if there is an error.

An error means that something was dropped or is contradictory. A warning means
that it was read, but should be checked. A note is a departure from the letter
of the format.`,
		Example: `  area0 check catalogue.mrc
  area0 check --lang fr --html rapport.html catalogue.mrc
  area0 check --notes --format csv catalogue.xml > findings.csv`,
		RunE: c.execute,
	}
	command.Flags().SortFlags = false
	c.addTo(command, "the `LANGUAGE` of the messages", "en")
	addFormatFlag(command, &c.lines)
	addOutputFlag(command, &c.output)
	command.Flags().StringVar(&c.html, "html", "", "also write a self-contained report to `FILE`")
	command.Flags().BoolVar(&c.notes, "notes", false, "add the notes")
	c.addInputFlags(command)
	return command
}

func (c *checkCommand) execute(command *cobra.Command, files []string) error {
	if err := c.start(files); err != nil {
		return err
	}
	output, err := c.create(c.output)
	if err != nil {
		return err
	}
	defer output.Discard()

	c.lines = formatOf(command, c.lines, c.output)
	printer, counts := check.NewPrinter(c.lines, c.voice()), check.Counts{}
	job := pipeline.Job[check.Prepared]{
		Options: unimarc.Options{Notes: c.notes, Wording: c.wording},
		Prepare: printer.Prepare, Append: printer.Append,
		Report: func(finding unimarc.Finding) { counts[finding.Rule]++ },
	}
	if c.html != "" {
		return c.executeWithPage(command, &job, printer, counts, output)
	}
	if err := runJob(command.Context(), &c.run, &job, output, printer.Header(), printer.SetFile); err != nil {
		return err
	}
	if err := c.writeCounts(output, counts); err != nil {
		return err
	}
	return c.finish(job.Summary, output)
}

func (c *checkCommand) executeWithPage(command *cobra.Command, job *pipeline.Job[check.Prepared], printer *check.Printer, counts check.Counts, output *outfile.File) error {
	if filepath.Clean(c.html) == filepath.Clean(c.output) {
		return errors.New("--html and -o name the same file")
	}
	// With the name forgotten, the flag takes the first input in its place.
	if extension := extensionOf(c.html); extension != "html" && extension != "htm" && holdsRecords(c.html) {
		return fmt.Errorf("--html would overwrite the records in %s; name the page first, as in --html report.html %[1]s", c.html)
	}
	page, err := c.create(c.html)
	if err != nil {
		return err
	}
	defer page.Discard()
	if page.IsStdout() && output.IsStdout() {
		output.Writer = io.Discard
	}
	output.SurviveClosedPipe()

	report := check.NewReport(c.voice(), c.wording)
	job.Observe = report.Observe
	err = runJob(command.Context(), &c.run, job, output, printer.Header(), func(name string) {
		printer.SetFile(name)
		report.SetFile(name)
	})
	if err == nil {
		err = c.writeCounts(output, counts)
	}
	if err == nil && !c.failed {
		err = report.Write(page, job.Summary, counts)
	}
	if err != nil {
		return err
	}
	return c.finish(job.Summary, output, page)
}

func holdsRecords(name string) bool {
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(name)
	if err != nil {
		return false
	}
	defer file.Close()
	_, err = marc.NewReader(file).Read()
	return err == nil
}

func (c *checkCommand) writeCounts(output io.Writer, counts check.Counts) error {
	if len(counts) == 0 {
		return nil
	}
	if c.lines != text.Plain {
		fmt.Fprint(os.Stderr, counts.Table(c.voice()))
		return nil
	}
	_, err := io.WriteString(output, "\n"+counts.Table(c.voice()))
	return err
}
