package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
)

// Compose returns the Description of terms that stand in the order of an Area 0:
// a content form and its qualifications, perhaps more forms, then their media
// type, and so on. RDA content and media types may take the place of ISBD's,
// and carriers may stand anywhere. The other vocabulary is derived.
func Compose(terms ...Term) (*Description, error) {
	d := &Description{}
	first, closed := 0, false // the statement's first content, and whether it has had a media type
	addContent := func(content Content) {
		if closed {
			first, closed = len(d.Contents), false
		}
		d.Contents = append(d.Contents, content)
	}
	addMedia := func(media codes.MediaType) {
		if closed = true; !slices.Contains(distinct(codesOf(d.Media)), media) {
			d.Media = append(d.Media, Value[codes.MediaType]{Code: media})
		}
		for i := first; i < len(d.Contents); i++ {
			d.Contents[i].Media = collect.AppendNew(d.Contents[i].Media, media)
		}
	}
	for _, term := range terms {
		if term == nil || term.Code()+term.IRI() == "" {
			return nil, message.Key("encode.no-term").Err()
		}
		var last *Content
		if len(d.Contents) > 0 && !closed {
			last = &d.Contents[len(d.Contents)-1]
		}
		fits := true
		switch term := term.(type) {
		case codes.ContentForm:
			addContent(Content{Form: term})
		case codes.RDAContent:
			addContent(isbdContent(term))
			fits = term.ContentForm() != 0
		case codes.MediaType:
			addMedia(term)
		case codes.RDAMedia:
			addMedia(term.MediaType())
			fits = term.MediaType() != 0
		case codes.RDACarrier:
			d.RDACarriers = append(d.RDACarriers, Value[codes.RDACarrier]{Code: term})
		case codes.RDAFRCarrier:
			d.RDAFRCarriers = append(d.RDAFRCarriers, Value[codes.RDAFRCarrier]{Code: term})
		case codes.Extent:
			fits = last != nil && setOnce(&last.Extent, term)
		default:
			fits = last != nil && last.add(term)
		}
		if !fits {
			return nil, message.Key("encode.misplaced").Err(term)
		}
	}
	d.Derive()
	return d, nil
}

// Derive completes a Description that was built by hand, as [Describe] would:
// it fills each vocabulary that is empty from the other, and gives the contents
// their media types. It then has a display.
func (d *Description) Derive() {
	for _, content := range d.Contents {
		for _, media := range content.Media {
			if !slices.Contains(distinct(codesOf(d.Media)), media) {
				d.Media = append(d.Media, Value[codes.MediaType]{Code: media})
			}
		}
	}
	d.derive()
	// If some contents name their media types, those that name none have none.
	if !slices.ContainsFunc(d.Contents, func(c Content) bool { return len(c.Media) > 0 }) {
		d.assignMedia()
	}
}

// ParseArea0 returns the Description of a display such as "Text (visual) :
// unmediated", in any known language and whatever its punctuation, with the
// senses that the display leaves implied. More terms, such as carriers, may
// follow. Of the options it uses the Wording.
func ParseArea0(display string, options Options, more ...Term) (*Description, error) {
	parsed, err := options.Wording.labels().Finder("").ParseArea0(display)
	if err != nil {
		return nil, err
	}
	var terms []Term
	for _, term := range parsed {
		terms = append(terms, term)
	}
	if !slices.ContainsFunc(terms, func(term Term) bool { return term.Type() == formSlot.List }) {
		return nil, message.Key("encode.no-form").Err()
	}
	d, err := Compose(append(terms, more...)...)
	if err != nil {
		return nil, err
	}
	for i := range d.Contents {
		d.Contents[i].restoreImplied()
	}
	d.Wording, d.RDAContents = options.Wording, nil
	d.derive()
	return d, nil
}

// restoreImplied leaves an implied type uncoded, as the agencies do.
func (c *Content) restoreImplied() {
	for rule := range codes.ImpliedRules() {
		if len(c.Senses) == 0 && rule.Sense() != 0 && c.meets(rule) {
			c.Senses = []codes.Sense{rule.Sense()}
		}
	}
}
