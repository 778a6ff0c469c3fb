package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc/internal/evidence"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// Compose returns the Description of terms that stand in the order of an Area 0:
// a content form and its qualifications, perhaps more forms, then their media
// type, and so on. RDA content and media types may take the place of ISBD's,
// and carriers may stand anywhere. The other vocabulary is derived.
// Terms that contradict each other are no error: see [Description.Faults].
//
// A [codes.ResourceType] stands for the codes of a whole part, so a book with a CD is
// two terms. Those parts come first.
func Compose(terms ...Term) (*Description, error) {
	c := composer{d: &Description{}}
	if err := c.addTypes(terms); err != nil {
		return nil, err
	}
	for _, term := range terms {
		if term == nil || term.Code()+term.IRI() == "" {
			return nil, cannotCode(message.Key("encode.no-term").Err())
		}
		if !c.add(term) {
			return nil, cannotCode(message.Key("encode.misplaced").Err(term))
		}
	}
	for _, content := range c.contents {
		c.d.Contents = append(c.d.Contents, contentOf(content, Recorded))
	}
	c.d.Derive()
	return c.d, nil
}

// A composer gathers the terms of Compose.
type composer struct {
	d        *Description
	contents []isbd.Content
	first    int  // the index of the current statement's first content
	hasMedia bool // the current statement has its media type, so a form starts the next
}

// addTypes adds a statement for each part that the resource types among some terms stand for.
func (c *composer) addTypes(all []Term) error {
	var types []codes.ResourceType
	for _, term := range all {
		if t, ok := term.(codes.ResourceType); ok && t.IsValid() {
			types = append(types, t)
			c.d.addResourceType(Value[codes.ResourceType]{Code: t})
			for broader := range t.Broader() {
				c.d.addResourceType(Value[codes.ResourceType]{Code: broader, Origin: Derived})
			}
		}
	}
	parts := evidence.PartsOf(types)
	for _, t := range types {
		hasMedium := func(part evidence.Rule) bool { return part.Media == t.RDAMedia() }
		if t.RDAContent() == 0 && !slices.ContainsFunc(parts, hasMedium) {
			return cannotCode(message.Key("encode.nothing-on-medium").Err(t))
		}
	}
	for _, part := range parts {
		for _, content := range part.Contents {
			c.d.contentCarriers = append(c.d.contentCarriers, []terms.Term{part.Carrier, part.FrenchCarrier})
			c.add(content)
		}
		c.add(part.Media)
		if part.Carrier != 0 {
			c.add(part.Carrier)
			c.d.likelyCarriers = append(c.d.likelyCarriers, part.FrenchCarrier)
		}
	}
	return nil
}

// add reports whether the term can stand where it does.
func (c *composer) add(term Term) bool {
	switch term := term.(type) {
	case codes.ContentForm:
		c.addContent(isbd.Content{Form: term})
	case codes.RDAContent:
		c.addContent(isbd.FromRDA(term))
		return term.ContentForm() != 0
	case codes.MediaType:
		c.addMedia(term)
	case codes.RDAMedia:
		c.addMedia(term.MediaType())
		return term.MediaType() != 0
	case codes.ResourceType:
		// addTypes has added it.
	case codes.RDACarrier:
		c.d.RDACarriers = append(c.d.RDACarriers, Value[codes.RDACarrier]{Code: term})
	case codes.RDAFRCarrier:
		c.d.RDAFRCarriers = append(c.d.RDAFRCarriers, Value[codes.RDAFRCarrier]{Code: term})
	default:
		return len(c.contents) > 0 && !c.hasMedia && c.contents[len(c.contents)-1].Qualify(term)
	}
	return true
}

func (c *composer) addContent(content isbd.Content) {
	if c.hasMedia {
		c.first = len(c.contents)
		c.hasMedia = false
	}
	c.contents = append(c.contents, content)
}

func (c *composer) addMedia(media codes.MediaType) {
	c.hasMedia = true
	c.d.addMedia(media)
	for i := c.first; i < len(c.contents); i++ {
		c.contents[i].Media = collect.AppendNew(c.contents[i].Media, media)
	}
}

func (d *Description) addMedia(media codes.MediaType) {
	if !hasCode(d.Media, media) {
		d.Media = append(d.Media, Value[codes.MediaType]{Code: media})
	}
}

// Derive completes a Description that was built by hand, as [Describe] would:
// it fills each vocabulary that is empty from the other, and gives the contents
// their media types. It then has a display.
func (d *Description) Derive() {
	for _, content := range d.Contents {
		for _, media := range content.Media {
			d.addMedia(media)
		}
	}
	d.fillVocabularies()
	// If some contents name their media types, those that name none have none.
	if !slices.ContainsFunc(d.Contents, func(c Content) bool { return len(c.Media) > 0 }) {
		d.assignMedia()
	}
}

// ParseArea0 returns the Description of a display such as "Text (visual) :
// unmediated", in any known language and whatever its punctuation, with the
// senses that the display leaves implied. It also takes RDA's terms, as in "still
// image : unmediated". More terms, such as carriers, may follow.
// Of the options it uses the Wording.
func ParseArea0(display string, options Options, more ...Term) (*Description, error) {
	parsed, err := options.Wording.labels().Finder("").ParseArea0(display)
	if err != nil {
		return nil, err
	}
	var all []Term
	hasForm := false
	for _, term := range parsed {
		all = append(all, term)
		hasForm = hasForm || term.Type() == terms.Form.List || term.Type() == terms.RDAContent.List
	}
	if !hasForm {
		return nil, cannotCode(message.Key("encode.no-form").Err())
	}
	d, err := Compose(append(all, more...)...)
	if err != nil {
		return nil, err
	}
	// An implied type stays uncoded, as the agencies leave it.
	for i := range d.Contents {
		d.Contents[i].Senses = d.Contents[i].isbd().SensesOrImplied()
	}
	d.Wording = options.Wording
	// The senses may change the RDA contents.
	d.RDAContents = nil
	d.fillVocabularies()
	return d, nil
}
