package main

import (
	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
)

type displayCommand struct {
	jobFlags
	lines lineFlags
	all   bool
}

func newDisplayCommand(stderr console.Console) *cobra.Command {
	var c displayCommand
	cmd := newCommand(stderr, "display [FILE...]", "help.display", "help.display-text", "help.display-examples")
	cmd.setAction(c.execute)
	cmd.keepFlagOrder()
	c.languages.addTo(cmd, "flag.lang-display", "en")
	c.lines.addTo(cmd)
	cmd.Flags().BoolVar(&c.all, "all", false, cmd.say("flag.all"))
	c.addDescribeFlags(cmd)
	c.addInputFlags(cmd)
	return cmd.Command
}

func (c *displayCommand) execute(cmd command, args []string) error {
	job, err := newJob(cmd, &c.jobFlags, args)
	if err != nil {
		return err
	}
	output, err := job.create(c.lines.output)
	if err != nil {
		return err
	}
	defer output.Discard()

	options := run.DisplayOptions{Format: c.lines.format(cmd), All: c.all}
	outcome, err := job.Display(cmd.Context(), job.start(output), output, options)
	if err != nil {
		return err
	}
	return job.finish(outcome, output)
}
