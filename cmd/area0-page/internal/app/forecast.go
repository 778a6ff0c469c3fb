package app

import (
	"io"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

type forecastView struct {
	message.Language
	Changed, ToReview int            // records
	NewFaults         map[string]int // records, by the name of the fault
}

// forecast says what the fixed catalogue will be like, before it is downloaded.
func (j *job) forecast() error {
	j.reply.Parts["forecast"] = ""
	c, err := j.choices()
	if err != nil {
		return err
	}
	runner, err := j.runner()
	if err != nil {
		return err
	}
	runner.Describe.ConfirmedOnly = !c.unconfirmedToo

	view := forecastView{Language: j.Language, NewFaults: map[string]int{}}
	var record int
	var counted map[unimarc.Rule]bool // for that record
	count := func(left unimarc.Leftover) {
		if left.Record.Record != record {
			record = left.Record.Record
			counted = map[unimarc.Rule]bool{}
			view.ToReview++
		}
		if left.IsNew && !counted[left.Rule] {
			counted[left.Rule] = true
			view.NewFaults[notation.Fault(left.Rule, j.Language)]++
		}
	}
	outcome, err := runner.Fix(j.ctx, c.toFix.input(), io.Discard, run.FixOptions{Style: c.style, Left: count})
	if err != nil || outcome.Failed {
		return err
	}
	view.Changed = outcome.Changed
	return j.draw(view, "forecast")
}
