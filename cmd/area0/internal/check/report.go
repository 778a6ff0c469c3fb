package check

import (
	"cmp"
	_ "embed"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/page"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

// The caps keep both the page and the memory small, whatever the input.
const (
	samplesPerRule  = 20
	displaysShown   = 15
	displaysCounted = 10_000
	longestSample   = 300
)

//go:embed report.html
var reportTemplate string

// A Report gathers what the HTML page shows.
type Report struct {
	message.Voice
	wording *unimarc.Wording
	files   []string

	forms, media, carriers map[unimarc.Term]int // records that have each
	displays               map[string]int
	displaysLeftOut        bool
	samples                map[kind][]sample

	// Records that share a description are counted together.
	pending map[*unimarc.Description]int
	order   []*unimarc.Description
}

type sample struct {
	File, ID, Place, Value, Message string
	Record                          int
}

// NewReport returns an empty Report.
func NewReport(voice message.Voice, wording *unimarc.Wording) *Report {
	return &Report{
		Voice: voice, wording: wording,
		forms: map[unimarc.Term]int{}, media: map[unimarc.Term]int{}, carriers: map[unimarc.Term]int{},
		displays: map[string]int{}, samples: map[kind][]sample{}, pending: map[*unimarc.Description]int{},
	}
}

// SetFile names the input that the next records are in.
func (r *Report) SetFile(name string) { r.files = append(r.files, name) }

// Observe counts a record.
func (r *Report) Observe(item *unimarc.Item[Prepared]) {
	const mostPending = 256
	if r.pending[item.Description]++; r.pending[item.Description] == 1 {
		r.order = append(r.order, item.Description)
	}
	if len(r.order) == mostPending {
		r.settle()
	}
	item.Findings(func(f unimarc.Finding) {
		if len(r.samples[kindOf(f)]) == samplesPerRule {
			return
		}
		place := f.Place()
		switch {
		case f.Tag != "":
		case f.Record.Line > 0 && f.Rule != unimarc.NotCoded:
			place = r.Say("place.line-word") + " " + strconv.Itoa(f.Record.Line)
		case f.Rule != unimarc.NotCoded:
			place = r.Say("place.byte-word") + " " + strconv.FormatInt(f.Record.Offset, 10)
		}
		r.samples[kindOf(f)] = append(r.samples[kindOf(f)],
			sample{FileOf(r.files[len(r.files)-1], f.Record), clip(f.ID), place, f.Value, f.Message.In(string(r.Voice)), f.Record.Record})
	})
}

func clip(s string) string {
	if len(s) > longestSample {
		return strings.ToValidUTF8(s[:longestSample], "") + "…"
	}
	return strings.Clone(s)
}

func (r *Report) settle() {
	for _, d := range r.order {
		records, seen := r.pending[d], map[unimarc.Term]bool{}
		count := func(counts map[unimarc.Term]int, term unimarc.Term) {
			if !seen[term] {
				seen[term] = true
				counts[term] += records
			}
		}
		for _, content := range d.Contents {
			count(r.forms, content.Form)
		}
		for _, media := range d.Media {
			count(r.media, media.Code)
		}
		for _, carrier := range d.RDACarriers {
			count(r.carriers, carrier.Code)
		}
		// An RDA-FR carrier is shown under its RDA equivalent, if the record has that.
		for _, carrier := range d.RDAFRCarriers {
			if !seen[carrier.Code.RDACarrier()] {
				count(r.carriers, carrier.Code)
			}
		}
		switch display := clip(d.Area0(string(r.Voice))); {
		case display == "":
		case r.displays[display] > 0 || len(r.displays) < displaysCounted:
			r.displays[display] += records
		default:
			r.displaysLeftOut = true
		}
	}
	clear(r.pending)
	r.order = r.order[:0]
}

type bar struct {
	Label   string
	Records int
	Width   float64 // as a percentage of the longest
}

type chart struct {
	ID, Title string
	Bars      []bar
}

type ruleSection struct {
	Rule     unimarc.Rule
	Class    string
	Severity string
	Count    int
	Samples  []sample
}

// Write writes the page.
func (r *Report) Write(w io.Writer, summary unimarc.Summary, counts Counts) error {
	r.settle()
	var rules []ruleSection
	for _, rule := range counts.kinds() {
		rules = append(rules, ruleSection{rule.rule, rule.severity.String(), severity(r.Voice, rule.severity), counts[rule], r.samples[rule]})
	}
	displays := bars(r.displays)
	return page.Write(w, reportTemplate, struct {
		message.Voice
		unimarc.Summary
		Files           []string
		Share           string
		Charts          []chart
		Displays        chart
		DistinctShown   int
		Distinct        int
		DisplaysLeftOut bool
		Rules           []ruleSection
	}{
		Voice: r.Voice, Summary: summary, Files: r.files, Share: r.share(summary), Rules: rules,
		Charts: []chart{
			{"content", r.Say("report.content-form"), r.termBars(r.forms)},
			{"media", r.Say("report.media-type"), r.termBars(r.media)},
			{"carrier", r.Say("report.carrier"), r.termBars(r.carriers)},
		},
		Displays:      chart{"area0", r.Say("report.most-frequent-area"), displays[:min(len(displays), displaysShown)]},
		DistinctShown: displaysShown, Distinct: len(displays), DisplaysLeftOut: r.displaysLeftOut,
	})
}

// share is that of the readable records that are not deleted. It rounds to
// neither none nor all unless that is so.
func (r *Report) share(s unimarc.Summary) string {
	percent := 0.0
	if s.Described > 0 {
		percent = max(100*float64(s.Described)/float64(s.Described+s.NotCoded), 0.1)
	}
	if s.NotCoded > 0 {
		percent = min(percent, 99.9)
	}
	number := strings.TrimSuffix(fmt.Sprintf("%.1f", percent), ".0")
	return r.Say("common.percent", strings.Replace(number, ".", r.Say("common.decimal-mark"), 1))
}

func (r *Report) termBars(counts map[unimarc.Term]int) []bar {
	byLabel := map[string]int{}
	for term, records := range counts {
		byLabel[r.wording.Label(term, string(r.Voice))] += records
	}
	return bars(byLabel)
}

func bars(counts map[string]int) []bar {
	labels := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
	bars := make([]bar, len(labels))
	for i, label := range labels {
		bars[i] = bar{label, counts[label], 100 * float64(counts[label]) / float64(counts[labels[0]])}
	}
	return bars
}
