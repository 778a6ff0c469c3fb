package vocabimport

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
)

// nameTerms gives each term a Go name of its own. The terms of an earlier edition choose first,
// and those whose names drop a sign choose last, so that "1.5 V" does not take 15V from "15 V".
func (l *list) nameTerms(listName string) {
	// The generator declares ShelfValues, ShelfFromIRI and so on for a list named Shelf.
	taken := map[string]bool{"": true, "Values": true, "FromIRI": true, "FromLabel": true, "FromLabelIn": true}
	var faithful, lossy []*term
	for _, t := range l.terms {
		switch {
		case t.earlier != nil && nameOf(t.earlier) != "":
			t.name = nameOf(t.earlier)
			taken[t.name] = true
		case t.name == "" && dropsSign(cmp.Or(t.anyLabel(), t.code)):
			lossy = append(lossy, t)
		default:
			faithful = append(faithful, t)
		}
	}
	chooseNames(faithful, taken)
	chooseNames(lossy, taken)
	for _, t := range lossy {
		l.report.warnAt(t.line, "import.name-drops-sign", listName+t.name, cmp.Or(t.anyLabel(), t.code))
	}
}

func chooseNames(terms []*term, taken map[string]bool) {
	var unnamed []*term
	for _, t := range terms {
		t.name = cmp.Or(t.name, goName(t.labels[lang.English]))
		if taken[t.name] {
			unnamed = append(unnamed, t)
		}
		taken[t.name] = true
	}
	lastNumber := map[string]int{} // by stem
	for _, t := range unnamed {
		t.name = t.freeName(taken, lastNumber)
		taken[t.name] = true
	}
}

// freeName returns the first name that is not taken of, say, Maps, MapsB (with
// the code), MapsB2, MapsB3 and so on.
func (t *term) freeName(taken map[string]bool, lastNumber map[string]int) string {
	stem := cmp.Or(t.name, goName(t.anyLabel()))
	if !taken[stem] {
		return stem
	}
	stem += goName(cmp.Or(t.code, lastSegment(t.iri)))
	stem = cmp.Or(stem, "Term")
	name := stem
	for taken[name] {
		lastNumber[stem] = max(lastNumber[stem], 1) + 1
		name = stem + strconv.Itoa(lastNumber[stem])
	}
	return name
}

// anyLabel returns the English label, or else one that makes a name in ASCII, or else in Latin letters, or else "".
func (t *term) anyLabel() string {
	languages := languagesOf(t.labels)
	for _, language := range languages {
		if strings.HasPrefix(language+"-", lang.English+"-") {
			return t.labels[language]
		}
	}
	isNotLatin := func(r rune) bool { return !unicode.In(r, unicode.Latin, unicode.Common) }
	inLatin := ""
	for _, language := range languages {
		name := goName(t.labels[language])
		if text.IsPrintableASCII(name) {
			return t.labels[language]
		}
		if inLatin == "" && !strings.ContainsFunc(name, isNotLatin) {
			inLatin = t.labels[language]
		}
	}
	return inLatin
}

// goName is like text.GoName, but spells out signs, so that A+ and A- differ.
// The generator cannot do so, since that would rename the constants of existing YAML.
func goName(label string) string { return text.GoName(spellSigns(label)) }

func spellSigns(label string) string {
	var spelt strings.Builder
	// In "<maps by scale>", these are brackets.
	opening, closing := strings.IndexByte(label, '<'), strings.LastIndexByte(label, '>')
	for at, r := range label {
		isBracket := r == '<' && at < closing || r == '>' && opening >= 0 && at > opening
		word := ""
		if !isBracket && r != ' ' && !unicode.IsLetter(r) {
			word = signName(label[:at], r, label[at+utf8.RuneLen(r):])
		}
		if word != "" || isBracket {
			spelt.WriteString(" " + word + " ")
		} else {
			spelt.WriteRune(r)
		}
	}
	return spelt.String()
}

// dropsSign reports whether a label's name loses a symbol, as with "½" and "≈", or a part of a number,
// as with "1.5", "4:3" and "at -5".
func dropsSign(label string) bool {
	beforeLast, last := ' ', ' '
	for _, r := range spellSigns(label) {
		splitsNumber := unicode.IsDigit(beforeLast) && strings.ContainsRune(".,/:", last)
		startsNumber := beforeLast == ' ' && (last == '-' || last == '.')
		isSymbol := !unicode.IsLetter(r) && unicode.In(r, unicode.Sm, unicode.Sc, unicode.So, unicode.No)
		if isSymbol || unicode.IsDigit(r) && (splitsNumber || startsNumber) {
			return true
		}
		beforeLast, last = last, r
	}
	return strings.Contains(label, "<>")
}

var signNames = map[rune]string{
	'+': "plus", '−': "minus", '±': "plus minus", '%': "percent", '&': "and", '@': "at", '*': "star",
	'=': "equals", '≤': "at most", '≥': "at least", '°': "degrees", '$': "dollar", '€': "euro", '£': "pound",
	'♯': "sharp", '♭': "flat", '≠': "not equals", '<': "less than", '>': "more than",
}

// signName returns the word for a character of a label, or "" if it is no sign there.
func signName(before string, r rune, after string) string {
	previous, _ := utf8.DecodeLastRuneInString(before)
	next, _ := utf8.DecodeRuneInString(after)
	switch r {
	case '-':
		// Not in "e-book", "pre- and post-war" or "1945-".
		endsGrade := unicode.IsUpper(previous) && (after == "" || next == ' ' || next == ')')
		endsLabel := unicode.IsLetter(previous) && after == ""
		startsNumber := before == "" && unicode.IsDigit(next)
		if endsGrade || endsLabel || startsNumber || before == "" && after == "" {
			return "minus"
		}
	case '#':
		if unicode.IsLetter(previous) {
			return "sharp"
		}
		return "number"
	case '!':
		if next == '=' {
			return "not"
		}
	case '=':
		if previous == '<' || previous == '>' {
			return "or equal"
		}
	}
	return signNames[r]
}
