package main

import (
	"cmp"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/vocabdoc"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/vocab"
)

// A publication is the lists that vocab skos or vocab html writes.
type publication struct {
	languageFlags
	builtin          []string
	besideRegistries bool

	set    *vocab.Set
	lists  []*vocab.List
	inputs []string
}

func (p *publication) addTo(command *cobra.Command) {
	command.Flags().StringSliceVar(&p.builtin, "builtin", nil, say("flag.builtin"))
	complete(command, "builtin", func() []string { return append(completeTerms(&p.languageFlags, nil, ""), "all") })
}

func (p *publication) load(files []string) (err error) {
	if p.set, err = p.loadLists(files...); err != nil {
		return err
	}
	printWarnings(p.set)
	var asked []*vocab.List
	for _, name := range p.builtin {
		if list := findList(p.set, name); list != nil {
			asked = append(asked, list)
		} else if name != "all" {
			return message.Key("vocab.unknown-builtin").Err(name, suggest.Hint(name, listNames(p.set)))
		}
	}
	all := len(files)+len(p.builtin) == 0 || slices.Contains(p.builtin, "all")
	p.inputs = slices.Concat(files, p.overlays)
	for _, list := range p.set.Lists {
		if p.set.List(list.Name) == list && (all || !list.Builtin || list.Extended || slices.Contains(asked, list)) {
			p.lists = append(p.lists, list)
		}
		for _, term := range list.Terms {
			if !slices.Contains(p.inputs, term.Position.File) {
				p.inputs = append(p.inputs, term.Position.File)
			}
		}
	}
	return nil
}

func newVocabSKOSCommand() *cobra.Command {
	p := publication{languageFlags: languageFlags{names: []string{"en"}}}
	var rdf rdfFlags
	command := &cobra.Command{
		Use:     "skos [YAML...]",
		Short:   say("help.skos"),
		Long:    say("help.skos-text"),
		Example: say("help.skos-examples"),
		RunE:    func(command *cobra.Command, files []string) error { return p.writeSKOS(command, &rdf, files) },
	}
	rdf.addTo(command, "flag.base-terms")
	command.Flags().BoolVar(&p.besideRegistries, "beside-registries", false, say("flag.beside-registries"))
	p.addTo(command)
	return command
}

func (p *publication) writeSKOS(command *cobra.Command, rdf *rdfFlags, files []string) error {
	format, err := rdf.format(command)
	if err != nil {
		return err
	}
	// The same options are good here as for an export.
	if _, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Format: format, Graph: rdf.graph}); err != nil {
		return err
	}
	if err := p.load(files); err != nil {
		return err
	}
	skos := vocabdoc.SKOS{Base: cmp.Or(rdf.base, vocabdoc.DefaultBase), BesideRegistries: p.besideRegistries}
	if err := vocabdoc.CheckBase(skos.Base, p.set); err != nil {
		return err
	}
	rdf.warnOfBase()
	err = writeFile(rdf.output, p.inputs, func(w io.Writer) error {
		return skos.Write(w, rdfwrite.Formats[format], rdf.graph, p.set, p.lists)
	})
	if err == nil && skos.Minted && rdf.base == "" {
		warn("vocab.minted", vocabdoc.DefaultBase)
	}
	return err
}

func newVocabHTMLCommand() *cobra.Command {
	var p publication
	var output string
	command := &cobra.Command{
		Use:     "html [YAML...]",
		Short:   say("help.html"),
		Long:    say("help.html-text"),
		Example: say("help.html-examples"),
		RunE: func(_ *cobra.Command, files []string) error {
			if err := p.load(files); err != nil {
				return err
			}
			return writeFile(output, p.inputs, func(w io.Writer) error { return vocabdoc.WriteHTML(w, p.set, p.lists, p.languages[0]) })
		},
	}
	addOutputFlag(command, &output)
	p.languageFlags.addTo(command, "flag.lang-page", "en")
	p.addTo(command)
	return command
}
