package teach

import (
	"slices"

	"github.com/area0-project/area0/internal/text"
)

const (
	samplesInTopic   = 10
	samplesInVerdict = 2
	verdictsInTopic  = 30
)

// A Topic is some records that a cataloguer can say something of.
type Topic struct {
	Records  int
	Samples  []Sample // the first of them
	Verdicts []VerdictCount
}

// A Sample is a record as a cataloguer recognises it.
type Sample struct{ ID, Title string }

// A VerdictCount is the records of a topic that have one verdict.
type VerdictCount struct {
	*Verdict
	Records int
	Samples []Sample
}

// A member is a record as a topic counts it.
type member struct {
	sample  Sample
	verdict *Verdict
	state   State
}

func (t *Topic) add(m member) {
	t.Records++
	t.Samples = addSample(t.Samples, m.sample, samplesInTopic)

	at := slices.IndexFunc(t.Verdicts, func(count VerdictCount) bool { return count.equals(m.verdict) })
	if at < 0 {
		if len(t.Verdicts) == verdictsInTopic {
			return
		}
		at = len(t.Verdicts)
		t.Verdicts = append(t.Verdicts, VerdictCount{Verdict: m.verdict})
	}
	count := &t.Verdicts[at]
	count.Records++
	count.Samples = addSample(count.Samples, m.sample, samplesInVerdict)
}

func addSample(samples []Sample, sample Sample, most int) []Sample {
	if len(samples) == most {
		return samples
	}
	return append(samples, Sample{ID: sample.ID, Title: text.Clip(sample.Title, longestValue)})
}
