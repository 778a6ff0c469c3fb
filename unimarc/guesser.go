package unimarc

import (
	"strings"

	"github.com/area0-project/area0/marc"
)

// A Guesser describes records by inference alone, as if they had no coded field, so
// that the rules can be compared with what cataloguers recorded. It is for one goroutine.
type Guesser struct {
	cache   cache[Description]
	uncoded []marc.Field // of the current record
}

// NewGuesser returns a Guesser. It infers even if the options do not ask for that.
func NewGuesser(options Options) *Guesser {
	options.Infer = true
	options.ResourceTypes = false
	return &Guesser{cache: cache[Description]{
		inputReader: inputReader{options: options},
		compute:     func(in *input) *Description { return in.describe(options) },
		// It runs beside a Job, whose cache comes first.
		extraCost: func(d *Description) int { return d.extraCost() + 2*entryCost },
	}}
}

// Guess returns what is inferred of a record, and its extent if no rule knows the
// first unit. Records with the same evidence share a Description, which has no
// identifier and must not be modified. Nothing is inferred for a record that was
// read without the fields that inference needs: see [Options.Selection].
func (g *Guesser) Guess(record *marc.Record) (guess *Description, unknownExtent string) {
	unknownExtent = g.read(record)
	return g.cache.getForInput(), unknownExtent
}

// read makes an input with nothing but the class and the clues of a record.
func (g *Guesser) read(record *marc.Record) (unknownExtent string) {
	reader := &g.cache.inputReader
	reader.readCodes(record, true)
	g.uncoded = g.uncoded[:0]
	for _, field := range record.Fields {
		if !reader.class.Counts(field.Tag) {
			g.uncoded = append(g.uncoded, field)
		}
	}
	uncoded := *record
	uncoded.Fields = g.uncoded
	reader.readClues(&uncoded)
	reader.input = input{facts: facts{class: reader.class, hasID: true}, fields: reader.fields[:0], clues: reader.clues}
	return strings.TrimSpace(reader.scanner.UnknownExtent)
}

// Guess is like [Guesser.Guess], but returns a Description of the record's own.
//
// Deprecated: Use a [Guesser], which is much faster for more than one record.
func Guess(record *marc.Record, options Options) (guess *Description, unknownExtent string) {
	g := NewGuesser(options)
	unknownExtent = g.read(record)
	g.cache.hasID = record.ID() != ""
	return g.cache.describe(g.cache.options).of(record), unknownExtent
}
