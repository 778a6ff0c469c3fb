package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/vocabdoc"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// partialLoader loads one package's YAML, whose links may lead to the lists of another.
var partialLoader = vocab.Loader{AllowUnknownLists: true}

func newVocabCommand(stderr console.Console) *cobra.Command {
	cmd := newCommand(stderr, "vocab", "help.vocab", "help.vocab-text", "help.vocab-examples")
	cmd.AddCommand(
		newVocabListCommand(stderr),
		newVocabShowCommand(stderr),
		newVocabLanguagesCommand(stderr),
		newVocabSKOSCommand(stderr),
		newVocabHTMLCommand(stderr),
		newVocabImportCommand(stderr),
		newVocabExportCommand(stderr),
		newVocabDiffCommand(stderr))
	requireSubcommand(cmd.Command)
	return cmd.Command
}

func newVocabListCommand(stderr console.Console) *cobra.Command {
	var languages languageFlags
	cmd := newCommand(stderr, "list", "help.list", "help.list-text", "help.list-examples")
	cmd.Args = noArgs
	cmd.ValidArgsFunction = cobra.NoFileCompletions
	languages.addTo(cmd, "flag.lang-labels", "en", "fr")
	cmd.setAction(func(command, []string) error {
		set, err := languages.loadLists()
		if err != nil {
			return err
		}
		return writeStdout(vocabdoc.Overview(set, languages.tags))
	})
	return cmd.Command
}

func newVocabLanguagesCommand(stderr console.Console) *cobra.Command {
	var languages languageFlags
	cmd := newCommand(stderr, "languages [YAML...]", "help.languages", "help.languages-text", "help.languages-examples")
	languages.addTo(cmd, "flag.lang-messages", "en")
	cmd.setAction(func(_ command, files []string) error {
		set, err := languages.loadListsWith(partialLoader, files)
		if err != nil {
			return err
		}
		messages := message.Language(languages.tags[0])
		if len(files) > 0 {
			return writeStdout(vocabdoc.OwnCoverage(set, messages))
		}
		return writeStdout(vocabdoc.Coverage(set, messages))
	})
	return cmd.Command
}

type showCommand struct {
	languages languageFlags
}

func newVocabShowCommand(stderr console.Console) *cobra.Command {
	var c showCommand
	cmd := newCommand(stderr, "show LIST [CODE]", "help.show", "help.show-text", "help.show-examples")
	cmd.setAction(c.execute)
	cmd.ValidArgsFunction = c.completeArgs
	c.languages.addTo(cmd, "flag.lang-labels", "en", "fr")
	return cmd.Command
}

func (c *showCommand) execute(_ command, args []string) error {
	set, err := c.languages.loadLists()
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
		return writeStdout(vocabdoc.ListTable(set, list, c.languages.tags))
	}
	term, err := findTerm(list, args[1])
	if err != nil {
		return err
	}
	return writeStdout(vocabdoc.TermTable(set, term, c.languages.tags))
}

// completeArgs offers the names of the lists, and then the codes of the list that was named.
func (c *showCommand) completeArgs(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	set, err := c.languages.loadLists()
	if err != nil {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	var offers []string
	switch len(args) {
	case 0:
		offers = listNames(set)
	case 1:
		if list := findList(set, args[0]); list != nil {
			offers = termCompletions(list, c.languages.tags[0])
		}
	}
	offers = slices.DeleteFunc(offers, func(offer string) bool {
		return !strings.HasPrefix(strings.ToLower(offer), strings.ToLower(typed))
	})
	return offers, cobra.ShellCompDirectiveNoFileComp
}

func termCompletions(list *vocab.List, language string) []string {
	var offers []string
	for _, term := range list.Terms {
		offers = append(offers, cobra.CompletionWithDesc(term.Key(), text.Line(term.Label(language))))
	}
	return offers
}

// loadLists takes the place of loadWording in the vocab commands. Their files may hold lists of the user's own, as
// well as overlays.
func (f *languageFlags) loadLists(files ...string) (*vocab.Set, error) {
	return f.loadListsWith(vocab.Loader{}, files)
}

func (f *languageFlags) loadListsWith(loader vocab.Loader, files []string) (*vocab.Set, error) {
	set, err := loader.Load(slices.Concat(files, f.overlays)...)
	if err != nil {
		return nil, err
	}
	if err := f.matchLanguages(vocabdoc.Languages(set.Lists)); err != nil {
		return nil, err
	}
	return set, nil
}

// findList finds a list by its name or its label, whatever the case and the hyphens. It returns nil if there is none.
func findList(set *vocab.Set, name string) *vocab.List {
	if list := set.List(name); list != nil {
		return list
	}
	wanted := text.Fold(name)
	// The user's lists come last, and win over the built-in ones.
	for _, list := range slices.Backward(set.Lists) {
		for _, known := range []string{list.Name, list.Label("en"), list.Label("fr")} {
			if text.Fold(known) == wanted {
				return list
			}
		}
	}
	return nil
}

func findTerm(list *vocab.List, code string) (*vocab.Term, error) {
	for _, key := range []string{code, strings.ToLower(code)} {
		if term := list.Term(key); term != nil {
			return term, nil
		}
	}
	var known []string
	for _, term := range list.Terms {
		known = append(known, term.Key())
	}
	return nil, message.Key("vocab.unknown-code").Err(list.Name, code, strings.Join(known, ", "))
}

func listNames(set *vocab.Set) []string {
	names := make([]string, len(set.Lists))
	for i, list := range set.Lists {
		names[i] = list.Name
	}
	return names
}
