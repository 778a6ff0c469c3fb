package main

import (
	"os"
	"slices"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// A job connects a [run.Runner] to files and to the terminal. A command gets one from [command.setJob], creates its
// outputs, calls the Runner with the inputs, and ends the job with what that returns.
type job struct {
	run.Runner
	files     []string // of records, and their URLs
	urls      urlInputs
	yamlFiles []string // of wording and rules
	outputs   []*outfile.File
	quiet     bool
	bar       *progressBar
}

// setJob is setAction for a command that reads records. It discards the outputs that the action has not put in place.
func (c command) setJob(flags *jobFlags, action func(command, *job) error) {
	c.setAction(func(cmd command, args []string) error {
		j, err := newJob(cmd, flags, args)
		if err != nil {
			return err
		}
		defer j.discardOutputs()
		return action(cmd, j)
	})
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
	if cmd.Flags().Changed("separator") && flags.separator != "," && flags.separator != ";" {
		return nil, message.Key("usage.bad-separator").Err(flags.separator)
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
			Console:    cmd.stderr,
			Progress:   bar,
			Format:     format,
			Encoding:   encoding,
			Describe:   describe,
			Languages:  flags.languages.tags,
			Strict:     flags.strict,
			Semicolons: flags.separator == ";",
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
	output, err := outfile.Create(name, withFolderContents(slices.Concat(j.files, j.yamlFiles)))
	if err == nil {
		j.outputs = append(j.outputs, output)
	}
	return output, err
}

// createDerived is create for an output that is not records, and so must not take the place of any.
func (j *job) createDerived(name string) (*outfile.File, error) {
	output, err := j.create(name)
	if err != nil {
		return nil, err
	}
	return output, refuseRecords(output, name)
}

// drop leaves the destination of an output as it was.
func (j *job) drop(output *outfile.File) {
	output.Discard()
	j.outputs = slices.DeleteFunc(j.outputs, func(other *outfile.File) bool { return other == output })
}

func (j *job) discardOutputs() {
	for _, output := range j.outputs {
		output.Discard()
	}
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

// end takes the results of a Runner's method. It puts the outputs in place unless an input failed, prints the outcome,
// and returns the exit status.
func (j *job) end(outcome run.Outcome, err error) error {
	if err != nil {
		return err
	}
	if !outcome.Failed {
		if err := outfile.Commit(j.outputs...); err != nil {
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
