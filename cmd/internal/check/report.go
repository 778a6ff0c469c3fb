package check

import (
	_ "embed"
	"io"

	"github.com/area0-project/area0/cmd/internal/page"
	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

//go:embed report.html
var reportTemplate string

// Parts defines the templates that the report is made of, so that another page can show them too. They take a [View].
//
//go:embed parts.html
var Parts string

// A Report gathers what the HTML page shows, in bounded memory.
type Report struct {
	Survey *survey.Survey // nil without inference

	Listing *Listing // optional

	// InPage is for a report in area0's own page, where a figure has a button that lists its records.
	InPage bool

	// The caller sets these at the end of the run.
	Summary unimarc.Summary
	Counts  Counts

	language message.Language
	files    []string // the last is being read

	charts   *charts
	workList *workList
}

// NewReport returns an empty Report of records that are described with the options. The link may be nil.
func NewReport(language message.Language, options unimarc.Options, link *Link) *Report {
	report := &Report{
		language: language,
		charts:   newCharts(string(language), options.Wording),
		workList: newWorkList(language, options, link),
	}
	if options.Infers() {
		report.Survey = survey.New(options, string(language))
	}
	return report
}

// Fields returns the tags that the report needs, besides those that describe a record.
func (r *Report) Fields() []string {
	fields := append(unimarc.TitleFields(), r.workList.link.tags()...)
	if r.Survey != nil && r.Survey.Watcher != nil {
		fields = append(fields, r.Survey.Watcher.Fields()...)
	}
	return fields
}

// SetFile names the input that the next records are in.
func (r *Report) SetFile(name string) { r.files = append(r.files, name) }

// Look examines a record, and returns the function that adds it to the report.
// Look may be called on several goroutines. The functions must be called in input order.
func (r *Report) Look(item *unimarc.Item[Prepared]) func() {
	description := item.Description
	var addToSurvey func()
	if r.Survey != nil {
		addToSurvey = r.Survey.Look(item.Record, description)
	}
	var addToWorkList func(input string)
	if len(description.Findings) > 0 {
		addToWorkList = r.workList.look(item)
	}
	faults := item.Prepared.faults
	position := item.Position
	listed := Listed{ID: item.ID, Record: position.Record}
	if r.Listing != nil && item.Record != nil {
		listed.Title = unimarc.Title(item.Record)
	}
	return func() {
		input := r.files[len(r.files)-1]
		r.charts.add(description)
		if addToSurvey != nil {
			addToSurvey()
		}
		if addToWorkList != nil {
			addToWorkList(input)
		}
		if r.Listing != nil {
			listed.File = fileOf(input, position)
			r.list(listed, description, faults, addToSurvey != nil)
		}
	}
}

// A View is a finished Report, as the templates are given it.
type View struct {
	message.Language
	unimarc.Summary
	Files          []string
	Infers, InPage bool

	// The shares are of the readable records that are not deleted.
	CodedShare, DescribedShare string

	Charts          []chart
	Displays        chart // the commonest
	Distinct        int   // displays that were counted
	DisplaysLeftOut bool

	Rules            []ruleSection
	Findings, Mended int // the totals of Rules

	Survey []survey.Table
}

// Choices returns the terms of a list that a fault names.
func (v View) Choices(list string) Choices { return ChoicesIn(list, v.Language) }

// Write writes a finished report as a page.
func (r *Report) Write(w io.Writer) error { return page.Write(w, Parts+reportTemplate, r.View()) }

// View returns what a finished report shows.
func (r *Report) View() View {
	chartOf := func(id string, title message.Key) chart {
		return chart{ID: id, Title: r.language.Say(title), Bars: r.charts.byID()[id].bars(), InPage: r.InPage}
	}
	live := r.Summary.Described + r.Summary.NotCoded
	displays := chartOf("area0", "report.most-frequent-area")
	displays.Bars = displays.Bars[:min(len(displays.Bars), displaysShown)]
	data := View{
		Language:       r.language,
		Summary:        r.Summary,
		Files:          r.files,
		Infers:         r.Survey != nil,
		CodedShare:     survey.Percent(r.language, r.charts.coded, live),
		DescribedShare: survey.Percent(r.language, r.Summary.Described, live),
		InPage:         r.InPage,
		Charts: []chart{
			chartOf("type", "report.resource-type"),
			chartOf("content", "report.content-form"),
			chartOf("media", "report.media-type"),
			chartOf("carrier", "report.carrier"),
		},
		Displays:        displays,
		Distinct:        len(r.charts.displays),
		DisplaysLeftOut: r.charts.displaysLeftOut,
		Rules:           r.workList.sections(r.Counts),
	}
	for _, rule := range data.Rules {
		data.Findings += rule.Count
		data.Mended += rule.Mended
	}
	if r.Survey != nil {
		data.Survey = r.Survey.Tables(r.language)
	}
	return data
}
