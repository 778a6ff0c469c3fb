package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// addConflicts reports each conflict once, under the first element that it leaves without a value.
func (f *findings) addConflicts(verdicts []evidence.Verdict, missing elements, class coded.Class) {
	var reported []*evidence.Conflict
	add := func(c *evidence.Conflict, element coded.Element, isMissing bool) {
		if !isMissing || c == nil || slices.Contains(reported, c) {
			return
		}
		reported = append(reported, c)
		at := coded.InField(class.TagOf(element))
		name := terms.RDASlot(element).Name
		f.add(ConflictingEvidence, at, "finding.conflict", name, describeSide(c[0]), describeSide(c[1]))
		added := f.last()
		for i, side := range c {
			if side.Clue != nil {
				added.Sides[i] = evidenceOf(side.Clue)
			}
		}
	}
	for _, v := range verdicts {
		add(v.Media.Conflict, coded.MediaElement, missing.media)
		add(v.Carrier.Conflict, coded.CarrierElement, missing.carrier)
		add(v.Content.Conflict, coded.ContentElement, missing.content)
	}
}

// addUnappliedRules reports each term that a library's own rule gives, and the finished description lacks.
func (f *findings) addUnappliedRules(d *Description, in *input) {
	for _, demand := range evidence.Demands(in.clues) {
		known := d.known()
		var element coded.Element
		var isMet, isRecorded bool
		switch term := demand.Term.(type) {
		case codes.RDAContent:
			element = coded.ContentElement
			isMet = slices.Contains(known.Contents, term)
			isRecorded = d.WithoutInferred().hasContent()
		case codes.RDAMedia:
			element = coded.MediaElement
			isMet = slices.Contains(known.Media, term)
			isRecorded = d.WithoutInferred().hasMedia()
		case codes.RDACarrier:
			element = coded.CarrierElement
			french := demand.Clue.FrenchCarrier
			// A type such as "book" names only the usual RDA-FR carrier.
			isOther := french != 0 && len(demand.Clue.Types) == 0 && len(d.RDAFRCarriers) > 0
			isMet = hasCode(d.RDAFRCarriers, french) || slices.Contains(d.allRDACarriers(), term) && !isOther
			if isOther {
				demand.Term = french
			}
			isRecorded = d.WithoutInferred().hasCarrier()
		case codes.RDAFRCarrier:
			element = coded.CarrierElement
			isMet = slices.Contains(d.likelyCarriers, term) || hasCode(d.RDAFRCarriers, term)
			isRecorded = d.WithoutInferred().hasCarrier()
		}
		if isMet {
			continue
		}
		why := message.Key("finding.rule-does-not-fit")
		if french, ok := demand.Term.(codes.RDAFRCarrier); ok && french.RDACarrier() == 0 {
			why = "finding.rule-needs-carrier"
		}
		if isRecorded {
			why = "finding.rule-against-record"
		}
		source := evidenceOf(demand.Clue)
		at := coded.InField(in.class.TagOf(element)).Found(demand.Term.Code())
		f.add(RuleNotApplied, at, why, text.Clip(demand.Clue.Table, longestValue), demand.Term,
			text.Clip(source.String(), longestValue))
		f.last().Sides[0] = source
	}
}

// describeSide says what one side of a conflict is, and the term that it gives.
func describeSide(side evidence.Side) message.Text {
	if side.Clue == nil {
		return message.Key("finding.record-says").Text(side.Term)
	}
	return message.Key("finding.evidence-says").Text(text.Clip(evidenceOf(side.Clue).String(), longestValue), side.Term)
}

// compareEvidence compares what the record says with the evidence alone. It
// reports only if a strong rule names the carrier, and no witness disputes it.
func (c *checker) compareEvidence() {
	if c.d.IsEmpty() {
		return
	}
	verdicts := evidence.Decide(c.clues, evidence.Known{})
	clue := verdicts[0].Carrier.Clue
	if clue == nil || !clue.Strong || verdicts[0].Disputed {
		return
	}
	recorded := c.d.known()
	// A reproduction is described by the extent of its original.
	isDigitised := slices.Contains(recorded.Media, codes.RDAMediaComputer) && clue.Media != codes.RDAMediaComputer
	isFilmed := slices.Contains(recorded.Media, codes.RDAMediaMicroform) && clue.Media == codes.RDAMediaUnmediated
	if isDigitised || isFilmed {
		return
	}
	noPartFits := func(fits func(*evidence.Clue) bool) bool {
		return !slices.ContainsFunc(verdicts, func(v evidence.Verdict) bool {
			return v.Carrier.Clue == nil || fits(v.Carrier.Clue)
		})
	}
	carriers := c.d.allRDACarriers()
	hasCarrier := len(carriers) > 0 && !slices.Contains(carriers, codes.RDACarrierUnspecified)
	fitsCarrier := func(clue *evidence.Clue) bool { return slices.Contains(carriers, clue.Carrier) }
	fitsMedia := func(clue *evidence.Clue) bool { return slices.Contains(recorded.Media, clue.Media) }
	fitsContent := func(clue *evidence.Clue) bool {
		return evidence.Known{Contents: recorded.Contents}.Allows(clue.Media)
	}
	report := func(element coded.Element, found, expected Term) {
		at := coded.InField(c.class.TagOf(element)).Found(found.Code())
		c.found.add(EvidenceMismatch, at, "finding.against-evidence", found, evidenceOf(clue).String(), expected)
	}
	switch {
	case hasCarrier && noPartFits(fitsCarrier):
		report(coded.CarrierElement, carriers[0], clue.Carrier)
	case len(recorded.Media) > 0 && noPartFits(fitsMedia):
		report(coded.MediaElement, recorded.Media[0], clue.Media)
	case noPartFits(fitsContent):
		report(coded.ContentElement, recorded.Contents[0], clue.Carrier)
	}
}
