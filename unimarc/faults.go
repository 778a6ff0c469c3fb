package unimarc

import (
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// Faults returns what contradicts itself or is missing among the values of a description, such as
// audio on a videodisc. It is for one that was composed or built by hand; [Describe] gives
// Findings. Each fault names the UNIMARC field that would hold the value.
func (d *Description) Faults() []Finding {
	var found findings
	c := checker{d: d, recorded: recorded{hasFields: true}, found: &found}
	c.class.Authority = d.Kind != Bibliographic
	c.hasID = true
	for i := range d.Contents {
		content := &d.Contents[i]
		at := coded.InField(c.class.TagOf(coded.ContentElement)).Found(content.Notation())
		if content.isbd().HasMisplacedQualification() {
			found.add(QualifierNotApplicable, at.In('b').Found(at.Value), "finding.only-for-images", content.Form)
		}
		if media := unplayableMedia(content); media != 0 {
			found.add(UnplayableContent, at, "finding.unplayable", content.isbd().RDA(), media)
		}
	}
	own := *d
	own.Contents = collect.Filter(d.Contents, func(content Content) bool { return content.Origin.isOwn() })
	own.Media = ownValues(d.Media)
	own.RDAContents = ownValues(d.RDAContents)
	own.RDAMedia = ownValues(d.RDAMedia)
	// As in a record, what was derived or inferred is not compared with the other vocabulary.
	stated := checker{input: c.input, d: &own, found: &found}
	stated.compareContents()
	stated.compareMedia()

	c.checkLinks()
	c.checkCarriers()
	c.checkMissing()
	return found.all
}

func ownValues[T any](values []Value[T]) []Value[T] {
	return collect.Filter(values, func(value Value[T]) bool { return value.Origin.isOwn() })
}
