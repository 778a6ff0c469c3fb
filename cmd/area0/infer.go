package main

import (
	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

type inferCommand struct {
	run
	lines  text.Format
	output string
}

func newInferCommand() *cobra.Command {
	var c inferCommand
	c.infer = true
	command := &cobra.Command{
		Use:     "infer [FILE...]",
		Short:   say("help.infer"),
		Long:    say("help.infer-text"),
		Example: say("help.infer-examples"),
		RunE:    c.execute,
	}
	command.Flags().SortFlags = false
	c.addRulesFlag(command)
	c.addTo(command, "flag.lang-messages", "en")
	addFormatFlag(command, &c.lines)
	addOutputFlag(command, &c.output)
	c.addInputFlags(command)
	return command
}

func (c *inferCommand) execute(command *cobra.Command, files []string) error {
	if err := c.start(files); err != nil {
		return err
	}
	output, err := c.create(c.output)
	if err != nil {
		return err
	}
	defer output.Discard()
	found := survey.New(c.describeOptions(), c.languages[0])
	job := unimarc.Job[struct{}]{
		Options: c.describeOptions(),
		Append: func(out []byte, item *unimarc.Item[struct{}]) []byte {
			item.Later = found.Look(item.Record, item.Description)
			return out
		},
		Report: c.reportUnreadable,
	}
	if err := runJob(command.Context(), &c.run, &job, output, "", func(string) {}); err != nil {
		return err
	}
	if c.usable {
		if _, err := output.Write(found.Append(nil, formatOf(command, c.lines, c.output), c.dataVoice())); err != nil {
			return err
		}
	}
	return c.finish(job.Summary, output)
}
