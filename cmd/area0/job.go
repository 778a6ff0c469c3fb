package main

import (
	"os"
	"slices"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/marc"
)

// A job connects a [run.Runner] to files and to the terminal. A command makes one from its flags, creates its outputs,
// calls the Runner with the inputs, and finishes.
type job struct {
	run.Runner
	files     []string // of records, and their URLs
	urls      urlInputs
	yamlFiles []string // of wording and rules
	quiet     bool
	bar       *progressBar
}

// newJob checks the flags, and loads the YAML files that they name.
func newJob(cmd command, flags *jobFlags, args []string) (*job, error) {
	format, err := marc.ParseFormat(flags.from)
	if err != nil {
		return nil, err
	}
	encoding, err := marc.ParseEncoding(flags.encoding)
	if err != nil {
		return nil, err
	}
	describe, err := flags.loadOptions()
	if err != nil {
		return nil, err
	}
	describe.NoDerive = flags.noDerive

	files := inputNames(args)
	urls, err := parseURLs(cmd, files)
	if err != nil {
		return nil, err
	}

	bar := &progressBar{language: cmd.stderr.Language}
	return &job{
		Runner: run.Runner{
			Console:   cmd.stderr,
			Progress:  bar,
			Format:    format,
			Encoding:  encoding,
			Describe:  describe,
			Languages: flags.languages.tags,
			Strict:    flags.strict,
		},
		files:     files,
		urls:      urls,
		yamlFiles: slices.Concat(flags.languages.overlays, flags.ruleFiles),
		quiet:     flags.quiet,
		bar:       bar,
	}, nil
}

// create opens an output, unless it is one of the files that the job reads.
func (j *job) create(name string) (*outfile.File, error) {
	return outfile.Create(name, withFolderContents(slices.Concat(j.files, j.yamlFiles)))
}

// start returns the inputs, and starts the progress bar if there is a terminal to show it on.
func (j *job) start(output *outfile.File) []run.Input {
	// A bar would garble data that goes to the same terminal.
	dataOnTerminal := output.IsStdout() && isTerminal(os.Stdout)
	if !j.quiet && isTerminal(os.Stderr) && !dataOnTerminal {
		j.bar.start(totalSize(j.files))
	}
	inputs := make([]run.Input, len(j.files))
	for i, name := range j.files {
		if address := j.urls.addresses[name]; address != nil {
			inputs[i] = j.urlInput(address)
		} else {
			inputs[i] = fileInput(name, j.Console, j.bar)
		}
	}
	return inputs
}

// finish puts the outputs in place unless an input failed, prints the outcome, and returns the exit status.
func (j *job) finish(outcome run.Outcome, outputs ...*outfile.File) error {
	if !outcome.Failed {
		if err := outfile.Commit(outputs...); err != nil {
			return err
		}
	}
	j.printOutcome(outcome)
	switch {
	case outcome.Failed:
		return failure
	case outcome.Faulty:
		return faultyRecords
	default:
		return nil
	}
}

func (j *job) printOutcome(outcome run.Outcome) {
	if outcome.MissingPages != "" {
		j.Console.Warn("common.text", outcome.MissingPages)
	}
	if j.quiet {
		return
	}
	if outcome.SummaryLine != "" {
		j.Console.Print(outcome.SummaryLine + "\n")
	}
	if outcome.Hint != "" {
		j.Console.Tell("common.text", outcome.Hint)
	}
}
