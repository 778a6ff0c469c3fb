package unimarc

import (
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// Options adjust [Describe]. The zero value is the usual choice.
type Options struct {
	NoDerive bool     // keep to the vocabularies that the record uses
	Notes    bool     // also report findings of severity Note
	Wording  *Wording // local labels, for the display and for reading 203 and 283

	// Infer supplies the content, media type and carrier that a bibliographic
	// record lacks, from its older fields. Rules adds a library's own rules.
	Infer bool
	Rules *Rules
}

// Selection returns the fields that Describe needs, for [marc.Reader.Select].
func Selection() marc.Selection { return coded.Selection() }

// Selection is like the function [Selection], and adds what inference needs.
func (o Options) Selection() marc.Selection {
	selection := coded.Selection()
	if o.Infer {
		// MARC 21's extent is UNIMARC's general note, which is long and of no use.
		content, presence := o.Rules.all().Places()
		selection.Tags, selection.Presence = append(selection.Tags, content[rule.UNIMARC]...), append(selection.Presence, presence...)
		selection.Further = append(selection.Further, marc.Further{If: coded.MayBeMARC21, Tags: content[rule.MARC21]})
	}
	return selection
}

// Describe returns what a record says its resource is. A fault in the record
// costs only the value that it is in, and is among the Findings. A record with
// more than 2,000 subfields in its coded fields gives only an UnreadableRecord.
func Describe(record *marc.Record, options Options) *Description {
	class := coded.Classify(record)
	if !options.Infer {
		return describe(record, class, nil, options)
	}
	s := scanners.Get().(*evidence.Scanner)
	defer scanners.Put(s)
	options.scan(s, record, class)
	return describe(record, class, s.Clues, options)
}

func describe(record *marc.Record, class coded.Class, clues []evidence.Clue, options Options) *Description {
	r := reading{options: options, record: record, class: class}
	r.Description = &Description{ID: record.ID(), Kind: kindOf(r.class), Deleted: r.class.Deleted, Wording: options.Wording}
	if r.Deleted {
		return r.Description
	}
	if class.IsOversized(record) {
		r.report(UnreadableRecord, inField(""), "finding.too-many-codes")
		return r.Description
	}
	r.readFields()
	r.resolveOtherCarriers()
	r.compareVocabularies()
	r.derive()
	r.compareText()
	r.adoptText()
	r.derive()
	if len(clues) > 0 {
		r.infer(clues)
	}
	r.assignMedia()
	r.checkLinks()
	if r.class.MARC21 && len(r.typed) > 0 {
		r.joinTypedMedia()
	}
	r.checkWhole()
	r.typed = displayOnly(r.typed)
	return r.Description
}

// A reading is the state of one call to Describe.
type reading struct {
	*Description
	options Options
	record  *marc.Record
	class   coded.Class

	counted        bool // the record has a field that counts
	codesDisplayed bool // a 181 asks to generate the display
	statements     []typedStatement
	carrierTerms   []carrierTerm
	otherCarriers  []carrierTerm // each "338 $aother"
	linkNames      map[string]int
	termsKnown     map[*marc.Field]int // in each 203, once counted
	chooses        *bool               // what choosesDisplay found
}

func kindOf(class coded.Class) Kind {
	switch {
	case class.Expression:
		return Expression
	case class.Work:
		return Work
	case class.Authority:
		return OtherAuthority
	}
	return Bibliographic
}
