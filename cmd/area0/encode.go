package main

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

type encodeCommand struct {
	languageFlags
	style    string
	carriers []string
}

func newEncodeCommand() *cobra.Command {
	var e encodeCommand
	command := &cobra.Command{
		Use:               "encode AREA0",
		Short:             say("help.encode"),
		Long:              say("help.encode-text"),
		Example:           say("help.encode-examples"),
		RunE:              e.execute,
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	command.Flags().SortFlags = false
	command.Flags().StringSliceVar(&e.carriers, "carrier", nil, say("flag.carrier"))
	complete(command, "carrier", func() []string { return carrierNames(unimarc.Term.Code) })
	addStyleFlag(command, &e.style)
	e.addTo(command, "flag.lang-messages", "en")
	return command
}

func (e *encodeCommand) execute(_ *cobra.Command, words []string) error {
	if err := e.settle(); err != nil {
		return err
	}
	style, err := unimarc.ParseStyle(e.style)
	if err != nil {
		return err
	}
	carriers := make([]unimarc.Term, len(e.carriers))
	for i, name := range e.carriers {
		if carriers[i], err = findCarrier(strings.TrimSpace(name)); err != nil {
			return err
		}
	}
	lines, err := encode(strings.Join(words, " "), unimarc.Options{Wording: e.wording}, style, carriers...)
	if err != nil {
		return err
	}
	output, err := outfile.Create("", nil)
	if err != nil {
		return err
	}
	_, err = io.WriteString(output, strings.Join(lines, "\n")+"\n")
	return err
}

// encode returns the printed fields of an Area 0, and warns of what they leave out.
func encode(area0 string, options unimarc.Options, style unimarc.Style, carriers ...unimarc.Term) (lines []string, err error) {
	wanted, err := unimarc.ParseArea0(area0, options, carriers...)
	if err != nil {
		return nil, err
	}
	fields, err := wanted.Fields(style)
	if err != nil {
		return nil, err
	}
	got := unimarc.Describe(&marc.Record{Fields: fields}, options)
	if display := got.Area0(voice.Language()); display != wanted.Area0(voice.Language()) {
		warn("encode.reads-back", style, display)
	}
	if len(carriers) > 0 && len(got.RDACarriers)+len(got.RDAFRCarriers) == 0 {
		warn("encode.no-carriers", style)
	}
	for i := range fields {
		lines = append(lines, notation.Field(&fields[i]))
	}
	return lines, nil
}

// findCarrier takes a code or a label, of RDA before RDA-FR.
func findCarrier(name string) (unimarc.Term, error) {
	if carrier, err := codes.ParseRDACarrier(strings.ToLower(name)); err == nil {
		return carrier, nil
	}
	if carrier, err := codes.ParseRDAFRCarrier(strings.ToLower(name)); err == nil {
		return carrier, nil
	}
	if carrier, ok := codes.RDACarrierFromLabel(name); ok {
		return carrier, nil
	}
	if carrier, ok := codes.RDAFRCarrierFromLabel(name); ok {
		return carrier, nil
	}
	labels := carrierNames(func(carrier unimarc.Term) string { return carrier.Label(voice.Language()) })
	if nearest := suggest.Nearest(name, labels); nearest != "" {
		return nil, message.Key("encode.unknown-near").Err(name, nearest)
	}
	return nil, message.Key("encode.unknown").Err(name, codes.RDACarrier(0).Type())
}

func carrierNames(name func(unimarc.Term) string) (names []string) {
	for carrier := range codes.RDACarrierValues() {
		names = append(names, name(carrier))
	}
	for carrier := range codes.RDAFRCarrierValues() {
		names = append(names, name(carrier))
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}
