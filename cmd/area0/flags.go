package main

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// This file holds the flags that several commands share.

func addOutputFlag(cmd command, name *string) {
	cmd.Flags().StringVarP(name, "output", "o", "", cmd.say("flag.output"))
}

func addStyleFlag(cmd command, name *string) {
	names := collect.Map(unimarc.Styles(), unimarc.Style.String)
	cmd.Flags().StringVar(name, "style", names[0], cmd.say("flag.style", strings.Join(names, ", ")))
	cmd.complete("style", oneOf(names...))
}

// lineFlags choose text, CSV or JSON Lines, and where they go.
type lineFlags struct {
	asked  text.Format
	output string
}

func (f *lineFlags) addTo(cmd command) {
	cmd.Flags().Var(&f.asked, "format", cmd.say("flag.format"))
	cmd.complete("format", oneOf(text.FormatNames...))
	addOutputFlag(cmd, &f.output)
}

// format returns the format that was asked for, or else the one that the output's name suggests.
func (f *lineFlags) format(cmd command) text.Format {
	if cmd.Flags().Changed("format") {
		return f.asked
	}
	var suggested text.Format
	if err := suggested.Set(extensionOf(f.output)); err != nil {
		return text.Plain
	}
	return suggested
}

// rdfFlags choose a serialisation of RDF, and where it goes.
type rdfFlags struct {
	to, graph, base, output string
}

func (f *rdfFlags) addTo(cmd command, baseUsage message.Key) {
	flags := cmd.Flags()
	flags.StringVar(&f.to, "to", "", cmd.say("flag.to", strings.Join(rdfwrite.Names(), ", ")))
	flags.StringVar(&f.graph, "graph", "", cmd.say("flag.graph"))
	flags.StringVar(&f.base, "base", "", cmd.say(baseUsage))
	addOutputFlag(cmd, &f.output)
	cmd.complete("to", rdfwrite.Names)
}

// format returns the format that was asked for, or else the one that the output's name suggests, or else fallback.
func (f *rdfFlags) format(cmd command, fallback rdfexport.Format) (rdfexport.Format, error) {
	if cmd.Flags().Changed("to") {
		return rdfexport.ParseFormat(f.to)
	}
	if suggested := rdfwrite.Lookup(extensionOf(f.output)); suggested >= 0 {
		return rdfexport.Format(suggested), nil
	}
	return fallback, nil
}

func (f *rdfFlags) warnOfBase(cmd command) { run.WarnOfBase(cmd.stderr, f.base) }

// iriFlags are the flags that take an IRI, each with the end of an example for its error.
var iriFlags = []struct{ name, example string }{
	{"base", "record/"},
	{"subject", "id/{001}#about"},
	{"graph", "graph/catalogue"},
	{"inferred-graph", "graph/inferred"},
	{"authority-subject", "authority/{001}"},
	{"work-subject", "work/{001}"},
}

// refuseEmptyIRIs catches --base "$BASE" with the variable unset, which would pass for no --base at all.
func refuseEmptyIRIs(cmd command) error {
	for _, iriFlag := range iriFlags {
		flag := cmd.Flags().Lookup(iriFlag.name)
		if flag != nil && flag.Changed && flag.Value.String() == "" {
			return message.Key("usage.empty-flag").Err(iriFlag.name, iriFlag.example)
		}
	}
	return nil
}

// languageFlags choose the languages of the data, and the labels in them.
type languageFlags struct {
	names    []string // as the user typed them
	overlays []string // the files of --wording

	// Set by loadWording.
	tags    []string
	wording *unimarc.Wording
}

func (f *languageFlags) addTo(cmd command, usage message.Key, defaults ...string) {
	cmd.Flags().StringSliceVar(&f.names, "lang", defaults, cmd.say(usage))
	cmd.Flags().StringArrayVar(&f.overlays, "wording", nil, cmd.say("flag.wording"))
	cmd.complete("lang", func() []string {
		// A faulty overlay still leaves the built-in languages to offer.
		_ = f.loadWording()
		return f.wording.Languages()
	})
}

