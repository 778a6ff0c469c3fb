package survey

import (
	"github.com/area0-project/area0/unimarc"
)

// mostReadings bounds the memory of a reader.
const mostReadings = 1000

// A reading is all that a survey takes from one description.
type reading struct {
	inferred, recorded [elementCount][]value
	inference          inference
	groups             []Group // of its conflicts and its inference
	isEmpty            bool
}

func (s *Survey) newReading(d *unimarc.Description) *reading {
	r := &reading{inferred: valuesOf(d, isInferred), recorded: valuesOf(d, isRecorded), isEmpty: d.IsEmpty()}
	for _, finding := range d.Findings {
		if finding.Rule == unimarc.ConflictingEvidence {
			r.groups = append(r.groups, conflictGroup(finding.Message.In(s.language), finding.Sides))
		}
	}
	r.inference = s.inferenceOf(r.inferred)
	if r.inference.evidence != "" {
		r.groups = append(r.groups, s.inferenceGroup(r))
	}
	return r
}

// A reader keeps the readings of the descriptions that it has met, since many records share one.
// It is for one goroutine.
type reader struct {
	guesser  *unimarc.Guesser
	readings map[*unimarc.Description]*reading
}

func newReader(options unimarc.Options) *reader {
	return &reader{guesser: unimarc.NewGuesser(options), readings: map[*unimarc.Description]*reading{}}
}

func (r *reader) read(d *unimarc.Description, newReading func(*unimarc.Description) *reading) *reading {
	if r.readings[d] == nil {
		if len(r.readings) == mostReadings {
			clear(r.readings)
		}
		r.readings[d] = newReading(d)
	}
	return r.readings[d]
}
