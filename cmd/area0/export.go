package main

import (
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

type exportCommand struct {
	run
	rdf                    rdfFlags
	subject, inferredGraph string
	profiles               []string
	labels                 bool
}

func newExportCommand() *cobra.Command {
	var e exportCommand
	command := &cobra.Command{
		Use:     "export [FILE...]",
		Short:   say("help.export"),
		Long:    say("help.export-text"),
		Example: say("help.export-examples"),
		RunE:    e.execute,
	}
	flags := command.Flags()
	flags.SortFlags = false
	e.rdf.addTo(command, "flag.base")
	flags.StringVar(&e.subject, "subject", "", say("flag.subject"))
	flags.StringSliceVar(&e.profiles, "profile", []string{"isbd", "rda"}, say("flag.profile"))
	flags.BoolVar(&e.labels, "labels", false, say("flag.labels"))
	e.addTo(command, "flag.lang-export", "en", "fr")
	e.addDescribeFlags(command)
	flags.StringVar(&e.inferredGraph, "inferred-graph", "", say("flag.inferred-graph"))
	e.addInputFlags(command)
	complete(command, "profile", oneOf("isbd", "rda", "statements", "bibframe"))
	return command
}

func (e *exportCommand) execute(command *cobra.Command, files []string) error {
	if err := e.start(files); err != nil {
		return err
	}
	options, err := e.options(command)
	if err != nil {
		return err
	}
	// The options are checked before the output is touched.
	var destination struct{ io.Writer }
	writer, err := rdfexport.NewWriter(&destination, options)
	if err != nil {
		return err
	}
	output, err := e.create(e.rdf.output)
	if err != nil {
		return err
	}
	defer output.Discard()
	destination.Writer = output
	e.rdf.warnOfBase()

	err = e.eachFile(output, func(_ string, reader *marc.Reader) error { return writer.Export(command.Context(), reader) })
	if err == nil && (e.usable || writer.Summary().Described > 0) {
		err = writer.Close()
	}
	if err != nil {
		return err
	}
	if writer.UsedURNs() {
		if options.Base == "" && options.Subject == "" {
			warn("export.urns")
		} else {
			warn("export.urns-despite-base")
		}
	}
	if languages := writer.LeftOut(); len(languages) > 0 {
		warn("export.left-out", strings.Join(languages, ", "))
	}
	return e.finish(writer.Summary(), output)
}

func (e *exportCommand) options(command *cobra.Command) (options rdfexport.Options, err error) {
	options = rdfexport.Options{
		Languages: e.languages, Labels: e.labels, Graph: e.rdf.graph, Base: e.rdf.base, Subject: e.subject, InferredGraph: e.inferredGraph,
		Describe: e.describeOptions(), Report: e.report, Progress: e.progress.update,
	}
	if options.Format, err = e.rdf.format(command); err != nil {
		return options, err
	}
	if e.inferredGraph != "" && !command.Flags().Changed("to") && rdfwrite.Lookup(extensionOf(e.rdf.output)) < 0 {
		options.Format = rdfexport.NQuads
	}
	options.Profiles, err = rdfexport.ParseProfiles(strings.Join(e.profiles, ","))
	return options, err
}
