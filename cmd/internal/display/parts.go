package display

import (
	"slices"
	"strconv"

	"github.com/area0-project/area0/unimarc"
)

// A value is a term and where it comes from.
type value struct {
	unimarc.Term
	origin    unimarc.Origin
	evidence  unimarc.Evidence
	confirmed bool
}

// confirmation returns "true" or "false" for an inferred value, and "" for any other.
func (v value) confirmation() string {
	if v.origin != unimarc.Inferred {
		return ""
	}
	return strconv.FormatBool(v.confirmed)
}

// A part is the distinct values of one element of a description, as a search facet wants them.
type part struct {
	name   string
	values []value
}

func parts(d *unimarc.Description) []part {
	var forms, qualifications []value
	for _, content := range d.Contents {
		v := value{Term: content.Form, origin: content.Origin, evidence: content.Evidence, confirmed: content.Confirmed}
		forms = appendDistinct(forms, v)
		for _, term := range content.Qualifications() {
			v.Term = term
			qualifications = appendDistinct(qualifications, v)
		}
	}
	return []part{
		{"form", forms},
		{"qualification", qualifications},
		{"media", valuesOf(d.Media)},
		{"rda_content", valuesOf(d.RDAContents)},
		{"rda_media", valuesOf(d.RDAMedia)},
		{"carrier", valuesOf(d.RDACarriers)},
		{"rdafr_carrier", valuesOf(d.RDAFRCarriers)},
	}
}

// typePart is apart from the others, since its CSV columns come last.
func typePart(d *unimarc.Description) part { return part{"resource_type", valuesOf(d.ResourceTypes)} }

func valuesOf[T unimarc.Term](all []unimarc.Value[T]) []value {
	var values []value
	for _, v := range all {
		values = appendDistinct(values, value{v.Code, v.Origin, v.Evidence, v.Confirmed})
	}
	return values
}

// appendDistinct appends a term unless it is there already. A confirmed value replaces one that is not.
func appendDistinct(values []value, v value) []value {
	i := slices.IndexFunc(values, func(known value) bool { return known.Term == v.Term })
	if i < 0 {
		return append(values, v)
	}
	if v.confirmed && !values[i].confirmed {
		values[i] = v
	}
	return values
}
