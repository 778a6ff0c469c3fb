package unimarc

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/agency"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// Fields returns the fields that code the description in a style, in the order
// of their tags, or an error that says what cannot be coded. A blank position is
// a space. A style writes only the fields that its agency uses: the BnF has no 183.
func (d *Description) Fields(in Style) ([]marc.Field, error) {
	if err := in.check(); err != nil {
		return nil, err
	}
	whole := *d
	whole.Contents = slices.Clone(d.Contents)
	whole.Media = slices.Clone(d.Media)
	whole.Derive()
	hasOnlyUnknownTerms := len(whole.Contents) == 0 && len(whole.typed) > 0
	if whole.IsEmpty() || hasOnlyUnknownTerms {
		return nil, cannotCode(message.Key("encode.nothing").Err())
	}

	w := whole.writer(in)
	if err := w.Check(w.Style); err != nil {
		return nil, cannotCode(err)
	}
	contents, contentErr := w.ContentFields()
	if d.Kind != Bibliographic {
		return contents, cannotCode(contentErr)
	}
	media, mediaErr := w.MediaFields()
	carriers, carrierErr := w.CarrierFields()
	fields := slices.Concat(contents, media, carriers, w.TextFields())
	return fields, cannotCode(cmp.Or(carrierErr, mediaErr, contentErr))
}

// writer takes a description whose values are derived and linked.
func (d *Description) writer(in Style) *agency.Writer {
	resource := agency.Resource{
		IsAuthority:       d.Kind != Bibliographic,
		Contents:          d.isbdContents(),
		RDAContents:       collect.Map(d.RDAContents, func(v Value[codes.RDAContent]) codes.RDAContent { return v.Code }),
		RDAMedia:          distinctCodes(d.RDAMedia),
		RDACarriers:       plainValues(d.RDACarriers),
		RDAFRCarriers:     plainValues(d.RDAFRCarriers),
		HasOwnRDAContents: len(d.RDAContents) > 0 && d.RDAContents[0].Origin != Derived,
		LikelyCarriers:    d.likelyCarriers,
		ContentCarriers:   d.contentCarriers,
	}
	for _, value := range plainValues(d.Media) {
		isSame := func(other coded.Value[codes.MediaType]) bool { return other.Code == value.Code }
		if !slices.ContainsFunc(resource.Media, isSame) {
			resource.Media = append(resource.Media, value)
		}
	}
	return &agency.Writer{Resource: resource, Style: styles[in], Wording: d.Wording.labels()}
}

func plainValues[T any](values []Value[T]) []coded.Value[T] {
	return collect.Map(values, func(v Value[T]) coded.Value[T] { return coded.Value[T]{Code: v.Code, Links: v.Links} })
}
