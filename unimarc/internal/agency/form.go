package agency

import (
	"cmp"
	"strings"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Form is the way in which a MARC 21 record writes its 336, 337 and 338. The
// zero value is an English term, a code and a plain source.
type Form struct {
	language  string // of the terms
	codesOnly bool
	suffix    string // of $2, such as "/fre"
}

// FormOf returns the form of the fields that a record has. The language is its
// language of cataloguing, or "".
func FormOf(fields []marc.Field, language string) Form {
	form := Form{language: strings.Clone(language)}
	class := coded.Class{MARC21: true}
	hasCode := false
	hasTerm := false
	for i := range fields {
		field := &fields[i]
		if !class.Counts(field.Tag) {
			continue
		}
		hasCode = hasCode || class.HasCode(field)
		hasTerm = hasTerm || coded.Code(field.Subfield('a')) != ""
	}
	form.codesOnly = hasCode && !hasTerm
	if suffix := coded.SourceSuffix(fields); suffix != "" {
		form.suffix = "/" + suffix
	}
	return form
}

// subfields returns a term's label, if it has one in the language, and then its code or else its IRI.
func (f Form) subfields(term terms.Term, wording *terms.Wording) []marc.Subfield {
	var subfields []marc.Subfield
	if label, found := wording.Inflect(term, cmp.Or(f.language, lang.English), ""); found && !f.codesOnly {
		subfields = append(subfields, subfield('a', label))
	}
	if term.Code() == "" {
		return append(subfields, subfield('0', term.IRI()))
	}
	return append(subfields, subfield('b', term.Code()))
}
