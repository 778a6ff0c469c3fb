// Package survey gathers what inference makes of a catalogue, so that a librarian can decide whether to trust it.
//
// A [Survey] starts with what needs a cataloguer: the conflicts, the values that are not confirmed, and the extents
// that no rule knows. Then come the confirmed values, how often inference agrees with the records that are already
// coded, and where it does not.
// [Survey.Tables] lays them out for reading, and [Survey.Append] writes them as text, CSV or JSON Lines.
// A [Watcher] learns which groups each record is in.
package survey

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/area0-project/area0/cmd/internal/tally"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// These limits bound the memory, however large the catalogue.
const (
	groupsCounted  = 4000 // in each part
	samplesInGroup = 3
	longestID      = 100 // bytes
	longestExtent  = 60
)

// A Survey counts records in groups. The samples of a group are the identifiers of its first records.
type Survey struct {
	Watcher Watcher // optional

	options  unimarc.Options
	language string
	readers  sync.Pool // of *reader

	conflicts  *tally.Groups[string, string] // by their message
	inferences *tally.Groups[inference, string]
	extents    *tally.Groups[string, string]
	agreements [elementCount]agreement
	disputes   *tally.Groups[dispute, string]

	lastIsDisputed bool // the record that was added last
}

// DisputesKey stands for the records on which inference and a cataloguer differ.
const DisputesKey = "disputes"

// LastHas reports whether the record that was added last is among those of DisputesKey, or of a key of the Watcher's.
func (s *Survey) LastHas(key string) bool {
	return key == DisputesKey && s.lastIsDisputed || s.Watcher != nil && s.Watcher.LastHas(key)
}

// An element is one of the three RDA types that a survey is about.
type element int

const (
	content element = iota
	media
	carrier
	elementCount
)

// An inference is what a record would be given, and why. An element that the record already has is left empty.
type inference struct {
	codes       [elementCount]string
	labels      [elementCount]string
	unconfirmed [elementCount]bool
	evidence    string
}

func (i inference) isConfirmed() bool { return !slices.Contains(i.unconfirmed[:], true) }

// An agreement counts the coded records by what inference says of them once their codes are hidden.
// Inference agrees if the cataloguer recorded all that it infers.
type agreement struct {
	confirmed, unconfirmed score
	silent                 int
}

type score struct{ agree, differ int }

func (s score) total() int { return s.agree + s.differ }

func (a agreement) total() int { return a.confirmed.total() + a.unconfirmed.total() + a.silent }

// A dispute is an element on which inference and a cataloguer differ.
type dispute struct {
	element                      element
	inferred, recorded, evidence string
	confirmed                    bool
}

// New returns an empty Survey, whose labels are in a language.
func New(options unimarc.Options, language string) *Survey {
	s := &Survey{
		options:    options,
		language:   language,
		conflicts:  tally.New[string, string](groupsCounted, samplesInGroup),
		inferences: tally.New[inference, string](groupsCounted, samplesInGroup),
		extents:    tally.New[string, string](groupsCounted, samplesInGroup),
		disputes:   tally.New[dispute, string](groupsCounted, samplesInGroup),
	}
	s.readers.New = s.newReader
	return s
}

// Look examines a record and its description, and returns the function that adds them to the survey, or nil if they
// do not count. Look may be called on several goroutines. The functions must be called in input order.
func (s *Survey) Look(record *marc.Record, d *unimarc.Description) func() {
	if record == nil || d.Deleted || d.Kind != unimarc.Bibliographic {
		return nil
	}
	id := Identify(record)
	reader := s.readers.Get().(*reader)
	defer s.readers.Put(reader)
	actual := reader.read(d)

	// The guess is what inference would say if the record had no codes.
	guess, extent := reader.guesser.Guess(record)
	guessed := reader.read(guess)
	unknownExtent := ""
	if len(actual.recorded[carrier]) == 0 {
		unknownExtent = extentPattern(extent)
	}
	addToWatcher := func() {}
	if s.Watcher != nil {
		addToWatcher = s.Watcher.Look(record, d, actual.groupsWith(unknownExtent))
	}

	return func() {
		s.lastIsDisputed = false
		for _, group := range actual.groups {
			if group.Kind == Conflict {
				s.conflicts.Add(group.Text, id)
			}
		}
		if actual.inference.evidence != "" {
			s.inferences.Add(actual.inference, id)
		}
		if unknownExtent != "" {
			s.extents.Add(unknownExtent, id)
		}
		for element := range elementCount {
			s.compare(element, guessed.inferred[element], actual.recorded[element], id)
		}
		addToWatcher()
	}
}

