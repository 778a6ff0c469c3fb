package unimarc

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/area0-project/area0/generated/codes"
)

// storedDescription is a Description in JSON: its exported fields, and what only
// its methods show.
type storedDescription struct {
	*plainDescription
	Typed      []storedStatement    `json:",omitempty"`
	Specific   []codes.RDAFRCarrier `json:",omitempty"`
	Incomplete []int                `json:",omitempty"` // indexes in Contents
}

type plainDescription Description

type storedStatement struct {
	Contents [][]storedTerm // a form, then its qualifications
	Media    storedTerm     `json:",omitzero"`
}

type storedTerm struct {
	List, Code, Text string `json:",omitempty"`
}

// MarshalJSON writes the exported fields, and a display that came from a 203.
// The Wording is not stored: set it again after reading.
func (d Description) MarshalJSON() ([]byte, error) {
	d.Wording = nil
	stored := storedDescription{plainDescription: (*plainDescription)(&d), Specific: d.specific}
	for i, content := range d.Contents {
		if content.incomplete {
			stored.Incomplete = append(stored.Incomplete, i)
		}
	}
	for _, statement := range d.typed {
		s := storedStatement{Media: store(statement.media)}
		for _, content := range statement.contents {
			terms := []storedTerm{store(content.form)}
			for _, term := range content.qualifications {
				terms = append(terms, store(term))
			}
			s.Contents = append(s.Contents, terms)
		}
		stored.Typed = append(stored.Typed, s)
	}
	return json.Marshal(stored)
}

func store(term typedTerm) storedTerm {
	if term.known == nil {
		return storedTerm{Text: term.text}
	}
	return storedTerm{term.known.Type(), term.known.Code(), term.text}
}

// UnmarshalJSON reads what MarshalJSON writes, in this release or an earlier one.
func (d *Description) UnmarshalJSON(data []byte) (err error) {
	stored := storedDescription{plainDescription: (*plainDescription)(d)}
	if err := json.Unmarshal(data, &stored); err != nil {
		return err
	}
	// The first release wrote any Wording as {}.
	if d.Wording != nil && d.Wording.local == nil {
		d.Wording = nil
	}
	restore := func(s storedTerm) typedTerm {
		term := typedTerm{text: s.Text}
		for _, slot := range area0Slots {
			if slot.List == s.List {
				term.known = slot.Find(s.Code)
			}
		}
		if s.List != "" && term.known == nil {
			err = fmt.Errorf("unimarc: %q is no code of %q in Area 0", s.Code, s.List)
		}
		return term
	}
	d.typed, d.specific = nil, stored.Specific
	for i := range d.Contents {
		d.Contents[i].incomplete = slices.Contains(stored.Incomplete, i)
	}
	for _, s := range stored.Typed {
		statement := typedStatement{media: restore(s.Media)}
		for _, terms := range s.Contents {
			var content typedContent
			for i, term := range terms {
				if i == 0 {
					content.form = restore(term)
				} else {
					content.qualifications = append(content.qualifications, restore(term))
				}
			}
			statement.contents = append(statement.contents, content)
		}
		d.typed = append(d.typed, statement)
	}
	return err
}
