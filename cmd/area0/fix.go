package main

import (
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

type fixCommand struct {
	jobFlags
	output, log, review, undo string
	style                     string
	changedOnly, dryRun       bool
}

func newFixCommand(stderr console.Console) *cobra.Command {
	var c fixCommand
	cmd := newCommand(stderr, "fix [FILE]", "help.fix", "help.fix-text", "help.fix-examples")
	cmd.setJob(&c.jobFlags, c.execute)
	cmd.keepFlagOrder()
	flags := cmd.Flags()
	addOutputFlag(cmd, &c.output)
	c.addInferFlags(cmd)
	addStyleFlag(cmd, &c.style)
	flags.BoolVar(&c.changedOnly, "changed-only", false, cmd.say("flag.changed-only"))
	flags.StringVar(&c.log, "log", "", cmd.say("flag.log"))
	flags.StringVar(&c.review, "review", "", cmd.say("flag.review"))
	c.addSeparatorFlag(cmd)
	flags.StringVar(&c.undo, "undo", "", cmd.say("flag.undo"))
	flags.BoolVar(&c.dryRun, "dry-run", false, cmd.say("flag.dry-run"))
	c.addStrictFlag(cmd)
	c.languages.addTo(cmd, "flag.lang-messages", "en")
	c.addInputFlags(cmd)
	return cmd.Command
}

func (c *fixCommand) execute(cmd command, job *job) error {
	style, err := unimarc.ParseStyle(c.style)
	if err != nil {
		return err
	}
	options := run.FixOptions{Style: style, ChangedOnly: c.changedOnly, DryRun: c.dryRun}
	extras := collect.Filter([]extraOutput{
		{flag: "log", name: c.log, writer: &options.Log, isList: true},
		{flag: "review", name: c.review, writer: &options.Review, isList: true},
		{flag: "undo", name: c.undo, writer: &options.Undo},
	}, func(e extraOutput) bool { return e.name != "" })
	if err := c.checkNames(job.files, extras); err != nil {
		return err
	}
	if c.dryRun {
		// No file is touched, and the diff goes to standard output.
		c.output = outfile.Stdout
		extras = nil
	}

	output, err := job.create(c.output)
	if err != nil {
		return err
	}
	for _, extra := range extras {
		isStdoutTaken := slices.ContainsFunc(job.outputs, (*outfile.File).IsStdout)
		file, err := job.create(extra.name)
		if err != nil {
			return err
		}
		if file.IsStdout() && isStdoutTaken {
			return message.Key("fix.same-file").Err(extra.flag)
		}
		if extra.isList {
			// "fix --log - -o out.mrc | head" still writes all the records.
			file.SurviveClosedPipe()
		}
		*extra.writer = file
	}

	outcome, err := job.Fix(cmd.Context(), job.start(output)[0], output, options)
	changedNothing := err == nil && !outcome.Failed && outcome.Changed == 0
	if undo, ok := options.Undo.(*outfile.File); ok && changedNothing && holdsRecords(c.undo) {
		// It may be the only way back from an earlier run.
		job.drop(undo)
		job.Console.Warn("fix.undo-kept", c.undo)
	}
	err = job.end(outcome, err)
	if outfile.IsClosedPipe(err) && len(job.outputs) > 1 {
		// A closed pipe is usually no failure, but here it has cost the other outputs.
		return message.Key("fix.closed-pipe").Err()
	}
	return err
}

// An extraOutput is a file that a flag asks for, beside the records.
type extraOutput struct {
	flag, name string
	writer     *io.Writer // that the job is to have
	isList     bool       // it is CSV, and not records
}

// readOnlyExtensions are those of the containers that area0 can read and cannot write.
var readOnlyExtensions = []string{"bz2", "zip", "tar", "tgz"}

func (c *fixCommand) checkNames(inputs []string, extras []extraOutput) error {
	if len(inputs) > 1 {
		return message.Key("fix.one-file").Err(len(inputs))
	}
	for _, name := range []string{c.output, c.undo} {
		if slices.Contains(readOnlyExtensions, extensionOf(name)) {
			return message.Key("fix.no-archive").Err(name)
		}
	}
	names := []string{c.output}
	for _, extra := range extras {
		if slices.ContainsFunc(names, func(other string) bool { return outfile.Same(extra.name, other) }) {
			return message.Key("fix.same-file").Err(extra.flag)
		}
		names = append(names, extra.name)
		if extra.mayBeInput(inputs[0]) && holdsRecords(extra.name) {
			return message.Key("fix.would-overwrite").Err(extra.flag, extra.name)
		}
	}
	return nil
}

// mayBeInput reports whether the output's name may have been forgotten, as in "fix --log a.mrc". A file to undo with
// holds records by right, so it is only doubted if no input is named.
func (e extraOutput) mayBeInput(input string) bool {
	if e.isList {
		return extensionOf(e.name) != "csv"
	}
	return input == "-"
}
