package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// A Change is one edit of a record, and the reason for it.
type Change struct {
	marc.Edit
	Rules    []Rule     // of the findings that it mends; none for a field that is added
	Evidence []Evidence // for a field that is added
}

// Mends reports whether the change does away with a finding of its record.
func (c Change) Mends(f Finding) bool {
	if c.Old == nil {
		return f.Rule == NotCoded
	}
	return f.Tag == c.Old.Tag && f.Occurrence == c.Occurrence && (c.New == nil || slices.Contains(c.Rules, f.Rule))
}

// Changes returns the repairs of a record that have one reading: a missing or
// wrong $2, a shifted $b and an empty field. If the options infer, it adds the
// missing fields in a style, or as 336, 337 and 338 to a MARC 21 record.
//
// After them the record says what it said before, with what was inferred.
func Changes(record *marc.Record, options Options, in Style) []Change {
	class := coded.Classify(record)
	s := scanners.Get().(*evidence.Scanner)
	defer scanners.Put(s)
	options.scan(s, record, class)
	return planner{class, s.Clues, options, in}.plan(record)
}

// A planner decides the changes of the records that share a class and clues.
type planner struct {
	class   coded.Class
	clues   []evidence.Clue
	options Options
	style   Style
}

func (p planner) plan(record *marc.Record) []Change {
	p.options.Notes, p.options.NoDerive = false, false
	if p.class.MARC21 {
		p.style = StyleMARC21
	} else if p.style == StyleMARC21 || p.style.check() != nil {
		p.style = StyleUNIMARC
	}
	d := describe(record, p.class, p.clues, p.options)
	repairs := p.repairs(record, d)
	added := p.additions(record, d)
	if len(added) > 0 && p.keeps(record, slices.Concat(repairs, added), d) {
		return slices.Concat(repairs, added)
	}
	if len(repairs) == 0 {
		return nil
	}
	own := describe(record, p.class, nil, p.options)
	// An empty 181 may be all that shows a mislabelled record to be bibliographic.
	for _, changes := range [][]Change{repairs, slices.DeleteFunc(slices.Clone(repairs), func(c Change) bool { return c.New == nil })} {
		if len(changes) > 0 && (planner{class: p.class, options: p.options, style: p.style}).keeps(record, changes, own) {
			return changes
		}
	}
	return nil
}

// keeps reads the record as it would be after the changes. It must be of the
// same kind, say what is wanted, and need nothing more.
func (p planner) keeps(record *marc.Record, changes []Change, want *Description) bool {
	after := &marc.Record{Label: record.Label, Flavour: record.Flavour, Kind: record.Kind}
	seen := map[string]int{}
	for _, field := range record.Fields {
		seen[field.Tag]++
		i := slices.IndexFunc(changes, func(c Change) bool { return c.Old != nil && c.Old.Tag == field.Tag && c.Occurrence == seen[field.Tag] })
		if i < 0 {
			after.Fields = append(after.Fields, field)
		} else if changes[i].New != nil {
			after.Fields = append(after.Fields, *changes[i].New)
		}
	}
	for _, change := range changes {
		if change.Old == nil {
			after.Fields = append(after.Fields, *change.New)
		}
	}
	class := coded.Classify(after)
	if class.MARC21 != p.class.MARC21 || class.Authority != p.class.Authority {
		return false
	}
	got := describe(after, class, nil, p.options)
	return sameValues(got, want, styles[p.style].carriers == noCarriers) && errorsIn(got) <= errorsIn(want) &&
		len(p.additions(after, describe(after, class, p.clues, p.options))) == 0
}

func errorsIn(d *Description) (errors int) {
	for _, finding := range d.Findings {
		if finding.Severity() == Error {
			errors++
		}
	}
	return errors
}

