package unimarc

import (
	"strings"

	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// splitTyped returns the terms of a subfield without their ISBD punctuation.
// Some cataloguers type several terms, or the whole area, in one subfield.
func (r *reading) splitTyped(subfield marc.Subfield) []marc.Subfield {
	const punctuation = "();,:.+"
	if subfield.Code < 'a' || subfield.Code > 'c' || text.Fold(subfield.Value) == "" {
		return nil
	}
	terms := r.terms()
	whole := []marc.Subfield{{Code: subfield.Code, Value: trimPunctuation(subfield.Value)}}
	if term, _ := terms.find(whole[0]); term != nil {
		return whole
	}
	var parts []marc.Subfield
	for code, rest := subfield.Code, subfield.Value+"."; rest != ""; {
		end := strings.IndexAny(rest, punctuation)
		if text.Fold(rest[:end]) != "" {
			parts = append(parts, marc.Subfield{Code: code, Value: text.Trim(rest[:end])})
		}
		switch rest[end] {
		case '(':
			code = 'b'
		case ':':
			code = 'c'
		case '.', '+':
			code = 'a'
		}
		rest = rest[end+1:]
	}
	if term, _ := terms.find(parts[0]); term == nil {
		return whole
	}
	return parts
}

func trimPunctuation(term string) string {
	for {
		trimmed := strings.Trim(text.Trim(term), ";:.+,")
		opens, closes := strings.Count(trimmed, "("), strings.Count(trimmed, ")")
		if strings.HasPrefix(trimmed, "(") && (opens > closes || opens == 1 && strings.HasSuffix(trimmed, ")")) {
			trimmed, opens = strings.TrimLeft(trimmed, "( "), 0
		}
		if closes > opens {
			trimmed = strings.TrimRight(trimmed, ") ")
		}
		trimmed = strings.Trim(strings.TrimRight(trimmed, "( "), ";:.+, ")
		if trimmed == term || len(term) > longestTerm {
			return trimmed
		}
		term = trimmed
	}
}

// longestTerm is well above any label, and bounds the work on other text.
const longestTerm = 500
