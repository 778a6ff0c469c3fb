package unimarc

import (
	"strconv"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Finding is one departure from the format, or one contradiction.
type Finding struct {
	Rule   Rule
	Record marc.Position
	ID     string // the record's 001

	Tag        string // empty if it is about the whole record
	Occurrence int    // which field with that tag, from 1; 0 if it is about them together
	Subfield   byte   // 0 if it is about the whole field
	Position   int    // of the character in the subfield or label, from 0; or -1
	Value      string // what was found, cut to 200 bytes

	Message marc.Message // what is wrong and what would be right

	// List names the code list that has the values which would be right, such as "RDACarrier", or is empty.
	List string `json:",omitempty"`

	// Sides is the evidence of the two sides of a ConflictingEvidence. A side that is the record's own code is empty.
	// A RuleNotApplied has the evidence of its rule in the first side.
	Sides [2]Evidence `json:",omitzero"`
}

// of returns the finding as one of a record.
func (f Finding) of(record marc.Position, id string) Finding {
	f.Record = record
	f.ID = id
	return f
}

// Choices returns the terms of the finding's List.
func (f Finding) Choices() []Term {
	var choices []Term
	for _, term := range terms.InList(f.List) {
		choices = append(choices, term)
	}
	return choices
}

// Place returns where in its record the finding is, such as "181 $b/2".
func (f Finding) Place() string {
	place := f.Tag
	if f.Subfield != 0 {
		place += " $" + string(rune(f.Subfield))
	}
	if f.Position >= 0 && f.Tag != "" {
		place += "/" + strconv.Itoa(f.Position)
	}
	return place
}

// Severity returns the severity of the rule, but for an unlinked 336: MARC 21
// asks for no links, so that is only a note.
func (f Finding) Severity() Severity {
	if f.Rule == Unlinked && f.Tag == coded.MARC21Content {
		return Note
	}
	return f.Rule.Severity()
}

// A Severity says how much a Finding matters.
type Severity int

// The severities.
const (
	Note    Severity = iota // departs from the letter of the format
	Warning                 // was read, but should be checked
	Error                   // something was dropped or is contradictory
)

// String returns "note", "warning" or "error".
func (s Severity) String() string { return nameOf(s, "note", "warning", "error") }

// A Rule is the stable name of a kind of Finding.
type Rule string

// The rules of severity Error.
const (
	UnreadableRecord Rule = "unreadable-record"
	InvalidCode      Rule = "invalid-code"
	EmptyField       Rule = "empty-field"
	ContentMismatch  Rule = "content-mismatch"
	MediaMismatch    Rule = "media-mismatch"
	CarrierMismatch  Rule = "carrier-mismatch"
	Unlinked         Rule = "unlinked"

	IncompleteSelection Rule = "incomplete-selection" // a fault of the program, not of the record
)

// The rules of severity Warning.
const (
	RepairedRecord         Rule = "repaired-record"
	ShiftedCode            Rule = "shifted-code"
	MissingSource          Rule = "missing-source"
	WrongSource            Rule = "wrong-source"
	UnknownSource          Rule = "unknown-source"
	UnknownTerm            Rule = "unknown-term"
	NotDefinedIn145        Rule = "not-defined-in-145"
	QualifierNotApplicable Rule = "qualifier-not-applicable"
	RecordTypeMismatch     Rule = "record-type-mismatch"
	MissingContent         Rule = "missing-content"
	MissingMedia           Rule = "missing-media"
	MissingIdentifier      Rule = "missing-identifier"
	DuplicateSubject       Rule = "duplicate-subject"
	UndecodedTitle         Rule = "undecoded-title"
	NotFixed               Rule = "not-fixed"
	NotAdded               Rule = "not-added"
	UnconfirmedValue       Rule = "unconfirmed-value"
	EvidenceMismatch       Rule = "evidence-mismatch"
	ConflictingEvidence    Rule = "conflicting-evidence"
	RuleNotApplied         Rule = "rule-not-applied"
	UnplayableContent      Rule = "unplayable-content"
	UnusedCode             Rule = "unused-code"
)

// The rules of severity Note.
const (
	Length           Rule = "length"
	Indicator        Rule = "indicator"
	LinkForm         Rule = "link-form"
	RepeatedSubfield Rule = "repeated-subfield"
	UnknownSubfield  Rule = "unknown-subfield"
	NotCoded         Rule = "not-coded"
	SourceForm       Rule = "source-form"
	BlankPosition    Rule = "blank-position"
	LetteredTag      Rule = "lettered-tag"
)

// Severity returns the usual severity of the rule's findings. See [Finding.Severity].
func (r Rule) Severity() Severity {
	switch r {
	case UnreadableRecord, InvalidCode, EmptyField, ContentMismatch, MediaMismatch, CarrierMismatch, Unlinked,
		IncompleteSelection:
		return Error
	case Length, Indicator, LinkForm, RepeatedSubfield, UnknownSubfield, NotCoded, LetteredTag,
		SourceForm, BlankPosition:
		return Note
	}
	return Warning
}
