package rdfexport

import (
	"cmp"
	"hash/maphash"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// An owner is what tells the record that has a subject from another record. It
// is kept for every record of a run, so it has hashes, which are 0 for no value.
type owner struct {
	source, kohaKey uint32
	kind            uint8
}

var ownerSeed = maphash.MakeSeed()

func ownerOf(record *marc.Record, kind marc.Kind) owner {
	return owner{
		source:  shortHash(record.Source),
		kohaKey: shortHash(record.Text(rule.KohaKey.Tag, rule.KohaKey.Subfield)),
		kind:    uint8(kind),
	}
}

func shortHash(value string) uint32 {
	if value == "" {
		return 0
	}
	return max(uint32(maphash.String(ownerSeed, value)), 1)
}

// conflictWith returns what to say of two records, or "" if they may be versions of one.
func (o owner) conflictWith(earlier owner) message.Key {
	differ := func(a, b uint32) bool { return a != 0 && b != 0 && a != b }
	switch {
	case o.kind != earlier.kind:
		return "export.duplicate-kind"
	case differ(o.kohaKey, earlier.kohaKey):
		return "export.duplicate-in-koha"
	case differ(o.source, earlier.source):
		return "export.duplicate-source"
	}
	return ""
}

// claimSubject reports a record whose subject another record has had.
func (w *Writer) claimSubject(item *unimarc.Item[prepared], subject string, kind marc.Kind) {
	claimant := ownerOf(item.Record, kind)
	position, id := item.Position, item.ID
	later(item, func() {
		key := maphash.String(ownerSeed, subject)
		earlier, isTaken := w.owners[key]
		if conflict := claimant.conflictWith(earlier); isTaken && conflict != "" {
			w.reportDuplicate(position, id, conflict.Text(text.Clip(subject, longestQuotedIRI)))
		} else {
			// A version that lacks a value must not hide the next conflict.
			claimant.source = cmp.Or(claimant.source, earlier.source)
			claimant.kohaKey = cmp.Or(claimant.kohaKey, earlier.kohaKey)
		}
		w.owners[key] = claimant
	})
}

const longestQuotedIRI = 200

func (w *Writer) reportDuplicate(position marc.Position, id string, why message.Text) {
	w.job.Summary.Warnings++
	if w.options.Report == nil {
		return
	}
	w.options.Report(unimarc.Finding{
		Rule:     unimarc.DuplicateSubject,
		Record:   position,
		ID:       id,
		Position: -1,
		Message:  marc.Message(why),
	})
}
