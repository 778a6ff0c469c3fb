package terms

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/internal/text"
)

// ParseArea0 returns the terms of a display such as "Text (visual) : unmediated".
// Punctuation is optional: it is only a hint of what kind of term follows.
func (f Finder) ParseArea0(display string) ([]Term, error) {
	const (
		punctuation    = "()[];,:.+/（）；，：。＋、"
		longestDisplay = 20 * longestTerm
	)
	if len(display) > longestDisplay {
		return nil, message.Key("encode.too-long").Err()
	}
	var all []Term
	expected := FormRole
	for rest := display + "."; rest != ""; {
		end := strings.IndexAny(rest, punctuation)
		terms, err := f.parseWords(wordsOf(rest[:end]), expected)
		if err != nil {
			return nil, err
		}
		all = append(all, terms...)
		mark, size := utf8.DecodeRuneInString(rest[end:])
		expected = cmp.Or(roleAfter(mark), expected)
		rest = rest[end+size:]
	}
	return all, nil
}

func wordsOf(phrase string) []string {
	return collect.Filter(strings.Fields(phrase), func(word string) bool { return text.Fold(word) != "" })
}

// roleAfter returns the role that a punctuation mark announces, or zero.
func roleAfter(mark rune) Role {
	switch mark {
	case '(', '[', '（', ';', '；':
		return QualificationRole
	case ':', '：':
		return MediaRole
	case '.', '+', '。', '＋', ')', ']', '）':
		return FormRole
	}
	return 0
}

func (f Finder) parseWords(words []string, expected Role) ([]Term, error) {
	var terms []Term
	for len(words) > 0 {
		term, size := f.leadingTerm(words, expected)
		if term == nil {
			return nil, f.unknownWords(words, expected)
		}
		terms = append(terms, term)
		words = words[size:]
	}
	return terms, nil
}

// leadingTerm returns the longest term that the words start with, and its
// number of words.
func (f Finder) leadingTerm(words []string, expected Role) (Term, int) {
	const mostWords = 6
	for size := min(len(words), mostWords); size > 0; size-- {
		phrase := strings.Join(words[:size], " ")
		for _, role := range []Role{expected, QualificationRole, MediaRole, FormRole} {
			if term, _ := f.ISBD(Typed{Role: role, Text: phrase}); term != nil {
				return term, size
			}
		}
	}
	return nil, 0
}

// unknownWords returns an error that suggests the nearest label, or else names
// the list to look in.
func (f Finder) unknownWords(words []string, expected Role) error {
	const longestQuote = 200
	typed := strings.Join(words, " ")
	all := slices.Concat(
		f.indexOf(FormRole).labels(),
		f.indexOf(QualificationRole).labels(),
		f.indexOf(MediaRole).labels(),
	)
	nearest := cmp.Or(
		suggest.Nearest(typed, f.indexOf(expected).labels()),
		suggest.Nearest(typed, all),
		suggest.Nearest(words[0], all),
	)
	if nearest != "" {
		return message.Key("encode.unknown-near").Err(typed, nearest)
	}
	slots := map[Role]*Slot{FormRole: Form, QualificationRole: Sense, MediaRole: Media}
	return message.Key("encode.unknown").Err(text.Clip(typed, longestQuote), slots[expected].List)
}
