package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/display"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

type displayCommand struct {
	run
	lines  text.Format
	output string
}

func newDisplayCommand() *cobra.Command {
	var d displayCommand
	command := &cobra.Command{
		Use:     "display [FILE...]",
		Short:   say("help.display"),
		Long:    say("help.display-text"),
		Example: say("help.display-examples"),
		RunE:    d.execute,
	}
	command.Flags().SortFlags = false
	d.addTo(command, "flag.lang-display", "en")
	addFormatFlag(command, &d.lines)
	addOutputFlag(command, &d.output)
	d.addDescribeFlags(command)
	d.addInputFlags(command)
	return command
}

func (d *displayCommand) execute(command *cobra.Command, files []string) error {
	if err := d.start(files); err != nil {
		return err
	}
	output, err := d.create(d.output)
	if err != nil {
		return err
	}
	defer output.Discard()
	printer := display.Printer{Format: formatOf(command, d.lines, d.output), Languages: d.languages, Infer: d.infer}
	job := unimarc.Job[[]byte]{Options: d.describeOptions(), Prepare: printer.Prepare, Append: printer.Append, Report: d.report}
	if err := runJob(command.Context(), &d.run, &job, output, printer.Header(), func(string) {}); err != nil {
		return err
	}
	if languages := printer.InEnglish(); len(languages) > 0 {
		warn("display.in-english", strings.Join(languages, ", "))
	}
	return d.finish(job.Summary, output)
}
