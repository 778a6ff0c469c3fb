package terms

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// ErrUnknown is for words that name no term.
var ErrUnknown = errors.New("unknown term")

// ParseArea0 returns the terms of a display such as "Text (visual) : unmediated".
// Punctuation is optional: it is only a hint of what kind of term follows. RDA's
// terms may stand for ISBD's, as in "still image : unmediated".
func (f Finder) ParseArea0(display string) ([]Term, error) {
	const longestDisplay = 20 * longestTerm
	if len(display) > longestDisplay {
		return nil, message.Key("encode.too-long").Err()
	}
	all, err := parser{Finder: f}.parse(display)
	// Some terms, such as "text", are in both vocabularies. Beside one of RDA's they are RDA's too.
	if err == nil && slices.ContainsFunc(all, isRDA) && !strings.ContainsAny(display, "([（") {
		return parser{Finder: f, prefersRDA: true}.parse(display)
	}
	return all, err
}

func isRDA(term Term) bool { return term.Type() == RDAContent.List || term.Type() == RDAMedia.List }

type parser struct {
	Finder
	prefersRDA bool
}

func (p parser) parse(display string) ([]Term, error) {
	const punctuation = "()[];,:.+/（）；，：。＋、"
	var all []Term
	expected := FormRole
	for rest := display + "."; rest != ""; {
		end := strings.IndexAny(rest, punctuation)
		terms, err := p.parseWords(wordsOf(rest[:end]), expected)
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

func (p parser) parseWords(words []string, expected Role) ([]Term, error) {
	var terms []Term
	for len(words) > 0 {
		term, size := leadingTerm(words, func(phrase string) Term { return p.findISBD(phrase, expected) })
		// No statement of ISBD starts with a qualification, and "still image" would.
		startsOddly := len(terms) == 0 && expected == FormRole && term != nil && term.Type() != Form.List
		if term == nil || startsOddly || p.prefersRDA {
			rda, rdaSize := leadingTerm(words, p.findRDA)
			if rdaSize > size || rda != nil && rdaSize == size && p.prefersRDA {
				term = rda
				size = rdaSize
			}
		}
		if term == nil {
			return nil, message.Mark(p.unknownWords(words, expected), ErrUnknown)
		}
		terms = append(terms, term)
		words = words[size:]
	}
	return terms, nil
}

// leadingTerm returns the longest term that the words start with, and its number of words.
func leadingTerm(words []string, find func(phrase string) Term) (Term, int) {
	const mostWords = 8
	for size := min(len(words), mostWords); size > 0; size-- {
		if term := find(strings.Join(words[:size], " ")); term != nil {
			return term, size
		}
	}
	return nil, 0
}

func (f Finder) findISBD(phrase string, expected Role) Term {
	for _, role := range []Role{expected, QualificationRole, MediaRole, FormRole} {
		if term, _ := f.ISBD(Typed{Role: role, Text: phrase}); term != nil {
			return term
		}
	}
	return nil
}

// findRDA returns a content or a media type that ISBD has an equivalent of.
func (f Finder) findRDA(phrase string) Term {
	term, _ := f.RDA(coded.ContentElement, phrase)
	if content, ok := term.(codes.RDAContent); ok && content.ContentForm() != 0 {
		return content
	}
	term, _ = f.RDA(coded.MediaElement, phrase)
	if media, ok := term.(codes.RDAMedia); ok && media.MediaType() != 0 {
		return media
	}
	return nil
}

// unknownWords returns an error that suggests the nearest label, or else names
// the list to look in.
func (f Finder) unknownWords(words []string, expected Role) error {
	const longestQuote = 200
	typed := strings.Join(words, " ")
	all := slices.Concat(f.index(Form).labels(), f.index(Sense).labels(), f.index(Media).labels())
	nearest := cmp.Or(
		suggest.Nearest(typed, f.index(roleSlots[expected]).labels()),
		suggest.Nearest(typed, all),
		suggest.Nearest(words[0], all),
	)
	if nearest != "" {
		return message.Key("encode.unknown-near").Err(typed, nearest)
	}
	return message.Key("encode.unknown").Err(text.Clip(typed, longestQuote), roleSlots[expected].Name)
}
