package agency

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Resource is the values to write, in both vocabularies. Each content names
// its media types.
type Resource struct {
	IsAuthority bool

	Contents      []isbd.Content
	Media         []coded.Value[codes.MediaType] // without repeats
	RDAContents   []codes.RDAContent
	RDAMedia      []codes.RDAMedia
	RDACarriers   []coded.Value[codes.RDACarrier]
	RDAFRCarriers []coded.Value[codes.RDAFRCarrier]

	// HasOwnRDAContents says that the RDA contents were not derived from ISBD's.
	HasOwnRDAContents bool
	// LikelyCarriers is the RDA-FR carriers that the evidence shows, for a style that prefers them.
	LikelyCarriers []codes.RDAFRCarrier
	// ContentCarriers has, for the first contents, the carriers that hold each.
	ContentCarriers [][]terms.Term
}

func (r *Resource) mediaTypes() []codes.MediaType {
	return collect.Map(r.Media, func(value coded.Value[codes.MediaType]) codes.MediaType { return value.Code })
}

// Check returns an error that says what the style cannot code, or nil.
func (r *Resource) Check(style *Style) error {
	const mostLinks = 99 // a link number has two digits
	if len(r.Contents) > mostLinks {
		return message.Key("encode.too-many").Err(mostLinks)
	}
	for _, content := range r.Contents {
		if err := r.checkContent(content, style); err != nil {
			return err
		}
	}
	for _, carrier := range r.RDACarriers {
		if err := r.checkHasMedia(carrier.Code.RDAMedia()); err != nil {
			return err
		}
	}
	for _, carrier := range r.RDAFRCarriers {
		if err := r.checkHasMedia(carrier.Code.RDAMedia()); err != nil {
			return err
		}
	}
	return nil
}

func (r *Resource) checkContent(c isbd.Content, style *Style) error {
	const mostSenses = coded.QualificationSize - coded.SensesAt
	hasInvalidSense := slices.ContainsFunc(c.Senses, func(s codes.Sense) bool { return !s.IsValid() })
	switch {
	case !c.Form.IsValid(), c.Extent == codes.ExtentNone, hasInvalidSense:
		return message.Key("encode.no-term").Err()
	case len(c.Senses) > mostSenses && !style.marc21:
		return message.Key("encode.senses").Err(c.Form, len(c.Senses), mostSenses)
	case c.HasMisplacedQualification():
		return message.Key("encode.only-images").Err(c.Form)
	case len(c.Media) == 0 && len(r.Media) > 0:
		return message.Key("encode.no-media").Err(c.Form)
	}
	return nil
}

// checkHasMedia requires the media type that a carrier needs.
func (r *Resource) checkHasMedia(needed codes.RDAMedia) error {
	types := r.mediaTypes()
	if needed == 0 || slices.Contains(types, needed.MediaType()) || slices.Contains(types, codes.MediaTypeMultiple) {
		return nil
	}
	return message.Key("encode.carrier-media").Err(needed.MediaType(), terms.List[codes.MediaType](types))
}
