package display

import (
	"slices"

	"github.com/area0-project/area0/unimarc"
)

// A value is a term and where it comes from.
type value struct {
	unimarc.Term
	origin   unimarc.Origin
	evidence unimarc.Evidence
}

// A part is the distinct values of one element of a description, as a search facet wants them.
type part struct {
	name   string
	values []value
}

func parts(d *unimarc.Description) []part {
	var forms, qualifications []value
	for _, content := range d.Contents {
		forms = appendDistinct(forms, content.Form, content.Origin, content.Evidence)
		for _, term := range content.Qualifications() {
			qualifications = appendDistinct(qualifications, term, content.Origin, content.Evidence)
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

func valuesOf[T unimarc.Term](all []unimarc.Value[T]) []value {
	var values []value
	for _, v := range all {
		values = appendDistinct(values, v.Code, v.Origin, v.Evidence)
	}
	return values
}

// appendDistinct appends a term unless it is there already, from whatever origin.
func appendDistinct(values []value, term unimarc.Term, origin unimarc.Origin, evidence unimarc.Evidence) []value {
	if slices.ContainsFunc(values, func(known value) bool { return known.Term == term }) {
		return values
	}
	return append(values, value{Term: term, origin: origin, evidence: evidence})
}
