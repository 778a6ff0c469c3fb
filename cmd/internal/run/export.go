package run

import (
	"context"
	"io"
	"strings"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

// Export writes the inputs as one RDF document.
// The Runner supplies the Languages, Describe, Report and Progress of the options.
func (r Runner) Export(
	ctx context.Context, inputs []Input, output io.Writer, options rdfexport.Options,
) (Outcome, error) {
	p := r.newPass(inputs)
	writer, err := p.newRDFWriter(output, options)
	if err != nil {
		return Outcome{}, err
	}
	err = p.readInputs(ctx, func(_ string, reader *marc.Reader) error { return writer.Export(ctx, reader) })
	if err != nil {
		return Outcome{}, err
	}
	// A run that read nothing writes nothing, not even an empty document.
	if p.someRead || writer.Summary().Described > 0 {
		if err := writer.Close(); err != nil {
			return Outcome{}, err
		}
	}

	p.warnOfExport(writer, options)
	return p.outcome(writer.Summary()), nil
}

// warnOfExport says once what holds for many records.
func (p *pass) warnOfExport(writer *rdfexport.Writer, options rdfexport.Options) {
	if options.Profiles&rdfexport.ProfileBIBFRAME != 0 && options.WorkSubject == "" && writer.Summary().Described > 0 {
		p.Console.Warn("export.work-and-instance")
	}
	if options.Format == rdfexport.SPARQL && options.Graph == "" && p.someRead {
		p.Console.Warn("export.no-graph")
	}
	if more := p.duplicates - duplicatesShown; more > 0 && !p.Strict {
		p.Console.Warn("export.more-duplicates", more)
	}
	if writer.MixedKinds() && p.duplicates == 0 {
		p.Console.Warn("export.mixed-kinds")
	}
	if count := writer.UndecodedTitles(); count > 0 {
		p.Console.Warn("export.undecoded-titles", count)
	}
	if writer.UsedURNs() {
		if options.Base == "" && options.Subject == "" {
			p.Console.Warn("export.urns")
		} else {
			p.Console.Warn("export.urns-despite-base")
		}
	}
	if languages := writer.LeftOut(); len(languages) > 0 {
		p.Console.Warn("export.left-out", strings.Join(languages, ", "))
	}
}

// WarnOfBase warns of a base IRI that would run into the identifiers after it, as http://example.org/record does.
func WarnOfBase(messages console.Console, base string) {
	if base != "" && !iri.EndsInSeparator(base) {
		messages.Warn("export.no-separator", base)
	}
}

// ValidateExport returns the error that Export would give for the options, so that a caller can refuse them before
// it opens the output.
func (r Runner) ValidateExport(options rdfexport.Options) error {
	_, err := r.newPass(nil).newRDFWriter(io.Discard, options)
	return err
}

func (p *pass) newRDFWriter(output io.Writer, options rdfexport.Options) (*rdfexport.Writer, error) {
	options.Languages = p.Languages
	options.Describe = p.Describe
	options.Report = p.reportError
	options.Progress = p.Progress.Update
	return rdfexport.NewWriter(p.watch(output), options)
}
