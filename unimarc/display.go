package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// Area0 returns the ISBD display, such as "Text (visual) : unmediated", or ""
// if there is no content. A language such as "fr-CA" falls back to its parent,
// then to English.
//
// The record's 203 is the display unless a 181 asks to generate it. A term of
// the 203 that is not known appears as it was typed.
func (d *Description) Area0(lang string) string {
	statements := d.typed
	if len(statements) == 0 {
		statements = d.generated()
	}
	const usualLength = 128
	var display strings.Builder
	display.Grow(usualLength)
	for i, statement := range statements {
		if i > 0 {
			display.WriteString(" + ")
		}
		shown := map[string]bool{}
		for _, content := range statement.contents {
			phrase := d.Wording.phrase(content, lang)
			if shown[phrase] {
				continue
			}
			if len(shown) > 0 {
				display.WriteString(". ")
			}
			display.WriteString(phrase)
			shown[phrase] = true
		}
		if media := d.Wording.show(statement.media, lang, ""); media != "" {
			display.WriteString(" : ")
			display.WriteString(media)
		}
	}
	return display.String()
}

// generated returns the 203s that the codes stand for.
func (d *Description) generated() []typedStatement {
	var statements []typedStatement
	for _, statement := range d.displayed().Statements() {
		typed := typedStatement{contents: make([]typedContent, len(statement.Contents))}
		if statement.Media != 0 {
			typed.media.known = statement.Media
		}
		for i, content := range statement.Contents {
			shown, terms := &typed.contents[i], content.withoutImplied().Qualifications()
			shown.form.known, shown.qualifications = content.Form, make([]typedTerm, len(terms))
			for j, term := range terms {
				shown.qualifications[j].known = term
			}
		}
		statements = append(statements, typed)
	}
	return statements
}

// displayed leaves out the hidden contents, unless nothing would be left.
func (d *Description) displayed() *Description {
	hidden := func(c Content) bool { return c.Hidden }
	if !slices.ContainsFunc(d.Contents, hidden) {
		return d
	}
	if shown := slices.DeleteFunc(slices.Clone(d.Contents), hidden); len(shown) > 0 {
		return &Description{Contents: shown}
	}
	return d
}

func (c Content) withoutImplied() Content {
	shown := c
	for rule := range codes.ImpliedRules() {
		if !rule.AcceptsContentForm(c.Form) || !rule.AcceptsTypeSpecification(c.Type) || !rule.AcceptsMotion(c.Motion) {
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

func (w *Wording) phrase(content typedContent, lang string) string {
	form := text.Capital(w.show(content.form, lang, ""))
	if len(content.qualifications) == 0 {
		return form
	}
	agreement := ""
	if known, ok := content.form.known.(codes.ContentForm); ok {
		agreement = w.agreement(known, lang)
	}
	qualifications := make([]string, 0, coded.QualificationSize)
	for _, term := range content.qualifications {
		qualifications = append(qualifications, w.show(term, lang, agreement))
	}
	return form + " (" + strings.Join(qualifications, " ; ") + ")"
}

func (w *Wording) show(term typedTerm, lang, agreement string) string {
	if term.known == nil {
		return term.text
	}
	return w.inflect(term.known, lang, agreement)
}