func sameValues(a, b *Description, carriersAside bool) bool {
	return sameCodes(a.RDAContents, b.RDAContents) && sameCodes(a.RDAMedia, b.RDAMedia) && sameCodes(a.Media, b.Media) &&
		(carriersAside || sameCodes(a.RDACarriers, b.RDACarriers)) && a.Area0(lang.English) == b.Area0(lang.English)
}

func sameCodes[T listed](a, b []Value[T]) bool {
	return slices.Equal(slices.Compact(slices.Sorted(codesOf(a))), slices.Compact(slices.Sorted(codesOf(b))))
}

func (p planner) repairs(record *marc.Record, d *Description) (changes []Change) {
	done := map[place]bool{}
	for _, finding := range d.Findings {
		field := place{tag: finding.Tag, position: finding.Occurrence}
		if finding.Occurrence == 0 || done[field] {
			continue
		}
		done[field] = true
		old := record.Occurrence(finding.Tag, finding.Occurrence).Clone()
		var raised []Rule
		for _, other := range d.Findings {
			if other.Tag == finding.Tag && other.Occurrence == finding.Occurrence {
				raised = collect.AppendNew(raised, other.Rule)
			}
		}
		if change := p.repair(old, raised); len(change.Rules) > 0 {
			change.Occurrence = finding.Occurrence
			changes = append(changes, change)
		}
	}
	return changes
}

func (p planner) repair(old *marc.Field, raised []Rule) Change {
	if slices.Contains(raised, EmptyField) {
		if slices.ContainsFunc(old.Subfields, saysSomething) || old.Value != "" {
			return Change{}
		}
		return Change{Edit: marc.Edit{Old: old}, Rules: []Rule{EmptyField}}
	}
	change := Change{Edit: marc.Edit{Old: old, New: old.Clone()}}
	if slices.Contains(raised, ShiftedCode) && unshift(change.New) {
		change.Rules = append(change.Rules, ShiftedCode)
	}
	for _, rule := range []Rule{MissingSource, WrongSource} {
		if slices.Contains(raised, rule) && p.mendSources(change.New, rule) {
			change.Rules = append(change.Rules, rule)
		}
	}
	return change
}

// saysSomething reports whether a subfield is more than a link, a source or blanks.
func saysSomething(s marc.Subfield) bool {
	return strings.IndexByte("62P8", s.Code) < 0 && coded.Code(s.Value) != ""
}

func unshift(field *marc.Field) (changed bool) {
	for i, s := range field.Subfields {
		if q := coded.ReadQualification(s.Value); coded.Lower(s.Code) == 'b' && q.Shifted && len(q.Invalid) == 0 {
			// A record that writes its blanks as # keeps doing so.
			blank := " "
			if strings.HasSuffix(s.Value, "#") {
				blank = "#"
			}
			field.Subfields[i].Value, changed = strings.ReplaceAll(Content{Senses: q.Senses}.qualificationCode(), "#", blank), true
		}
	}
	return changed
}

// mendSources sets each $2 whose codes were all read from one list.
func (p planner) mendSources(field *marc.Field, rule Rule) (changed bool) {
	governing, element := coded.SourceIndexes(field), coded.ElementOf(field.Tag)
	for _, at := range slices.Compact(slices.Clone(governing)) {
		var right []string
		last := 0
		for i, s := range field.Subfields {
			if source, isCode := p.sourceOf(field.Tag, s); isCode && governing[i] == at {
				right, last = collect.AppendNew(right, source), i
			}
		}
		if len(right) != 1 || right[0] == "" {
			continue
		}
		empty := slices.IndexFunc(field.Subfields, func(s marc.Subfield) bool { return s.Code == '2' })
		switch {
		case at >= 0 && rule == WrongSource && isWrongSource(coded.ReadSource(field.Subfields[at].Value), element, right[0]):
			if _, language, ok := strings.Cut(field.Subfields[at].Value, "/"); ok {
				right[0] += "/" + language
			}
			field.Subfields[at].Value = right[0]
		case at >= 0 || rule != MissingSource:
			continue
		case empty >= 0:
			field.Subfields[empty].Value = right[0]
		default:
			field.Subfields = slices.Insert(field.Subfields, last+1, subfield('2', right[0]))
		}
		changed = true
	}
	return changed
}

