package main

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/encode"
	"github.com/area0-project/area0/cmd/internal/explain"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// quotedExample ends the errors about typed fields.
const quotedExample = `area0 explain '181 #1 $ab4$bcb2d##'`

type explainCommand struct {
	describeFlags
}

func newExplainCommand(stderr console.Console) *cobra.Command {
	var c explainCommand
	cmd := newCommand(stderr, "explain [FIELD...]", "help.explain", "help.explain-text", "help.explain-examples")
	cmd.setAction(c.execute)
	cmd.ValidArgsFunction = cobra.NoFileCompletions
	c.languages.addTo(cmd, "flag.lang-explain", "en")
	c.addInferFlags(cmd)
	return cmd.Command
}

func (c *explainCommand) execute(cmd command, args []string) error {
	options, err := c.loadOptions()
	if err != nil {
		return err
	}
	source, err := c.open(cmd, args)
	if err != nil {
		return err
	}
	explainer := explain.Explainer{Languages: c.languages.tags, Options: options}
	return writeFile(outfile.Stdout, []string{run.Stdin}, func(output io.Writer) error {
		if err := explainRecords(&explainer, source, output, cmd.stderr); err != nil {
			return err
		}
		if paste, ok := source.(*explain.Paste); ok {
			_, err = io.WriteString(output, explainer.Remarks(paste))
		}
		return err
	})
}

// A recordSource is a file of records, or what a user has pasted.
type recordSource interface{ Read() (*marc.Record, error) }

// open reads the arguments, or else standard input.
func (c *explainCommand) open(cmd command, args []string) (recordSource, error) {
	typed := explain.Joined(args)
	switch {
	case len(args) == 0 || len(args) == 1 && args[0] == run.Stdin:
		input := openStdin(cmd.stderr)
		start, err := io.ReadAll(io.LimitReader(input, explain.LongestPaste+1))
		switch {
		case err != nil:
			return nil, err
		case len(start) > explain.LongestPaste:
			return marc.NewReader(io.MultiReader(bytes.NewReader(start), input)), nil
		case !explain.IsOneRecord(string(start)):
			return marc.NewReader(bytes.NewReader(start)), nil
		}
		typed = string(start)
	case isRegularFile(args[0]) && !strings.Contains(args[0], "$"):
		return nil, message.Key("explain.takes-fields").Err(args[0])
	}
	paste, err := explain.NewPaste(typed, encode.Encoder{Wording: c.languages.wording, Console: cmd.stderr})
	if err != nil {
		return nil, message.Key("explain.try").Err(withListAdvice(err), quotedExample)
	}
	return paste, nil
}

// explainRecords goes on past a damaged record in a file, and stops at a mistake in typed fields.
func explainRecords(explainer *explain.Explainer, source recordSource, output io.Writer, stderr console.Console) error {
	var status error
	file, isFile := source.(*marc.Reader)
	for separator := ""; ; separator = "\n" {
		record, err := source.Read()
		_, unreadable := errors.AsType[*marc.RecordError](err)
		switch {
		case errors.Is(err, io.EOF):
			return status
		case unreadable && isFile && file.Format != marc.Lines:
			stderr.Error(err)
			status = faultyRecords
			continue
		case err != nil:
			return message.Key("explain.try").Err(err, quotedExample)
		}
		if tag, found := explain.FieldWithoutSubfields(record); found {
			return message.Key("explain.eaten").Err(tag, quotedExample)
		}
		if _, err := io.WriteString(output, separator+explainer.Explain(record)); err != nil {
			return err
		}
	}
}
