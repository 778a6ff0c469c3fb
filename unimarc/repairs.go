package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// repairFields returns a change for each field that can be mended, and a finding for
// each code whose list is in doubt.
func (p planner) repairFields(d *Description) (changes []Change, doubts []Finding) {
	if d.Deleted || p.class.IsOversized(p.fields) {
		return nil, nil
	}
	occurrences := map[string]int{}
	for i := range p.fields {
		field := &p.fields[i]
		if !p.class.Counts(field.Tag) || field.Tag == coded.Area0Text || field.Tag == coded.CarrierText {
			continue
		}
		occurrences[field.Tag]++
		raised := rulesRaised(d, field.Tag, occurrences[field.Tag])
		if slices.Contains(raised, MissingSource) {
			if doubt, ok := p.doubtOf(field); ok {
				doubts = append(doubts, doubt)
				raised = slices.DeleteFunc(raised, func(rule Rule) bool { return rule == MissingSource })
			}
		}
		if change := p.repair(field, raised); len(change.Rules) > 0 {
			change.Occurrence = occurrences[field.Tag]
			changes = append(changes, change)
		}
	}
	return changes, doubts
}

func rulesRaised(d *Description, tag string, occurrence int) []Rule {
	var raised []Rule
	for i := range d.Findings {
		if f := &d.Findings[i]; f.Occurrence == occurrence && f.Tag == tag {
			raised = append(raised, f.Rule)
		}
	}
	return raised
}

// harmless returns all the repairs if they keep the record's meaning, or else
// those that remove no field, or else none.
func (p planner) harmless(repairs []Change) []Change {
	if len(repairs) == 0 {
		return nil
	}
	recorded := p.describeRecorded(p.options)
	if p.keepsMeaning(repairs, recorded) {
		return repairs
	}
	// An empty 181 may be all that shows a mislabelled record to be bibliographic.
	rewrites := collect.Filter(repairs, func(c Change) bool { return c.New != nil })
	if len(rewrites) > 0 && p.keepsMeaning(rewrites, recorded) {
		return rewrites
	}
	return nil
}

// repair returns a change with no rules if the field needs none that can be made.
func (p planner) repair(field *marc.Field, raised []Rule) Change {
	if isEmptyField(field) {
		return Change{Edit: marc.Edit{Old: field.Clone()}, Rules: []Rule{EmptyField}}
	}
	if len(raised) == 0 {
		return Change{}
	}
	change := Change{Edit: marc.Edit{Old: field.Clone(), New: field.Clone()}}
	try := func(rule Rule, mend func(*marc.Field) bool) {
		if slices.Contains(raised, rule) && mend(change.New) {
			change.Rules = append(change.Rules, rule)
		}
	}
	sources := sourceMender{marc21: p.class.MARC21, finder: p.options.Wording.labels().Finder(p.class.Language)}
	try(ShiftedCode, unshift)
	try(MissingSource, sources.add)
	try(WrongSource, sources.correct)
	return change
}

// doubtOf looks at a 182 with no $2. Some letters, such as g, mean one thing in
// RDA and another in ISBD, and a cataloguer may have put ISBD's in the wrong subfield.
func (p planner) doubtOf(field *marc.Field) (doubt Finding, ok bool) {
	if field.Tag != coded.Media {
		return Finding{}, false
	}
	for _, subfield := range field.Subfields {
		code := coded.Code(subfield.Value)
		if coded.Lower(subfield.Code) != 'c' {
			continue
		}
		inRDA, _ := codes.ParseRDAMedia(code)
		inISBD, _ := codes.ParseMediaType(code)
		isAmbiguous := inRDA != 0 && inISBD != 0 && inISBD.RDAMedia() != inRDA
		if isAmbiguous && !p.showsMedia(inRDA, inISBD.RDAMedia()) {
			doubt = leftover(MissingSource, "finding.ambiguous-media", code, inRDA, inISBD)
			doubt.Tag = field.Tag
			doubt.Subfield = subfield.Code
			doubt.Value = strings.Clone(code)
			return doubt, true
		}
	}
	return Finding{}, false
}

// showsMedia reports whether the record shows one media type and not its rival,
// without its 182s that lack a source: by its other coded fields or, if they give
// none, by its type.
func (p planner) showsMedia(media, rival codes.RDAMedia) bool {
	rest := p.input
	isRDACode := func(s marc.Subfield) bool { return coded.Lower(s.Code) == 'c' && s.Value != "" }
	rest.fields = collect.Filter(p.fields, func(field marc.Field) bool {
		hasSource := coded.Code(field.Subfield('2')) != ""
		return field.Tag != coded.Media || hasSource || !slices.ContainsFunc(field.Subfields, isRDACode)
	})
	// A 182 may have ISBD's code beside the doubtful one.
	for _, field := range p.fields {
		if isbd := field.Subfield('a'); field.Tag == coded.Media && isbd != "" {
			alone := marc.Field{Tag: field.Tag, Subfields: []marc.Subfield{{Code: 'a', Value: isbd}}}
			rest.fields = append(rest.fields, alone)
		}
	}
	others := rest.describeRecorded(p.options)
	if given := slices.Concat(others.RDAMedia, others.mediaOfCarriers()); len(given) > 0 {
		return hasCode(given, media) && !hasCode(given, rival)
	}
	label := strings.Repeat(" ", coded.RecordTypeAt) + string(rune(p.class.Type))
	byType := Describe(&marc.Record{Label: label, Flavour: marc.UNIMARC}, Options{Infer: true})
	return hasCode(byType.RDAMedia, media)
}