// Identify returns a record's identifier, or # and its number.
func Identify(record *marc.Record) string {
	if id := record.ID(); id != "" {
		return text.Clip(id, longestID)
	}
	return "#" + strconv.Itoa(record.Position.Record)
}

func (s *Survey) inferenceOf(inferred [elementCount][]value) inference {
	var result inference
	for element, values := range inferred {
		result.codes[element] = join(values, func(v value) string { return v.term.String() })
		result.labels[element] = s.labels(values)
		result.unconfirmed[element] = !areConfirmed(values)
	}
	// The carrier's evidence says the most, so it comes first.
	result.evidence = evidenceOf(slices.Concat(inferred[carrier], inferred[media], inferred[content]))
	return result
}

func (s *Survey) compare(element element, guessed, recorded []value, id string) {
	if len(recorded) == 0 {
		return
	}
	counts := &s.agreements[element]
	score := &counts.unconfirmed
	if areConfirmed(guessed) {
		score = &counts.confirmed
	}
	isNotRecorded := func(v value) bool { return !has(recorded, v.term) }
	switch {
	case len(guessed) == 0:
		counts.silent++
	case slices.ContainsFunc(guessed, isNotRecorded):
		score.differ++
		s.lastIsDisputed = true
		s.disputes.Add(dispute{
			element:   element,
			inferred:  s.labels(guessed),
			recorded:  s.labels(recorded),
			evidence:  evidenceOf(guessed),
			confirmed: areConfirmed(guessed),
		}, id)
	default:
		score.agree++
	}
}

func areConfirmed(values []value) bool {
	return !slices.ContainsFunc(values, func(v value) bool { return !v.confirmed })
}

// inferencesThatAre returns the groups whose values are all confirmed, or else the others.
func (s *Survey) inferencesThatAre(confirmed bool) []*tally.Group[inference, string] {
	return collect.Filter(s.inferences.Sorted(), func(group *tally.Group[inference, string]) bool {
		return group.Key.isConfirmed() == confirmed
	})
}

func has(values []value, term unimarc.Term) bool {
	return slices.ContainsFunc(values, func(v value) bool { return v.term == term })
}

func (s *Survey) labels(values []value) string {
	return join(values, func(v value) string { return s.options.Wording.Label(v.term, s.language) })
}

func evidenceOf(values []value) string {
	return join(values, func(v value) string { return v.evidence.String() })
}

// join returns the distinct texts of some values: "text + still image".
func join(values []value, textOf func(value) string) string {
	var texts []string
	for _, v := range values {
		texts = collect.AppendNew(texts, textOf(v))
	}
	return strings.Join(texts, " + ")
}

// extentPattern reduces an extent to its words, so that "3 boxes (2 ml)" and "12 Boxes" both count as "N boxes".
func extentPattern(extent string) string {
	if before, _, found := strings.Cut(extent, "("); found && text.Fold(before) != "" {
		extent = before
	}
	var pattern strings.Builder
	inNumber := false
	for _, r := range strings.ToLower(text.Line(extent)) {
		isDigit := r >= '0' && r <= '9'
		if !isDigit {
			pattern.WriteRune(r)
		} else if !inNumber {
			pattern.WriteByte('N')
		}
		inNumber = isDigit
	}
	return text.Clip(strings.Trim(pattern.String(), " :;+"), longestExtent)
}
