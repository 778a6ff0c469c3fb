package main

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/marc"
)

// pages gathers the responses of a run, which may come in any order and from
// several searches, to tell whether any set of records is only in part there.
type pages struct{ sets [][]marc.Page }

func (p *pages) add(page marc.Page) {
	i := slices.IndexFunc(p.sets, func(set []marc.Page) bool {
		// An OAI-PMH total is an estimate, and is often left out of the last page.
		return set[0].OAI == page.OAI && set[0].Request == page.Request && (page.OAI || set[0].Total == page.Total)
	})
	if i < 0 {
		i, p.sets = len(p.sets), append(p.sets, nil)
	}
	p.sets[i] = append(p.sets[i], page)
}

// remark returns the line about the first set with records still to come, or "".
func (p *pages) remark() string {
	for _, set := range p.sets {
		if line := remarkOn(set); line != "" {
			return line
		}
	}
	return ""
}

func remarkOn(set []marc.Page) string {
	slices.SortStableFunc(set, func(a, b marc.Page) int { return cmp.Compare(a.First, b.First) })
	read, total, end, gap, token, ended := 0, 0, 1, 0, "", false
	for _, page := range set {
		total, ended = max(total, page.Total), ended || page.Token == ""
		if page.First == 0 {
			read += page.Records
		} else {
			if page.First > end && gap == 0 && (end > 1 || !page.OAI || set[0].First > 0) {
				gap = end
			}
			read += max(page.First+page.Records-max(page.First, end), 0)
			end = max(end, page.First+page.Records)
		}
		if gap == 0 || token == "" {
			token = cmp.Or(page.Token, token)
		}
	}
	switch oai := set[0].OAI; {
	case !oai && read < total:
		return say("pages.sru", read, total, cmp.Or(gap, max(end, read+1)))
	case !oai, ended && (gap == 0 || read >= total && total > 0):
		return ""
	case ended:
		return say("pages.oai-gap", read, gap)
	case total > 0:
		return say("pages.oai", read, total, token)
	}
	return say("pages.oai-no-total", read, token)
}
