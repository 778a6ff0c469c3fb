package rdfexport

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"strings"
	"unicode"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

const urnPrefix = "urn:x-area0:"

// iriTags are the fields in which the BnF, the Sudoc and Koha keep a record's
// own IRI.
var iriTags = []string{"003", "009"}

// A template makes subjects. One with no parts leaves them to the records.
type template struct{ iri.Template }

func newTemplate(options *Options) (template, error) {
	switch {
	case options.Base != "" && options.Subject != "":
		return template{}, message.Key("export.base-and-subject").Err()
	case options.Base != "":
		// With a value after it, so that a base which ends in a port or in % fails.
		if err := iri.Check(options.Base + "x"); err != nil {
			return template{}, message.Key("export.bad-base").Err(options.Base, err)
		}
		return template{iri.Template{Parts: []iri.Part{{Text: options.Base, Tag: "001"}}}}, checkHasHost(options.Base)
	case options.Subject != "":
		t, err := iri.ParseTemplate(options.Subject)
		if err != nil {
			return template{}, message.Key("export.bad-subject").Err(options.Subject, err)
		}
		return template{t}, nil
	}
	return template{}, nil
}

func checkHasHost(base string) error {
	if iri.IsHTTP(base) && strings.HasSuffix(base, "://") {
		return message.Key("export.bad-base").Err(base, message.Key("iri.no-host"))
	}
	return nil
}

// isBase reports whether the template fails only for a record with no 001.
func (t *template) isBase() bool {
	return len(t.Parts) == 1 && t.Parts[0].Tag == "001" && t.Parts[0].Text != ""
}

// ownIRI returns the IRI that a record gives itself, or "".
func ownIRI(record *marc.Record) string {
	for _, tag := range iriTags {
		for i := range record.Fields {
			if record.Fields[i].Tag != tag {
				continue
			}
			if value := record.Fields[i].Text(0); iri.IsHTTP(value) && iri.Check(value) == nil {
				return value
			}
		}
	}
	return ""
}

func appendURN(out []byte, record *marc.Record, id string) []byte {
	out = append(out, urnPrefix...)
	if id != "" {
		return iri.AppendEscaped(out, id)
	}
	// The space after out serves to gather the fields.
	sum := sha256.Sum256(appendFields(out[len(out):], record))
	return hex.AppendEncode(out, sum[:128/8])
}

// appendFields writes what a record says, whichever format it was in. The
// label is left out, since each format has its own lengths in it.
func appendFields(out []byte, record *marc.Record) []byte {
	for i := range record.Fields {
		field := &record.Fields[i]
		// Aleph's sequential format adds this to every record.
		if field.Tag == "FMT" {
			continue
		}
		out = appendValue(appendValue(out, field.Tag), field.Value)
		out = append(out, plainIndicator(field.Ind1), plainIndicator(field.Ind2))
		out = binary.AppendUvarint(out, uint64(len(field.Subfields)))
		for _, subfield := range field.Subfields {
			out = appendValue(append(out, subfield.Code), subfield.Value)
		}
	}
	return out
}

func plainIndicator(c byte) byte {
	if c == 0 || strings.IndexByte(`.#|_^-\`, c) >= 0 || unicode.IsSpace(rune(c)) {
		return ' '
	}
	return c
}

// appendValue treats all white space alike, since line formats do not keep it.
func appendValue(out []byte, value string) []byte {
	value = text.Trim(value)
	if strings.ContainsFunc(value, func(r rune) bool { return r != ' ' && unicode.IsSpace(r) }) {
		value = strings.Map(func(r rune) rune {
			if unicode.IsSpace(r) {
				return ' '
			}
			return r
		}, strings.ReplaceAll(value, "\r\n", " "))
	}
	return append(binary.AppendUvarint(out, uint64(len(value))), value...)
}

type subject struct {
	iri     []byte
	minted  bool
	finding *unimarc.Finding
}

// subject chooses the IRI of a record, and builds it in buffer.
func (t *template) subject(buffer []byte, record *marc.Record, id string) subject {
	s := subject{iri: buffer}
	if id != "" && t.isBase() {
		s.iri = append(iri.AppendEscaped(append(buffer, t.Parts[0].Text...), id), t.Tail...)
		return s
	}
	if len(t.Parts) > 0 {
		var missing *iri.Part
		if s.iri, missing = t.Append(buffer, record); missing == nil {
			return s
		}
		// A record with no 001 has that finding already.
		if id != "" || missing.Tag != "001" {
			s.finding = lacks(missing, record, missing == &t.Parts[0] && missing.Text == "")
		}
	}
	if own := ownIRI(record); own != "" {
		s.iri = append(s.iri, own...)
	} else {
		s.iri, s.minted = appendURN(s.iri, record, id), true
	}
	return s
}

func lacks(p *iri.Part, record *marc.Record, opens bool) *unimarc.Finding {
	finding := &unimarc.Finding{Rule: unimarc.MissingIdentifier, Tag: p.Tag, Subfield: p.Subfield, Position: -1}
	finding.Message = marc.Message(message.Key("finding.the-subject-template").Text())
	if finding.Value = record.Text(p.Tag, p.Subfield); opens && finding.Value != "" {
		finding.Message = marc.Message(message.Key("finding.this-field-opens").Text())
	}
	return finding
}
