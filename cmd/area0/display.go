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
	types bool
}

func newDisplayCommand(stderr console.Console) *cobra.Command {
	var c displayCommand
	cmd := newCommand(stderr, "display [FILE...]", "help.display", "help.display-text", "help.display-examples")
	cmd.setJob(&c.jobFlags, c.execute)
	cmd.keepFlagOrder()
	c.languages.addTo(cmd, "flag.lang-display", "en")
	c.lines.addTo(cmd)
	c.addSeparatorFlag(cmd)
	cmd.Flags().BoolVar(&c.all, "all", false, cmd.say("flag.all"))
	cmd.Flags().BoolVar(&c.types, "type", false, cmd.say("flag.type-display"))
	c.addDescribeFlags(cmd)
	c.addInputFlags(cmd)
	return cmd.Command
}

func (c *displayCommand) execute(cmd command, job *job) error {
	output, err := job.createDerived(c.lines.output)
	if err != nil {
		return err
	}
	options := run.DisplayOptions{Format: c.lines.format(cmd), All: c.all, Types: c.types}
	return job.end(job.Display(cmd.Context(), job.start(output), output, options))
}
