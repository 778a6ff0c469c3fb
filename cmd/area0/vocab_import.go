package main

import (
	"go/token"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/vocabimport"
	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
)

type importCommand struct {
	options vocabimport.Options
	output  string
}

func newVocabImportCommand(stderr console.Console) *cobra.Command {
	var c importCommand
	cmd := newCommand(stderr, "import [FILE]", "help.import", "help.import-text", "help.import-examples")
	cmd.setAction(c.execute)
	cmd.keepFlagOrder()
	flags := cmd.Flags()
	flags.StringVar(&c.options.Name, "name", "", cmd.say("flag.name"))
	addOutputFlag(cmd, &c.output)
	flags.StringArrayVar(&c.options.Columns, "column", nil, cmd.say("flag.column"))
	flags.StringVar(&c.options.Scheme, "scheme", "", cmd.say("flag.scheme"))
	flags.StringVar(&c.options.Language, "label-lang", "", cmd.say("flag.label-lang"))
	return cmd.Command
}

func (c *importCommand) execute(cmd command, files []string) error {
	// The name of the list becomes that of a Go type.
	if !token.IsIdentifier(c.options.Name) || !token.IsExported(c.options.Name) {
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

	yaml, terms, err := c.convert(cmd.stderr)
	if err != nil {
		return run.InputError(c.options.File, err, cmd.stderr.Language)
	}
	err = writeFile(c.output, []string{c.options.File}, func(w io.Writer) error {
		_, err := w.Write(yaml)
		return err
	})
	if err != nil {
		return err
	}
	cmd.stderr.Print(cmd.say("import.done", terms) + "\n")
	return nil
}

func (c *importCommand) convert(stderr console.Console) (yaml []byte, terms int, err error) {
	if c.options.File == run.Stdin {
		return vocabimport.Import(openStdin(stderr), c.options)
	}
	file, err := os.Open(c.options.File)
	if err != nil {
		return nil, 0, err
	}
	defer file.Close()
	return vocabimport.Import(file, c.options)
}
