package main

import (
	"cmp"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/vocabdoc"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/vocab"
)

// allLists is the value of --builtin that stands for every list.
const allLists = "all"

// publishFlags choose the lists that vocab skos and vocab html write.
type publishFlags struct {
	languages languageFlags
	builtin   []string
}

func (f *publishFlags) addBuiltinFlag(cmd command) {
	cmd.Flags().StringSliceVar(&f.builtin, "builtin", nil, cmd.say("flag.builtin"))
	cmd.complete("builtin", func() []string {
		set, err := f.languages.loadLists()
		if err != nil {
			return []string{allLists}
		}
		return append(listNames(set), allLists)
	})
}

// A publication is some of the lists of a set.
type publication struct {
	set   *vocab.Set
	lists []*vocab.List
}

func (f *publishFlags) load(cmd command, files []string) (publication, error) {
	set, err := f.languages.loadLists(files...)
	if err != nil {
		return publication{}, err
	}
	printWarnings(cmd, set)
	lists, err := f.chooseLists(set, files)
	return publication{set: set, lists: lists}, err
}

func printWarnings(cmd command, set *vocab.Set) {
	for _, warning := range set.Warnings {
		cmd.stderr.Print(text.Line(warning.String()) + "\n")
	}
}

// chooseLists returns the lists that the files define or extend, and those of --builtin. With neither, it returns all.
func (f *publishFlags) chooseLists(set *vocab.Set, files []string) ([]*vocab.List, error) {
	var named []*vocab.List
	for _, name := range f.builtin {
		if list := findList(set, name); list != nil {
			named = append(named, list)
		} else if name != allLists {
			return nil, message.Key("vocab.unknown-builtin").Err(name, suggest.Hint(name, listNames(set)))
		}
	}
	wantsAll := len(files)+len(f.builtin) == 0 || slices.Contains(f.builtin, allLists)

	var chosen []*vocab.List
	for _, list := range set.Lists {
		shadowed := set.List(list.Name) != list // by a user's list of the same name
		inFiles := !list.Builtin || list.Extended
		if !shadowed && (wantsAll || inFiles || slices.Contains(named, list)) {
			chosen = append(chosen, list)
		}
	}
	return chosen, nil
}

type skosCommand struct {
	publishFlags
	rdf              rdfFlags
	besideRegistries bool
}

func newVocabSKOSCommand(stderr console.Console) *cobra.Command {
	var c skosCommand
	c.languages.names = []string{"en"} // SKOS has every language, so no flag chooses one.
	cmd := newCommand(stderr, "skos [YAML...]", "help.skos", "help.skos-text", "help.skos-examples")
	cmd.setAction(c.execute)
	c.rdf.addTo(cmd, "flag.base-terms")
	cmd.Flags().BoolVar(&c.besideRegistries, "beside-registries", false, cmd.say("flag.beside-registries"))
	c.addBuiltinFlag(cmd)
	return cmd.Command
}

func (c *skosCommand) execute(cmd command, files []string) error {
	format, err := c.format(cmd)
	if err != nil {
		return err
	}
	p, err := c.load(cmd, files)
	if err != nil {
		return err
	}
	skos := vocabdoc.SKOS{Base: cmp.Or(c.rdf.base, iri.PlaceholderBase), BesideRegistries: c.besideRegistries}
	if err := vocabdoc.CheckBase(skos.Base, p.set); err != nil {
		return err
	}
	c.rdf.warnOfBase(cmd)
	err = writeFile(c.rdf.output, p.set.Files, func(w io.Writer) error {
		return skos.Write(w, rdfwrite.Formats[format], c.rdf.graph, p.set, p.lists)
	})
	if err != nil {
		return err
	}
	if skos.Minted && c.rdf.base == "" {
		cmd.stderr.Warn("vocab.minted", iri.PlaceholderBase)
	}
	return nil
}

func (c *skosCommand) format(cmd command) (rdfexport.Format, error) {
	if err := refuseEmptyIRIs(cmd); err != nil {
		return 0, err
	}
	format, err := c.rdf.format(cmd, rdfexport.Turtle)
	if err != nil {
		return 0, err
	}
	// The format and the graph must suit each other as they must for an export.
	_, err = rdfexport.NewWriter(io.Discard, rdfexport.Options{Format: format, Graph: c.rdf.graph})
	return format, err
}

type htmlCommand struct {
	publishFlags
	output string
}

func newVocabHTMLCommand(stderr console.Console) *cobra.Command {
	var c htmlCommand
	cmd := newCommand(stderr, "html [YAML...]", "help.html", "help.html-text", "help.html-examples")
	cmd.setAction(c.execute)
	addOutputFlag(cmd, &c.output)
	c.languages.addTo(cmd, "flag.lang-page", "en")
	c.addBuiltinFlag(cmd)
	return cmd.Command
}

func (c *htmlCommand) execute(cmd command, files []string) error {
	p, err := c.load(cmd, files)
	if err != nil {
		return err
	}
	return writeFile(c.output, p.set.Files, func(w io.Writer) error {
		return vocabdoc.WriteHTML(w, p.set, p.lists, c.languages.tags[0])
	})
}
