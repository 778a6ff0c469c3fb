package unimarc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// readContents pairs each $a of a 181 or 145 with the $b that follow it, and
// reports whether anything is coded in them.
func (r *reading) readContents(field *marc.Field, links []int) (filled bool) {
	subfields := field.Subfields
	for len(subfields) > 0 {
		end := 1 + indexOfForm(subfields[1:])
		// Before the only $a, a $b has one reading.
		if coded.Lower(subfields[0].Code) != 'a' && len(subfields) == len(field.Subfields) && end < len(subfields) && end+1+indexOfForm(subfields[end+1:]) == len(subfields) {
			end = len(subfields)
		}
		filled, subfields = r.readPair(field, subfields[:end], links) || filled, subfields[end:]
	}
	return filled
}

// indexOfForm returns the index of the first $a, or the number of subfields.
func indexOfForm(subfields []marc.Subfield) (i int) {
	for i < len(subfields) && coded.Lower(subfields[i].Code) != 'a' {
		i++
	}
	return i
}

// readPair reads subfields among which is at most one $a.
func (r *reading) readPair(field *marc.Field, subfields []marc.Subfield, links []int) (filled bool) {
	qualifications := make([]marc.Subfield, 0, 2)
	for _, subfield := range subfields {
		if coded.Lower(subfield.Code) == 'b' {
			qualifications = append(qualifications, subfield)
		}
	}
	if form := indexOfForm(subfields); form < len(subfields) && coded.Code(subfields[form].Value) != "" {
		before, unused := len(r.Contents), isIndicator(field, codes.DisplayIndicatorNotUsed)
		r.codesDisplayed = r.codesDisplayed || !unused
		r.readContent(field.Tag, subfields[form], qualifications, links)
		for i := before; i < len(r.Contents); i++ {
			if r.Contents[i].Hidden = unused && r.choosesDisplay(); i > 0 {
				r.Contents[i].Links = slices.Clone(links)
			}
		}
		return true
	}
	for _, subfield := range qualifications {
		if q := coded.ReadQualification(subfield.Value); !q.IsEmpty() {
			filled = true
			r.report(InvalidCode, inSubfield(field.Tag, subfield), "finding.qualification-alone", subfield.Value)
		}
	}
	return filled
}

func isIndicator(field *marc.Field, indicator codes.DisplayIndicator) bool {
	return field.Tag == coded.Content && field.Ind2 == indicator.Code()[0]
}

// choosesDisplay reports whether some 181 with a form asks to be displayed.
func (r *reading) choosesDisplay() bool {
	if r.chooses == nil {
		r.chooses = new(slices.ContainsFunc(r.record.Fields, func(field marc.Field) bool {
			return isIndicator(&field, codes.DisplayIndicatorUsed) && coded.Code(cmp.Or(field.Subfield('a'), field.Subfield('A'))) != ""
		}))
	}
	return *r.chooses
}

func (r *reading) readContent(tag string, subfield marc.Subfield, qualifications []marc.Subfield, links []int) {
	form, at := coded.ReadForm(subfield.Value), inSubfield(tag, subfield)
	if len(form.Invalid) > 0 {
		r.reportForm(at.at(form.Invalid[0]))
		return
	}
	if tag == coded.AuthorityContent {
		r.check145(at, form)
	} else {
		r.noteLength(at, 2)
	}
	before := len(r.Contents)
	if r.Contents == nil {
		r.Contents = make([]Content, 0, 2)
	}
	content := Content{Form: form.Form, Extent: form.Extent, Links: links}
	if len(qualifications) == 0 {
		r.Contents = append(r.Contents, content)
	}
	for _, qualification := range qualifications {
		r.Contents = append(r.Contents, r.qualify(content, inSubfield(tag, qualification)))
	}
	if form.Extent == codes.ExtentNone {
		r.Contents = r.Contents[:before]
	}
}

