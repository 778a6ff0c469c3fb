package run

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// responses gathers the SRU and OAI-PMH responses among the inputs, to tell whether a set of records is only partly
// there. They may come in any order, and from several searches.
type responses struct {
	sets [][]marc.Page
}

func (r *responses) add(page marc.Page) {
	for i, set := range r.sets {
		if sameSet(set[0], page) {
			r.sets[i] = append(set, page)
			return
		}
	}
	r.sets = append(r.sets, []marc.Page{page})
}

func sameSet(a, b marc.Page) bool {
	// An OAI-PMH total is an estimate, and is often left out of the last page.
	return a.OAI == b.OAI && a.Request == b.Request && (a.OAI || a.Total == b.Total)
}

// missing returns a sentence about the first set that lacks records, or "" if all are whole.
func (r *responses) missing(language message.Language) string {
	for _, set := range r.sets {
		if sentence := coverageOf(set).missing(language); sentence != "" {
			return sentence
		}
	}
	return ""
}

// A coverage is how much of a set its pages hold. Positions in the set count from 1.
type coverage struct {
	oai   bool
	read  int // distinct records
	total int // 0 if no page gives it
	next  int // the position after the last record that was read
	gap   int // the position of the first record that was skipped; 0 if none was

	token       string // the OAI-PMH resumption token to continue with
	hasLastPage bool   // of an OAI-PMH list, which is the one without a token
}

func coverageOf(set []marc.Page) coverage {
	slices.SortStableFunc(set, func(a, b marc.Page) int { return cmp.Compare(a.First, b.First) })
	c := coverage{oai: set[0].OAI, next: 1}
	// An OAI-PMH page need not give its position. Such a page may be the start of the list.
	startUnknown := c.oai && set[0].First == 0
	for _, page := range set {
		skipsRecords := page.First > c.next && (c.next > 1 || !startUnknown)
		if skipsRecords && c.gap == 0 {
			c.gap = c.next
		}
		c.count(page)
		switch {
		case page.Token == "":
			c.hasLastPage = true
		case c.gap == 0 || c.token == "":
			// The token to continue with is the last one before a gap.
			c.token = page.Token
		}
	}
	return c
}

// count adds the records of a page that the earlier pages did not have.
func (c *coverage) count(page marc.Page) {
	c.total = max(c.total, page.Total)
	if page.First == 0 {
		c.read += page.Records
		return
	}
	firstNew := max(page.First, c.next)
	end := page.First + page.Records
	c.read += max(end-firstNew, 0)
	c.next = max(c.next, end)
}

func (c coverage) missing(language message.Language) string {
	if c.oai {
		return c.missingFromList(language)
	}
	if c.read >= c.total {
		return ""
	}
	startRecord := c.gap
	if startRecord == 0 {
		startRecord = max(c.next, c.read+1)
	}
	return language.Say("pages.sru", c.read, c.total, startRecord)
}

func (c coverage) missingFromList(language message.Language) string {
	readAll := c.total > 0 && c.read >= c.total
	switch {
	case c.hasLastPage && (c.gap == 0 || readAll):
		return ""
	case c.hasLastPage:
		return language.Say("pages.oai-gap", c.read, c.gap)
	case c.total > 0:
		return language.Say("pages.oai", c.read, c.total, c.token)
	default:
		return language.Say("pages.oai-no-total", c.read, c.token)
	}
}
