package unimarc

import (
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/text"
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
	var display strings.Builder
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
	for _, statement := range d.Statements() {
		var typed typedStatement
		if statement.Media != 0 {
			typed.media.known = statement.Media
		}
		for _, content := range statement.Contents {
			shown := typedContent{form: typedTerm{known: content.Form}}
			for _, term := range content.withoutImplied().Qualifications() {
				shown.qualifications = append(shown.qualifications, typedTerm{known: term})
			}
			typed.contents = append(typed.contents, shown)
		}
		statements = append(statements, typed)
	}
	return statements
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
	qualifications := make([]string, len(content.qualifications))
	for i, term := range content.qualifications {
		qualifications[i] = w.show(term, lang, agreement)
	}
	return form + " (" + strings.Join(qualifications, " ; ") + ")"
}

func (w *Wording) show(term typedTerm, lang, agreement string) string {
	if term.known == nil {
		return term.text
	}
	return w.inflect(term.known, lang, agreement)
}
