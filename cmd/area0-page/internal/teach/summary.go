package teach

import (
	"slices"

	"github.com/area0-project/area0/internal/text"
)

// These limits bound the memory of a Summary.
const (
	mostSamples      = 10
	mostKnownCounts  = 30
	mostKnownSamples = 2 // in each KnownCount
)

// A Summary is what the page shows of the records of a group or of an item type.
type Summary struct {
	Records int
	Samples []Sample // the first records
	Known   []KnownCount
}

// A Sample is a record as a cataloguer recognises it.
type Sample struct{ ID, Title string }

// A KnownCount counts the records of a Summary that have the same known terms.
type KnownCount struct {
	*KnownTerms
	Records int
	Samples []Sample
}

func (s *Summary) add(sample Sample, known *KnownTerms) {
	s.Records++
	s.Samples = addSample(s.Samples, sample, mostSamples)

	at := slices.IndexFunc(s.Known, func(count KnownCount) bool { return count.equals(known) })
	if at < 0 {
		if len(s.Known) == mostKnownCounts {
			return
		}
		at = len(s.Known)
		s.Known = append(s.Known, KnownCount{KnownTerms: known})
	}
	count := &s.Known[at]
	count.Records++
	count.Samples = addSample(count.Samples, sample, mostKnownSamples)
}

func addSample(samples []Sample, sample Sample, most int) []Sample {
	if len(samples) == most {
		return samples
	}
	return append(samples, Sample{ID: sample.ID, Title: text.Clip(sample.Title, longestValue)})
}
