package unimarc

import (
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// Options adjust [Describe]. The zero value is the usual choice.
type Options struct {
	NoDerive bool     // keep to the vocabularies that the record uses
	Notes    bool     // also report findings of severity Note
	Wording  *Wording // local labels, for the display and for reading 203 and 283

	// Infer supplies the content, media type and carrier that a bibliographic
	// record lacks, from its older fields.
	Infer bool

	// Rules adds a library's own rules to inference. It does not turn inference on,
	// and has no effect without Infer or ConfirmedOnly.
	Rules *Rules

	// ConfirmedOnly is like Infer, but leaves out the values that are not confirmed.
	ConfirmedOnly bool

	// ResourceTypes fills [Description.ResourceTypes]. With inference, the types also
	// rest on its evidence, and [Options.Selection] has a few more fields.
	ResourceTypes bool

	notInferred elements // for Fix, which cannot add them
}

// Infers reports whether inference is on, for all values or only the confirmed ones.
func (o Options) Infers() bool { return o.Infer || o.ConfirmedOnly }

// Describe returns what a record says its resource is. A fault in the record
// costs only the value that it is in, and is among the Findings. A record with
// more than 2,000 subfields in its coded fields gives only an UnreadableRecord.
func Describe(record *marc.Record, options Options) *Description {
	reader := borrowReader(record, options)
	defer inputReaders.Put(reader)
	return reader.describe(options).of(record)
}

// of gives a description the identifier and the position of a record.
func (d *Description) of(record *marc.Record) *Description {
	d.ID = record.ID()
	for i := range d.Findings {
		d.Findings[i] = d.Findings[i].of(record.Position, d.ID)
	}
	return d
}

// describe returns a description with no identifier, whose findings have no record.
func (in *input) describe(options Options) *Description {
	d := &Description{Kind: kindOf(in.class), Deleted: in.class.Deleted, Wording: options.Wording}
	found := findings{withNotes: options.Notes}
	switch {
	case in.class.Deleted:
	case in.class.IsOversized(in.fields):
		found.add(UnreadableRecord, coded.InField(""), "finding.too-many-codes")
	default:
		d.fill(in, options, &found)
	}
	d.Findings = found.all
	return d
}

// fill takes a record through the steps. The codes come before the record's own
// words, which come before inference, and no step overrides an earlier one.
func (d *Description) fill(in *input, options Options, found *findings) {
	class := in.class
	found.addRemarks(RepairedRecord, in.repairs)
	found.addRemarks(LetteredTag, in.notes)
	recorded := d.read(in.fields, class, found)

	c := checker{input: *in, options: options, d: d, recorded: recorded, found: found}
	c.compareContents()
	c.compareMedia()
	options.deriveIfAllowed(d)
	c.compareText()

	statements := distinctStatements(recorded.statements, class)
	d.adoptStatements(statements, class, found)
	d.adoptCarrierTerms(recorded.carrierTerms)
	displayed := d.displayedStatements(statements, recorded.codesDisplayed)
	// Derive again, from the terms just adopted.
	options.deriveIfAllowed(d)

	if in.lacksEvidence {
		found.add(IncompleteSelection, coded.InField(""), "finding.incomplete-selection")
	}
	if len(in.clues) > 0 {
		c.compareEvidence()
		d.infer(in, &recorded, options, found)
	}
	d.assignMedia()
	d.setTypedDisplay(displayed, class)
	if options.ResourceTypes && d.Kind == Bibliographic {
		d.addResourceTypes(in, options.ConfirmedOnly)
	}

	for _, check := range checks {
		check.run(&c)
	}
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
