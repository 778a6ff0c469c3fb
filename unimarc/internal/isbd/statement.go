package isbd

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Statement is the contents that share a media type, in words:
// "Text (visual). Image (still) : unmediated".
type Statement struct {
	Phrases []Phrase
	Media   Word // zero if there is none
}

// A Phrase is one content in words: "Image (still)".
type Phrase struct {
	Form           Word
	Qualifications []Word
}

// A Word is shown in translation if its term is known, and else as it was typed.
type Word struct {
	Term terms.Term
	Text string
}

// SameAs reports whether two words mean the same, in whatever language.
func (w Word) SameAs(other Word) bool {
	return w.Term == other.Term && (w.Term != nil || w.Text == other.Text)
}

func (p Phrase) sameAs(other Phrase) bool {
	return p.Form.SameAs(other.Form) && slices.EqualFunc(p.Qualifications, other.Qualifications, Word.SameAs)
}

// SameAs reports whether two statements mean the same, in whatever language.
func (s Statement) SameAs(other Statement) bool {
	return s.Media.SameAs(other.Media) && slices.EqualFunc(s.Phrases, other.Phrases, Phrase.sameAs)
}

// MediaType returns the statement's media type, or zero if it has no known one.
func (s Statement) MediaType() codes.MediaType {
	media, _ := s.Media.Term.(codes.MediaType)
	return media
}

// ContentForm returns the phrase's form, or zero if that is not known.
func (p Phrase) ContentForm() codes.ContentForm {
	form, _ := p.Form.Term.(codes.ContentForm)
	return form
}

// Content returns the codes that the phrase stands for.
func (p Phrase) Content() Content {
	content := Content{Form: p.ContentForm()}
	for _, word := range p.Qualifications {
		if !content.Qualify(word.Term) {
			content.Incomplete = true
		}
	}
	return content
}
