package coded

import (
	"encoding/binary"

	"github.com/area0-project/area0/marc"
)

// AppendKey appends bytes that are equal for two records only if they have the
// same Class, repairs and fields that count. The identifier is no part of it.
func (c Class) AppendKey(key []byte, r *marc.Record) []byte {
	var flags byte
	for i, set := range [8]bool{
		c.Deleted, c.MARC21, c.Authority, c.Mislabelled, c.Work, c.Expression, c.Holdings, c.Titled,
	} {
		if set {
			flags |= 1 << i
		}
	}
	key = append(key, flags, c.Type)
	key = appendText(key, c.Language)
	key = binary.AppendUvarint(key, uint64(len(r.Repairs)))
	for _, repair := range r.Repairs {
		key = appendText(key, repair.English)
		key = appendText(key, repair.French)
	}
	for i := range r.Fields {
		field := &r.Fields[i]
		if !c.Counts(field.Tag) && !c.HasCode(field) {
			continue
		}
		key = append(key, field.Tag[0], field.Tag[1], field.Tag[2], field.Ind1, field.Ind2)
		key = binary.AppendUvarint(key, uint64(len(field.Subfields)))
		for j := range field.Subfields {
			key = append(key, field.Subfields[j].Code)
			key = appendText(key, field.Subfields[j].Value)
		}
	}
	return key
}

// appendText puts the length first, so that no two lists of texts give one key.
func appendText(key []byte, value string) []byte {
	key = binary.AppendUvarint(key, uint64(len(value)))
	return append(key, value...)
}

// AppendNotes extends a key for a description that has the notes.
func AppendNotes(key []byte, r *marc.Record) []byte {
	key = binary.AppendUvarint(key, uint64(len(r.Notes)))
	for _, note := range r.Notes {
		key = appendText(key, note.English)
	}
	return key
}
