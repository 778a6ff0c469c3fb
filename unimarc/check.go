package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A check looks at a finished description.
type check struct {
	run func(*checker)
	// reads is the tags of the fields that it needs beside the coded ones. They are
	// then decoded, put in the input, and so made part of the cache's key.
	reads []string
}

// checks run in this order. The last asks whether any other has found a fault.
var checks = []check{
	{run: (*checker).checkLinks},
	{run: (*checker).checkSharedLinks},
	{run: (*checker).checkCarriers},
	{run: (*checker).checkRecordType},
	{run: (*checker).checkMissing},
	{run: (*checker).checkUnusedCodes},
}

// A checker compares the parts of a record with each other. It adds findings,
// and changes no value.
type checker struct {
	input
	options  Options
	d        *Description
	recorded recorded
	found    *findings
}

func (c *checker) checkLinks() {
	if len(c.d.Media) == 0 {
		return
	}
	var reported []isbd.Content
	for i := range c.d.Contents {
		content := &c.d.Contents[i]
		if len(content.Media) > 0 || slices.ContainsFunc(reported, content.isbd().SameCodes) {
			continue
		}
		reported = append(reported, content.isbd())
		at := coded.InField(c.class.TagOf(coded.ContentElement)).Found(content.Notation())
		example := "$6z01"
		switch {
		case c.class.MARC21:
			example = `$81\c`
		case content.Origin == FromText:
			at.Tag = coded.Area0Text
		}
		c.found.add(Unlinked, at, "finding.not-linked", content.Form, distinctCodes(c.d.Media), example)
	}
}

// checkSharedLinks finds the fields of two parts that were given one link, as when a book's and a
// disc's are pasted together. Each content then has both media types, and cannot be on one of them.
func (c *checker) checkSharedLinks() {
	for i := range c.d.Contents {
		content := &c.d.Contents[i]
		if len(content.Media) < 2 || len(content.Links) != 1 || c.d.hasOneContent() || content.Origin == Inferred {
			continue
		}
		if media := unplayableMedia(content); media != 0 {
			at := coded.InField(c.class.TagOf(coded.ContentElement)).Found(content.Notation())
			c.found.add(UnplayableContent, at, "finding.shared-link", content.Form, media)
			return
		}
	}
}

// unplayableMedia returns one of a content's media types that cannot convey it, or zero.
func unplayableMedia(content *Content) codes.MediaType {
	for _, media := range content.Media {
		if !evidence.IsPlayable(content.isbd().RDA(), media.RDAMedia()) {
			return media
		}
	}
	return 0
}

func (c *checker) checkCarriers() {
	if !c.d.hasCarrier() {
		return
	}
	types := c.d.ownMediaTypes()
	if len(types) == 0 {
		for _, statement := range c.recorded.statements {
			if media := statement.MediaType(); media != 0 {
				types = collect.AppendNew(types, media)
			}
		}
	}
	if canBeCompared(types) {
		checkCarriersOf(c, c.d.RDACarriers, types)
		checkCarriersOf(c, c.d.RDAFRCarriers, types)
	}
}

// A carrierList is RDA's list of carriers, or RDA-FR's.
type carrierList interface {
	terms.Enum
	RDAMedia() codes.RDAMedia
}

func checkCarriersOf[T carrierList](c *checker, carriers []Value[T], types terms.List[codes.MediaType]) {
	var reported []T
	for _, carrier := range carriers {
		needed := carrier.Code.RDAMedia().MediaType()
		fits := needed == 0 || slices.Contains(types, needed)
		if fits || !carrier.Origin.isOwn() || slices.Contains(reported, carrier.Code) {
			continue
		}
		reported = append(reported, carrier.Code)
		at := coded.InField(c.class.TagOf(coded.CarrierElement)).In('a').Found(carrier.Code.Code())
		switch {
		case c.class.MARC21 && carrier.Origin == Recorded:
			at.Subfield = 'b'
		case !c.class.MARC21 && carrier.Origin == FromText:
			at.Tag = coded.CarrierText
		}
		c.found.add(CarrierMismatch, at, "finding.carrier-disagrees", carrier.Code, needed, types)
	}
}

