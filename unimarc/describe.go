package unimarc

import (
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

	// ConfirmedOnly is like Infer, but leaves out the values that are not confirmed.
	ConfirmedOnly bool

	notInferred elements // for Fix, which cannot add them
}

// Infers reports whether inference is on, for all values or only the confirmed ones.
func (o Options) Infers() bool { return o.Infer || o.ConfirmedOnly }

// Describe returns what a record says its resource is. A fault in the record
// costs only the value that it is in, and is among the Findings. A record with
// more than 2,000 subfields in its coded fields gives only an UnreadableRecord.
func Describe(record *marc.Record, options Options) *Description {
	class := coded.Classify(record)
	scanner := options.borrowScanner(record, class)
	defer scanners.Put(scanner)
	return describe(record, class, scanner.Clues, options)
}

func describe(record *marc.Record, class coded.Class, clues []evidence.Clue, options Options) *Description {
	d := &Description{ID: record.ID(), Kind: kindOf(class), Deleted: class.Deleted, Wording: options.Wording}
	found := findings{record: record.Position, id: d.ID, withNotes: options.Notes}
	switch {
	case class.Deleted:
	case class.IsOversized(record):
		found.add(UnreadableRecord, coded.InField(""), "finding.too-many-codes")
	default:
		d.fill(record, class, clues, options, &found)
	}
	d.Findings = found.all
	return d
}

// fill takes a record through the steps. The codes come before the record's own
// words, which come before inference, and no step overrides an earlier one.
func (d *Description) fill(
	record *marc.Record, class coded.Class, clues []evidence.Clue, options Options, found *findings,
) {
	found.addRemarks(RepairedRecord, record.Repairs)
	found.addRemarks(LetteredTag, record.Notes)
	recorded := d.read(record.Fields, class, found)

	check := checker{d: d, class: class, recorded: &recorded, found: found}
	check.compareVocabularies()
	options.deriveIfAllowed(d)
	check.compareText()

	statements := distinctStatements(recorded.statements, class)
	d.adoptStatements(statements, class, found)
	d.adoptCarrierTerms(recorded.carrierTerms)
	displayed := d.displayedStatements(statements, recorded.codesDisplayed)
	// Derive again, from the terms just adopted.
	options.deriveIfAllowed(d)

	if options.lacksEvidence(record) {
		found.add(IncompleteSelection, coded.InField(""), "finding.incomplete-selection")
	}
	if len(clues) > 0 {
		check.compareEvidence(clues)
		conflicts := d.infer(clues, &recorded, options)
		found.addConflicts(conflicts, class)
	}
	d.assignMedia()
	d.setTypedDisplay(displayed, class)

	check.checkLinks()
	check.checkCarriers()
	check.checkRecordType()
	check.checkMissing(options)
	check.checkUnusedCodes(record)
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
