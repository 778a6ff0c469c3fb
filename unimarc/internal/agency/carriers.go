package agency

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A carrier is a term of either list of carriers, with what links it.
type carrier struct {
	term  terms.Term
	media codes.RDAMedia
	links []int
}

func (c carrier) isRDA() bool {
	_, ok := c.term.(codes.RDACarrier)
	return ok
}

// CarrierFields returns the 183s or the 338s, if the style has them.
func (w *Writer) CarrierFields() ([]marc.Field, error) {
	carriers, err := w.chooseCarriers()
	if !w.Style.WritesCarriers() {
		return nil, err
	}
	var fields []marc.Field
	var written []terms.Term
	for _, c := range carriers {
		if slices.Contains(written, c.term) {
			continue
		}
		written = append(written, c.term)
		links := w.carrierLinks(c)
		if w.Style.marc21 {
			fields = w.appendRDA(fields, coded.CarrierElement, links, c.term)
			continue
		}
		source := coded.FrenchCarrierSource
		if c.isRDA() {
			source = w.Style.carrierSource
		}
		subfields := []marc.Subfield{subfield('a', c.term.Code()), subfield('2', source)}
		fields = append(fields, w.field(coded.Carrier, w.Style.carrierIndicator, links, subfields...))
	}
	return fields, err
}

// chooseCarriers takes each carrier from the list that the style prefers. The
// result may have repeats.
func (w *Writer) chooseCarriers() (chosen []carrier, err error) {
	var covered []codes.RDACarrier // by a narrower RDA-FR carrier
	for _, value := range w.RDAFRCarriers {
		switch broader := value.Code.RDACarrier(); {
		case w.Style.carriers != rdaOnly:
			chosen = append(chosen, carrier{value.Code, value.Code.RDAMedia(), value.Links})
			covered = append(covered, broader)
		case broader == 0:
			err = message.Key("encode.no-rda").Err(value.Code)
		default:
			chosen = append(chosen, carrier{broader, broader.RDAMedia(), value.Links})
		}
	}
	likely := slices.Clone(w.LikelyCarriers)
	for _, value := range w.RDACarriers {
		switch {
		case !value.Code.IsValid():
			err = message.Key("encode.no-term").Err()
		case !slices.Contains(covered, value.Code):
			chosen = append(chosen, carrier{w.narrowest(value.Code, &likely), value.Code.RDAMedia(), value.Links})
		}
	}
	// RDA carriers are derived from RDA-FR only if none is coded, so write all or none.
	if slices.ContainsFunc(chosen, carrier.isRDA) {
		for _, value := range w.RDACarriers {
			chosen = append(chosen, carrier{value.Code, value.Code.RDAMedia(), value.Links})
		}
	}
	return chosen, err
}

// narrowest returns the carrier as the style has it: for the Sudoc, what the
// evidence shows, or else the RDA-FR term that is the carrier's own. It removes the
// likely carrier that it takes, so that two videodiscs may be a DVD and a Blu-ray.
func (w *Writer) narrowest(rda codes.RDACarrier, likely *[]codes.RDAFRCarrier) terms.Term {
	if w.Style.carriers != rdaFRFirst {
		return rda
	}
	for i, french := range *likely {
		// A USB key has no equivalent in RDA, so only its media type shows which carrier it is.
		isByMedia := french.RDACarrier() == 0 && french.RDAMedia() == rda.RDAMedia()
		if french.RDACarrier() == rda || isByMedia {
			*likely = slices.Delete(*likely, i, i+1)
			return french
		}
	}
	if own := rda.RDAFRCarrier(); own.RDACarrier() == rda {
		return own
	}
	return rda
}
