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
	cmd.setAction(c.execute)
	cmd.keepFlagOrder()
	c.addEvidenceFlags(cmd)
	c.languages.addTo(cmd, "flag.lang-messages", "en")
	c.lines.addTo(cmd)
	c.addInputFlags(cmd)
	return cmd.Command
}

func (c *inferCommand) execute(cmd command, args []string) error {
	job, err := newJob(cmd, &c.jobFlags, args)
	if err != nil {
		return err
	}
	output, err := job.create(c.lines.output)
	if err != nil {
		return err
	}
	defer output.Discard()

	outcome, err := job.Infer(cmd.Context(), job.start(output), output, c.lines.format(cmd))
	if err != nil {
		return err
	}
	return job.finish(outcome, output)
}
