package survey

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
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
	r := &reading{isEmpty: d.IsEmpty()}
	addValues(r, content, d.RDAContents)
	addValues(r, media, d.RDAMedia)
	addValues(r, carrier, d.RDACarriers)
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

// A value is a term with the evidence for it, if it is inferred.
type value struct {
	term      unimarc.Term
	evidence  unimarc.Evidence
	confirmed bool
}

// vagueTerms do not count as recorded, since they say nothing that inference could agree with.
var vagueTerms = []unimarc.Term{
	codes.RDAContentOther, codes.RDAContentUnspecified,
	codes.RDAMediaOther, codes.RDAMediaUnspecified,
	codes.RDACarrierUnspecified,
}

// addValues adds each term of an element once. A term that is derived from the record's codes counts as recorded.
func addValues[T unimarc.Term](r *reading, e element, values []unimarc.Value[T]) {
	for _, from := range values {
		v := value{term: from.Code, evidence: from.Evidence, confirmed: from.Confirmed}
		isInferred := from.Origin == unimarc.Inferred
		switch {
		case isInferred && !has(r.inferred[e], v.term):
			r.inferred[e] = append(r.inferred[e], v)
		case !isInferred && !has(r.recorded[e], v.term) && !slices.Contains(vagueTerms, v.term):
			r.recorded[e] = append(r.recorded[e], v)
		}
	}
}

// A reader is what one goroutine needs to examine records.
type reader struct {
	guesser *unimarc.Guesser
	read    func(*unimarc.Description) *reading // cached, since many records share a description
}

func (s *Survey) newReader() any {
	return &reader{guesser: unimarc.NewGuesser(s.options), read: collect.Cached(s.newReading)}
}
