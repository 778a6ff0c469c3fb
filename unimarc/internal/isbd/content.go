// Package isbd holds the statements of ISBD's Area 0, and displays them.
//
// A [Content] is the coded form of "Image (still ; visual)", and knows its
// equivalent in RDA. A [Statement] is the same in words, with a media type: it
// is either typed in a 203, or made from contents by [Generate]. [Display]
// writes statements in a language.
package isbd

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Content is a content form with its qualifications. A zero code is not coded.
type Content struct {
	Form           codes.ContentForm
	Extent         codes.Extent
	Type           codes.TypeSpecification
	Motion         codes.Motion
	Dimensionality codes.Dimensionality
	Senses         []codes.Sense

	Media      []codes.MediaType // the media types that it belongs to
	Links      []int             // the link numbers of its field
	Hidden     bool              // it is left out of the display
	Incomplete bool              // a qualification could not be read
}

// FormCode returns the content's $a in a 181, such as "i4" or "i#".
func (c Content) FormCode() string {
	return cmp.Or(c.Form.Code(), "#") + cmp.Or(c.Extent.Code(), "#")
}

// QualificationCode returns the content's $b in a 181, such as "xxxe##".
func (c Content) QualificationCode() string {
	const notApplicable = string(coded.NotApplicable)
	var code strings.Builder
	code.WriteString(cmp.Or(c.Type.Code(), notApplicable))
	code.WriteString(cmp.Or(c.Motion.Code(), notApplicable))
	code.WriteString(cmp.Or(c.Dimensionality.Code(), notApplicable))
	for _, sense := range c.Senses {
		code.WriteString(sense.Code())
	}
	for code.Len() < coded.QualificationSize {
		code.WriteByte('#')
	}
	return code.String()
}

// Notation returns the content as the subfields of a 181, such as "$ai4$bxxxe##".
func (c Content) Notation() string { return "$a" + c.FormCode() + "$b" + c.QualificationCode() }

// Qualifications returns the type, motion, dimensionality and senses that
// are coded, in that order.
func (c Content) Qualifications() []terms.Term {
	all := make([]terms.Term, 0, coded.QualificationSize)
	all = appendCoded(all, c.Type)
	all = appendCoded(all, c.Motion)
	all = appendCoded(all, c.Dimensionality)
	for _, sense := range c.Senses {
		all = appendCoded(all, sense)
	}
	return all
}

func appendCoded[T terms.Enum](all []terms.Term, term T) []terms.Term {
	if term == 0 || term.Code() == "" {
		return all
	}
	return append(all, term)
}

// Qualify adds a qualification. It reports false for any other term, and for
// one whose position has another value, such as "still" after "moving".
func (c *Content) Qualify(term terms.Term) bool {
	switch term := term.(type) {
	case codes.Extent:
		return setOnce(&c.Extent, term)
	case codes.TypeSpecification:
		return setOnce(&c.Type, term)
	case codes.Motion:
		return setOnce(&c.Motion, term)
	case codes.Dimensionality:
		return setOnce(&c.Dimensionality, term)
	case codes.Sense:
		c.Senses = collect.AppendNew(c.Senses, term)
		return true
	}
	return false
}

func setOnce[T terms.Enum](position *T, term T) bool {
	if *position == 0 {
		*position = term
	}
	return *position == term
}

// HasMisplacedQualification reports whether a form other than image has a
// motion or a dimensionality, which only an image may have.
func (c Content) HasMisplacedQualification() bool {
	return c.Form != codes.ContentFormImage && (c.Motion != 0 || c.Dimensionality != 0)
}

// SameCodes reports whether two contents have the same form and qualifications.
func (c Content) SameCodes(other Content) bool {
	return c.Form == other.Form &&
		c.Extent == other.Extent &&
		c.Type == other.Type &&
		c.Motion == other.Motion &&
		c.Dimensionality == other.Dimensionality &&
		slices.Equal(c.Senses, other.Senses)
}

// IsOn reports whether the content belongs to a media type. One that has none
// belongs to the zero media type.
func (c Content) IsOn(media codes.MediaType) bool {
	if media == 0 && len(c.Media) == 0 {
		return true
	}
	return slices.Contains(c.Media, media)
}

// MediaOf returns the media type of each statement that the contents form,
// in the order of the display. It is zero for the contents that have none.
func MediaOf(contents []Content) []codes.MediaType {
	var all []codes.MediaType
	for i := range contents {
		for _, media := range contents[i].Media {
			all = collect.AppendNew(all, media)
		}
		if len(contents[i].Media) == 0 {
			all = collect.AppendNew(all, 0)
		}
	}
	return all
}
