package main

import (
	"fmt"
	"go/token"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/vocabimport"
	"github.com/area0-project/area0/internal/message"
)

func newVocabImportCommand() *cobra.Command {
	var options vocabimport.Options
	var output string
	command := &cobra.Command{
		Use:     "import [FILE]",
		Short:   say("help.import"),
		Long:    say("help.import-text"),
		Example: say("help.import-examples"),
		RunE:    func(_ *cobra.Command, files []string) error { return importList(files, output, options) },
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.StringVar(&options.Name, "name", "", say("flag.name"))
	addOutputFlag(command, &output)
	flags.StringArrayVar(&options.Columns, "column", nil, say("flag.column"))
	flags.StringVar(&options.Scheme, "scheme", "", say("flag.scheme"))
	flags.StringVar(&options.Language, "label-lang", "", say("flag.label-lang"))
	return command
}

func importList(files []string, output string, options vocabimport.Options) error {
	switch {
	case !token.IsIdentifier(options.Name) || !token.IsExported(options.Name):
		return message.Key("import.needs-name").Err()
	case len(files) > 1:
		return message.Key("usage.one-file").Err()
	}
	options.File = append(files, "-")[0]
	input, err := openInput(options.File)
	if err != nil {
		return inputError(options.File, err)
	}
	defer input.Close()
	yaml, terms, err := vocabimport.Import(input, options)
	if err != nil {
		return inputError(options.File, err)
	}
	err = writeFile(output, []string{options.File}, func(w io.Writer) error {
		_, err := w.Write(yaml)
		return err
	})
	if err == nil {
		fmt.Fprintln(os.Stderr, say("import.done", terms))
	}
	return err
}
