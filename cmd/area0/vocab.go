package main

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/vocabdoc"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

func newVocabCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "vocab",
		Short:   say("help.vocab"),
		Long:    say("help.vocab-text"),
		Example: say("help.vocab-examples"),
	}
	command.AddCommand(newVocabListCommand(), newVocabShowCommand(), newVocabLanguagesCommand(), newVocabSKOSCommand(), newVocabHTMLCommand(), newVocabImportCommand())
	return needsSubcommand(command)
}

func newVocabListCommand() *cobra.Command {
	var flags languageFlags
	command := &cobra.Command{
		Use:               "list",
		Short:             say("help.list"),
		Long:              say("help.list-text"),
		Example:           say("help.list-examples"),
		Args:              noArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(*cobra.Command, []string) error {
			set, err := flags.loadLists()
			if err != nil {
				return err
			}
			return printAll(vocabdoc.Overview(set, flags.languages))
		},
	}
	flags.addTo(command, "flag.lang-labels", "en", "fr")
	return command
}

func newVocabLanguagesCommand() *cobra.Command {
	var flags languageFlags
	command := &cobra.Command{
		Use:               "languages",
		Short:             say("help.languages"),
		Long:              say("help.languages-text"),
		Example:           say("help.languages-examples"),
		Args:              noArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(*cobra.Command, []string) error {
			set, err := flags.loadLists()
			if err != nil {
				return err
			}
			return printAll(vocabdoc.Coverage(set, flags.dataVoice()))
		},
	}
	flags.addTo(command, "flag.lang-messages", "en")
	return command
}

func newVocabShowCommand() *cobra.Command {
	var flags languageFlags
	command := &cobra.Command{
		Use:     "show LIST [CODE]",
		Short:   say("help.show"),
		Long:    say("help.show-text"),
		Example: say("help.show-examples"),
		RunE:    func(_ *cobra.Command, args []string) error { return show(&flags, args) },
		ValidArgsFunction: func(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
			return completeTerms(&flags, args, typed), cobra.ShellCompDirectiveNoFileComp
		},
	}
	flags.addTo(command, "flag.lang-labels", "en", "fr")
	return command
}

func show(flags *languageFlags, args []string) error {
	set, err := flags.loadLists()
	if err != nil {
		return err
	}
	if len(args) == 0 || len(args) > 2 {
		return message.Key("vocab.name-one").Err(strings.Join(listNames(set), ", "))
	}
	list := findList(set, args[0])
	if list == nil {
		return message.Key("vocab.unknown-list").Err(args[0], strings.Join(listNames(set), ", "))
	}
	if len(args) == 1 {
		return printAll(vocabdoc.ListTable(set, list, flags.languages))
	}
	for _, key := range []string{args[1], strings.ToLower(args[1])} {
		if term := list.Term(key); term != nil {
			return printAll(vocabdoc.TermTable(set, term, flags.languages))
		}
	}
	var known []string
	for _, term := range list.Terms {
		known = append(known, term.Key())
	}
	return message.Key("vocab.unknown-code").Err(list.Name, args[1], strings.Join(known, ", "))
}

func completeTerms(flags *languageFlags, args []string, typed string) (offers []string) {
	set, err := flags.loadLists()
	switch {
	case err != nil:
	case len(args) == 0:
		offers = listNames(set)
	case len(args) == 1 && findList(set, args[0]) != nil:
		for _, term := range findList(set, args[0]).Terms {
			offers = append(offers, cobra.CompletionWithDesc(term.Key(), text.Line(term.Label(flags.languages[0]))))
		}
	}
	return slices.DeleteFunc(offers, func(offer string) bool { return !strings.HasPrefix(strings.ToLower(offer), strings.ToLower(typed)) })
}

// loadLists is settle for the vocab commands, to which a list of the user's
// own is as good as an overlay.
func (f *languageFlags) loadLists(files ...string) (*vocab.Set, error) {
	set, err := vocab.Load(slices.Concat(files, f.overlays)...)
	if err != nil {
		return nil, err
	}
	f.languages, err = chooseLanguages(f.names, vocabdoc.Languages(set.Lists))
	return set, err
}

// findList also knows a list by its label, and whatever its case and hyphens.
func findList(set *vocab.Set, name string) *vocab.List {
	if list := set.List(name); list != nil {
		return list
	}
	for _, list := range slices.Backward(set.Lists) {
		if slices.Contains([]string{text.Fold(list.Name), text.Fold(list.Label("en")), text.Fold(list.Label("fr"))}, text.Fold(name)) {
			return list
		}
	}
	return nil
}

func listNames(set *vocab.Set) []string {
	names := make([]string, len(set.Lists))
	for i, list := range set.Lists {
		names[i] = list.Name
	}
	return names
}

func printAll(table string) error {
	return writeFile("", nil, func(w io.Writer) error {
		_, err := io.WriteString(w, table)
		return err
	})
}

func writeFile(name string, inputs []string, write func(io.Writer) error) error {
	output, err := outfile.Create(name, inputs)
	if err != nil {
		return err
	}
	defer output.Discard()
	if err := write(output); err != nil {
		return err
	}
	return output.Commit()
}
