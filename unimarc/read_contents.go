package unimarc

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

func isForm(subfield marc.Subfield) bool          { return coded.Lower(subfield.Code) == 'a' }
func isQualification(subfield marc.Subfield) bool { return coded.Lower(subfield.Code) == 'b' }

// readContents pairs each $a of a 181 or 145 with the $b that follow it, and
// reports whether anything is coded in them.
func (r *fieldReader) readContents(field *marc.Field, links []int) (isFilled bool) {
	// A single $a also takes a $b that stands before it.
	if len(collect.Filter(field.Subfields, isForm)) <= 1 {
		return r.readGroup(field, field.Subfields, links)
	}
	start := 0
	for end := 1; end <= len(field.Subfields); end++ {
		if end < len(field.Subfields) && !isForm(field.Subfields[end]) {
			continue
		}
		if r.readGroup(field, field.Subfields[start:end], links) {
			isFilled = true
		}
		start = end
	}
	return isFilled
}

// readGroup reads subfields among which is at most one $a. It gives a content for each $b.
func (r *fieldReader) readGroup(field *marc.Field, group []marc.Subfield, links []int) (isFilled bool) {
	i := slices.IndexFunc(group, isForm)
	if i < 0 || coded.Code(group[i].Value) == "" {
		return r.found.addStrayQualifications(field.Tag, group)
	}
	asksNoDisplay := hasIndicator(field, codes.DisplayIndicatorNotUsed)
	if !asksNoDisplay {
		r.codesDisplayed = true
	}
	content, ok := r.readForm(coded.InSubfield(field.Tag, group[i]))
	if !ok {
		return true
	}
	content.Hidden = asksNoDisplay && r.hidesSome
	content.Links = links
	for _, subfield := range group {
		if isQualification(subfield) {
			r.addContent(r.qualify(content, coded.InSubfield(field.Tag, subfield)))
		}
	}
	if !slices.ContainsFunc(group, isQualification) {
		r.addContent(content)
	}
	return true
}

func (r *fieldReader) addContent(content isbd.Content) {
	// An extent of "none" says that the form is absent.
	if content.Extent == codes.ExtentNone {
		return
	}
	// Users get the links, so the contents of one field must not share them.
	if len(r.d.Contents) > 0 {
		content.Links = slices.Clone(content.Links)
	}
	r.d.Contents = append(r.d.Contents, contentOf(content, Recorded))
}

// addStrayQualifications adds a fault for each coded $b that has no form, and
// reports whether there was one.
func (f *findings) addStrayQualifications(tag string, group []marc.Subfield) (found bool) {
	for _, subfield := range group {
		if !isQualification(subfield) {
			continue
		}
		if q := coded.ReadQualification(subfield.Value); !q.IsEmpty() {
			f.add(InvalidCode, coded.InSubfield(tag, subfield), "finding.qualification-alone", subfield.Value)
			found = true
		}
	}
	return found
}

func hasIndicator(field *marc.Field, indicator codes.DisplayIndicator) bool {
	return field.Tag == coded.Content && field.Ind2 == indicator.Code()[0]
}

// choosesDisplay reports whether some 181 with a form asks to be displayed.
func choosesDisplay(fields []marc.Field) bool {
	return slices.ContainsFunc(fields, func(field marc.Field) bool {
		return hasIndicator(&field, codes.DisplayIndicatorUsed) &&
			coded.Code(cmp.Or(field.Subfield('a'), field.Subfield('A'))) != ""
	})
}

// readForm reads $a.
func (r *fieldReader) readForm(at coded.Place) (content isbd.Content, ok bool) {
	form := coded.ReadForm(at.Value)
	if len(form.Invalid) > 0 {
		r.found.addInvalidForm(at.At(form.Invalid[0]))
		return content, false
	}
	isAuthority := at.Tag == coded.AuthorityContent
	if isAuthority && form.Form.BibliographicOnly() {
		r.found.add(NotDefinedIn145, at.At(coded.FormAt), "finding.form-in-145", form.Form)
	}
	switch {
	case !isAuthority:
		r.noteLength(at, coded.FormSize)
	case form.Extent.BibliographicOnly():
		r.found.add(NotDefinedIn145, at.At(coded.ExtentAt), "finding.extent-in-145", form.Form.Code())
	default:
		r.noteLength(at, 1) // a 145 has no extent
	}
	return isbd.Content{Form: form.Form, Extent: form.Extent}, true
}

func (f *findings) addInvalidForm(at coded.Place) {
	code := coded.Code(at.Value)
	switch slot := terms.FormSlotAt(at.Position); {
	case terms.RDAContent.Find(code) != nil:
		f.add(InvalidCode, at, "finding.rda-code-in-a", at.Value, code, coded.ContentElement.Source())
	case slot == nil:
		f.add(InvalidCode, at, "finding.form-too-long", at.Value)
	default:
		character := string([]rune(code)[at.Position])
		f.add(InvalidCode, at, "finding.wrong-position", at.Value, character, slot.Name, 'a', slot.Choices())
		f.last().List = slot.List
	}
}

// qualify returns a content with the qualifications of a $b. One wrong position
// drops them all, since the others may be out of place too.
func (r *fieldReader) qualify(content isbd.Content, at coded.Place) isbd.Content {
	q := coded.ReadQualification(at.Value)
	if len(q.Invalid) > 0 {
		position := q.Invalid[0]
		r.found.addInvalidQualification(at.At(position), terms.QualificationSlotAt(q.Meaning(position)))
		content.Incomplete = true
		return content
	}
	content.Type = q.Type
	content.Motion = q.Motion
	content.Dimensionality = q.Dimensionality
	content.Senses = q.Senses
	if q.Shifted {
		corrected := content.QualificationCode()
		r.found.add(ShiftedCode, at.At(coded.DimensionalityAt), "finding.shifted", at.Value, corrected)
	} else {
		r.noteLength(at, coded.QualificationSize)
		if coded.HasBlankBeforeSense(at.Value) {
			r.found.add(BlankPosition, at, "finding.blank-position", at.Value)
		}
	}
	if content.HasMisplacedQualification() {
		position := coded.MotionAt
		if content.Motion == 0 {
			position = coded.DimensionalityAt
		}
		r.found.add(QualifierNotApplicable, at.At(position), "finding.only-for-images", content.Form)
	}
	return content
}

func (f *findings) addInvalidQualification(at coded.Place, slot *terms.Slot) {
	if slot == nil {
		f.add(InvalidCode, at, "finding.qualification-too-long", at.Value)
		return
	}
	character := string([]rune(coded.Visible(at.Value))[at.Position])
	f.add(InvalidCode, at, "finding.wrong-position", at.Value, character, slot.Name, 'b', slot.Choices())
	f.last().List = slot.List
}
