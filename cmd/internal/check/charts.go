package check

import (
	"cmp"
	"maps"
	"slices"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

const (
	displaysShown   = 15
	displaysCounted = 10_000
	longestDisplay  = 300 // bytes
	mostPending     = 256
)

// A split counts the records in which a value is recorded, apart from those in which it is inferred.
type split struct{ Recorded, Inferred int }

func (s split) total() int { return s.Recorded + s.Inferred }

// A histogram counts records by the label of a value.
type histogram map[string]split

func (h histogram) add(label string, records int, inferred bool) {
	counts := h[label]
	if inferred {
		counts.Inferred += records
	} else {
		counts.Recorded += records
	}
	h[label] = counts
}

// charts counts records by their content forms, media types, carriers and displays.
type charts struct {
	language string
	wording  *unimarc.Wording

	coded                            int // the records that are described without inference
	forms, media, carriers, displays histogram
	displaysLeftOut                  bool // there were more than displaysCounted

	// Labelling a description is slow, and many records share one. So add only counts the records of each, and flush
	// labels each once. It goes in input order, which decides the displays that are left out.
	pending      map[*unimarc.Description]int
	pendingOrder []*unimarc.Description
}

func newCharts(language string, wording *unimarc.Wording) *charts {
	return &charts{
		language: language,
		wording:  wording,
		forms:    histogram{},
		media:    histogram{},
		carriers: histogram{},
		displays: histogram{},
		pending:  map[*unimarc.Description]int{},
	}
}

// add counts one record. The histograms show it after the next flush.
func (c *charts) add(d *unimarc.Description) {
	c.pending[d]++
	if c.pending[d] == 1 {
		c.pendingOrder = append(c.pendingOrder, d)
	}
	if len(c.pendingOrder) == mostPending {
		c.flush()
	}
}

func (c *charts) flush() {
	for _, d := range c.pendingOrder {
		records := c.pending[d]
		recorded := d.WithoutInferred()
		if !recorded.IsEmpty() {
			c.coded += records
		}
		c.countTerms(d, records)
		c.countDisplay(d, recorded, records)
	}
	clear(c.pending)
	clear(c.pendingOrder)
	c.pendingOrder = c.pendingOrder[:0]
}

// countTerms counts each term of a description once, however often it is there.
func (c *charts) countTerms(d *unimarc.Description, records int) {
	seen := map[unimarc.Term]bool{}
	count := func(counts histogram, term unimarc.Term, origin unimarc.Origin) {
		if !seen[term] {
			seen[term] = true
			counts.add(c.wording.Label(term, c.language), records, origin == unimarc.Inferred)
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
}

// countDisplay counts an Area 0. It is inferred if the recorded values alone would give another.
func (c *charts) countDisplay(d, recorded *unimarc.Description, records int) {
	display := d.Area0(c.language)
	if display == "" {
		return
	}
	label := text.Clip(display, longestDisplay)
	if _, known := c.displays[label]; !known && len(c.displays) >= displaysCounted {
		c.displaysLeftOut = true
		return
	}
	inferred := d.HasInferred() && recorded.Area0(c.language) != display
	c.displays.add(label, records, inferred)
}

// A chart is a histogram as the page draws it.
type chart struct {
	ID, Title string
	Bars      []bar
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
		records := h[label]
		bars[i] = bar{
			Label:         label,
			split:         records,
			RecordedWidth: percentPerRecord * float64(records.Recorded),
			InferredWidth: percentPerRecord * float64(records.Inferred),
		}
	}
	return bars
}
