package notation

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

// Fault returns the name of a rule in words, such as "Wrong source ($2)" for wrong-source.
func Fault(rule unimarc.Rule, language message.Language) string {
	if name, ok := faultNames[rule]; ok {
		return language.Say(name)
	}
	return string(rule)
}

var faultNames = map[unimarc.Rule]message.Key{
	unimarc.UnreadableRecord:       "fault.unreadable-record",
	unimarc.InvalidCode:            "fault.invalid-code",
	unimarc.EmptyField:             "fault.empty-field",
	unimarc.ContentMismatch:        "fault.content-mismatch",
	unimarc.MediaMismatch:          "fault.media-mismatch",
	unimarc.CarrierMismatch:        "fault.carrier-mismatch",
	unimarc.Unlinked:               "fault.unlinked",
	unimarc.IncompleteSelection:    "fault.incomplete-selection",
	unimarc.RepairedRecord:         "fault.repaired-record",
	unimarc.ShiftedCode:            "fault.shifted-code",
	unimarc.MissingSource:          "fault.missing-source",
	unimarc.WrongSource:            "fault.wrong-source",
	unimarc.UnknownSource:          "fault.unknown-source",
	unimarc.UnknownTerm:            "fault.unknown-term",
	unimarc.NotDefinedIn145:        "fault.not-defined-in-145",
	unimarc.QualifierNotApplicable: "fault.qualifier-not-applicable",
	unimarc.RecordTypeMismatch:     "fault.record-type-mismatch",
	unimarc.MissingContent:         "fault.missing-content",
	unimarc.MissingMedia:           "fault.missing-media",
	unimarc.MissingIdentifier:      "fault.missing-identifier",
	unimarc.DuplicateSubject:       "fault.duplicate-subject",
	unimarc.UndecodedTitle:         "fault.undecoded-title",
	unimarc.NotFixed:               "fault.not-fixed",
	unimarc.NotAdded:               "fault.not-added",
	unimarc.UnconfirmedValue:       "fault.unconfirmed-value",
	unimarc.EvidenceMismatch:       "fault.evidence-mismatch",
	unimarc.ConflictingEvidence:    "fault.conflicting-evidence",
	unimarc.RuleNotApplied:         "fault.rule-not-applied",
	unimarc.UnusedCode:             "fault.unused-code",
	unimarc.UnplayableContent:      "fault.unplayable-content",
	unimarc.SourceForm:             "fault.source-form",
	unimarc.BlankPosition:          "fault.blank-position",
	unimarc.Length:                 "fault.length",
	unimarc.Indicator:              "fault.indicator",
	unimarc.LinkForm:               "fault.link-form",
	unimarc.RepeatedSubfield:       "fault.repeated-subfield",
	unimarc.UnknownSubfield:        "fault.unknown-subfield",
	unimarc.NotCoded:               "fault.not-coded",
	unimarc.LetteredTag:            "fault.lettered-tag",
}
