package isbd

import (
	"encoding/json"
	"fmt"

	"github.com/area0-project/area0/unimarc/internal/terms"
)

// storedStatement is a Statement in JSON. Users keep it, so it must not change.
type storedStatement struct {
	Contents [][]storedWord // each is a form, then its qualifications
	Media    storedWord     `json:",omitzero"`
}

type storedWord struct {
	List, Code, Text string `json:",omitempty"`
}

// MarshalJSON writes each known term as the name of its list and its code.
func (s Statement) MarshalJSON() ([]byte, error) {
	stored := storedStatement{Media: store(s.Media)}
	for _, phrase := range s.Phrases {
		words := []storedWord{store(phrase.Form)}
		for _, word := range phrase.Qualifications {
			words = append(words, store(word))
		}
		stored.Contents = append(stored.Contents, words)
	}
	return json.Marshal(stored)
}

func store(word Word) storedWord {
	if word.Term == nil {
		return storedWord{Text: word.Text}
	}
	return storedWord{List: word.Term.Type(), Code: word.Term.Code(), Text: word.Text}
}

// UnmarshalJSON reads what MarshalJSON writes.
func (s *Statement) UnmarshalJSON(data []byte) error {
	var stored storedStatement
	if err := json.Unmarshal(data, &stored); err != nil {
		return err
	}
	media, err := stored.Media.restore()
	if err != nil {
		return err
	}
	*s = Statement{Media: media}
	for _, words := range stored.Contents {
		phrase, err := restorePhrase(words)
		if err != nil {
			return err
		}
		s.Phrases = append(s.Phrases, phrase)
	}
	return nil
}

func restorePhrase(words []storedWord) (Phrase, error) {
	var phrase Phrase
	for i, stored := range words {
		word, err := stored.restore()
		switch {
		case err != nil:
			return Phrase{}, err
		case i == 0:
			phrase.Form = word
		default:
			phrase.Qualifications = append(phrase.Qualifications, word)
		}
	}
	return phrase, nil
}

func (s storedWord) restore() (Word, error) {
	word := Word{Text: s.Text}
	for _, slot := range terms.Area0 {
		if slot.List == s.List {
			word.Term = slot.Find(s.Code)
		}
	}
	if s.List != "" && word.Term == nil {
		return Word{}, fmt.Errorf("unimarc: %q is no code of %q in Area 0", s.Code, s.List)
	}
	return word, nil
}
