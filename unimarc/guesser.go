package unimarc

import (
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// A Guesser does what [Guess] does, faster, for the records of a whole file. It is for one goroutine.
type Guesser struct {
	options Options
	scanner evidence.Scanner
	guesses table[Description]

	// Of the current record.
	fields []marc.Field // without the coded ones
	key    []byte
}

// NewGuesser returns a Guesser.
func NewGuesser(options Options) *Guesser {
	options.Infer = true
	return &Guesser{options: options}
}

// Guess is like the function [Guess], except that records with the same evidence share a Description. It has no
// identifier, and must not be modified.
func (g *Guesser) Guess(record *marc.Record) (guess *Description, unknownExtent string) {
	class := coded.Classify(record)
	uncoded := withoutCodedFields(record, class, g.fields[:0])
	g.fields = uncoded.Fields

	g.options.scan(&g.scanner, &uncoded, class)
	g.key = g.scanner.AppendKey(g.key[:0])
	g.key = class.AppendKey(g.key, &uncoded)
	guess = g.guesses.results[string(g.key)]
	if guess == nil {
		// Any identifier will do: without one, the description would have a finding about it.
		bare := marc.Record{Fields: []marc.Field{{Tag: "001", Value: "1"}}}
		guess = describeShared(&bare, class, g.scanner.Clues, g.options)
		if len(g.key) <= longestKey {
			g.guesses.keep(g.key, guess, findingCost*len(guess.Findings))
		}
	}
	return guess, strings.TrimSpace(g.scanner.UnknownExtent)
}
