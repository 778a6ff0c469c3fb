package unimarc

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Content is an ISBD content form with its qualifications. The zero value of
// a code means that it is not coded.
type Content struct {
	Form           codes.ContentForm
	Extent         codes.Extent
	Type           codes.TypeSpecification
	Motion         codes.Motion
	Dimensionality codes.Dimensionality
	Senses         []codes.Sense

	Media     []codes.MediaType // the media types that it belongs to
	Links     []int             // the link numbers of its field; negative for a link such as $6a01 or $3
	Origin    Origin
	Evidence  Evidence `json:",omitzero"`  // if it is inferred
	Confirmed bool     `json:",omitempty"` // see [Value]
	Hidden    bool     `json:",omitempty"` // its 181 asks not to be displayed, and another asks to be

	incomplete bool // a qualification could not be read, so nothing is derived from it
}

// Notation returns the content as the subfields of a 181, such as "$ai4$bxxxe##".
func (c Content) Notation() string { return c.isbd().Notation() }

// Qualifications returns the type, motion, dimensionality and senses that are
// coded, in that order.
func (c Content) Qualifications() []Term {
	return collect.Map(c.isbd().Qualifications(), func(term terms.Term) Term { return term })
}

// isbd converts a content for the packages under internal, which cannot import this one.
func (c *Content) isbd() isbd.Content {
	return isbd.Content{
		Form:           c.Form,
		Extent:         c.Extent,
		Type:           c.Type,
		Motion:         c.Motion,
		Dimensionality: c.Dimensionality,
		Senses:         c.Senses,
		Media:          c.Media,
		Links:          c.Links,
		Hidden:         c.Hidden,
		Incomplete:     c.incomplete,
	}
}

func (d *Description) isbdContents() []isbd.Content {
	return collect.Map(d.Contents, func(c Content) isbd.Content { return c.isbd() })
}

func contentOf(c isbd.Content, origin Origin) Content {
	return Content{
		Form:           c.Form,
		Extent:         c.Extent,
		Type:           c.Type,
		Motion:         c.Motion,
		Dimensionality: c.Dimensionality,
		Senses:         c.Senses,
		Media:          c.Media,
		Links:          c.Links,
		Origin:         origin,
		Hidden:         c.Hidden,
		incomplete:     c.Incomplete,
	}
}
