// Package run takes named inputs through one of area0's jobs: export, display, check, infer or fix.
//
// A [Runner] holds what the jobs have in common, and has a method for each. The method writes the job's data to the
// writers that it is given, prints findings and warnings on the console, and returns an [Outcome]:
//
//	runner := run.Runner{Console: console.Console{Output: &messages, Language: "fr"}}
//	inputs := []run.Input{run.NewInput("catalogue.mrc", file)}
//	outcome, err := runner.Export(ctx, inputs, &turtle, rdfexport.Options{})
//
// With zero options, a job writes what the command writes without flags.
//
// An input that cannot be read is reported on the console and in the Outcome, and the run goes on to the next.
// An error means that the run stopped: its options were wrong, an output failed, or its context ended.
//
// The package opens no files and knows no flags. Those, and the exit status, are left to the caller.
package run

import (
	"io"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A Runner holds the settings that every job takes. Only Console is required.
type Runner struct {
	Console  console.Console
	Progress Progress

	// Format and Encoding override what the inputs look like.
	Format   marc.Format
	Encoding marc.Encoding

	Describe unimarc.Options

	// Languages are those of the data. A job that writes one language takes the first.
	// The default is English, and for an export English and French.
	Languages []string

	// Strict prints every error finding and not only the first few, and makes any of them a fault of the run.
	Strict bool

	// Semicolons separates the cells of CSV with ; in place of a comma.
	Semicolons bool
}

// linesTo returns the writer for the lines of a format.
func (r Runner) linesTo(output io.Writer, format text.Format) io.Writer {
	if r.Semicolons && format == text.CSV {
		return text.WithSemicolons(output)
	}
	return output
}

// A Progress shows how far a run has come.
type Progress interface {
	// Update receives the running totals after each batch of records.
	Update(unimarc.Summary)

	// Clear is called before the run prints on its console, and when the last input has been read.
	Clear()
}

type noProgress struct{}

func (noProgress) Update(unimarc.Summary) {}
func (noProgress) Clear()                 {}

func (r Runner) languages() []string {
	if len(r.Languages) == 0 {
		return []string{lang.English}
	}
	return r.Languages
}

// dataLanguage is the language of the sentences in the data, which may differ from the console's.
func (r Runner) dataLanguage() message.Language { return message.Language(r.languages()[0]) }
