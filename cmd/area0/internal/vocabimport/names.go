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

// nameTerms gives each term a Go name of its own. The terms of an earlier edition choose first.
func (l *list) nameTerms() {
	// The generator declares ShelfValues, ShelfFromIRI and so on for a list named Shelf.
	taken := map[string]bool{"": true, "Values": true, "FromIRI": true, "FromLabel": true, "FromLabelIn": true}
	var added []*term
	for _, t := range l.terms {
		if t.earlier != nil && nameOf(t.earlier) != "" {
			t.name = nameOf(t.earlier)
			taken[t.name] = true
		} else {
			added = append(added, t)
		}
	}
	var unnamed []*term
	for _, t := range added {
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

// anyLabel returns the English label, or else one that makes a name in ASCII, or else "".
func (t *term) anyLabel() string {
	languages := languagesOf(t.labels)
	for _, language := range languages {
		if strings.HasPrefix(language+"-", lang.English+"-") {
			return t.labels[language]
		}
	}
	for _, language := range languages {
		if isASCII(goName(t.labels[language])) {
			return t.labels[language]
		}
	}
	return ""
}

func isASCII(s string) bool { return utf8.RuneCountInString(s) == len(s) }

// goName is like text.GoName, but spells out signs, so that A+ and A- differ.
// The generator cannot do so, since that would rename the constants of existing YAML.
func goName(label string) string {
	var spelt strings.Builder
	for at, r := range label {
		if word := signName(label[:at], r, label[at+utf8.RuneLen(r):]); word != "" {
			spelt.WriteString(" " + word + " ")
		} else {
			spelt.WriteRune(r)
		}
	}
	return text.GoName(spelt.String())
}

var signNames = map[rune]string{
	'+': "plus", '−': "minus", '±': "plus minus", '%': "percent", '&': "and", '@': "at", '*': "star",
	'=': "equals", '≤': "at most", '≥': "at least", '°': "degrees", '$': "dollar", '€': "euro", '£': "pound",
	'♯': "sharp", '♭': "flat",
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
		if endsGrade || endsLabel || startsNumber || before+after == "" {
			return "minus"
		}
	case '#':
		if unicode.IsLetter(previous) {
			return "sharp"
		}
		return "number"
	case '<':
		// Not in "<maps by scale>".
		if !strings.Contains(after, ">") {
			return "less than"
		}
	case '>':
		if !strings.Contains(before, "<") {
			return "more than"
		}
	case '=':
		if previous == '<' || previous == '>' {
			return "or equal"
		}
	}
	return signNames[r]
}
