package evidence

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/rule"
)

// This file reads the grammar of an extent, which is the same in every language.

// modifiesNext reports whether a word only describes the unit after it, as "print" does in "6 print books".
func (w *words) modifiesNext(units *dictionary, i int) bool {
	if i+1 == len(w.spans) || w.isNumber(i) || w.isNumber(i+1) || w.before(i+1) != " " {
		return false
	}
	phrases := units.phrasesAt(w, i)
	if !anyMeans(phrases, rule.Modifier) || len(phrases[0].words) > 1 {
		return false
	}
	next := units.phrasesAt(w, i+1)
	return next != nil && !anyMeans(next, rule.ShortPaper)
}

func anyMeans(phrases []*phrase, meaning string) bool {
	return slices.ContainsFunc(phrases, func(p *phrase) bool { return slices.Contains(p.meanings, meaning) })
}

// canBeUnit reports whether a phrase that some rule knows stands where a unit can.
func (w *words) canBeUnit(units *dictionary, p *phrase, i int) bool {
	if len(p.words) > 1 {
		return p.words[0].text != "1" || w.isOnlySequence(units, i, i+len(p.words))
	}
	if slices.Contains(p.meanings, rule.Sheet) && i > 0 && string(w.word(i-1)) == "1" {
		return w.isOnlySequence(units, i-1, i+1)
	}
	if w.isPagination(i) {
		return false
	}
	isOneLetter := utf8.RuneCount(w.word(i)) == 1
	if !isOneLetter {
		return true
	}
	// A single letter may be the s of "teacher's", or the C of "C-kasetti".
	followsCount := i == 0 || w.isNumber(i-1) || w.isRomanNumeral(i-1)
	startsCompound := i+1 < len(w.spans) && w.before(i+1) == "-" && !w.isNumber(i+1) && !w.isRomanNumeral(i+1)
	return followsCount && !startsCompound
}

// isOnlySequence reports whether some words are all that an extent counts. "1 l." is one
// leaf, but "1 l., 64 l." and "xii, 340, [1] l." are not. Brackets only give details: "1 f. (2 col.)".
func (w *words) isOnlySequence(units *dictionary, from, to int) bool {
	for i := range from {
		if w.isCount(i) {
			return false
		}
	}
	for i := to; i < len(w.spans) && !strings.ContainsAny(w.before(i), "(+;:"); i++ {
		isLast := i+1 == len(w.spans)
		if w.isNumber(i) && isLast || w.isCount(i) && units.phrasesAt(w, i+1) != nil {
			return false
		}
	}
	return true
}

func (w *words) isCount(i int) bool {
	return w.isNumber(i) || w.isRomanNumeral(i) && len(w.word(i)) > 1
}

// isPagination reports whether a word is a Roman numeral in a count of pages,
// as in "cd, 520 p.". After a count of its own, as in "2 cd, 74 min", it is not.
func (w *words) isPagination(i int) bool {
	isCounted := i > 0 && w.isNumber(i-1) && strings.TrimSpace(w.before(i)) == ""
	if isCounted || i+1 == len(w.spans) || !w.isRomanNumeral(i) {
		return false
	}
	next := strings.TrimSpace(w.before(i + 1))
	return w.isNumber(i+1) && next != "" && strings.ContainsAny(next[:1], ",-[")
}

func (w *words) isRomanNumeral(i int) bool { return len(bytes.Trim(w.word(i), "ivxlcdm")) == 0 }

// A rank says where a known unit stands in its extent.
type rank int

const (
	mainUnit  rank = iota
	subunit        // it is a detail of an unknown unit: "1 verkkoaineisto (120 s.)"
	laterUnit      // it is listed after an unknown unit: "245 stran, 1 DVD"
)

func (w *words) rankOf(unit int) rank {
	const shortestName = 3
	for i := range unit {
		if w.isNumber(i) || w.isRomanNumeral(i) || len(w.word(i)) < shortestName {
			continue
		}
		between := w.typed[w.spans[i].typedTo:w.spans[unit].typedFrom]
		isCounted := i > 0 && w.isNumber(i-1)
		switch {
		case strings.Count(between, "(") > strings.Count(between, ")"):
			return subunit
		case strings.ContainsAny(between, ",+"):
			return laterUnit
		case isCounted && strings.ContainsAny(between, "0123456789"):
			return subunit
		}
		break
	}
	return mainUnit
}

// startOfCount returns the word at which to start quoting a unit. The count in
// "2 DVD" is quoted. That in "345 p." is not, so that books of different lengths
// have the same clues, and share a cached result.
func (w *words) startOfCount(unit int) int {
	if unit == 0 {
		return unit
	}
	isOneDigit := w.isNumber(unit-1) && len(w.word(unit-1)) == 1
	if isOneDigit && strings.TrimSpace(w.before(unit)) == "" {
		return unit - 1
	}
	return unit
}