func (c *checker) checkRecordType() {
	at := coded.InField("LDR").At(coded.RecordTypeAt).Found(string(rune(c.class.Type)))
	if c.class.Mislabelled {
		c.found.add(RecordTypeMismatch, at, "finding.label-says-authority", at.Value)
		return
	}
	contents := c.d.Contents
	if len(contents) == 0 || contents[0].Origin == Inferred || c.d.Kind != Bibliographic {
		return
	}
	recordType, err := codes.ParseRecordType(at.Value)
	if err != nil || slices.ContainsFunc(contents, func(c Content) bool { return suits(recordType, c.Form) }) {
		return
	}
	var expected terms.List[codes.ContentForm]
	for form := range codes.ContentFormValues() {
		if !isVague(form) && suits(recordType, form) {
			expected = append(expected, form)
		}
	}
	c.found.add(RecordTypeMismatch, at, "finding.label-disagrees", recordType, expected, c.d.forms())
}

func suits(recordType codes.RecordType, form codes.ContentForm) bool {
	for rule := range codes.ExpectedFormRules() {
		if rule.AcceptsRecordType(recordType) && rule.AcceptsContentForm(form) {
			return true
		}
	}
	return false
}

func (c *checker) checkMissing() {
	d := c.d
	contentTag := c.class.TagOf(coded.ContentElement)
	mediaTag := c.class.TagOf(coded.MediaElement)
	hasContent := d.hasContent() || len(d.typed) > 0
	couldDeriveMedia := d.hasCarrier() && c.options.NoDerive
	switch {
	case c.class.Holdings: // which are not meant to have codes
	case !c.recorded.hasFields && d.Kind == Bibliographic:
		tags := contentTag + ", " + mediaTag + ", " + c.class.TagOf(coded.CarrierElement)
		c.found.add(NotCoded, coded.InField(""), "finding.no-fields", tags)
	case !c.recorded.hasFields:
		c.found.add(NotCoded, coded.InField(""), "finding.no-fields", contentTag)
	case d.Kind != Bibliographic, !d.hasOwnValue(): // nothing is half done
	case hasContent && !d.hasMedia() && !couldDeriveMedia:
		c.found.add(MissingMedia, coded.InField(mediaTag), "finding.no-media", mediaTag)
	case !hasContent:
		c.found.add(MissingContent, coded.InField(contentTag), "finding.no-content", contentTag)
	}
	if !c.hasID && !d.IsEmpty() {
		c.found.add(MissingIdentifier, coded.InField("001"), "finding.no-identifier")
	}
}

// checkUnusedCodes reports a record whose codes gave nothing, if no other rule has.
func (c *checker) checkUnusedCodes() {
	isSerious := func(f Finding) bool { return f.Severity() > Note }
	if c.d.hasOwnValue() || slices.ContainsFunc(c.found.all, isSerious) {
		return
	}
	for i := range c.fields {
		if field := &c.fields[i]; c.class.HasCode(field) {
			c.found.all = slices.DeleteFunc(c.found.all, func(f Finding) bool { return f.Rule == NotCoded })
			c.found.add(UnusedCode, coded.InField(field.Tag).Found(field.String()), whyUnused(c.class, field.Tag))
			return
		}
	}
}

func whyUnused(class coded.Class, tag string) message.Key {
	switch {
	case class.Counts(tag):
		return "finding.unused-empty"
	case class.Holdings:
		return "finding.unused-holdings"
	case class.Authority:
		return "finding.unused-authority"
	case class.MARC21:
		return "finding.unused-marc21"
	}
	return "finding.unused-unimarc"
}
