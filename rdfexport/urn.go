package rdfexport

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"strings"
	"unicode"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

const (
	urnPrefix = "urn:x-area0:"
	hashSize  = 16 // how many bytes of a SHA-256 go into a URN
)

// appendURN appends the subject of last resort: a URN with the record's 001 or,
// if it has none, with a hash of its fields.
func appendURN(out []byte, record *marc.Record, id string) []byte {
	out = append(out, urnPrefix...)
	if id != "" {
		return iri.AppendEscaped(out, id)
	}
	// The spare capacity of out holds the fields until they are hashed, which saves an allocation.
	fields := appendFields(out[len(out):], record)
	sum := sha256.Sum256(fields)
	return hex.AppendEncode(out, sum[:hashSize])
}

// appendFields writes what a record says, in the same bytes whichever format it
// was in. The label is left out, since each format has its own lengths in it.
//
// Users store the subjects that come from these bytes, so they must not change.
func appendFields(out []byte, record *marc.Record) []byte {
	for i := range record.Fields {
		field := &record.Fields[i]
		// Aleph's sequential format adds this to every record.
		if field.Tag == "FMT" {
			continue
		}
		out = appendValue(out, field.Tag)
		out = appendValue(out, field.Value)
		out = append(out, plainIndicator(field.Ind1), plainIndicator(field.Ind2))
		out = binary.AppendUvarint(out, uint64(len(field.Subfields)))
		for _, subfield := range field.Subfields {
			out = append(out, subfield.Code)
			out = appendValue(out, subfield.Value)
		}
	}
	return out
}

// plainIndicator returns a space for each way to write a blank indicator.
func plainIndicator(c byte) byte {
	if c == 0 || strings.IndexByte(`.#|_^-\`, c) >= 0 || unicode.IsSpace(rune(c)) {
		return ' '
	}
	return c
}

// appendValue writes a value after its length, so that no two records run
// together into the same bytes. It treats all white space alike, since line
// formats do not keep it.
func appendValue(out []byte, value string) []byte {
	value = text.Trim(value)
	if !text.IsPrintableASCII(value) && strings.ContainsFunc(value, isUnusualSpace) {
		value = strings.ReplaceAll(value, "\r\n", " ")
		value = strings.Map(plainSpace, value)
	}
	out = binary.AppendUvarint(out, uint64(len(value)))
	return append(out, value...)
}

func isUnusualSpace(r rune) bool { return r != ' ' && unicode.IsSpace(r) }

func plainSpace(r rune) rune {
	if unicode.IsSpace(r) {
		return ' '
	}
	return r
}