// loadWording reads the overlays, and finds the languages that were asked for among those that then have labels.
func (f *languageFlags) loadWording() error {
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
	return f.matchLanguages(f.wording.Languages())
}

// matchLanguages sets tags to the known language that each name means, each once.
func (f *languageFlags) matchLanguages(known []string) error {
	if len(f.names) == 0 {
		return message.Key("usage.no-language").Err(strings.Join(known, ", "))
	}
	f.tags = nil
	for _, name := range f.names {
		tag := lang.Match(name, known)
		if tag == "" {
			return message.Key("usage.unknown-language").Err(name, strings.Join(known, ", "))
		}
		f.tags = collect.AppendNew(f.tags, tag)
	}
	return nil
}

// describeFlags choose how records are described: in which words, and with what inference.
type describeFlags struct {
	languages     languageFlags
	infer         bool
	confirmedOnly bool
	ruleFiles     []string
}

func (f *describeFlags) addInferFlags(cmd command) {
	cmd.Flags().BoolVar(&f.infer, "infer", false, cmd.say("flag.infer"))
	f.addEvidenceFlags(cmd)
}

// addEvidenceFlags adds the flags that adjust inference. Each of them turns it on.
func (f *describeFlags) addEvidenceFlags(cmd command) {
	cmd.Flags().BoolVar(&f.confirmedOnly, "confirmed-only", false, cmd.say("flag.confirmed-only"))
	cmd.Flags().StringArrayVar(&f.ruleFiles, "rules", nil, cmd.say("flag.rules"))
}

// loadOptions reads the overlays and the rules.
func (f *describeFlags) loadOptions() (unimarc.Options, error) {
	if err := f.languages.loadWording(); err != nil {
		return unimarc.Options{}, err
	}
	options := unimarc.Options{
		Wording:       f.languages.wording,
		Infer:         f.infer || f.confirmedOnly,
		ConfirmedOnly: f.confirmedOnly,
	}
	if len(f.ruleFiles) == 0 {
		return options, nil
	}
	set, err := vocab.Load(f.ruleFiles...)
	if err != nil {
		return unimarc.Options{}, err
	}
	options.Rules, err = run.RulesOf(set, strings.Join(f.ruleFiles, ", "))
	if err != nil {
		return unimarc.Options{}, err
	}
	options.Infer = true
	return options, nil
}

// jobFlags are those of every command that reads files of records.
type jobFlags struct {
	describeFlags
	from, encoding, separator string
	quiet, strict, noDerive   bool
}

func (f *jobFlags) addDescribeFlags(cmd command) {
	f.addInferFlags(cmd)
	cmd.Flags().BoolVar(&f.noDerive, "no-derive", false, cmd.say("flag.no-derive"))
	f.addStrictFlag(cmd)
}

func (f *jobFlags) addSeparatorFlag(cmd command) {
	cmd.Flags().StringVar(&f.separator, "separator", ",", cmd.say("flag.separator"))
	cmd.complete("separator", oneOf(",", ";"))
}

func (f *jobFlags) addStrictFlag(cmd command) {
	cmd.Flags().BoolVar(&f.strict, "strict", false, cmd.say("flag.strict"))
}

func (f *jobFlags) addInputFlags(cmd command) {
	flags := cmd.Flags()
	flags.StringVar(&f.from, "from", "auto", cmd.say("flag.from"))
	flags.StringVar(&f.encoding, "encoding", "auto", cmd.say("flag.encoding"))
	flags.BoolVarP(&f.quiet, "quiet", "q", false, cmd.say("flag.quiet"))
	cmd.complete("from", oneOf("auto", "iso2709", "xml", "json", "lines"))
	cmd.complete("encoding",
		oneOf("auto", "utf-8", "utf-16", "iso5426", "marc8", "latin1", "windows-1252", "windows-1251"))
}
