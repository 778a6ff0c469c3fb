package main

import (
	"go/token"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/vocabimport"
	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// An import keeps most of what it allocates, so the collector rests until the memory nears its limit.
const (
	importGCPercent  = 400
	importMemoryGoal = 340 << 20
)

type importCommand struct {
	options     vocabimport.Options
	output      string
	earlierFile string
	extended    string
}

func newVocabImportCommand(stderr console.Console) *cobra.Command {
	var c importCommand
	cmd := newCommand(stderr, "import [FILE]", "help.import", "help.import-text", "help.import-examples")
	cmd.setAction(c.execute)
	cmd.keepFlagOrder()
	flags := cmd.Flags()
	flags.StringVar(&c.options.Name, "name", "", cmd.say("flag.name"))
	addOutputFlag(cmd, &c.output)
	flags.StringVar(&c.earlierFile, "update", "", cmd.say("flag.update"))
	flags.StringVar(&c.extended, "extends", "", cmd.say("flag.extends"))
	flags.StringVar(&c.options.Language, "label-lang", "", cmd.say("flag.label-lang"))
	flags.StringVar(&c.options.Encoding, "encoding", "", cmd.say("flag.list-encoding"))
	flags.StringArrayVar(&c.options.Columns, "column", nil, cmd.say("flag.column"))
	flags.BoolVar(&c.options.SkipUnplaced, "skip-unplaced", false, cmd.say("flag.skip-unplaced"))
	flags.StringArrayVar(&c.options.Prefixes, "prefix", nil, cmd.say("flag.list-prefix"))
	flags.StringVar(&c.options.Scheme, "scheme", "", cmd.say("flag.scheme"))
	flags.StringVar(&c.options.Notation, "notation", "", cmd.say("flag.notation"))
	flags.StringArrayVar(&c.options.Contexts, "context", nil, cmd.say("flag.list-context"))
	flags.StringVar(&c.options.Base, "base", "", cmd.say("flag.list-base"))
	return cmd.Command
}

func (c *importCommand) execute(cmd command, files []string) error {
	if c.extended != "" {
		if c.options.Name != "" || c.earlierFile != "" || !isTypeName(c.extended) {
			return message.Key("import.extends-alone").Err()
		}
		c.options.Name = c.extended
		c.options.IsOverlay = true
	}
	if err := c.loadEarlierEdition(); err != nil {
		return err
	}
	if !isTypeName(c.options.Name) {
		return message.Key("import.needs-name").Err()
	}
	switch len(files) {
	case 0:
		c.options.File = run.Stdin
	case 1:
		c.options.File = files[0]
	default:
		return message.Key("usage.one-file").Err()
	}

	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(importGCPercent)
		debug.SetMemoryLimit(importMemoryGoal)
	}
	yaml, report, err := c.convert(cmd.stderr)
	printRemarks(cmd.stderr, report)
	if err != nil {
		return run.InputError(c.options.File, err, cmd.stderr.Language)
	}
	// The earlier edition is no input here, since the output may take its place.
	inputs := append([]string{c.options.File}, c.options.Contexts...)
	err = writeFile(c.output, inputs, func(w io.Writer) error {
		_, err := w.Write(yaml)
		return err
	})
	if err != nil {
		return err
	}
	for _, line := range append(report.Changes, report.Summary) {
		cmd.stderr.Print(text.Line(cmd.say(line.Key, line.Args...)) + "\n")
	}
	return nil
}

func isTypeName(name string) bool { return token.IsIdentifier(name) && token.IsExported(name) }

// loadEarlierEdition reads the file of --update, which also names the list.
func (c *importCommand) loadEarlierEdition() error {
	if c.earlierFile == "" {
		return nil
	}
	set, err := partialLoader.Load(c.earlierFile)
	if err != nil {
		return err
	}
	for _, list := range set.Lists {
		isNamed := list.Name == c.options.Name || c.options.Name == "" && list.Position.File == c.earlierFile
		if !list.Builtin && isNamed {
			c.options.Name = list.Name
			c.options.Earlier = list
			c.options.EarlierYAML, err = os.ReadFile(list.Position.File)
			return err
		}
	}
	if c.options.Name == "" {
		return message.Key("import.no-earlier").Err(c.earlierFile)
	}
	return message.Key("import.other-name").Err(c.earlierFile, c.options.Name)
}

func (c *importCommand) convert(stderr console.Console) ([]byte, vocabimport.Report, error) {
	if c.options.File == run.Stdin {
		return vocabimport.Import(openStdin(stderr), c.options)
	}
	file, err := os.Open(c.options.File)
	if err != nil {
		return nil, vocabimport.Report{}, err
	}
	defer file.Close()
	return vocabimport.Import(file, c.options)
}

func printRemarks(stderr console.Console, report vocabimport.Report) {
	for _, note := range report.Notes() {
		stderr.Tell(note.Key, note.Args...)
	}
	for _, warning := range report.Warnings() {
		stderr.Warn(warning.Key, warning.Args...)
	}
}
