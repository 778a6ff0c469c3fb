package isbd

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
)

// FromRDA returns the equivalent of an RDA content type. Its form is zero if it has none.
func FromRDA(rda codes.RDAContent) Content {
	content := Content{
		Form:           rda.ContentForm(),
		Type:           rda.TypeSpecification(),
		Motion:         rda.Motion(),
		Dimensionality: rda.Dimensionality(),
	}
	if sense := rda.Sense(); sense != 0 {
		content.Senses = []codes.Sense{sense}
	}
	return content
}

// RDA returns the content type that the first matching rule gives, or zero.
func (c Content) RDA() codes.RDAContent {
	if c.Incomplete {
		return 0
	}
	for rule := range codes.ISBDToRDARules() {
		if c.matches(rule) {
			return rule.RDAContent()
		}
	}
	return 0
}

func (c *Content) matches(rule codes.ISBDToRDARule) bool {
	if !rule.AcceptsContentForm(c.Form) ||
		!rule.AcceptsTypeSpecification(c.Type) ||
		!rule.AcceptsMotion(c.Motion) ||
		!rule.AcceptsDimensionality(c.Dimensionality) {
		return false
	}
	if len(c.Senses) == 0 {
		return rule.AcceptsSense(0)
	}
	return slices.ContainsFunc(c.Senses, rule.AcceptsSense)
}

// CouldBe reports whether some rule for an RDA content type fits the content,
// if a position that is not coded fits anything.
func (c Content) CouldBe(rda codes.RDAContent) bool {
	for rule := range codes.ISBDToRDARules() {
		if rule.RDAContent() == rda && c.couldMatch(rule) {
			return true
		}
	}
	return false
}

func (c *Content) couldMatch(rule codes.ISBDToRDARule) bool {
	return rule.AcceptsContentForm(c.Form) &&
		(c.Type == 0 || rule.AcceptsTypeSpecification(c.Type)) &&
		(c.Motion == 0 || rule.AcceptsMotion(c.Motion)) &&
		(c.Dimensionality == 0 || rule.AcceptsDimensionality(c.Dimensionality)) &&
		(len(c.Senses) == 0 || slices.ContainsFunc(c.Senses, rule.AcceptsSense))
}
