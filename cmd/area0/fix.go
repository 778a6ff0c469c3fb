package main

import (
	"bufio"
	"context"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/fix"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

type fixCommand struct {
	run
	output, log, style  string
	changedOnly, dryRun bool
}

func newFixCommand() *cobra.Command {
	var c fixCommand
	command := &cobra.Command{
		Use:     "fix [FILE]",
		Short:   say("help.fix"),
		Long:    say("help.fix-text"),
		Example: say("help.fix-examples"),
		RunE:    c.execute,
	}
	flags := command.Flags()
	flags.SortFlags = false
	addOutputFlag(command, &c.output)
	c.addInferFlags(command)
	addStyleFlag(command, &c.style)
	flags.BoolVar(&c.changedOnly, "changed-only", false, say("flag.changed-only"))
	flags.StringVar(&c.log, "log", "", say("flag.log"))
	flags.BoolVar(&c.dryRun, "dry-run", false, say("flag.dry-run"))
	flags.BoolVar(&c.strict, "strict", false, say("flag.strict"))
	c.addTo(command, "flag.lang-messages", "en")
	c.addInputFlags(command)
	return command
}

func (c *fixCommand) execute(command *cobra.Command, files []string) error {
	if err := c.start(files); err != nil {
		return err
	}
	style, err := unimarc.ParseStyle(c.style)
	if err != nil {
		return err
	}
	if err := c.checkNames(); err != nil {
		return err
	}
	if c.dryRun {
		c.output, c.log = "", ""
	}
	output, err := c.create(c.output)
	if err != nil {
		return err
	}
	defer output.Discard()
	options := unimarc.FixOptions{Describe: c.describeOptions(), Style: style, ChangedOnly: c.changedOnly, Report: c.reportLeft, Progress: c.progress.update}
	switch {
	case c.dryRun:
		diff := func(out []byte, record unimarc.Fixed) []byte { return fix.AppendDiff(out, record, c.dataVoice()) }
		return c.fix(command.Context(), options, io.Discard, changeList{bufio.NewWriter(output), diff}, output)
	case c.log == "":
		return c.fix(command.Context(), options, output, changeList{}, output)
	}
	log, err := c.create(c.log)
	if err != nil {
		return err
	}
	defer log.Discard()
	if log.IsStdout() && output.IsStdout() {
		return message.Key("fix.same-file").Err()
	}
	rows := bufio.NewWriter(log)
	_, _ = rows.WriteString(fix.LogHeader()) // Flush gives the error
	return c.fix(command.Context(), options, output, changeList{rows, fix.AppendLog}, output, log)
}

func (c *fixCommand) checkNames() error {
	switch {
	case len(c.files) > 1:
		return message.Key("fix.one-file").Err(len(c.files))
	case slices.Contains([]string{"bz2", "zip", "tar", "tgz"}, extensionOf(c.output)):
		return message.Key("fix.no-archive").Err(c.output)
	case c.log == "":
		return nil
	case outfile.Same(c.log, c.output):
		return message.Key("fix.same-file").Err()
	case extensionOf(c.log) != "csv" && holdsRecords(c.log):
		return message.Key("fix.would-overwrite").Err(c.log)
	}
	return nil
}

// A changeList is where the changes are listed, and how. The zero value lists none.
type changeList struct {
	*bufio.Writer
	append func([]byte, unimarc.Fixed) []byte
}

func (c *fixCommand) fix(ctx context.Context, options unimarc.FixOptions, records io.Writer, list changeList, outputs ...*outfile.File) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	if list.Writer != nil {
		options.Changed = func(record unimarc.Fixed) {
			if _, err := list.Write(list.append(list.AvailableBuffer(), record)); err != nil {
				stop(err)
			}
		}
	}
	var summary unimarc.FixSummary
	err := c.eachFile(outputs[0], func(_ string, reader *marc.Reader) (err error) {
		summary, err = unimarc.Fix(ctx, reader, records, options)
		return err
	})
	if err == nil && list.Writer != nil && !c.failed {
		err = list.Flush()
	}
	if err != nil {
		return err
	}
	changed := message.Key("fix.changed")
	if c.dryRun {
		changed = "fix.would-change"
	}
	c.outcome = say("fix.summary", say(changed, summary.Changed), say("fix.not-fixed", summary.NotFixed))
	return c.finish(summary.Summary, outputs...)
}

// reportLeft also names every record that could not be rewritten.
func (c *fixCommand) reportLeft(finding unimarc.Finding) {
	if finding.Rule == unimarc.NotFixed {
		c.print(finding)
	} else {
		c.report(finding)
	}
}
