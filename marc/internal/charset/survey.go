package charset

import (
	"cmp"
	"slices"

	"github.com/area0-project/area0/marc/internal/scan"
)

// A Survey counts what the records of a file show of their character sets. It
// settles the set of a record whose own bytes do not.
type Survey struct {
	// Partial says that the file has more records than were added.
	Partial bool

	byDeclared [setCount]tally
	all        tally
}

// A tally counts records by the set that they show. Those under Unknown show
// only that they are not in UTF-8.
type tally [setCount]int

// Add counts a record that has bytes outside ASCII.
func (s *Survey) Add(claims Claims, record []byte) {
	set := shown(claims, record)
	s.byDeclared[claims.declared()][set]++
	s.all[set]++
}

// ForWriting returns the set that a record is really in, or Unknown if that is
// not sure. It calls survey only if the record does not settle the question.
func ForWriting(claims Claims, record []byte, survey func() *Survey) Set {
	declared := claims.declared()
	if scan.IsASCII(record) {
		return survey().setOf(declared)
	}
	own := shown(claims, record)
	if own == SetUTF8 || own == declared && own != Unknown {
		return own
	}
	// New text must agree with the text that is there, as that is read.
	read := Choose(claims, record)
	if survey().setOf(declared) != read {
		return Unknown
	}
	return read
}

// setOf returns the set of the records that declare one. A system that makes a
// false declaration makes it in all its records, so those that declare the same
// are the best evidence. Any others can only confirm or contradict.
func (s *Survey) setOf(declared Set) Set {
	if alike := s.byDeclared[declared]; alike != (tally{}) {
		return alike.prevailing(declared)
	}
	if s.all == (tally{}) && !s.Partial {
		return declared
	}
	set := s.all.prevailing(declared)
	if s.all == (tally{}) || declared != Unknown && set != declared {
		return Unknown
	}
	return set
}

// prevailing returns the set that nine records in ten show, or Unknown. The
// tenth allows for a few that were pasted in from elsewhere.
func (t tally) prevailing(declared Set) Set {
	unsure := t[Unknown]
	t[Unknown] = 0
	best := Set(slices.Index(t[:], slices.Max(t[:])))
	if best == Unknown && declared != SetUTF8 {
		return declared
	}
	others := -t[best]
	for _, count := range t {
		others += count
	}
	if best == SetUTF8 {
		others += unsure
	}
	if t[best] < 9*others || best == otherSet {
		return Unknown
	}
	return best
}

// shown returns the set that the bytes of a record speak for, or Unknown.
// Unlike Choose it has no default, and takes no claim on trust.
func shown(claims Claims, record []byte) Set {
	if isSurelyUTF8(record) {
		return SetUTF8
	}
	set := shownByLetters(claims, record)
	// If the bytes speak for no set, they can still rule out the declared one.
	candidate := cmp.Or(set, claims.declared())
	if candidate != Unknown && candidate != SetUTF8 && !candidate.canHold(record) {
		return otherSet
	}
	return set
}

// shownByLetters judges a record that is not in UTF-8 by where its bytes stand in words.
func shownByLetters(claims Claims, record []byte) Set {
	if cyrillic := cyrillicSet(record); cyrillic != Unknown {
		if claims.cyrillic() {
			return cyrillic
		}
		return Unknown
	}
	// MARC-8 is common under a leader that says Unicode, too.
	isMARC21 := claims.MARC8 || claims.Unicode
	forMARC8 := 0
	if isMARC21 {
		forMARC8 = evidenceForMARC8(record)
	}
	switch for5426 := evidenceFor5426(record); {
	case claims.cyrillic():
		return Unknown
	case forMARC8 > 0:
		return SetMARC8
	case for5426 > 0:
		return SetISO5426
	case for5426 < 0 && (!isMARC21 || forMARC8 < 0):
		return SetWindows1252
	}
	return Unknown
}

// ReadsBack reports whether a value in a set would be read in that set, once
// it is part of a record.
func ReadsBack(set Set, claims Claims, record []byte, value string) bool {
	if set == SetUTF8 {
		return true
	}
	return !IsUTF8([]byte(value)) && Choose(claims, slices.Concat(record, []byte(value+" "))) == set
}
