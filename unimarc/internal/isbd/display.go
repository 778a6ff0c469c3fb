package isbd

import (
	"bytes"
	"sync"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// Display returns statements as ISBD punctuates them. If the language lacks one
// of the words, all of it is in English, and inLanguage is false.
func Display(statements []Statement, wording *terms.Wording, language string) (display string, inLanguage bool) {
	p := printers.Get().(*printer)
	defer printers.Put(p)
	return p.display(statements, wording, language)
}

// DisplayContents is [Display] of what [Generate] returns, without its allocations.
func DisplayContents(contents []Content, wording *terms.Wording, language string) (display string, inLanguage bool) {
	p := printers.Get().(*printer)
	defer printers.Put(p)
	return p.display(p.generator.generate(contents), wording, language)
}

// severalForms is the agreement of a media type that goes with several forms.
const severalForms = "several"

// A printer writes one display in one language, and keeps its memory for the next.
type printer struct {
	wording   *terms.Wording
	language  string
	out       []byte
	lacksWord bool
	generator generator
}

var printers = sync.Pool{New: func() any { return new(printer) }}

func (p *printer) display(statements []Statement, wording *terms.Wording, language string) (string, bool) {
	p.wording = wording
	p.writeAll(statements, language)
	inLanguage := !p.lacksWord
	if !inLanguage {
		p.writeAll(statements, lang.English)
	}
	return string(p.out), inLanguage
}

func (p *printer) writeAll(statements []Statement, language string) {
	p.language = language
	p.out = p.out[:0]
	p.lacksWord = false
	for i := range statements {
		if i > 0 {
			p.write(" + ")
		}
		p.writeStatement(&statements[i])
	}
}

func (p *printer) write(s string) { p.out = append(p.out, s...) }

// A span is a part of the printer's output.
type span struct{ from, to int }

// writeStatement shows the phrases that read the same only once.
func (p *printer) writeStatement(statement *Statement) {
	const usualPhrases = 4
	written := make([]span, 0, usualPhrases)
	var mediaAgreement string
	for i := range statement.Phrases {
		before := len(p.out)
		if len(written) > 0 {
			p.write(". ")
		}
		start := len(p.out)
		agreement := p.writePhrase(&statement.Phrases[i])
		if p.isAmong(p.out[start:], written) {
			p.out = p.out[:before]
			continue
		}
		written = append(written, span{from: start, to: len(p.out)})
		mediaAgreement = agreement
	}
	if len(written) > 1 {
		mediaAgreement = severalForms
	}
	if media := p.label(statement.Media, mediaAgreement); media != "" {
		p.write(" : ")
		p.write(media)
	}
}

func (p *printer) isAmong(phrase []byte, written []span) bool {
	for _, earlier := range written {
		if bytes.Equal(p.out[earlier.from:earlier.to], phrase) {
			return true
		}
	}
	return false
}

// writePhrase returns the agreement that the phrase's form asks for.
func (p *printer) writePhrase(phrase *Phrase) (agreement string) {
	p.out = text.AppendCapital(p.out, p.label(phrase.Form, ""), p.language)
	if form := phrase.ContentForm(); form != 0 {
		agreement = p.wording.Agreement(form, p.language)
	}
	if len(phrase.Qualifications) == 0 {
		return agreement
	}
	p.write(" (")
	for i, word := range phrase.Qualifications {
		if i > 0 {
			p.write(" ; ")
		}
		p.write(p.label(word, agreement))
	}
	p.write(")")
	return agreement
}

func (p *printer) label(word Word, agreement string) string {
	if word.Term == nil {
		return word.Text
	}
	label, found := p.wording.Inflect(word.Term, p.language, agreement)
	if !found {
		p.lacksWord = true
	}
	return label
}

// Subfields returns a generated statement as the subfields of a 203.
func (s Statement) Subfields(wording *terms.Wording, language string) []marc.Subfield {
	p := printer{wording: wording, language: language}
	var subfields []marc.Subfield
	add := func(role terms.Role, value string) {
		subfields = append(subfields, marc.Subfield{Code: byte(role), Value: value})
	}
	var agreement string
	for _, phrase := range s.Phrases {
		add(terms.FormRole, string(text.AppendCapital(nil, p.label(phrase.Form, ""), language)))
		agreement = wording.Agreement(phrase.ContentForm(), language)
		for _, word := range phrase.Qualifications {
			add(terms.QualificationRole, p.label(word, agreement))
		}
	}
	if len(s.Phrases) > 1 {
		agreement = severalForms
	}
	if media := p.label(s.Media, agreement); media != "" {
		add(terms.MediaRole, media)
	}
	return subfields
}
