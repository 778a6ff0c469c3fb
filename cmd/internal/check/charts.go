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
	longestDisplay  = 300
)

// A split counts the records that have a value, apart from those that are given it.
type split struct{ Recorded, Inferred int }

func (s split) total() int { return s.Recorded + s.Inferred }

func (s split) plus(records int, inferred bool) split {
	if inferred {
		return split{s.Recorded, s.Inferred + records}
	}
	return split{s.Recorded + records, s.Inferred}
}

// charts counts records by the labels of their values.
type charts struct {
	language string
	wording  *unimarc.Wording

	coded                            int // records that need no inference to be described
	forms, media, carriers, displays map[string]split
	displaysLeftOut                  bool

	// Records that share a description are counted together.
	pending map[*unimarc.Description]int
	order   []*unimarc.Description
}

func newCharts(language string, wording *unimarc.Wording) charts {
	return charts{
		language: language, wording: wording, pending: map[*unimarc.Description]int{},
		forms: map[string]split{}, media: map[string]split{}, carriers: map[string]split{}, displays: map[string]split{},
	}
}

func (c *charts) add(d *unimarc.Description) {
	const mostPending = 256
	if c.pending[d]++; c.pending[d] == 1 {
		c.order = append(c.order, d)
	}
	if len(c.order) == mostPending {
		c.settle()
	}
}

func (c *charts) settle() {
	for _, d := range c.order {
		c.count(d, c.pending[d])
	}
	clear(c.pending)
	clear(c.order)
	c.order = c.order[:0]
}

func (c *charts) count(d *unimarc.Description, records int) {
	seen, own := map[unimarc.Term]bool{}, d.WithoutInferred()
	count := func(counts map[string]split, term unimarc.Term, origin unimarc.Origin) {
		if label := c.wording.Label(term, c.language); !seen[term] {
			seen[term], counts[label] = true, counts[label].plus(records, origin == unimarc.Inferred)
		}
	}
	if !own.IsEmpty() {
		c.coded += records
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
	switch display := text.Clip(d.Area0(c.language), longestDisplay); {
	case display == "":
	case c.displays[display].total() > 0 || len(c.displays) < displaysCounted:
		c.displays[display] = c.displays[display].plus(records, d.HasInferred() && own.Area0(c.language) != d.Area0(c.language))
	default:
		c.displaysLeftOut = true
	}
}

type bar struct {
	Label string
	split
	RecordedWidth, InferredWidth float64 // as percentages of the longest bar
}

type chart struct {
	ID, Title string
	Bars      []bar
}

func bars(counts map[string]split) []bar {
	labels := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(cmp.Compare(counts[b].total(), counts[a].total()), cmp.Compare(a, b))
	})
	bars := make([]bar, len(labels))
	for i, label := range labels {
		records, scale := counts[label], 100/float64(counts[labels[0]].total())
		bars[i] = bar{label, records, scale * float64(records.Recorded), scale * float64(records.Inferred)}
	}
	return bars
}
