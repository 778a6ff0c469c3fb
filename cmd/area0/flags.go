package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// complete offers values for a flag, also after a comma.
func complete(command *cobra.Command, flag string, values func() []string) {
	err := command.RegisterFlagCompletionFunc(flag, func(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
		earlier := typed[:strings.LastIndexByte(typed, ',')+1]
		var offers []string
		for _, value := range values() {
			if strings.HasPrefix(earlier+value, typed) && !slices.Contains(strings.Split(earlier, ","), value) {
				offers = append(offers, earlier+value)
			}
		}
		return offers, cobra.ShellCompDirectiveNoFileComp
	})
	cobra.CheckErr(err)
}

func oneOf(values ...string) func() []string { return func() []string { return values } }

func addOutputFlag(command *cobra.Command, name *string) {
	command.Flags().StringVarP(name, "output", "o", "", "write to `FILE`, which is replaced only once it is whole; .gz compresses")
}

func addFormatFlag(command *cobra.Command, format *text.Format) {
	command.Flags().Var(format, "format", "text, csv or jsonl; by default that of the extension of -o")
	complete(command, "format", oneOf(text.FormatNames...))
}

// formatOf returns the format asked for, or else the one that the output's name suggests.
func formatOf(command *cobra.Command, format text.Format, output string) text.Format {
	if !command.Flags().Changed("format") && format.Set(extensionOf(output)) != nil {
		return text.Plain
	}
	return format
}

func extensionOf(name string) string {
	return strings.TrimPrefix(filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz")), ".")
}

// languageFlags choose the languages and the labels.
type languageFlags struct {
	names    []string
	overlays []string

	languages []string
	wording   *unimarc.Wording
}

func (f *languageFlags) addTo(command *cobra.Command, usage string, defaults ...string) {
	command.Flags().StringSliceVar(&f.names, "lang", defaults, usage)
	command.Flags().StringArrayVar(&f.overlays, "wording", nil, "take local labels or a new language from a YAML overlay `FILE`")
	complete(command, "lang", func() []string {
		// A faulty overlay still leaves the built-in languages to offer.
		_ = f.settle()
		return f.wording.Languages()
	})
}

func (f *languageFlags) settle() (err error) {
	if len(f.overlays) > 0 {
		set, err := vocab.Load(f.overlays...)
		if err != nil {
			return err
		}
		if !slices.ContainsFunc(set.Lists, func(list *vocab.List) bool { return list.Builtin && list.Extended }) {
			return fmt.Errorf("%s extends no built-in list; a wording starts like \"extends: ContentForm\"", strings.Join(f.overlays, ", "))
		}
		f.wording = unimarc.NewWording(set)
	}
	f.languages, err = lang.Choose(f.names, f.wording.Languages())
	return err
}

func (f *languageFlags) voice() lang.Voice { return lang.Voice(f.languages[0]) }

// rdfFlags choose a serialisation and where it goes.
type rdfFlags struct{ to, graph, base, output string }

func (f *rdfFlags) addTo(command *cobra.Command, baseUsage string) {
	flags := command.Flags()
	flags.StringVar(&f.to, "to", "", "the serialisation `NAME`: "+strings.Join(rdfwrite.Names(), ", ")+"; by default that of the extension of -o, or turtle")
	flags.StringVar(&f.graph, "graph", "", "the `IRI` of the graph, for nquads")
	flags.StringVar(&f.base, "base", "", baseUsage)
	addOutputFlag(command, &f.output)
	complete(command, "to", rdfwrite.Names)
}

func (f *rdfFlags) format(command *cobra.Command) (rdfexport.Format, error) {
	// An unset shell variable must not pass for a choice.
	for _, name := range []string{"base", "subject", "graph"} {
		if flag := command.Flags().Lookup(name); flag != nil && flag.Changed && flag.Value.String() == "" {
			example := map[string]string{"base": "record/", "subject": "id/{001}#about", "graph": "graph/catalogue"}[name]
			return 0, fmt.Errorf("--%s is empty; a good one is https://example.org/%s", name, example)
		}
	}
	if command.Flags().Changed("to") {
		return rdfexport.ParseFormat(f.to)
	}
	return rdfexport.Format(max(rdfwrite.Lookup(extensionOf(f.output)), int(rdfexport.Turtle))), nil
}

func (f *rdfFlags) warnOfBase() {
	if f.base != "" && !iri.EndsInSeparator(f.base) {
		warn("--base does not end in a separator such as / or #, so IRIs will look like %s123", f.base)
	}
}

func printWarnings(set *vocab.Set) {
	for _, warning := range set.Warnings {
		fmt.Fprintln(os.Stderr, text.Line(warning.String()))
	}
}
