package main

import (
	"errors"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/explain"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

const quotedExample = `area0 explain '181 #1 $ab4$bcb2d##'`

type explainCommand struct {
	languageFlags
	inferFlags
}

func newExplainCommand() *cobra.Command {
	var e explainCommand
	command := &cobra.Command{
		Use:               "explain [FIELD...]",
		Short:             say("help.explain"),
		Long:              say("help.explain-text"),
		Example:           say("help.explain-examples"),
		RunE:              e.execute,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	e.addTo(command, "flag.lang-explain", "en")
	e.addInferFlags(command)
	return command
}

func (e *explainCommand) execute(_ *cobra.Command, args []string) error {
	if err := e.settle(); err != nil {
		return err
	}
	if err := e.loadRules(); err != nil {
		return err
	}
	reader, err := e.open(args)
	if err != nil {
		return err
	}
	output, err := outfile.Create("", []string{"-"})
	if err != nil {
		return err
	}
	explainer := explain.Explainer{Languages: e.languages, Options: unimarc.Options{Wording: e.wording, Infer: e.infer, Rules: e.rules}}
	var status error
	for separator := ""; ; separator = "\n" {
		record, err := reader.Read()
		switch _, unreadable := errors.AsType[*marc.RecordError](err); {
		case errors.Is(err, io.EOF):
			return status
		case unreadable && reader.Format != marc.Lines:
			status = faultyRecords
			complain(err)
			continue
		case err != nil:
			return message.Key("explain.try").Err(err, quotedExample)
		}
		if err := checkNotEaten(record); err != nil {
			return err
		}
		if _, err := io.WriteString(output, separator+explainer.Explain(record)); err != nil {
			return err
		}
	}
}

// open joins the words of unquoted fields, and puts each field on a line.
// An Area 0 in words stands for the fields that code it.
func (e *explainCommand) open(args []string) (*marc.Reader, error) {
	if len(args) == 0 || len(args) == 1 && args[0] == "-" {
		input, err := openInput("-")
		return marc.NewReader(input), err
	}
	if info, err := os.Stat(args[0]); err == nil && info.Mode().IsRegular() && !strings.Contains(args[0], "$") {
		return nil, message.Key("explain.takes-fields").Err(args[0])
	}
	if words := strings.Join(args, " "); !regexp.MustCompile(`\d{3}|\$|LDR`).MatchString(words) {
		fields, err := encode(words, unimarc.Options{Wording: e.wording}, unimarc.StyleUNIMARC)
		if err != nil {
			return nil, message.Key("explain.try").Err(err, quotedExample)
		}
		args = fields
	}
	var lines strings.Builder
	for i, arg := range args {
		arg = strings.TrimLeft(arg, " ")
		startsField := len(arg) >= 3 && strings.Trim(arg[:3], "0123456789") == "" || strings.HasPrefix(arg, "=") || strings.HasPrefix(arg, "LDR")
		if i > 0 && startsField {
			lines.WriteString("\n")
		} else if i > 0 {
			lines.WriteString(" ")
		}
		lines.WriteString(arg)
	}
	fields := strings.FieldsFunc(lines.String(), func(r rune) bool { return r == '¶' || r == '\n' })
	for i, field := range fields {
		fields[i] = strings.TrimSpace(field)
	}
	reader := marc.NewReader(strings.NewReader(strings.Join(slices.DeleteFunc(fields, func(f string) bool { return f == "" }), "\n")))
	reader.Format = marc.Lines
	return reader, nil
}

// checkNotEaten recognises a field that a shell has expanded: "$ai4" is gone,
// and of "$6z01" only "z01" is left.
func checkNotEaten(record *marc.Record) error {
	if record.Label != "" {
		return nil
	}
	for _, field := range unimarc.Explain(record, unimarc.Options{}, "") {
		if len(field.Field.Subfields) == 0 {
			return message.Key("explain.eaten").Err(field.Field.Tag, quotedExample)
		}
	}
	return nil
}
