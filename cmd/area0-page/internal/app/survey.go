package app

import (
	"context"
	"errors"
	"io"

	"github.com/area0-project/area0/cmd/area0-page/internal/teach"
	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A catalogueView is all that one pass finds.
type catalogueView struct {
	message.Language
	Report     check.View
	Files      []fileToFix
	Refusal    string // why no file can be fixed, if none can
	Rules      int    // how many taught rules and files of rules there are
	Figures    []figure
	Total      int // of the figures
	Others     int // authority and holdings records, which no figure counts
	Doubts     []groupSection
	Confirmed  groupSection
	ItemTypes  []itemTypeSection
	Comparison []survey.Table
}

// pass reads the files as check --infer --html does. The listing may be nil.
func (j *job) pass(listing *check.Listing) (*check.Report, *teach.Collector, run.Outcome, error) {
	collector, err := teach.NewCollector(j.form.Get("subfields"))
	if err != nil {
		return nil, nil, run.Outcome{}, err
	}
	runner, err := j.runner()
	if err != nil {
		return nil, nil, run.Outcome{}, err
	}
	report := check.NewReport(j.Language, runner.Describe, nil)
	report.InPage = true
	report.Listing = listing
	report.Survey.Watcher = collector
	outcome, err := runner.Check(j.ctx, collect.Map(j.files, File.input), io.Discard, run.CheckOptions{Report: report})
	return report, collector, outcome, err
}

// survey makes one pass over the files, and draws all that it finds.
func (j *job) survey() error {
	report, collector, outcome, err := j.pass(nil)
	if err != nil {
		return err
	}
	j.finish(outcome)
	if outcome.SummaryLine == "" {
		return nil
	}

	j.reply.Figures = &collector.Figures
	view := catalogueView{
		Language:   j.Language,
		Report:     report.View(),
		Rules:      len(j.Rules.Taught) + len(j.Rules.Files),
		Figures:    j.figures(collector.Figures),
		Total:      collector.Figures.Total(),
		Doubts:     j.doubts(collector),
		Confirmed:  j.groupSection(collector, survey.Confirmed),
		ItemTypes:  j.itemTypeSections(collector),
		Comparison: report.Survey.Comparison(j.Language),
	}
	view.Others = report.Summary.Described + report.Summary.NotCoded - view.Total
	view.Files, view.Refusal = j.filesToFix()
	err = j.draw(view, "notices", "figures", "key", "overview", "groups", "item-types", "work-list", "file-to-fix")
	if err != nil {
		return err
	}
	return j.drawRules(collector.Effects)
}

// A fileToFix is a choice in the menu of files.
type fileToFix struct {
	Index int
	Name  string
}

// filesToFix returns the files in a format that fix takes. If there is none, it says why, so that the user knows
// before teaching anything.
func (j *job) filesToFix() (files []fileToFix, refusal string) {
	for i, file := range j.files {
		// One batch of records shows the format.
		ctx, stop := context.WithCancel(j.ctx)
		options := unimarc.FixOptions{Progress: func(unimarc.Summary) { stop() }}
		_, err := unimarc.Fix(ctx, marc.NewReader(file.open()), io.Discard, options)
		stop()
		if err == nil || errors.Is(err, context.Canceled) {
			files = append(files, fileToFix{Index: i, Name: file.Name})
		} else {
			refusal = j.Language.Explain(run.InputError(file.Name, err, j.Language))
		}
	}
	if len(files) > 0 {
		return files, ""
	}
	return nil, refusal
}

// subfields checks those that the user names for item types, before a pass is spent on them.
func (j *job) subfields() error {
	_, err := teach.NewCollector(j.form.Get("subfields"))
	return err
}

// A figure is the records in one state.
type figure struct {
	stateName
	Key     string
	Records int
	Share   string
	Change  int // since the first pass
}

type stateName struct {
	Class      string
	Name, Hint message.Key
}

var stateNames = [...]stateName{
	teach.Coded:     {"coded", "page.state-coded", "page.state-coded-hint"},
	teach.Confirmed: {"confirmed", "page.state-confirmed", "page.state-confirmed-hint"},
	teach.Doubtful:  {"doubtful", "page.state-doubtful", "page.state-doubtful-hint"},
	teach.Unknown:   {"unknown", "page.state-unknown", "page.state-unknown-hint"},
}

func (j *job) figures(now teach.Figures) []figure {
	before := now
	if j.Before != nil {
		before = *j.Before
	}
	total := now.Total()
	var figures []figure
	for state, records := range now {
		figures = append(figures, figure{
			stateName: stateNames[state],
			Key:       teach.State(state).Key(),
			Records:   records,
			Share:     survey.Percent(j.Language, records, total),
			Change:    records - before[state],
		})
	}
	return figures
}
