package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/cmd/internal/tally"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// A Listing asks a [Report] for all the records behind one of its figures. A report keeps only a
// few of each group, so the others take a pass of their own.
type Listing struct {
	// Key names a bar, a rule, a fault or a group in an earlier report, or else [SearchKey] and some words.
	Key string
	Add func(Listed)
}

// SearchKey starts the key of the findings that have some words, in themselves or in their record's title.
const SearchKey = "search:"

// Listed is a record in a Listing. For a key about findings, it comes once for each.
type Listed struct {
	File, ID, Title string
	Record          int
	Fault, Message  string
}

func (k kind) key() string { return fmt.Sprint("rule:", k.rule, ":", k.severity) }

func (f *fault) key(k kind) string { return "fault:" + tally.Name(k, *f) }

// list gives the Listing a record that has just been added, if it has the key.
func (r *Report) list(record Listed, d *unimarc.Description, faults []fault, isSurveyed bool) {
	key := r.Listing.Key
	if r.charts.counts(key, d) || isSurveyed && r.Survey.LastHas(key) {
		r.Listing.Add(record)
	}
	for i, finding := range d.Findings {
		record.Fault = notation.Fault(finding.Rule, r.language)
		record.Message = notation.Message(finding, r.language)
		if hasKey(key, record, kindOf(finding), &faults[i]) {
			r.Listing.Add(record)
		}
	}
}

func hasKey(key string, record Listed, k kind, f *fault) bool {
	words, isSearch := strings.CutPrefix(key, SearchKey)
	if !isSearch {
		return key == k.key() || strings.HasPrefix(key, "fault:") && key == f.key(k)
	}
	parts := []string{record.ID, record.Title, record.Fault, string(k.rule), record.Message, fmt.Sprint(f.Fields)}
	isMissing := func(word string) bool {
		fold := text.Fold
		if strings.Contains(word, "$") {
			fold = strings.ToLower // which keeps "$2" apart from "2"
		}
		return !slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(fold(part), fold(word)) })
	}
	return !slices.ContainsFunc(strings.Fields(words), isMissing)
}

// Choices is the terms that would be right in the place of a wrong one, as the template "choices" takes them.
type Choices struct {
	message.Language
	List  string
	Terms []unimarc.Term
}

// ChoicesIn returns the terms of the list that a finding names.
func ChoicesIn(list string, language message.Language) Choices {
	hasCode := func(term unimarc.Term) bool { return term.Code() != "" }
	return Choices{Language: language, List: list, Terms: collect.Filter(unimarc.Finding{List: list}.Choices(), hasCode)}
}
