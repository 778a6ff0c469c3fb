package run

import (
	"context"
	"io"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// Infer writes a survey of what inference makes of the inputs. Inference is on, whatever the Runner says.
func (r Runner) Infer(ctx context.Context, inputs []Input, output io.Writer, format text.Format) (Outcome, error) {
	r.Describe.Infer = true
	p := r.newPass(inputs)
	results := survey.New(r.Describe, r.languages()[0])

	var job lineJob[struct{}]
	job.Append = func(out []byte, item *unimarc.Item[struct{}]) []byte {
		item.Later = results.Look(item.Record, item.Description)
		return out
	}
	job.Report = func(finding unimarc.Finding) {
		// The other findings are left to check.
		if finding.Rule == unimarc.UnreadableRecord {
			p.print(finding)
		}
	}
	if err := job.run(ctx, p, output); err != nil {
		return Outcome{}, err
	}
	if p.someRead {
		if _, err := r.linesTo(output, format).Write(results.Append(nil, format, r.dataLanguage())); err != nil {
			return Outcome{}, err
		}
	}
	return p.outcome(job.Summary), nil
}
