package isbd

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
)

// Generate returns the statements that contents stand for. It leaves out what a
// form implies, and the hidden contents unless nothing would be left.
func Generate(contents []Content) []Statement {
	contents = shown(contents)
	var statements []Statement
	for _, media := range MediaOf(contents) {
		var statement Statement
		if media != 0 {
			statement.Media.Term = media
		}
		for i := range contents {
			if contents[i].IsOn(media) {
				statement.Phrases = append(statement.Phrases, phraseOf(contents[i].withoutImplied()))
			}
		}
		statements = append(statements, statement)
	}
	return statements
}

func shown(contents []Content) []Content {
	if !slices.ContainsFunc(contents, func(c Content) bool { return c.Hidden }) {
		return contents
	}
	if visible := collect.Filter(contents, func(c Content) bool { return !c.Hidden }); len(visible) > 0 {
		return visible
	}
	return contents
}

func phraseOf(content Content) Phrase {
	phrase := Phrase{Form: Word{Term: content.Form}}
	qualifications := content.Qualifications()
	phrase.Qualifications = slices.Grow(phrase.Qualifications, len(qualifications))
	for _, term := range qualifications {
		phrase.Qualifications = append(phrase.Qualifications, Word{Term: term})
	}
	return phrase
}

func (c *Content) meets(rule codes.ImpliedRule) bool {
	return rule.AcceptsContentForm(c.Form) && rule.AcceptsTypeSpecification(c.Type) && rule.AcceptsMotion(c.Motion)
}

// withoutImplied drops what goes without saying, such as "aural" for spoken word.
func (c *Content) withoutImplied() Content {
	shown := *c
	for rule := range codes.ImpliedRules() {
		if !c.meets(rule) {
			continue
		}
		if c.Type == rule.TypeSpecification() {
			shown.Type = 0
		}
		if len(c.Senses) == 1 && c.Senses[0] == rule.Sense() {
			shown.Senses = nil
		}
	}
	return shown
}

// SensesOrImplied returns the content's senses, or else the one that its form implies.
func (c Content) SensesOrImplied() []codes.Sense {
	if len(c.Senses) > 0 {
		return c.Senses
	}
	for rule := range codes.ImpliedRules() {
		if rule.Sense() != 0 && c.meets(rule) {
			return []codes.Sense{rule.Sense()}
		}
	}
	return nil
}
