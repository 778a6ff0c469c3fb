package unimarc

import (
	"slices"
	"strconv"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// readLinks reads $6, and the $P in which some Sudoc exports have the link.
// Other letters than z count only in a field that has no z.
func (r *reading) readLinks(field *marc.Field) []int {
	var usual, others []int
	for _, subfield := range field.Subfields {
		if subfield.Code != '6' && subfield.Code != 'P' {
			continue
		}
		link, ok := coded.ReadLink(subfield.Value)
		switch at := inSubfield(field.Tag, subfield); {
		case !ok:
			r.report(LinkForm, at, "finding.not-a-link", subfield.Value)
			continue
		case r.options.Notes && (!link.Standard || subfield.Code != '6'):
			r.report(LinkForm, at, "finding.odd-link", subfield.Value, link.Number, link.Number)
		}
		if link.Letter == coded.UsualLetter {
			usual = collect.AppendNew(usual, link.Number)
		} else {
			others = collect.AppendNew(others, r.namedLink(string(link.Letter)+strconv.Itoa(link.Number)))
		}
	}
	if usual != nil {
		return usual
	}
	return others
}

// readMARC21Links reads $8, and the $3 that names a part.
func (r *reading) readMARC21Links(field *marc.Field) []int {
	var links []int
	for _, subfield := range field.Subfields {
		switch subfield.Code {
		case '8':
			if digits, ok := coded.ReadFieldLink(subfield.Value); ok {
				number, err := strconv.Atoi(digits)
				if err != nil {
					number = r.namedLink(digits)
				}
				links = collect.AppendNew(links, number)
			}
		case '3':
			if part := text.Fold(subfield.Value); part != "" {
				links = collect.AppendNew(links, r.namedLink("$3"+part))
			}
		}
	}
	return links
}

// namedLink numbers the links that are more than a number: -1, -2 and so on.
func (r *reading) namedLink(name string) int {
	if r.linkNames == nil {
		r.linkNames = map[string]int{}
	}
	if r.linkNames[name] == 0 {
		r.linkNames[name] = -1 - len(r.linkNames)
	}
	return r.linkNames[name]
}

// assignMedia gives each content the media types that it belongs to.
func (d *Description) assignMedia() {
	all := distinct(codesOf(d.Media))
	if len(all) <= 1 {
		for i := range d.Contents {
			d.Contents[i].Media = slices.Clone(all)
		}
		return
	}
	linked := map[int][]codes.MediaType{}
	for _, media := range d.Media {
		for _, link := range media.Links {
			linked[link] = collect.AppendNew(linked[link], media.Code)
		}
	}
	alone := !slices.ContainsFunc(d.Contents, func(c Content) bool { return !c.sameAs(d.Contents[0]) })
	for i := range d.Contents {
		content := &d.Contents[i]
		// A content from a 203 already names its media type.
		content.Media = slices.DeleteFunc(slices.Clone(all), func(media codes.MediaType) bool {
			if len(content.Media) > 0 {
				return !slices.Contains(content.Media, media)
			}
			return !slices.ContainsFunc(content.Links, func(link int) bool { return slices.Contains(linked[link], media) })
		})
		if len(content.Media) == 0 {
			if content.Media = nil; alone {
				content.Media = slices.Clone(all)
			}
		}
	}
}

func (c Content) sameAs(other Content) bool {
	return c.Form == other.Form && c.Extent == other.Extent && c.Type == other.Type && c.Motion == other.Motion &&
		c.Dimensionality == other.Dimensionality && slices.Equal(c.Senses, other.Senses)
}

func (r *reading) checkLinks() {
	var reported []Content
	for _, content := range r.Contents {
		if len(content.Media) == 0 && len(r.Media) > 0 && !slices.ContainsFunc(reported, content.sameAs) {
			reported = append(reported, content)
			r.reportUnlinked(content, distinct(codesOf(r.Media)))
		}
	}
}

func (r *reading) reportUnlinked(content Content, media []codes.MediaType) {
	tag, example := r.class.TagOf(coded.ContentElement), "$6z01"
	if r.class.MARC21 {
		example = `$81\c`
	} else if content.Origin == FromText {
		tag = coded.Area0Text
	}
	r.report(Unlinked, inField(tag).found(content.Notation()), "finding.not-linked", content.Form, listOf(slices.Values(media)), example)
}

// A Statement is the contents that share a media type: one part of Area 0.
type Statement struct {
	Contents []Content
	Media    codes.MediaType // zero for the contents that have none
}

// Statements groups the contents by media type, in the order of the display.
func (d *Description) Statements() []Statement {
	var statements []Statement
	for _, media := range appendMediaOf(nil, d.Contents) {
		statements = append(statements, Statement{slices.DeleteFunc(slices.Clone(d.Contents), func(c Content) bool { return !c.isOn(media) }), media})
	}
	return statements
}

// appendMediaOf appends the media type of each statement.
func appendMediaOf(types []codes.MediaType, contents []Content) []codes.MediaType {
	for i := range contents {
		for _, media := range contents[i].Media {
			types = collect.AppendNew(types, media)
		}
		if len(contents[i].Media) == 0 {
			types = collect.AppendNew(types, 0)
		}
	}
	return types
}

func (c *Content) isOn(media codes.MediaType) bool {
	return slices.Contains(c.Media, media) || media == 0 && len(c.Media) == 0
}
