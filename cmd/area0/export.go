package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

type exportCommand struct {
	run
	rdf               rdfFlags
	subject, profiles string
	labels            bool
}

func newExportCommand() *cobra.Command {
	var e exportCommand
	command := &cobra.Command{
		Use:   "export [FILE...]",
		Short: "Write records as RDF with the ISBD and RDA vocabularies",
		Long: `Export writes the content, media and carrier of each record as RDF.

A record's IRI comes from --base or --subject. With neither, it is the http(s)
IRI in 003 or 009, or else a URN.

Profiles:
  isbd        forms, qualifications, media types and the Area 0 display
  rda         content, media and carrier types
  statements  which qualifications, extent and media type go with which form
  bibframe    the RDA types with the Library of Congress's IRIs`,
		Example: `  area0 export --base https://example.org/record/ catalogue.mrc
  area0 export --subject 'https://example.org/id/{001}#about' -o out.nt.gz *.xml
  area0 export --profile isbd,rda,statements --labels --to jsonld catalogue.mrc
  area0 export --to nquads --graph https://example.org/graph/catalogue < catalogue.mrc`,
		RunE: e.execute,
	}
	flags := command.Flags()
	flags.SortFlags = false
	e.rdf.addTo(command, "the `IRI` that a record's 001 is added to")
	flags.StringVar(&e.subject, "subject", "", "the `TEMPLATE` of a record's IRI, with fields such as {001}, {003} or {035$a}")
	flags.StringVar(&e.profiles, "profile", "isbd,rda", "the `NAMES` of the profiles")
	flags.BoolVar(&e.labels, "labels", false, "add the skos:prefLabel of each term used")
	e.addTo(command, "the `LANGUAGES` of the display and the labels", "en", "fr")
	e.addDescribeFlags(command)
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
			warn("some records got a urn:x-area0: subject; --base gives better IRIs")
		} else {
			warn("some records got a urn:x-area0: subject, since they lack the field that --base or --subject needs")
		}
	}
	return e.finish(writer.Summary(), output)
}

func (e *exportCommand) options(command *cobra.Command) (options rdfexport.Options, err error) {
	options = rdfexport.Options{
		Languages: e.languages, Labels: e.labels, Graph: e.rdf.graph, Base: e.rdf.base, Subject: e.subject,
		Describe: e.describeOptions(), Report: e.report, Progress: e.progress.update,
	}
	if options.Format, err = e.rdf.format(command); err != nil {
		return options, err
	}
	options.Profiles, err = rdfexport.ParseProfiles(e.profiles)
	return options, err
}
