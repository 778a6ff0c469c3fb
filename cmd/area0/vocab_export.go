package main

import (
	"cmp"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/vocabdoc"
	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/vocab"
)

type vocabExportCommand struct {
	format, output   string
	lists, languages []string
}

func newVocabExportCommand(stderr console.Console) *cobra.Command {
	var c vocabExportCommand
	cmd := newCommand(stderr, "export [YAML...]",
		"help.vocab-export", "help.vocab-export-text", "help.vocab-export-examples")
	cmd.setAction(c.execute)
	flags := cmd.Flags()
	flags.StringVar(&c.format, "to", "", cmd.say("flag.export-format", strings.Join(gen.Formats(), ", ")))
	flags.StringSliceVar(&c.lists, "list", nil, cmd.say("flag.export-list"))
	flags.StringSliceVar(&c.languages, "lang", nil, cmd.say("flag.export-lang"))
	addOutputFlag(cmd, &c.output)
	cmd.complete("to", gen.Formats)
	return cmd.Command
}

func (c *vocabExportCommand) execute(cmd command, files []string) error {
	set, err := partialLoader.Load(files...)
	if err != nil {
		return err
	}
	printWarnings(cmd, set)
	lists, err := c.chooseLists(set)
	if err != nil {
		return err
	}
	output := gen.Output{Format: c.chooseFormat(), Languages: c.languages}
	options := gen.Options{Languages: []string{"all"}}
	for _, list := range lists {
		output.Lists = append(output.Lists, list.Name)
		if list.Builtin {
			options.Builtin = append(options.Builtin, list.Name)
		}
	}
	if gen.IsTemplate(output.Format) {
		if output.Template, err = os.ReadFile(output.Format); err != nil {
			return err
		}
	}
	data, err := gen.Export(set, options, output)
	if err != nil {
		return err
	}
	for _, language := range c.languages {
		if output.Format != "csv" && lang.Fallback(language, vocabdoc.Languages(lists)) == "" {
			cmd.stderr.Warn("emit.no-label", language)
		}
	}
	return writeFile(c.output, append(set.Files, output.Format), func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

func (c *vocabExportCommand) chooseFormat() string {
	if extension := extensionOf(c.output); slices.Contains(gen.Formats(), extension) {
		return cmp.Or(c.format, extension)
	}
	return cmp.Or(c.format, "json")
}

// chooseLists returns the lists of --list, or else those that the files define or extend, or else all.
func (c *vocabExportCommand) chooseLists(set *vocab.Set) ([]*vocab.List, error) {
	if len(c.lists) == 0 {
		return collect.Filter(set.Lists, func(list *vocab.List) bool {
			return len(set.Files) == 0 || !list.Builtin || list.Extended
		}), nil
	}
	var named []*vocab.List
	for _, name := range c.lists {
		list := findList(set, name)
		if list == nil {
			return nil, message.Key("vocab.unknown-builtin").Err(name, suggest.Hint(name, listNames(set)))
		}
		named = append(named, list)
	}
	return named, nil
}