// sourceOf returns the $2 of the list that a subfield is read from, or "" for a
// code that is in none. A term that is not known is no code.
func (p planner) sourceOf(tag string, s marc.Subfield) (source string, isCode bool) {
	element, letter, code := coded.ElementOf(tag), coded.Lower(s.Code), coded.Code(strings.TrimSuffix(strings.TrimSpace(s.Value), "."))
	switch terms := p.options.Wording.labels().Finder(p.class.Language); {
	case code == "":
		return "", false
	case p.class.MARC21 && letter == 'a':
		term, _ := terms.RDA(element, code)
		return element.Source(), term != nil
	case p.class.MARC21 && letter != 'b', !p.class.MARC21 && letter != 'c' && (letter != 'a' || element != coded.CarrierElement):
		return "", false
	case rdaSlot(element).Find(code) != nil:
		return element.Source(), true
	case tag == coded.Carrier && rdafrCarrierSlot.Find(code) != nil:
		return coded.FrenchCarrierSource, true
	}
	return "", true
}

// additions returns the fields of the elements that are inferred.
func (p planner) additions(record *marc.Record, d *Description) (changes []Change) {
	if !d.HasInferred() {
		return nil
	}
	s := styles[p.style]
	w := writer{Description: d, style: &s, marc21: p.class.MARC21}
	if len(d.typed) > 0 {
		// The record's own 203 stays its display.
		s.indicator = codes.DisplayIndicatorNotUsed.Code()[0]
	}
	if !d.WithoutInferred().IsEmpty() {
		w.adopted = p.linksOf(record, d, &s)
	}
	write := func(fields func(), evidence []Evidence) {
		if len(evidence) == 0 {
			return
		}
		w.fields = nil
		fields()
		for i := range w.fields {
			changes = append(changes, Change{Edit: marc.Edit{New: &w.fields[i]}, Evidence: evidence})
		}
	}
	write(w.writeContents, evidenceIn(d.RDAContents))
	write(w.writeMedia, evidenceIn(d.RDAMedia))
	write(w.writeCarriers, evidenceIn(d.RDACarriers))
	if record.Field(coded.Area0Text) == nil {
		write(w.writeText, evidenceIn(d.RDAContents))
	}
	return changes
}

func evidenceIn[T any](values []Value[T]) (all []Evidence) {
	for _, value := range values {
		if value.Origin == Inferred {
			all = collect.AppendNew(all, value.Evidence)
		}
	}
	return all
}

// linksOf returns a function that writes links as the record itself does.
func (p planner) linksOf(record *marc.Record, d *Description, s *style) func([]int) []marc.Subfield {
	// MARC 21 asks for no links, and a $3 would narrow what holds for the whole.
	if p.class.MARC21 && len(distinct(codesOf(d.Media))) <= 1 {
		return func([]int) []marc.Subfield { return nil }
	}
	r, written := reading{Description: &Description{}, record: record}, map[int]marc.Subfield{}
	read := r.readLinks
	if p.class.MARC21 {
		read = r.readMARC21Links
	}
	for _, field := range record.Fields {
		if !p.class.Counts(field.Tag) {
			continue
		}
		for _, link := range field.Subfields {
			for _, number := range read(&marc.Field{Tag: field.Tag, Subfields: []marc.Subfield{link}}) {
				if _, known := written[number]; !known {
					written[number] = subfield(link.Code, strings.Clone(link.Value))
				}
			}
		}
	}
	return func(numbers []int) (links []marc.Subfield) {
		for _, number := range numbers {
			if link, known := written[number]; known {
				links = append(links, link)
			} else {
				links = append(links, s.link(number))
			}
		}
		return links
	}
}
