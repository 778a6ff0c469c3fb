package main

import (
	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/console"
)

type inferCommand struct {
	jobFlags
	lines lineFlags
}

func newInferCommand(stderr console.Console) *cobra.Command {
	var c inferCommand
	cmd := newCommand(stderr, "infer [FILE...]", "help.infer", "help.infer-text", "help.infer-examples")
	cmd.setJob(&c.jobFlags, c.execute)
	cmd.keepFlagOrder()
	c.addEvidenceFlags(cmd)
	c.languages.addTo(cmd, "flag.lang-messages", "en")
	c.lines.addTo(cmd)
	c.addSeparatorFlag(cmd)
	c.addInputFlags(cmd)
	return cmd.Command
}

func (c *inferCommand) execute(cmd command, job *job) error {
	output, err := job.createDerived(c.lines.output)
	if err != nil {
		return err
	}
	return job.end(job.Infer(cmd.Context(), job.start(output), output, c.lines.format(cmd)))
}
