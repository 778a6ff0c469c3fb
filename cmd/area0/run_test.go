package main

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

// Another front end gets the command's bytes and its summary from package run alone, without the defaults of the flags.
func TestZeroOptionsGiveWhatTheCommandWrites(t *testing.T) {
	records := sample.ISO2709(sample.NewCatalogue(1).Records(200)...)
	jobs := map[string]func(run.Runner, run.Input, *bytes.Buffer) (run.Outcome, error){
		"export --infer": func(r run.Runner, input run.Input, output *bytes.Buffer) (run.Outcome, error) {
			return r.Export(t.Context(), []run.Input{input}, output, rdfexport.Options{})
		},
		"display --infer": func(r run.Runner, input run.Input, output *bytes.Buffer) (run.Outcome, error) {
			return r.Display(t.Context(), []run.Input{input}, output, run.DisplayOptions{})
		},
		"check --infer": func(r run.Runner, input run.Input, output *bytes.Buffer) (run.Outcome, error) {
			return r.Check(t.Context(), []run.Input{input}, output, run.CheckOptions{})
		},
		"infer": func(r run.Runner, input run.Input, output *bytes.Buffer) (run.Outcome, error) {
			return r.Infer(t.Context(), []run.Input{input}, output, text.Plain)
		},
		"fix --infer": func(r run.Runner, input run.Input, output *bytes.Buffer) (run.Outcome, error) {
			return r.Fix(t.Context(), input, output, run.FixOptions{})
		},
	}
	for commandLine, job := range jobs {
		t.Run(commandLine, func(t *testing.T) {
			var output, messages bytes.Buffer
			runner := run.Runner{Console: console.Console{Output: &messages}, Describe: unimarc.Options{Infer: true}}
			outcome, err := job(runner, run.NewInput(run.Stdin, bytes.NewReader(records)), &output)
			require.NoError(t, err)

			want := area0(t, records, strings.Fields(commandLine)...)
			require.NotEmpty(t, want.stdout)
			assert.Equal(t, want.stdout, output.String())
			assert.Equal(t, want.stderr, messages.String()+outcome.SummaryLine+"\n")
		})
	}
}
