package isbd

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// Generate returns the statements that contents stand for. It leaves out what a
// form implies, and the hidden contents unless nothing would be left.
func Generate(contents []Content) []Statement { return new(generator).generate(contents) }

// A generator cuts all its statements from three slices, so that it allocates
// nothing once they have grown. Each result is valid until the next.
type generator struct {
	statements []Statement
	phrases    []Phrase
	words      []Word
}

func (g *generator) generate(contents []Content) []Statement {
	const usualMedia = 4
	g.statements = g.statements[:0]
	g.phrases = g.phrases[:0]
	g.words = g.words[:0]
	contents = shown(contents)
	for _, media := range AppendMedia(make([]codes.MediaType, 0, usualMedia), contents) {
		first := len(g.phrases)
		for i := range contents {
			if contents[i].IsOn(media) {
				g.addPhrase(contents[i].withoutImplied())
			}
		}
		statement := Statement{Phrases: g.phrases[first:]}
		if media != 0 {
			statement.Media.Term = media
		}
		g.statements = append(g.statements, statement)
	}
	return g.statements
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

func (g *generator) addPhrase(content Content) {
	first := len(g.words)
	for _, term := range content.AppendQualifications(make([]terms.Term, 0, coded.QualificationSize)) {
		g.words = append(g.words, Word{Term: term})
	}
	g.phrases = append(g.phrases, Phrase{Form: Word{Term: content.Form}, Qualifications: g.words[first:]})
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
