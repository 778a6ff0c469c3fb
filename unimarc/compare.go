package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// compareContents compares the recorded RDA contents with the recorded ISBD ones.
func (c *checker) compareContents() {
	contents := c.d.Contents
	if len(contents) == 0 || slices.ContainsFunc(contents, func(c Content) bool { return isVague(c.Form) }) {
		return
	}
	for _, rda := range distinctCodes(c.d.RDAContents) {
		couldBe := func(content Content) bool { return content.isbd().CouldBe(rda) }
		if rda == codes.RDAContentOther || rda == codes.RDAContentUnspecified || slices.ContainsFunc(contents, couldBe) {
			continue
		}
		at := coded.InField(c.class.TagOf(coded.ContentElement)).In('c').Found(rda.Code())
		c.found.add(ContentMismatch, at, "finding.contents-disagree", rda, c.d.forms(), isbd.FromRDA(rda).Notation())
	}
}

func (c *checker) compareMedia() {
	types := distinctCodes(c.d.Media)
	if !canBeCompared(types) {
		return
	}
	for _, rda := range distinctCodes(c.d.RDAMedia) {
		if rda != codes.RDAMediaUnspecified && !slices.Contains(types, rda.MediaType()) {
			at := coded.InField(coded.Media).In('c').Found(rda.Code())
			c.found.add(MediaMismatch, at, "finding.media-disagree", rda, types, rda.MediaType().Code())
		}
	}
}

// isVague reports whether a form could stand for any other.
func isVague(form codes.ContentForm) bool {
	return form == codes.ContentFormMultiple || form == codes.ContentFormOther
}

// canBeCompared reports whether there are media types, and "multiple media" is not one.
func canBeCompared(types []codes.MediaType) bool {
	return len(types) > 0 && !slices.Contains(types, codes.MediaTypeMultiple)
}

// compareText compares 203 and 283 with the codes.
func (c *checker) compareText() {
	if len(c.recorded.statements) > 0 {
		c.compareTypedForms()
		c.compareTypedMedia()
	}
	if len(c.recorded.carrierTerms) > 0 && c.d.hasCarrier() {
		c.compareTypedCarriers()
	}
}

func (c *checker) compareTypedForms() {
	forms := c.d.forms()
	var rda []codes.RDAContent
	for _, value := range c.d.RDAContents {
		if form := value.Code.ContentForm(); form != 0 && value.Origin.isOwn() {
			forms = collect.AppendNew(forms, form)
			rda = collect.AppendNew(rda, value.Code)
		}
	}
	if len(forms) == 0 || slices.ContainsFunc(forms, isVague) {
		return
	}
	for _, statement := range c.recorded.statements {
		for _, phrase := range statement.Phrases {
			form := phrase.ContentForm()
			fits := slices.Contains(forms, form) || slices.ContainsFunc(rda, isbd.Content{Form: form}.CouldBe)
			if form != 0 && !isVague(form) && !fits {
				at := coded.InField(c.class.TextTagOf(coded.ContentElement)).In('a').Found(phrase.Form.Text)
				c.found.add(ContentMismatch, at, "finding.forms-disagree", form, forms)
			}
		}
	}
}

func (c *checker) compareTypedMedia() {
	types := c.d.ownMediaTypes()
	if !canBeCompared(types) {
		return
	}
	for _, statement := range c.recorded.statements {
		media := statement.MediaType()
		if media != 0 && media != codes.MediaTypeMultiple && !slices.Contains(types, media) {
			at := coded.InField(c.class.TextTagOf(coded.MediaElement)).In('c').Found(statement.Media.Text)
			c.found.add(MediaMismatch, at, "finding.media-terms-disagree", media, types)
		}
	}
}

func (c *checker) compareTypedCarriers() {
	carriers := c.d.allRDACarriers()
	if slices.Contains(carriers, codes.RDACarrierUnspecified) {
		return
	}
	for _, term := range c.recorded.carrierTerms {
		agrees := slices.Contains(carriers, term.RDA) ||
			slices.Contains(carriers, term.French.RDACarrier()) ||
			hasCode(c.d.RDAFRCarriers, term.French)
		if !agrees {
			c.found.add(CarrierMismatch, term.Place, "finding.carrier-terms-disagree", term.Place.Value)
		}
	}
}

// allRDACarriers returns the RDA carriers, and the equivalents of the RDA-FR ones.
func (d *Description) allRDACarriers() []codes.RDACarrier {
	return distinctCodes(slices.Concat(d.RDACarriers, equivalents(d.RDAFRCarriers, codes.RDAFRCarrier.RDACarrier)))
}

// ownMediaTypes returns the media types that the record states in either
// vocabulary, and not those that a carrier gave.
func (d *Description) ownMediaTypes() terms.List[codes.MediaType] {
	var types []codes.MediaType
	for _, value := range d.Media {
		if value.Origin.isOwn() {
			types = collect.AppendNew(types, value.Code)
		}
	}
	for _, value := range d.RDAMedia {
		if media := value.Code.MediaType(); media != 0 && value.Origin.isOwn() {
			types = collect.AppendNew(types, media)
		}
	}
	return types
}
