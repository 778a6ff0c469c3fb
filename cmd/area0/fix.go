package main

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

type fixCommand struct {
	jobFlags
	output, log, style  string
	changedOnly, dryRun bool
}

func newFixCommand(stderr console.Console) *cobra.Command {
	var c fixCommand
	cmd := newCommand(stderr, "fix [FILE]", "help.fix", "help.fix-text", "help.fix-examples")
	cmd.setAction(c.execute)
	cmd.keepFlagOrder()
	flags := cmd.Flags()
	addOutputFlag(cmd, &c.output)
	c.addInferFlags(cmd)
	addStyleFlag(cmd, &c.style)
	flags.BoolVar(&c.changedOnly, "changed-only", false, cmd.say("flag.changed-only"))
	flags.StringVar(&c.log, "log", "", cmd.say("flag.log"))
	flags.BoolVar(&c.dryRun, "dry-run", false, cmd.say("flag.dry-run"))
	c.addStrictFlag(cmd)
	c.languages.addTo(cmd, "flag.lang-messages", "en")
	c.addInputFlags(cmd)
	return cmd.Command
}

func (c *fixCommand) execute(cmd command, args []string) error {
	job, err := newJob(cmd, &c.jobFlags, args)
	if err != nil {
		return err
	}
	style, err := unimarc.ParseStyle(c.style)
	if err != nil {
		return err
	}
	if err := c.checkNames(job.files); err != nil {
		return err
	}
	if c.dryRun {
		// No file is touched, and the diff goes to standard output.
		c.output = outfile.Stdout
		c.log = ""
	}
	output, err := job.create(c.output)
	if err != nil {
		return err
	}
	defer output.Discard()
	outputs := []*outfile.File{output}
	options := run.FixOptions{Style: style, ChangedOnly: c.changedOnly, DryRun: c.dryRun}

	if c.log != "" {
		log, err := job.create(c.log)
		if err != nil {
			return err
		}
		defer log.Discard()
		if log.IsStdout() && output.IsStdout() {
			return message.Key("fix.same-file").Err()
		}
		outputs = append(outputs, log)
		options.Log = log
	}

	inputs := job.start(output)
	outcome, err := job.Fix(cmd.Context(), inputs[0], output, options)
	if err != nil {
		return err
	}
	return job.finish(outcome, outputs...)
}

// readOnlyExtensions are those of the containers that area0 can read and cannot write.
var readOnlyExtensions = []string{"bz2", "zip", "tar", "tgz"}

func (c *fixCommand) checkNames(inputs []string) error {
	switch {
	case len(inputs) > 1:
		return message.Key("fix.one-file").Err(len(inputs))
	case slices.Contains(readOnlyExtensions, extensionOf(c.output)):
		return message.Key("fix.no-archive").Err(c.output)
	case c.log == "":
		return nil
	case outfile.Same(c.log, c.output):
		return message.Key("fix.same-file").Err()
	case extensionOf(c.log) != "csv" && holdsRecords(c.log):
		return message.Key("fix.would-overwrite").Err(c.log)
	default:
		return nil
	}
}
