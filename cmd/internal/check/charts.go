package check

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

const (
	displaysShown   = 15
	displaysCounted = 10_000
	longestDisplay  = 300 // bytes
)

// A split counts the records in which a value is recorded, apart from those in which it is inferred.
type split struct{ Recorded, Inferred int }

func (s split) total() int { return s.Recorded + s.Inferred }

// A histogram counts records by the label of a value.
type histogram map[string]*split

// counter returns the count that a record with a label adds to.
func (h histogram) counter(label string, inferred bool) *int {
	if h[label] == nil {
		h[label] = &split{}
	}
	if inferred {
		return &h[label].Inferred
	}
	return &h[label].Recorded
}

// charts counts records by their resource types, content forms, media types, carriers and displays.
type charts struct {
	language string
	wording  *unimarc.Wording

	coded                                   int // the records that are described without inference
	types, forms, media, carriers, displays histogram
	displaysLeftOut                         bool // there were more than displaysCounted

	// cachedCounters is countersOf. Labelling a description is slow, and many records share one.
	cachedCounters func(*unimarc.Description) []*int
}

func newCharts(language string, wording *unimarc.Wording) *charts {
	c := &charts{
		language: language,
		wording:  wording,
		types:    histogram{},
		forms:    histogram{},
		media:    histogram{},
		carriers: histogram{},
		displays: histogram{},
	}
	c.cachedCounters = collect.Cached(c.countersOf)
	return c
}

// add counts one record.
func (c *charts) add(d *unimarc.Description) {
	for _, counter := range c.cachedCounters(d) {
		*counter++
	}
}

// countersOf returns all the counts that a record with a description adds to.
func (c *charts) countersOf(d *unimarc.Description) []*int {
	counters := c.termCounters(d)
	recorded := d.WithoutInferred()
	if !recorded.IsEmpty() {
		counters = append(counters, &c.coded)
	}
	display := d.Area0(c.language)
	if display == "" {
		return counters
	}
	label := text.Clip(display, longestDisplay)
	if c.displays[label] == nil && len(c.displays) >= displaysCounted {
		c.displaysLeftOut = true
		return counters
	}
	// An Area 0 is inferred if the recorded values alone would give another.
	inferred := d.HasInferred() && recorded.Area0(c.language) != display
	return append(counters, c.displays.counter(label, inferred))
}

// termCounters returns one count for each term of a description, however often the term is there.
func (c *charts) termCounters(d *unimarc.Description) []*int {
	var counters []*int
	seen := map[unimarc.Term]bool{}
	count := func(h histogram, term unimarc.Term, origin unimarc.Origin) {
		if !seen[term] {
			seen[term] = true
			counters = append(counters, h.counter(c.wording.Label(term, c.language), origin == unimarc.Inferred))
		}
	}
	narrowest := d.NarrowestTypes()
	for _, t := range d.ResourceTypes {
		if slices.Contains(narrowest, t.Code) {
			count(c.types, t.Code, t.Origin)
		}
	}
	for _, content := range d.Contents {
		count(c.forms, content.Form, content.Origin)
	}
	for _, media := range d.Media {
		count(c.media, media.Code, media.Origin)
	}
	for _, carrier := range d.RDACarriers {
		count(c.carriers, carrier.Code, carrier.Origin)
	}
	// An RDA-FR carrier is shown under its RDA equivalent, if the record has that.
	for _, carrier := range d.RDAFRCarriers {
		if !seen[carrier.Code.RDACarrier()] {
			count(c.carriers, carrier.Code, carrier.Origin)
		}
	}
	return counters
}

// byID returns the histograms by the ID of their chart.
func (c *charts) byID() map[string]histogram {
	return map[string]histogram{"type": c.types, "content": c.forms, "media": c.media, "carrier": c.carriers, "area0": c.displays}
}

// counts reports whether a description that has been added counts in the bar that has a key.
func (c *charts) counts(key string, d *unimarc.Description) bool {
	bar, isBar := strings.CutPrefix(key, "bar:")
	if !isBar {
		return false
	}
	id, label, _ := strings.Cut(bar, ":")
	counted := c.byID()[id][label]
	return counted != nil && slices.ContainsFunc(c.cachedCounters(d), func(counter *int) bool {
		return counter == &counted.Recorded || counter == &counted.Inferred
	})
}

// A chart is a histogram as the page draws it.
type chart struct {
	ID, Title string
	Bars      []bar
	InPage    bool
}

type bar struct {
	Label string
	split
	RecordedWidth, InferredWidth float64 // as percentages of the longest bar
}

// bars returns a bar for each label, the longest first.
func (h histogram) bars() []bar {
	labels := slices.SortedFunc(maps.Keys(h), func(a, b string) int {
		return cmp.Or(cmp.Compare(h[b].total(), h[a].total()), cmp.Compare(a, b))
	})
	if len(labels) == 0 {
		return nil
	}
	percentPerRecord := 100 / float64(h[labels[0]].total())
	bars := make([]bar, len(labels))
	for i, label := range labels {
		records := *h[label]
		bars[i] = bar{
			Label:         label,
			split:         records,
			RecordedWidth: percentPerRecord * float64(records.Recorded),
			InferredWidth: percentPerRecord * float64(records.Inferred),
		}
	}
	return bars
}
