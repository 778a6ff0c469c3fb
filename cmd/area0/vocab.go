package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/outfile"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/internal/vocabdoc"
	"github.com/area0-project/area0/vocab"
)

func newVocabCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "vocab",
		Short: "Print the code lists, or publish them as SKOS or HTML",
		Example: `  area0 vocab list
  area0 vocab show MediaType
  area0 vocab skos --base https://example.org/vocab/ -o lists.ttl
  area0 vocab html -o lists.html`,
	}
	command.AddCommand(newVocabListCommand(), newVocabShowCommand(), newVocabSKOSCommand(), newVocabHTMLCommand())
	return needsSubcommand(command)
}

func newVocabListCommand() *cobra.Command {
	var flags languageFlags
	command := &cobra.Command{
		Use:               "list",
		Short:             "Name the code lists",
		Example:           "  area0 vocab list --lang fr",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(*cobra.Command, []string) error {
			set, err := flags.loadLists()
			if err != nil {
				return err
			}
			return printAll(vocabdoc.Overview(set, flags.languages))
		},
	}
	flags.addTo(command, "the `LANGUAGES` of the labels", "en", "fr")
	return command
}

func newVocabShowCommand() *cobra.Command {
	var flags languageFlags
	command := &cobra.Command{
		Use:   "show LIST [CODE]",
		Short: "Print a list or one term, with labels, IRIs and equivalents",
		Example: `  area0 vocab show ContentForm
  area0 vocab show RDAContent txt`,
		RunE: func(_ *cobra.Command, args []string) error { return show(&flags, args) },
		ValidArgsFunction: func(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
			return completeTerms(&flags, args, typed), cobra.ShellCompDirectiveNoFileComp
		},
	}
	flags.addTo(command, "the `LANGUAGES` of the labels", "en", "fr")
	return command
}

func show(flags *languageFlags, args []string) error {
	set, err := flags.loadLists()
	if err != nil {
		return err
	}
	if len(args) == 0 || len(args) > 2 {
		return fmt.Errorf("name one list, and a code if you like: the lists are %s", strings.Join(listNames(set), ", "))
	}
	list := findList(set, args[0])
	if list == nil {
		return fmt.Errorf("unknown list %q: the lists are %s", args[0], strings.Join(listNames(set), ", "))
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
	return fmt.Errorf("%s has no code %q: its codes are %s", list.Name, args[1], strings.Join(known, ", "))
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
	f.languages, err = lang.Choose(f.names, vocabdoc.Languages(set.Lists))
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
