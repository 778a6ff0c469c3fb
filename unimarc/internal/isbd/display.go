package isbd

import (
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// Display returns statements as ISBD punctuates them. If the language lacks one
// of the words, all of it is in English, and inLanguage is false.
func Display(statements []Statement, wording *terms.Wording, language string) (display string, inLanguage bool) {
	p := printer{wording: wording, language: language}
	display = p.display(statements)
	if p.lacksWord {
		english := printer{wording: wording, language: lang.English}
		return english.display(statements), false
	}
	return display, true
}

// severalForms is the agreement of a media type that goes with several forms.
const severalForms = "several"

// A printer gives the words of a display in one language.
type printer struct {
	wording   *terms.Wording
	language  string
	lacksWord bool
}

func (p *printer) display(statements []Statement) string {
	return strings.Join(collect.Map(statements, p.statement), " + ")
}

// statement shows the phrases that read the same only once.
func (p *printer) statement(statement Statement) string {
	var phrases []string
	for _, phrase := range statement.Phrases {
		phrases = collect.AppendNew(phrases, p.phrase(phrase))
	}
	display := strings.Join(phrases, ". ")
	if media := p.media(statement, len(phrases)); media != "" {
		display += " : " + media
	}
	return display
}

func (p *printer) phrase(phrase Phrase) string {
	if len(phrase.Qualifications) == 0 {
		return p.form(phrase)
	}
	return p.form(phrase) + " (" + strings.Join(p.qualifications(phrase), " ; ") + ")"
}

func (p *printer) form(phrase Phrase) string {
	return string(text.AppendCapital(nil, p.label(phrase.Form, ""), p.language))
}

func (p *printer) qualifications(phrase Phrase) []string {
	agreement := p.agreement(phrase)
	return collect.Map(phrase.Qualifications, func(word Word) string { return p.label(word, agreement) })
}

// media returns the media type of a statement, which agrees with the forms that are shown.
func (p *printer) media(statement Statement, forms int) string {
	switch forms {
	case 0:
		return p.label(statement.Media, "")
	case 1:
		return p.label(statement.Media, p.agreement(statement.Phrases[0]))
	}
	return p.label(statement.Media, severalForms)
}

// agreement returns the gender and number that a phrase's form asks for.
func (p *printer) agreement(phrase Phrase) string {
	if phrase.ContentForm() == 0 {
		return ""
	}
	return p.wording.Agreement(phrase.ContentForm(), p.language)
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
	for _, phrase := range s.Phrases {
		add(terms.FormRole, p.form(phrase))
		for _, label := range p.qualifications(phrase) {
			add(terms.QualificationRole, label)
		}
	}
	if media := p.media(s, len(s.Phrases)); media != "" {
		add(terms.MediaRole, media)
	}
	return subfields
}
