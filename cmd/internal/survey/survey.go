// Package survey gathers what inference makes of a catalogue, so that a
// librarian can decide whether to trust it.
package survey

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/tally"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A Survey holds a bounded number of groups, however large the catalogue.
type Survey struct {
	options  unimarc.Options
	language string

	groups    *tally.Groups[Group, string]
	extents   *tally.Groups[string, string]
	disputes  *tally.Groups[Dispute, string]
	agreement [elements]Agreement
}

// The elements, in the order of each array here.
const (
	content = iota
	media
	carrier
	elements
)

// A Group is one result with its evidence. What a record has itself is left empty.
type Group struct {
	Values   [elements]string // codes
	Labels   [elements]string
	Evidence string
}

// A Dispute is an element on which inference and a cataloguer differ.
type Dispute struct {
	Element                      int
	Inferred, Recorded, Evidence string
}

// Agreement counts the coded records by what inference says of them once their
// codes are hidden. It agrees if the cataloguer recorded all that it infers.
type Agreement struct{ Agree, Differ, Silent int }

// New returns an empty Survey, whose labels are in a language.
func New(options unimarc.Options, language string) *Survey {
	const groups, samples = 4000, 3
	return &Survey{
		options: options, language: language,
		groups: tally.New[Group, string](groups, samples), extents: tally.New[string, string](groups, samples), disputes: tally.New[Dispute, string](groups, samples),
	}
}

// Look examines a record and its description. It may be called on several
// goroutines; the function that it returns must be called in input order.
func (s *Survey) Look(record *marc.Record, d *unimarc.Description) func() {
	if record == nil || d.Deleted || d.Kind != unimarc.Bibliographic {
		return nil
	}
	guess, extent := unimarc.Guess(record, s.options)
	id := tally.Identify(record.ID(), record.Position)
	inferred, recorded, guessed := valuesOf(d, true), valuesOf(d, false), valuesOf(guess, true)
	group, unknown := s.group(inferred), pattern(extent)
	return func() {
		if group.Evidence != "" {
			s.groups.Add(group, id)
		}
		if unknown != "" && len(recorded[carrier]) == 0 {
			s.extents.Add(unknown, id)
		}
		for element := range elements {
			s.compare(element, guessed[element], recorded[element], id)
		}
	}
}

type value struct {
	term     unimarc.Term
	evidence string
}

func valuesOf(d *unimarc.Description, inferred bool) [elements][]value {
	return [...][]value{pick(d.RDAContents, inferred), pick(d.RDAMedia, inferred), pick(d.RDACarriers, inferred)}
}

// vague holds the terms that say nothing to agree with.
var vague = []unimarc.Term{codes.RDAContentOther, codes.RDAContentUnspecified, codes.RDAMediaOther, codes.RDAMediaUnspecified, codes.RDACarrierUnspecified}

func pick[T unimarc.Term](values []unimarc.Value[T], inferred bool) (picked []value) {
	for _, v := range values {
		if inferred == (v.Origin == unimarc.Inferred) && (inferred || !slices.Contains(vague, unimarc.Term(v.Code))) && !has(picked, v.Code) {
			picked = append(picked, value{v.Code, v.Evidence.String()})
		}
	}
	return picked
}

func has(values []value, term unimarc.Term) bool {
	return slices.ContainsFunc(values, func(v value) bool { return v.term == term })
}

func (s *Survey) group(inferred [elements][]value) (g Group) {
	for element, values := range inferred {
		g.Values[element], g.Labels[element] = join(values, func(v value) string { return v.term.String() }), s.labels(values)
	}
	// The carrier's evidence says the most.
	g.Evidence = evidenceOf(slices.Concat(inferred[carrier], inferred[media], inferred[content]))
	return g
}

func (s *Survey) labels(values []value) string {
	return join(values, func(v value) string { return s.options.Wording.Label(v.term, s.language) })
}

func evidenceOf(values []value) string {
	return join(values, func(v value) string { return v.evidence })
}

func join(values []value, textOf func(value) string) string {
	var texts []string
	for _, v := range values {
		texts = collect.AppendNew(texts, textOf(v))
	}
	return strings.Join(texts, " + ")
}

func (s *Survey) compare(element int, guessed, recorded []value, id string) {
	switch agreement := &s.agreement[element]; {
	case len(recorded) == 0:
	case len(guessed) == 0:
		agreement.Silent++
	case slices.ContainsFunc(guessed, func(v value) bool { return !has(recorded, v.term) }):
		agreement.Differ++
		s.disputes.Add(Dispute{element, s.labels(guessed), s.labels(recorded), evidenceOf(guessed)}, id)
	default:
		agreement.Agree++
	}
}

// pattern reduces an extent to its words, so that "3 boîtes (2 ml)" and
// "12 boîtes" count together.
func pattern(extent string) string {
	const longest = 60
	if before, _, found := strings.Cut(extent, "("); found && text.Fold(before) != "" {
		extent = before
	}
	var kept strings.Builder
	inNumber := false
	for _, r := range strings.ToLower(text.Line(extent)) {
		isDigit := r >= '0' && r <= '9'
		if !isDigit {
			kept.WriteRune(r)
		} else if !inNumber {
			kept.WriteByte('N')
		}
		inNumber = isDigit
	}
	return text.Clip(strings.Trim(kept.String(), " :;+"), longest)
}
