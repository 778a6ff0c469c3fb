package run

import (
	"context"
	"io"
	"sync/atomic"

	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// errorsShown is how many error findings a run prints unless it is strict.
const errorsShown = 20

// duplicatesShown is the same for the records that share a subject.
const duplicatesShown = 5

// A pass is the state of one run over its inputs.
type pass struct {
	Runner
	inputs []Input

	printer       *check.Printer // of the findings that go to the console
	errorFindings int            // so far, other than unreadable records
	duplicates    int
	responses     responses

	someRead     bool // an input was read to its end
	someFailed   bool // an input could not be
	outputFailed atomic.Bool
}

func (r Runner) newPass(inputs []Input) *pass {
	if r.Progress == nil {
		r.Progress = noProgress{}
	}
	return &pass{Runner: r, inputs: inputs, printer: check.NewPrinter(text.Plain, r.Console.Language)}
}

// readInputs calls process for each input. It goes on past an input that cannot be read, and stops if a watched
// output fails or the context ends.
func (p *pass) readInputs(ctx context.Context, process func(name string, reader *marc.Reader) error) error {
	defer p.Progress.Clear()
	for _, input := range p.inputs {
		err := p.readInput(input, process)
		switch {
		case err == nil:
			p.someRead = true
		case p.outputFailed.Load(), ctx.Err() != nil:
			return err
		default:
			p.someFailed = true
			p.Progress.Clear()
			p.Console.Error(InputError(input.Name, err, p.Console.Language))
		}
	}
	return nil
}

func (p *pass) readInput(input Input, process func(name string, reader *marc.Reader) error) error {
	reader, release, err := input.Open()
	if err != nil {
		return err
	}
	defer release()

	p.printer.SetFile(input.Name)
	reader.Format = p.Format
	reader.Encoding = p.Encoding
	reader.Notice = func(notice marc.Message) {
		p.Progress.Clear()
		p.Console.Tell("common.colon", printedName(input.Name, p.Console.Language), notice)
	}
	if input.FollowsPages == nil {
		reader.Page = p.responses.add
		return process(input.Name, reader)
	}
	var own responses
	reader.Page = own.add
	if err := process(input.Name, reader); err != nil {
		return err
	}
	if missing := own.missing(p.Console.Language); missing != "" && !input.FollowsPages() {
		return message.Key("common.text").Err(missing)
	}
	return nil
}

// watch returns a writer to output that notes a failure. A job returns one error for its input and its output alike,
// and this tells readInputs which it was.
func (p *pass) watch(output io.Writer) io.Writer {
	return watchedWriter{output: output, failed: &p.outputFailed}
}

type watchedWriter struct {
	output io.Writer
	failed *atomic.Bool
}

func (w watchedWriter) Write(data []byte) (int, error) {
	n, err := w.output.Write(data)
	if err != nil {
		w.failed.Store(true)
	}
	return n, err
}

// reportError prints every unreadable record, and the first few other errors and shared subjects.
// A strict run also prints the titles that are left out, since check does not look for those.
func (p *pass) reportError(finding unimarc.Finding) {
	switch {
	case finding.Rule == unimarc.UnreadableRecord, finding.Rule == unimarc.UndecodedTitle && p.Strict:
		p.print(finding)
	case finding.Rule == unimarc.DuplicateSubject:
		p.duplicates++
		if p.Strict || p.duplicates <= duplicatesShown {
			p.print(finding)
		}
	case finding.Severity() == unimarc.Error:
		p.errorFindings++
		if p.Strict || p.errorFindings <= errorsShown {
			p.print(finding)
		}
	}
}

func (p *pass) print(finding unimarc.Finding) {
	p.Progress.Clear()
	if p.Console.Page == nil {
		_, _ = p.Console.Output.Write(p.printer.Line(finding))
	} else if finding.Rule == unimarc.DuplicateSubject {
		// The page lists the other findings itself.
		p.Console.Tell("common.colon", finding.ID, finding.Message)
	}
}
