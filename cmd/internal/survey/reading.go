package survey

import (
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc"
)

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

// A reader is what one goroutine needs to examine records.
type reader struct {
	guesser *unimarc.Guesser
	read    func(*unimarc.Description) *reading // cached, since many records share a description
}

func (s *Survey) newReader() any {
	return &reader{guesser: unimarc.NewGuesser(s.options), read: collect.Cached(s.newReading)}
}
