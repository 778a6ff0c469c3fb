package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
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
	command.Flags().StringVarP(name, "output", "o", "", say("flag.output"))
}

func addFormatFlag(command *cobra.Command, format *text.Format) {
	command.Flags().Var(format, "format", say("flag.format"))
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
	return strings.TrimPrefix(filepath.Ext(outfile.Uncompressed(strings.ToLower(name))), ".")
}

// languageFlags choose the languages and the labels.
type languageFlags struct {
	names    []string
	overlays []string

	languages []string
	wording   *unimarc.Wording
}

func (f *languageFlags) addTo(command *cobra.Command, usage message.Key, defaults ...string) {
	command.Flags().StringSliceVar(&f.names, "lang", defaults, say(usage))
	command.Flags().StringArrayVar(&f.overlays, "wording", nil, say("flag.wording"))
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
			return message.Key("usage.no-overlay").Err(strings.Join(f.overlays, ", "))
		}
		f.wording = unimarc.NewWording(set)
	}
	f.languages, err = chooseLanguages(f.names, f.wording.Languages())
	return err
}

// dataVoice is the language of the sentences on standard output, which the
// locale never changes.
func (f *languageFlags) dataVoice() message.Voice { return message.Voice(f.languages[0]) }

// rdfFlags choose a serialisation and where it goes.
type rdfFlags struct{ to, graph, base, output string }

func (f *rdfFlags) addTo(command *cobra.Command, baseUsage message.Key) {
	flags := command.Flags()
	flags.StringVar(&f.to, "to", "", say("flag.to", strings.Join(rdfwrite.Names(), ", ")))
	flags.StringVar(&f.graph, "graph", "", say("flag.graph"))
	flags.StringVar(&f.base, "base", "", say(baseUsage))
	addOutputFlag(command, &f.output)
	complete(command, "to", rdfwrite.Names)
}

func (f *rdfFlags) format(command *cobra.Command) (rdfexport.Format, error) {
	// An unset shell variable must not pass for a choice.
	for _, name := range []string{"base", "subject", "graph", "inferred-graph"} {
		if flag := command.Flags().Lookup(name); flag != nil && flag.Changed && flag.Value.String() == "" {
			example := map[string]string{"base": "record/", "subject": "id/{001}#about", "graph": "graph/catalogue", "inferred-graph": "graph/inferred"}[name]
			return 0, message.Key("usage.empty-flag").Err(name, example)
		}
	}
	if command.Flags().Changed("to") {
		return rdfexport.ParseFormat(f.to)
	}
	return rdfexport.Format(max(rdfwrite.Lookup(extensionOf(f.output)), int(rdfexport.Turtle))), nil
}

func (f *rdfFlags) warnOfBase() {
	if f.base != "" && !iri.EndsInSeparator(f.base) {
		warn("export.no-separator", f.base)
	}
}

func printWarnings(set *vocab.Set) {
	for _, warning := range set.Warnings {
		fmt.Fprintln(os.Stderr, text.Line(warning.String()))
	}
}

// chooseLanguages returns the known language that each name means, each once.
func chooseLanguages(names, known []string) ([]string, error) {
	var chosen []string
	for _, name := range names {
		tag := lang.Match(name, known)
		if tag == "" {
			return nil, message.Key("usage.unknown-language").Err(name, strings.Join(known, ", "))
		}
		chosen = collect.AppendNew(chosen, tag)
	}
	if len(chosen) == 0 {
		return nil, message.Key("usage.no-language").Err(strings.Join(known, ", "))
	}
	return chosen, nil
}

// inferFlags turn inference on, and choose its rules.
type inferFlags struct {
	infer     bool
	ruleFiles []string

	rules *unimarc.Rules
}

func (f *inferFlags) addInferFlags(command *cobra.Command) {
	command.Flags().BoolVar(&f.infer, "infer", false, say("flag.infer"))
	f.addRulesFlag(command)
}

func (f *inferFlags) addRulesFlag(command *cobra.Command) {
	command.Flags().StringArrayVar(&f.ruleFiles, "rules", nil, say("flag.rules"))
}

func (f *inferFlags) loadRules() error {
	if len(f.ruleFiles) == 0 {
		return nil
	}
	set, err := vocab.Load(f.ruleFiles...)
	if err != nil {
		return err
	}
	if len(set.RecordRules(false)) == 0 {
		return message.Key("usage.no-rules").Err(strings.Join(f.ruleFiles, ", "))
	}
	f.infer, f.rules = true, unimarc.NewRules(set)
	return nil
}

func addStyleFlag(command *cobra.Command, name *string) {
	var names []string
	for _, style := range unimarc.Styles() {
		names = append(names, style.String())
	}
	command.Flags().StringVar(name, "style", names[0], say("flag.style", strings.Join(names, ", ")))
	complete(command, "style", oneOf(names...))
}
