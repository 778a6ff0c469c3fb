package unimarc

import (
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/read"
)

// additions returns the fields of the elements that are inferred.
func (p planner) additions(record *marc.Record, d *Description) []Change {
	if !d.HasInferred() {
		return nil
	}
	w := d.writer(p.style)
	w.Beside203 = len(d.typed) > 0
	if d.hasOwnValue() {
		w.RecordLinks = p.recordLinks(record, d)
	}
	var changes []Change
	add := func(fields []marc.Field, evidence []Evidence) {
		for i := range fields {
			changes = append(changes, Change{Edit: marc.Edit{New: &fields[i]}, Evidence: evidence})
		}
	}
	// A value that cannot be written shows when the changed record is read again.
	if evidence := evidenceIn(d.RDAContents); evidence != nil {
		fields, _ := w.ContentFields()
		add(fields, evidence)
	}
	if evidence := evidenceIn(d.RDAMedia); evidence != nil {
		fields, _ := w.MediaFields()
		add(fields, evidence)
	}
	if evidence := evidenceIn(d.RDACarriers); evidence != nil {
		fields, _ := w.CarrierFields()
		add(fields, evidence)
	}
	if evidence := evidenceIn(d.RDAContents); evidence != nil && record.Field(coded.Area0Text) == nil {
		add(w.TextFields(), evidence)
	}
	return changes
}

func evidenceIn[T any](values []Value[T]) []Evidence {
	var all []Evidence
	for _, value := range values {
		if value.Origin == Inferred {
			all = collect.AppendNew(all, value.Evidence)
		}
	}
	return all
}

// recordLinks returns a function that writes link numbers as the record itself does.
func (p planner) recordLinks(record *marc.Record, d *Description) func([]int) []marc.Subfield {
	// MARC 21 asks for no links, and a $3 would narrow what holds for the whole.
	if p.class.MARC21 && len(distinctCodes(d.Media)) <= 1 {
		return func([]int) []marc.Subfield { return nil }
	}
	written := read.LinkSubfields(record, p.class)
	return func(numbers []int) []marc.Subfield {
		var links []marc.Subfield
		for _, number := range numbers {
			link, isWritten := written[number]
			if !isWritten {
				link = styles[p.style].Link(number)
			}
			links = append(links, link)
		}
		return links
	}
}
