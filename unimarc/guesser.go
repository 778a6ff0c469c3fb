package unimarc

import (
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// A Guesser does what [Guess] does, faster, for the records of a whole file. It is for one goroutine.
type Guesser struct {
	cache  cache[Description]
	fields []marc.Field // of the current record, without the coded ones
}

// NewGuesser returns a Guesser.
func NewGuesser(options Options) *Guesser {
	options.Infer = true
	return &Guesser{cache: cache[Description]{options: &options}}
}

// Guess is like the function [Guess], except that records with the same evidence share a Description. It has no
// identifier, and must not be modified.
func (g *Guesser) Guess(record *marc.Record) (guess *Description, unknownExtent string) {
	class := coded.Classify(record)
	g.fields = g.fields[:0]
	for _, field := range record.Fields {
		if !class.Counts(field.Tag) {
			g.fields = append(g.fields, field)
		}
	}
	uncoded := *record
	uncoded.Fields = g.fields

	c := &g.cache
	c.options.scan(&c.scanner, &uncoded, class)
	c.key = c.scanner.AppendKey(c.key[:0])
	c.key = class.AppendKey(c.key, &uncoded)
	guess = c.results[string(c.key)]
	if guess == nil {
		// Any identifier will do: without one, the description would have a finding about it.
		bare := marc.Record{Fields: []marc.Field{{Tag: "001", Value: "1"}}}
		guess = describeShared(&bare, class, c.scanner.Clues, *c.options)
		c.keep(guess)
	}
	return guess, strings.TrimSpace(c.scanner.UnknownExtent)
}
