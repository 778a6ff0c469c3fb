package unimarc

import (
	"bytes"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
)

// Area0 returns the ISBD display, such as "Text (visual) : unmediated", or ""
// if there is no content. A language such as "fr-CA" falls back to its parent.
// If that lacks one of the words, the whole display is in English.
//
// The record's 203 is the display unless a 181 asks to generate it. A term of
// the 203 that is not known appears as it was typed.
func (d *Description) Area0(lang string) string {
	display, _ := d.Area0In(lang)
	return display
}

// Area0In is like Area0, and reports whether the display is in that language.
func (d *Description) Area0In(language string) (display string, whole bool) {
	statements := d.typed
	if len(statements) == 0 {
		statements = d.generated()
	}
	if display, whole = d.Wording.display(statements, language); !whole {
		display, _ = d.Wording.display(statements, lang.English)
	}
	return display, whole
}

// severalForms is the agreement of a media type that goes with several forms.
const severalForms = "several"

// A displayer writes one display in one language.
type displayer struct {
	wording  *Wording
	language string
	out      []byte
	whole    bool
}

func (w *Wording) display(statements []typedStatement, language string) (string, bool) {
	const usualLength = 256
	p := displayer{w, language, make([]byte, 0, usualLength), true}
	for i, statement := range statements {
		if i > 0 {
			p.out = append(p.out, " + "...)
		}
		p.statement(statement)
	}
	return string(p.out), p.whole
}

func (p *displayer) statement(statement typedStatement) {
	var agreement string
	var buffer [4][2]int
	shown := buffer[:0] // where each phrase is
	for _, content := range statement.contents {
		before := len(p.out)
		if len(shown) > 0 {
			p.out = append(p.out, ". "...)
		}
		start := len(p.out)
		own := p.phrase(content)
		if slices.ContainsFunc(shown, func(at [2]int) bool { return bytes.Equal(p.out[at[0]:at[1]], p.out[start:]) }) {
			p.out = p.out[:before]
			continue
		}
		if shown, agreement = append(shown, [2]int{start, len(p.out)}), own; len(shown) > 1 {
			agreement = severalForms
		}
	}
	if media := p.show(statement.media, agreement); media != "" {
		p.out = append(append(p.out, " : "...), media...)
	}
}

// phrase writes a content, and returns the agreement that its form asks for.
func (p *displayer) phrase(content typedContent) (agreement string) {
	p.out = text.AppendCapital(p.out, p.show(content.form, ""), p.language)
	if known, ok := content.form.known.(codes.ContentForm); ok {
		agreement = p.wording.agreement(known, p.language)
	}
	separator := " ("
	for _, term := range content.qualifications {
		p.out, separator = append(append(p.out, separator...), p.show(term, agreement)...), " ; "
	}
	if len(content.qualifications) > 0 {
		p.out = append(p.out, ')')
	}
	return agreement
}

func (p *displayer) show(term typedTerm, agreement string) string {
	if term.known == nil {
		return term.text
	}
	label, found := p.wording.inflect(term.known, p.language, agreement)
	p.whole = p.whole && found
	return label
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

func (c Content) meets(rule codes.ImpliedRule) bool {
	return rule.AcceptsContentForm(c.Form) && rule.AcceptsTypeSpecification(c.Type) && rule.AcceptsMotion(c.Motion)
}

func (c Content) withoutImplied() Content {
	shown := c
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
