package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/rdfexport"
)

type exportCommand struct {
	jobFlags
	rdf                      rdfFlags
	subject, workSubject     string
	authoritySubject         string
	inferredGraph            string
	profiles, suppressed     []string
	labels, besideRegistries bool
}

func newExportCommand(stderr console.Console) *cobra.Command {
	var c exportCommand
	cmd := newCommand(stderr, "export [FILE...]", "help.export", "help.export-text", "help.export-examples")
	cmd.setJob(&c.jobFlags, c.execute)
	cmd.keepFlagOrder()
	flags := cmd.Flags()
	c.rdf.addTo(cmd, "flag.base")
	flags.StringVar(&c.subject, "subject", "", cmd.say("flag.subject"))
	flags.StringVar(&c.authoritySubject, "authority-subject", "", cmd.say("flag.authority-subject"))
	flags.StringVar(&c.workSubject, "work-subject", "", cmd.say("flag.work-subject"))
	flags.StringArrayVar(&c.suppressed, "suppressed", nil, cmd.say("flag.suppressed"))
	flags.StringSliceVar(&c.profiles, "profile", []string{"isbd", "rda"}, cmd.say("flag.profile"))
	flags.BoolVar(&c.labels, "labels", false, cmd.say("flag.labels"))
	flags.BoolVar(&c.besideRegistries, "beside-registries", false, cmd.say("flag.labels-beside-registries"))
	c.languages.addTo(cmd, "flag.lang-export", "en", "fr")
	c.addDescribeFlags(cmd)
	flags.StringVar(&c.inferredGraph, "inferred-graph", "", cmd.say("flag.inferred-graph"))
	c.addInputFlags(cmd)
	cmd.complete("profile", rdfexport.ProfileNames)
	return cmd.Command
}

func (c *exportCommand) execute(cmd command, job *job) error {
	options, err := c.options(cmd)
	if err != nil {
		return err
	}
	if err := job.ValidateExport(options); err != nil {
		return err
	}
	output, err := job.createDerived(c.rdf.output)
	if err != nil {
		return err
	}
	c.rdf.warnOfBase(cmd)
	warnOfSharedWorks(cmd, options)
	return job.end(job.Export(cmd.Context(), job.start(output), output, options))
}

func (c *exportCommand) options(cmd command) (rdfexport.Options, error) {
	if err := refuseEmptyIRIs(cmd); err != nil {
		return rdfexport.Options{}, err
	}
	fallback := rdfexport.Turtle
	if c.inferredGraph != "" {
		// Turtle cannot hold two graphs.
		fallback = rdfexport.NQuads
	}
	format, err := c.rdf.format(cmd, fallback)
	if err != nil {
		return rdfexport.Options{}, err
	}
	profiles, err := rdfexport.ParseProfiles(strings.Join(c.profiles, ","))
	if err != nil {
		return rdfexport.Options{}, err
	}
	return rdfexport.Options{
		Format:           format,
		Profiles:         profiles,
		Labels:           c.labels,
		BesideRegistries: c.besideRegistries,
		Graph:            c.rdf.graph,
		InferredGraph:    c.inferredGraph,
		Base:             c.rdf.base,
		Subject:          c.subject,
		AuthoritySubject: c.authoritySubject,
		WorkSubject:      c.workSubject,
		Suppressed:       c.suppressed,
	}, nil
}

// warnOfSharedWorks warns if an update could not tell which record gave a work which content.
func warnOfSharedWorks(cmd command, options rdfexport.Options) {
	mayShareWorks := options.WorkSubject != "" && !strings.Contains(options.WorkSubject, "{001}")
	if mayShareWorks && options.Format == rdfexport.SPARQL && options.Profiles&rdfexport.ProfileRDA == 0 {
		cmd.stderr.Warn("export.shared-works")
	}
}

// withExportAdvice adds to an error of rdfexport what only the user of a command line needs to hear.
func withExportAdvice(err error) error {
	switch {
	case errors.Is(err, rdfexport.ErrNoInference):
		return message.Key("export.advice-infer").Err(err)
	case errors.Is(err, rdfexport.ErrNoBIBFRAME):
		return message.Key("export.advice-bibframe").Err(err)
	case errors.Is(err, iri.ErrNoSubfield):
		// Between double quotes, a shell takes the $a of {035$a} for a variable.
		return message.Key("export.advice-quotes").Err(err)
	default:
		return err
	}
}
