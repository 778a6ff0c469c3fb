package terms

import (
	"strings"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// longestTerm is well above any label, and bounds the work on other text.
const longestTerm = 500

// Typed is the text of one term of Area 0, without its punctuation.
type Typed struct {
	Role Role
	Text string
}

// Split returns the terms in $a, $b or $c of a 203, and none for any other
// subfield. Some cataloguers type several terms, or the whole area, in one.
func (f Finder) Split(subfield marc.Subfield) []Typed {
	role := Role(subfield.Code)
	if role < FormRole || role > MediaRole || text.Fold(subfield.Value) == "" {
		return nil
	}
	whole := Typed{Role: role, Text: trimPunctuation(subfield.Value)}
	if f.knows(whole) {
		return []Typed{whole}
	}
	parts := splitAtPunctuation(role, subfield.Value)
	if !f.knows(parts[0]) {
		return []Typed{whole}
	}
	return parts
}

func (f Finder) knows(typed Typed) bool {
	term, _ := f.ISBD(typed)
	return term != nil
}

// splitAtPunctuation gives each part the role that the mark before it announces.
func splitAtPunctuation(role Role, value string) []Typed {
	var parts []Typed
	for rest := value + "."; rest != ""; {
		end := strings.IndexAny(rest, "();,:.+")
		if text.Fold(rest[:end]) != "" {
			parts = append(parts, Typed{Role: role, Text: text.Trim(rest[:end])})
		}
		switch rest[end] {
		case '(':
			role = QualificationRole
		case ':':
			role = MediaRole
		case '.', '+':
			role = FormRole
		}
		rest = rest[end+1:]
	}
	return parts
}

// trimPunctuation removes the ISBD punctuation round a term. Brackets that are
// part of it stay, as in "Texte (visuel)".
func trimPunctuation(term string) string {
	for {
		trimmed := trimPunctuationOnce(term)
		if trimmed == term || len(term) > longestTerm {
			return trimmed
		}
		term = trimmed
	}
}

func trimPunctuationOnce(term string) string {
	term = strings.Trim(text.Trim(term), ";:.+,")
	opening := strings.Count(term, "(")
	closing := strings.Count(term, ")")
	isEnclosed := opening == 1 && strings.HasSuffix(term, ")")
	if strings.HasPrefix(term, "(") && (opening > closing || isEnclosed) {
		term = strings.TrimLeft(term, "( ")
		opening = 0
	}
	if closing > opening {
		term = strings.TrimRight(term, ") ")
	}
	term = strings.TrimRight(term, "( ")
	return strings.Trim(term, ";:.+, ")
}
