package unimarc

import (
	"encoding/json"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc/internal/isbd"
)

// storedDescription is a Description in JSON: its exported fields, and what only
// its methods show.
type storedDescription struct {
	*plainDescription
	Typed      []isbd.Statement     `json:",omitempty"`
	Specific   []codes.RDAFRCarrier `json:",omitempty"`
	Incomplete []int                `json:",omitempty"` // indexes in Contents
}

// plainDescription has the fields of a Description, and not its MarshalJSON.
type plainDescription Description

// MarshalJSON writes the exported fields, and a display that came from a 203.
// The Wording is not stored: set it again after reading.
func (d Description) MarshalJSON() ([]byte, error) {
	d.Wording = nil
	stored := storedDescription{plainDescription: (*plainDescription)(&d), Typed: d.typed, Specific: d.likelyCarriers}
	for i, content := range d.Contents {
		if content.incomplete {
			stored.Incomplete = append(stored.Incomplete, i)
		}
	}
	return json.Marshal(stored)
}

// UnmarshalJSON reads what MarshalJSON writes, in this release or an earlier one.
func (d *Description) UnmarshalJSON(data []byte) error {
	stored := storedDescription{plainDescription: (*plainDescription)(d)}
	if err := json.Unmarshal(data, &stored); err != nil {
		return err
	}
	// The first release wrote any Wording as {}.
	if d.Wording != nil && d.Wording.local == nil {
		d.Wording = nil
	}
	d.typed = stored.Typed
	d.likelyCarriers = stored.Specific
	for i := range d.Contents {
		d.Contents[i].incomplete = slices.Contains(stored.Incomplete, i)
	}
	return nil
}
