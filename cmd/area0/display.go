package main

import (
	"github.com/spf13/cobra"

	"github.com/area0-project/area0/internal/display"
	"github.com/area0-project/area0/internal/pipeline"
	"github.com/area0-project/area0/internal/text"
)

type displayCommand struct {
	run
	lines  text.Format
	output string
}

func newDisplayCommand() *cobra.Command {
	var d displayCommand
	command := &cobra.Command{
		Use:   "display [FILE...]",
		Short: "Print the ISBD Area 0 of each record",
		Long: `Display prints a line for each record that has an Area 0: its 001 (or # and its
number), then a tab and the Area 0 for each language.

CSV and JSON Lines add the codes, labels and IRIs of each part, the carrier, and
whether a value was derived.`,
		Example: `  area0 display catalogue.mrc
  area0 display --lang en,fr --format csv catalogue.xml > area0.csv
  area0 display --wording italian.yaml --lang it catalogue.mrc`,
		RunE: d.execute,
	}
	command.Flags().SortFlags = false
	d.addTo(command, "the `LANGUAGES` of the display", "en")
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
	printer := display.Printer{Format: formatOf(command, d.lines, d.output), Languages: d.languages}
	job := pipeline.Job[[]byte]{Options: d.describeOptions(), Prepare: printer.Prepare, Append: printer.Append, Report: d.report}
	if err := runJob(command.Context(), &d.run, &job, output, printer.Header(), func(string) {}); err != nil {
		return err
	}
	return d.finish(job.Summary, output)
}
