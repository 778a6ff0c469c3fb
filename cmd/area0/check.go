package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
)

type checkCommand struct {
	jobFlags
	lines      lineFlags
	html, link string
	notes      bool
}

func newCheckCommand(stderr console.Console) *cobra.Command {
	var c checkCommand
	cmd := newCommand(stderr, "check [FILE...]", "help.check", "help.check-text", "help.check-examples")
	cmd.setJob(&c.jobFlags, c.execute)
	cmd.keepFlagOrder()
	c.languages.addTo(cmd, "flag.lang-messages", "en")
	c.lines.addTo(cmd)
	c.addSeparatorFlag(cmd)
	cmd.Flags().StringVar(&c.html, "html", "", cmd.say("flag.html"))
	cmd.Flags().StringVar(&c.link, "link", "", cmd.say("flag.link"))
	cmd.Flags().BoolVar(&c.notes, "notes", false, cmd.say("flag.notes"))
	c.addInferFlags(cmd)
	c.addInputFlags(cmd)
	return cmd.Command
}

func (c *checkCommand) execute(cmd command, job *job) error {
	if cmd.Flags().Changed("link") && c.html == "" {
		return message.Key("check.link-needs-html").Err()
	}
	output, err := job.createDerived(c.lines.output)
	if err != nil {
		return err
	}
	options := run.CheckOptions{Format: c.lines.format(cmd), Notes: c.notes}

	if c.html != "" {
		if err := c.checkPageName(); err != nil {
			return err
		}
		if cmd.Flags().Changed("link") {
			if options.Link, err = check.ParseLink(c.link); err != nil {
				return err
			}
		}
		page, err := job.create(c.html)
		if err != nil {
			return err
		}
		options.HTML = page
		protectReport(page, output)
	}

	return job.end(job.Check(cmd.Context(), job.start(output), output, options))
}

func (c *checkCommand) checkPageName() error {
	if outfile.Same(c.html, c.lines.output) {
		return message.Key("check.same-file").Err()
	}
	extension := extensionOf(c.html)
	if extension != "html" && extension != "htm" && holdsRecords(c.html) {
		return message.Key("check.would-overwrite").Err(c.html)
	}
	return nil
}

// protectReport keeps the lines of findings from harming the report. They are dropped if both would go to
// standard output, and "check --html report.html | head" still writes the whole page.
func protectReport(page, lines *outfile.File) {
	if page.IsStdout() && lines.IsStdout() {
		lines.Writer = io.Discard
	}
	lines.SurviveClosedPipe()
}
