package check

import (
	_ "embed"
	"io"

	"github.com/area0-project/area0/cmd/internal/page"
	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/cmd/internal/tally"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

//go:embed report.html
var reportTemplate string

// A Report gathers what the HTML page shows.
type Report struct {
	workList
	charts charts
	survey *survey.Survey // nil without inference
	files  []string
}

// NewReport returns an empty Report of records that are described with the options.
func NewReport(voice message.Voice, options unimarc.Options, link *Link) *Report {
	r := &Report{
		workList: workList{voice: voice, options: options, link: link, groups: map[kind]*tally.Groups[fault, listed]{}, mended: Counts{}},
		charts:   newCharts(string(voice), options.Wording),
	}
	if options.Infer {
		r.survey = survey.New(options, string(voice))
	}
	return r
}

// SetFile names the input that the next records are in.
func (r *Report) SetFile(name string) { r.files = append(r.files, name) }

// Look examines a record. It may be called on several goroutines; the function
// that it returns must be called in input order.
func (r *Report) Look(item *unimarc.Item[Prepared]) func() {
	d := item.Description
	var surveyed func()
	var findings func(string)
	if r.survey != nil {
		surveyed = r.survey.Look(item.Record, d)
	}
	if len(d.Findings) > 0 {
		findings = r.look(item)
	}
	return func() {
		if r.charts.add(d); surveyed != nil {
			surveyed()
		}
		if findings != nil {
			findings(r.files[len(r.files)-1])
		}
	}
}

type pageData struct {
	message.Voice
	unimarc.Summary
	Files []string

	// The shares are of the readable records that are not deleted.
	CodedShare, DescribedShare string

	Infers          bool
	Charts          []chart
	Displays        chart
	Distinct        int
	DisplaysLeftOut bool
	Survey          []survey.Table

	Rules            []ruleSection
	Findings, Mended int
}

// Write writes the page.
func (r *Report) Write(w io.Writer, summary unimarc.Summary, counts Counts) error {
	c, live := &r.charts, summary.Described+summary.NotCoded
	c.settle()
	displays := bars(c.displays)
	data := pageData{
		Voice: r.voice, Summary: summary, Files: r.files, Infers: r.survey != nil, Rules: r.sections(counts),
		CodedShare: survey.Percent(r.voice, c.coded, live), DescribedShare: survey.Percent(r.voice, summary.Described, live),
		Charts: []chart{
			{"content", r.voice.Say("report.content-form"), bars(c.forms)},
			{"media", r.voice.Say("report.media-type"), bars(c.media)},
			{"carrier", r.voice.Say("report.carrier"), bars(c.carriers)},
		},
		Displays: chart{"area0", r.voice.Say("report.most-frequent-area"), displays[:min(len(displays), displaysShown)]},
		Distinct: len(displays), DisplaysLeftOut: c.displaysLeftOut,
	}
	for _, rule := range data.Rules {
		data.Findings, data.Mended = data.Findings+rule.Count, data.Mended+rule.Mended
	}
	if r.survey != nil {
		data.Survey = r.survey.Tables(r.voice)
	}
	return page.Write(w, reportTemplate, data)
}
