package marc

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// An Edit adds, replaces or removes one data field. A field is added after the
// last one that has its tag, or else the nearest tag below.
type Edit struct {
	Old        *Field // as it was read, with all its subfields; nil to add a field
	Occurrence int    // which field with that tag Old is, from 1
	New        *Field // nil to remove the field
}

func (e Edit) isValid() bool {
	if e.Old != nil && e.Occurrence <= 0 {
		return false
	}
	if e.New == nil {
		return e.Old != nil
	}
	return isDataField(e.New) && (e.Old == nil || e.Old.Tag == e.New.Tag)
}

// tag returns the tag of the field that is edited, if the edit is valid.
func (e Edit) tag() string {
	if field := cmp.Or(e.New, e.Old); field != nil {
		return field.Tag
	}
	return ""
}

// isDataField reports whether a field can be written as a data field in every format.
func isDataField(f *Field) bool {
	tag := []byte(f.Tag)
	if !container.IsTag(tag) || container.IsControlTag(tag) || f.Value != "" {
		return false
	}
	if f.Ind1 >= utf8.RuneSelf || f.Ind2 >= utf8.RuneSelf {
		return false
	}
	for _, subfield := range f.Subfields {
		if subfield.Code <= ' ' || subfield.Code >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// changesSameField reports whether two edits replace or remove the same field.
func (e Edit) changesSameField(other Edit) bool {
	return e.Old != nil && other.Old != nil && e.Old.Tag == other.Old.Tag && e.Occurrence == other.Occurrence
}

// prepare checks the edits of the current record, and puts them in the form that the formats take.
func (r *runner) prepare(edits []Edit) ([]container.Edit, error) {
	onlyASCII := r.batch.forced != nil && !r.batch.forced.IsUTF8()
	r.edits = r.edits[:0]
	r.subfields = r.subfields[:0]
	for i, edit := range edits {
		if !edit.isValid() || slices.ContainsFunc(edits[:i], edit.changesSameField) {
			return nil, message.Key("rewrite.bad-edit").Err()
		}
		prepared := container.Edit{Remove: edit.New == nil, OnlyASCII: onlyASCII}
		var old []Subfield
		if edit.Old != nil {
			old = edit.Old.Subfields
			prepared.Tag = edit.Old.Tag
			prepared.Occurrence = edit.Occurrence
			prepared.Had = len(old)
		}
		if edit.New != nil {
			subfields, err := r.prepareSubfields(old, edit.New.Subfields)
			if err != nil {
				return nil, err
			}
			prepared.Tag = edit.New.Tag
			prepared.Ind1 = max(edit.New.Ind1, ' ') // an indicator that is not set is a blank
			prepared.Ind2 = max(edit.New.Ind2, ' ')
			prepared.Subfields = subfields
		}
		r.edits = append(r.edits, prepared)
	}
	return r.edits, nil
}

// prepareSubfields matches the wanted subfields with the old ones, in order. One
// that was there before keeps its bytes. Any other must be fit to be written.
func (r *runner) prepareSubfields(old, wanted []Subfield) ([]container.EditedSubfield, error) {
	first := len(r.subfields)
	unmatched := 0 // the first of the old subfields that can still be matched
	for _, subfield := range wanted {
		prepared := container.EditedSubfield{Keep: -1, Code: subfield.Code}
		if i := slices.Index(old[unmatched:], subfield); i >= 0 {
			prepared.Keep = unmatched + i
			unmatched = prepared.Keep + 1
		} else {
			value, err := r.encode(subfield.Value)
			if err != nil {
				return nil, err
			}
			prepared.Value = value
		}
		r.subfields = append(r.subfields, prepared)
	}
	return r.subfields[first:], nil
}

// isPlainText reports whether a value has only characters that every format allows.
func isPlainText(value string) bool {
	isForbidden := func(r rune) bool { return unicode.IsControl(r) || r == '\uFFFE' || r == '\uFFFF' }
	return utf8.ValidString(value) && !strings.ContainsFunc(value, isForbidden)
}
