package unimarc

import (
	"slices"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// Selection returns the fields that Describe needs without inference, for
// [marc.Reader.Select]. With inference, use [Options.Selection].
func Selection() marc.Selection {
	selection := coded.Selection()
	for _, check := range checks {
		selection.Tags = append(selection.Tags, check.reads...)
	}
	return selection
}

// Selection is like the function [Selection], and adds what inference needs. A
// record that was read without those fields gets an IncompleteSelection, and no
// inferred value.
func (o Options) Selection() marc.Selection {
	selection := Selection()
	if o.Infers() {
		selection = o.widen(selection)
	}
	return selection
}

// widen returns a selection with the fields that the rules look at.
func (o *Options) widen(selection marc.Selection) marc.Selection {
	content, presence := o.rules().Places()
	selection.Tags = slices.Concat(selection.Tags, content[rule.UNIMARC])
	selection.Presence = slices.Concat(selection.Presence, presence)
	// MARC 21's fields are decoded only if they may be needed: its extent,
	// 300, is UNIMARC's general note, which is long and of no use.
	onlyMARC21 := marc.Further{If: coded.MayBeMARC21, Tags: content[rule.MARC21]}
	selection.Further = append(slices.Clip(selection.Further), onlyMARC21)
	return selection
}
