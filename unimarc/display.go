package unimarc

import (
	"bytes"
	"slices"
	"sync"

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
	p := displayers.Get().(*displayer)
	defer displayers.Put(p)
	statements := d.typed
	if len(statements) == 0 {
		statements = p.generate(d.Contents)
	}
	if whole = p.display(statements, d.Wording, language); !whole {
		p.display(statements, d.Wording, lang.English)
	}
	return string(p.out), whole
}

// severalForms is the agreement of a media type that goes with several forms.
const severalForms = "several"

// A displayer writes one display in one language, and keeps its memory for the next.
type displayer struct {
	wording  *Wording
	language string
	out      []byte
	whole    bool

	statements []typedStatement
	contents   []typedContent
	terms      []typedTerm
}

var displayers = sync.Pool{New: func() any { return new(displayer) }}

func (p *displayer) display(statements []typedStatement, wording *Wording, language string) (whole bool) {
	p.wording, p.language, p.out, p.whole = wording, language, p.out[:0], true
	for i := range statements {
		if i > 0 {
			p.out = append(p.out, " + "...)
		}
		p.statement(&statements[i])
	}
	return p.whole
}

func (p *displayer) statement(statement *typedStatement) {
	var agreement string
	var buffer [4][2]int
	shown := buffer[:0] // where each phrase is
	for i := range statement.contents {
		before := len(p.out)
		if len(shown) > 0 {
			p.out = append(p.out, ". "...)
		}
		start := len(p.out)
		own := p.phrase(&statement.contents[i])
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
func (p *displayer) phrase(content *typedContent) (agreement string) {
	p.out = text.AppendCapital(p.out, p.show(content.form, ""), p.language)
	if known, ok := content.form.known.(codes.ContentForm); ok {
		agreement = p.wording.labels().Agreement(known, p.language)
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
	label, found := p.wording.labels().Inflect(term.known, p.language, agreement)
	p.whole = p.whole && found
	return label
}

// generate returns the 203s that the codes stand for, which are valid until the
// next call. It leaves out the hidden contents, unless nothing would be left.
func (p *displayer) generate(contents []Content) []typedStatement {
	if isHidden := func(c Content) bool { return c.Hidden }; slices.ContainsFunc(contents, isHidden) {
		if shown := slices.DeleteFunc(slices.Clone(contents), isHidden); len(shown) > 0 {
			contents = shown
		}
	}
	p.statements, p.contents, p.terms = p.statements[:0], p.contents[:0], p.terms[:0]
	for _, media := range appendMediaOf(make([]codes.MediaType, 0, 4), contents) {
		first := len(p.contents)
		for i := range contents {
			if contents[i].isOn(media) {
				p.addContent(&contents[i])
			}
		}
		if p.statements = append(p.statements, typedStatement{contents: p.contents[first:]}); media != 0 {
			p.statements[len(p.statements)-1].media.known = media
		}
	}
	return p.statements
}

func (p *displayer) addContent(content *Content) {
	first := len(p.terms)
	for _, term := range content.withoutImplied().Qualifications() {
		p.terms = append(p.terms, typedTerm{known: term})
	}
	p.contents = append(p.contents, typedContent{})
	added := &p.contents[len(p.contents)-1]
	added.form.known, added.qualifications = content.Form, p.terms[first:]
}

func (c *Content) meets(rule codes.ImpliedRule) bool {
	return rule.AcceptsContentForm(c.Form) && rule.AcceptsTypeSpecification(c.Type) && rule.AcceptsMotion(c.Motion)
}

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
