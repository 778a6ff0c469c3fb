package evidence

import (
	"cmp"
	"slices"
	"sync"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
)

// PartsOf returns the codes that some types stand for, for each part of the resource,
// as a Rule with no test. A type with no content, which is microform, is the medium of the others.
func PartsOf(types []codes.ResourceType) []Rule {
	var parts []Rule
	var medium codes.RDAMedia
	types = collect.Unique(slices.Clone(types))
	for _, t := range types {
		// "book" adds nothing to "comic", but beside "e-book" it is the printed one.
		narrows := func(other codes.ResourceType) bool {
			return other != t && other.IsA(t) && (t.RDACarrier() == 0 || t.RDACarrier() == other.RDACarrier())
		}
		if slices.ContainsFunc(types, narrows) {
			continue
		}
		if t.RDAContent() == 0 && len(types) > 1 {
			medium = t.RDAMedia()
			continue
		}
		parts = append(parts, Rule{
			Contents:      slices.Collect(t.RDAContentValues()),
			Media:         t.RDAMedia(),
			Carrier:       t.RDACarrier(),
			FrenchCarrier: t.RDAFRCarrier(),
		})
	}
	for i, part := range parts {
		if medium != 0 && IsPlayable(part.Contents[0], medium) {
			parts[i] = Rule{Contents: part.Contents, Media: medium}
		}
	}
	return parts
}

// Narrowest returns each type once, unless another is under it.
func Narrowest(types []codes.ResourceType) []codes.ResourceType {
	return collect.Filter(collect.Unique(types), func(t codes.ResourceType) bool {
		return !slices.ContainsFunc(types, func(other codes.ResourceType) bool { return other != t && other.IsA(t) })
	})
}

// addCodesOfTypes gives a rule the codes that its types stand for, where it names none itself.
func (r *Rule) addCodesOfTypes() {
	parts := PartsOf(r.Types)
	for _, part := range parts {
		whole := *r
		if len(r.Contents) == 0 {
			whole.Contents = part.Contents
		}
		whole.Media = cmp.Or(r.Media, part.Media)
		if r.Carrier == 0 && r.FrenchCarrier == 0 {
			whole.Carrier = part.Carrier
			whole.FrenchCarrier = part.FrenchCarrier
		}
		if len(parts) == 1 {
			*r = whole
		} else {
			r.typeParts = append(r.typeParts, &whole)
		}
	}
}

// splitByTypes replaces the parts that the extent gives, if the library's first rule
// gives several types. Each part keeps the other clues that suit its media type, which
// may supply a carrier or a narrower type.
func (s *Scanner) splitByTypes() {
	// A library's rules come first in each part.
	at := slices.IndexFunc(s.Clues, func(c Clue) bool { return c.witness == rule.Own })
	if at < 0 || s.Clues[at].typeParts == nil {
		return
	}
	own := s.Clues[at]
	others := collect.Filter(s.Clues, func(c Clue) bool { return c.witness != rule.Own })
	s.Clues = s.Clues[:0]
	s.parts = len(own.typeParts)
	for i, part := range own.typeParts {
		s.Clues = append(s.Clues, Clue{Rule: part, Part: i, Text: own.Text, weight: rule.Final})
		for _, clue := range others {
			if clue.Media == part.Media || len(clue.Types) > 0 {
				clue.Part = i
				s.Clues = append(s.Clues, clue)
			}
		}
	}
}

// Suggestions is what a record says of its resource types, apart from its codes.
type Suggestions struct {
	Label []codes.ResourceType
	Own   []codes.ResourceType // of the library's first rule with types, in each part

	// Others has the first clue for each type that more than the label suggests.
	Others map[codes.ResourceType]Choice

	FrenchCarriers []codes.RDAFRCarrier // of the library's rules that give no type
}

// Suggest gathers the types of some clues. One is confirmed by a library's own rule,
// or by two kinds of witness.
func Suggest(label []codes.ResourceType, clues []Clue, confirmedOnly bool) Suggestions {
	s := Suggestions{Label: label, Others: map[codes.ResourceType]Choice{}}
	support := map[codes.ResourceType]witnesses{}
	decided := -1 // the last part that a library's rule has given types
	for i := range clues {
		clue := &clues[i]
		isOwn := clue.witness == rule.Own
		switch {
		case isOwn && len(clue.Types) == 0 && clue.FrenchCarrier != 0:
			s.FrenchCarriers = append(s.FrenchCarriers, clue.FrenchCarrier)
		case isOwn && clue.Part == decided:
			continue
		case isOwn && len(clue.Types) > 0:
			s.Own = collect.Unique(append(s.Own, clue.Types...))
			decided = clue.Part
		}
		for _, t := range clue.Types {
			if !isOwn && slices.Contains(label, t) {
				continue
			}
			support[t] |= setOf(clue.witness)
			isConfirmed := slices.Contains(s.Own, t) || support[t].count() >= 2
			if isConfirmed || !confirmedOnly {
				s.Others[t] = Choice{Clue: cmp.Or(s.Others[t].Clue, clue), Confirmed: isConfirmed}
			}
		}
	}
	return s
}

// A Label is what the built-in rules about types read of a record label.
type Label struct {
	RecordType, Level byte // positions 6 and 7
	Flavour           rule.Flavour
}

var typesByLabel sync.Map

// Types returns those that the label suggests. The slice is shared.
func (l Label) Types() []codes.ResourceType {
	if types, ok := typesByLabel.Load(l); ok {
		return types.([]codes.ResourceType)
	}
	var scanner Scanner
	label := append([]byte("00000n"), l.RecordType, l.Level)
	scanner.Scan(Builtin(), &marc.Record{Label: string(label)}, l.Flavour)
	var types []codes.ResourceType
	for _, clue := range scanner.Clues {
		types = append(types, clue.Types...)
	}
	typesByLabel.Store(l, types)
	return types
}