func (r *reading) reportForm(at place) {
	code := coded.Code(at.value)
	switch slot := formSlotAt(at.position); {
	case rdaContentSlot.Find(code) != nil:
		r.report(InvalidCode, at, "finding.rda-code-in-a", at.value, code, coded.ContentElement.Source())
	case slot == nil:
		r.report(InvalidCode, at, "finding.form-too-long", at.value)
	default:
		r.report(InvalidCode, at, "finding.wrong-position", at.value, string([]rune(code)[at.position]), slot.Name, 'a', slot.Choices())
	}
}

func (r *reading) check145(at place, form coded.Form) {
	if form.Form.BibliographicOnly() {
		r.report(NotDefinedIn145, at.at(0), "finding.form-in-145", form.Form)
	}
	if form.Extent.BibliographicOnly() {
		r.report(NotDefinedIn145, at.at(1), "finding.extent-in-145", form.Form.Code())
	} else {
		r.noteLength(at, 1)
	}
}

func (r *reading) qualify(content Content, at place) Content {
	q := coded.ReadQualification(at.value)
	if len(q.Invalid) > 0 {
		position := q.Invalid[0]
		if slot := qualificationSlotAt(q.Meaning(position)); slot != nil {
			r.report(InvalidCode, at.at(position), "finding.wrong-position", at.value, string([]rune(coded.Visible(at.value))[position]), slot.Name, 'b', slot.Choices())
		} else {
			r.report(InvalidCode, at.at(position), "finding.qualification-too-long", at.value)
		}
		content.incomplete = true
		return content
	}
	content.Type, content.Motion, content.Dimensionality, content.Senses = q.Type, q.Motion, q.Dimensionality, q.Senses
	if q.Shifted {
		r.report(ShiftedCode, at.at(coded.DimensionalityAt), "finding.shifted", at.value, content.qualificationCode())
	} else {
		r.noteLength(at, coded.QualificationSize)
	}
	r.checkApplicable(content, at)
	return content
}

func (r *reading) checkApplicable(content Content, at place) {
	if content.Form == codes.ContentFormImage || content.Motion == 0 && content.Dimensionality == 0 {
		return
	}
	if at.subfield == 'b' {
		if at.position = coded.MotionAt; content.Motion == 0 {
			at.position = coded.DimensionalityAt
		}
	}
	r.report(QualifierNotApplicable, at, "finding.only-for-images", content.Form)
}

// Notation returns the content as the subfields of a 181, such as "$ai4$bxxxe##".
func (c Content) Notation() string {
	return "$a" + cmp.Or(c.Form.Code(), "#") + cmp.Or(c.Extent.Code(), "#") + "$b" + c.qualificationCode()
}

func (c Content) qualificationCode() string {
	const uncoded = string(coded.NotApplicable)
	var code strings.Builder
	code.WriteString(cmp.Or(c.Type.Code(), uncoded) + cmp.Or(c.Motion.Code(), uncoded) + cmp.Or(c.Dimensionality.Code(), uncoded))
	for _, sense := range c.Senses {
		code.WriteString(sense.Code())
	}
	return code.String() + strings.Repeat("#", max(coded.QualificationSize-code.Len(), 0))
}

// Qualifications returns the type, motion, dimensionality and senses that are
// coded, in that order.
func (c Content) Qualifications() []Term {
	// So short a function is inlined, and its slice then needs no allocation.
	return c.appendQualifications(make([]Term, 0, coded.QualificationSize))
}

func (c *Content) appendQualifications(terms []Term) []Term {
	terms = appendValid(appendValid(appendValid(terms, c.Type), c.Motion), c.Dimensionality)
	for _, sense := range c.Senses {
		terms = appendValid(terms, sense)
	}
	return terms
}

func appendValid[T listed](terms []Term, term T) []Term {
	if term == 0 || term.Code() == "" {
		return terms
	}
	return append(terms, term)
}
