package unimarc

import (
	"encoding/binary"
	"slices"
	"sync"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// An input is all that the steps of Describe and Changes are given of a record.
// The key of the cache is made from the whole of it, so no step can depend on
// something that the cache does not know of. A step must never take a marc.Record.
// The one way back to the record is inputReader.cluesAfter. Inputs with the same
// basis get the same answer from it.
type input struct {
	facts
	fields         []marc.Field // the coded ones, then those that a check names
	repairs, notes []marc.Message
	clues          []evidence.Clue
	basis          []byte // of the clues: see evidence.Scanner.Basis
	takenLinks     []int  // the $8 numbers that a new field must avoid
}

// facts is the part of an input that == can compare. It goes into the key as it is.
type facts struct {
	class         coded.Class
	level         byte // label position 7, if resource types are wanted
	hasID         bool
	lacksEvidence bool // the record was read without fields that inference needs
}

// appendLists appends bytes that are equal for two inputs only if their slices
// are. Each list and each text follows its length, so none can pass for another.
func (in *input) appendLists(key []byte) []byte {
	key = appendNumber(key, len(in.fields))
	for i := range in.fields {
		key = appendField(key, &in.fields[i])
	}
	key = appendMessages(key, in.repairs)
	key = appendMessages(key, in.notes)
	key = appendNumber(key, len(in.takenLinks))
	for _, link := range in.takenLinks {
		key = appendNumber(key, link)
	}
	key = appendNumber(key, len(in.basis))
	key = append(key, in.basis...)
	return evidence.AppendKey(key, in.clues)
}

func appendField(key []byte, field *marc.Field) []byte {
	key = append(key, field.Tag[0], field.Tag[1], field.Tag[2], field.Ind1, field.Ind2)
	key = appendText(key, field.Value)
	key = appendNumber(key, len(field.Subfields))
	for _, subfield := range field.Subfields {
		key = append(key, subfield.Code)
		key = appendText(key, subfield.Value)
	}
	return key
}

func appendMessages(key []byte, messages []marc.Message) []byte {
	key = appendNumber(key, len(messages))
	for _, message := range messages {
		key = appendText(key, message.English)
		key = appendText(key, message.French)
	}
	return key
}

func appendText(key []byte, text string) []byte {
	key = appendNumber(key, len(text))
	return append(key, text...)
}

func appendNumber(key []byte, n int) []byte { return binary.AppendUvarint(key, uint64(n)) }

// hasField reports whether some field has the tag.
func (in *input) hasField(tag string) bool {
	return slices.ContainsFunc(in.fields, func(field marc.Field) bool { return field.Tag == tag })
}

// An inputReader makes the input of one record after another, in the same memory.
type inputReader struct {
	input
	options Options
	rules   *evidence.Rules // those of the options, once they are needed
	scanner evidence.Scanner

	// These are for cluesAfter.
	plansChanges bool
	record       *marc.Record
	afterScanner evidence.Scanner
}

var inputReaders = sync.Pool{New: func() any { return new(inputReader) }}

// borrowReader returns a reader with the input of a record, to be put back in inputReaders.
func borrowReader(record *marc.Record, options Options) *inputReader {
	r := inputReaders.Get().(*inputReader)
	r.options = options
	r.rules = nil
	r.plansChanges = true
	r.readCodes(record, record.ID() != "")
	r.readClues(record)
	return r
}

// readCodes replaces the input with that of a record, less what readClues adds.
func (r *inputReader) readCodes(record *marc.Record, hasID bool) {
	r.input = input{fields: r.fields[:0], repairs: record.Repairs}
	r.record = record
	r.fields = r.class.Read(record, r.fields)
	for _, check := range checks {
		for _, tag := range check.reads {
			r.addFields(record, tag)
		}
	}
	r.hasID = hasID
	if r.options.ResourceTypes && len(record.Label) > coded.LevelAt {
		r.level = record.Label[coded.LevelAt]
	}
	if r.options.Infers() {
		if r.rules == nil {
			r.rules = r.options.rules()
		}
		r.lacksEvidence = !r.rules.AreCoveredBy(record.Selection())
	}
	if r.options.Notes {
		r.notes = record.Notes
	}
}

// addFields adds the fields that have a tag, unless the input has them.
func (r *inputReader) addFields(record *marc.Record, tag string) {
	if !r.hasField(tag) {
		r.fields = append(r.fields, collect.Filter(record.Fields, func(f marc.Field) bool { return f.Tag == tag })...)
	}
}

func (r *inputReader) readClues(record *marc.Record) {
	if !r.infers() {
		r.scanner.Reset()
		return
	}
	r.scanner.Scan(r.rules, record, r.flavour())
	r.clues = r.scanner.Clues
	if r.plansChanges {
		r.basis = r.scanner.Basis()
	}
	if r.needsFreeLinks() {
		r.takenLinks = fieldLinkNumbers(record.Fields)
	}
}

// cluesAfter returns the clues that the record would have with the fields of another input.
func (r *inputReader) cluesAfter(after *input) []evidence.Clue {
	if len(r.basis) == 0 {
		return r.clues
	}
	changed := *r.record
	changed.Fields = collect.Filter(r.record.Fields, func(field marc.Field) bool { return !r.hasField(field.Tag) })
	changed.Fields = append(changed.Fields, after.fields...)
	r.afterScanner.Scan(r.rules, &changed, r.flavour())
	return slices.Clone(r.afterScanner.Clues)
}

// infers reports whether inference is on, and applies to the record.
func (r *inputReader) infers() bool {
	return r.options.Infers() && !r.lacksEvidence && !r.class.Authority && !r.class.Holdings && !r.class.Deleted
}

func (in *input) flavour() rule.Flavour {
	if in.class.MARC21 {
		return rule.MARC21
	}
	return rule.UNIMARC
}

// needsFreeLinks is true for a MARC 21 record with several parts. Its new
// fields need $8 numbers that no other field has.
func (r *inputReader) needsFreeLinks() bool { return r.class.MARC21 && r.scanner.Parts() > 1 }
