package coded

import (
	"encoding/binary"
	"math"

	"github.com/area0-project/area0/marc"
)

// AppendKey appends bytes that are equal for two records only if they have the
// same Class, repairs and fields that count. The identifier is no part of it.
func (c Class) AppendKey(key []byte, r *marc.Record) []byte {
	flags := bit(c.Deleted) | bit(c.MARC21)<<1 | bit(c.Authority)<<2 | bit(c.Mislabelled)<<3 |
		bit(c.Work)<<4 | bit(c.Expression)<<5 | bit(c.Holdings)<<6 | bit(c.Titled)<<7
	key = append(key, flags, c.Type)
	key = appendText(key, c.Language)
	key = binary.AppendUvarint(key, uint64(len(r.Repairs)))
	for _, repair := range r.Repairs {
		key = appendText(key, repair.English)
		key = appendText(key, repair.French)
	}
	for i := range r.Fields {
		field := &r.Fields[i]
		if c.Counts(field.Tag) || c.HasCode(field) {
			key = appendField(key, field)
		}
	}
	// No tag starts with a NUL byte, so this marks the end even if the caller appends more.
	return append(key, 0)
}

func bit(isSet bool) byte {
	if isSet {
		return 1
	}
	return 0
}

func appendField(key []byte, field *marc.Field) []byte {
	key = append(key, field.Tag[0], field.Tag[1], field.Tag[2], field.Ind1, field.Ind2)
	key = binary.AppendUvarint(key, uint64(len(field.Subfields)))
	for _, subfield := range field.Subfields {
		// Nearly every length fits in a byte, and then takes no step of its own.
		size := min(len(subfield.Value), math.MaxUint8)
		key = append(key, subfield.Code, byte(size))
		if size == math.MaxUint8 {
			key = binary.AppendUvarint(key, uint64(len(subfield.Value)))
		}
		key = append(key, subfield.Value...)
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
