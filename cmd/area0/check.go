package main

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

type checkCommand struct {
	run
	lines        text.Format
	output, html string
	link         string
	notes        bool
}

func newCheckCommand() *cobra.Command {
	c := checkCommand{run: run{strict: true}}
	command := &cobra.Command{
		Use:     "check [FILE...]",
		Short:   say("help.check"),
		Long:    say("help.check-text"),
		Example: say("help.check-examples"),
		RunE:    c.execute,
	}
	command.Flags().SortFlags = false
	c.addTo(command, "flag.lang-messages", "en")
	addFormatFlag(command, &c.lines)
	addOutputFlag(command, &c.output)
	command.Flags().StringVar(&c.html, "html", "", say("flag.html"))
	command.Flags().StringVar(&c.link, "link", "", say("flag.link"))
	command.Flags().BoolVar(&c.notes, "notes", false, say("flag.notes"))
	c.addInferFlags(command)
	c.addInputFlags(command)
	return command
}

func (c *checkCommand) execute(command *cobra.Command, files []string) error {
	if err := c.start(files); err != nil {
		return err
	}
	if command.Flags().Changed("link") && c.html == "" {
		return message.Key("check.link-needs-html").Err()
	}
	output, err := c.create(c.output)
	if err != nil {
		return err
	}
	defer output.Discard()

	c.lines = formatOf(command, c.lines, c.output)
	printer, counts := check.NewPrinter(c.lines, c.dataVoice()), check.Counts{}
	job := unimarc.Job[check.Prepared]{
		Options: c.describeOptions(),
		Prepare: printer.Prepare, Append: printer.Append,
		Report: counts.Add,
	}
	job.Options.Notes = c.notes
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

func (c *checkCommand) executeWithPage(command *cobra.Command, job *unimarc.Job[check.Prepared], printer *check.Printer, counts check.Counts, output *outfile.File) error {
	if outfile.Same(c.html, c.output) {
		return message.Key("check.same-file").Err()
	}
	if extension := extensionOf(c.html); extension != "html" && extension != "htm" && holdsRecords(c.html) {
		return message.Key("check.would-overwrite").Err(c.html)
	}
	report := check.NewReport(c.dataVoice(), job.Options)
	if command.Flags().Changed("link") {
		if err := report.SetLink(c.link); err != nil {
			return err
		}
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

	c.moreFields = report.Fields()
	job.Append = func(out []byte, item *unimarc.Item[check.Prepared]) []byte {
		item.Later = report.Look(item)
		return printer.Append(out, item)
	}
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

// holdsRecords guards a flag whose name was forgotten, and which took an input in its place.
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
		fmt.Fprint(os.Stderr, counts.Table(voice))
		return nil
	}
	_, err := io.WriteString(output, "\n"+counts.Table(c.dataVoice()))
	return err
}
