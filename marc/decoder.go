package marc

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/charset"
	"github.com/area0-project/area0/internal/scan"
)

const (
	maxRepairs = 20 // for one record; more would say nothing new
	arenaSize  = 16 << 10
)

// A decoder builds records from frames. It holds what the formats share:
// the selection, the character set, the limits and the memory.
type decoder struct {
	source   *source // for its format and encoding, which are fixed once it is open
	whole    func(*Record) bool
	selected *needs
	all      *needs // made when first needed, like only100
	only100  *needs

	needs     *needs
	record    Record
	subfields []Subfield // of all the fields, in order
	failure   *Message
	charset   charset.Decoder
	foreign   bool // a value is not UTF-8, and charset is not known yet

	tags    [1 << 12]string // by tagIndex, once seen
	arena   strings.Builder
	scratch []byte // a value being unescaped
	recoded []byte // a value being converted to UTF-8
}

func newDecoder(s *source, selection Selection) *decoder {
	return &decoder{whole: selection.Whole, selected: newNeeds(selection), source: s}
}

// decode returns a record that is valid until the next call.
func (d *decoder) decode(f *frame) (*Record, *RecordError) {
	if f.failure != nil {
		return nil, &RecordError{f.position, *f.failure}
	}
	d.charset = f.declared
	d.decodeText(f, d.selected)
	if d.failure == nil && d.whole != nil && !d.selected.all && d.whole(&d.record) {
		if d.all == nil {
			d.all = newNeeds(Selection{})
		}
		d.decodeText(f, d.all)
	}
	if d.failure != nil {
		return nil, &RecordError{f.position, *d.failure}
	}
	return &d.record, nil
}

// decodeText looks for the character set only if a wanted value needs one.
func (d *decoder) decodeText(f *frame, n *needs) {
	if d.pass(f, n); !d.foreign || d.failure != nil {
		return
	}
	if d.only100 == nil {
		d.only100 = newNeeds(Selection{Tags: []string{"100"}})
	}
	d.pass(f, d.only100)
	d.charset = charset.Choose(declaredCharsets(&d.record), f.data)
	d.pass(f, n)
}

// declaredCharsets returns the two codes in UNIMARC 100 $a.
func declaredCharsets(r *Record) string {
	const bibliographicAt, authorityAt = 26, 13
	general, at := r.Field("100").Subfield('a'), bibliographicAt
	// An authority's 100 $a has 24 characters; some exports mislabel their books.
	if len(general) < bibliographicAt+4 {
		at = authorityAt
	}
	return general[min(at, len(general)):min(at+4, len(general))]
}

func (d *decoder) pass(f *frame, n *needs) {
	d.record = Record{Fields: d.record.Fields[:0], Repairs: d.record.Repairs[:0], Position: f.position, Deleted: f.deleted}
	d.needs, d.subfields, d.failure, d.foreign = n, d.subfields[:0], nil, false
	if f.repair != nil {
		d.repair(*f.repair)
	}
	if f.deleted && len(f.data) == 0 {
		return
	}
	switch d.source.format {
	case ISO2709:
		d.decodeISO(f.data)
	case XML:
		d.decodeXML(f.data, f.plain)
	case JSON:
		d.decodeJSON(f.data)
	case Lines:
		d.decodeLines(f.data)
	}
}

func (d *decoder) fail(reason Message) {
	if d.failure == nil {
		d.failure = new(reason)
	}
}

// repair notes mended damage. The arguments complete the message.
func (d *decoder) repair(m Message, args ...any) {
	if len(d.record.Repairs) == maxRepairs {
		return
	}
	if len(args) > 0 {
		m = m.with(args...)
	}
	if !slices.Contains(d.record.Repairs, m) {
		d.record.Repairs = append(d.record.Repairs, m)
	}
}

// begin adds a field if it is wanted, and reports whether its content is.
func (d *decoder) begin(tag []byte) bool {
	var level need
	var name string
	if i, ok := numericTag(tag); ok {
		if level = d.needs.numeric[i]; level != needNothing {
			name = d.tags[i]
		}
		if level != needNothing && name == "" {
			name = string(tag)
			d.tags[i] = name
		}
	} else {
		// Aleph's own fields, such as FMT and CAT, are ordinary in its format.
		if d.source.format != Lines || !isCapitals(tag) {
			d.repair(oddTag, excerpt(tag))
		}
		if level = d.needs.other[string(tag)]; d.needs.all {
			level = needContent
		}
		name = d.keep(tag)
	}
	if level == needNothing || !d.hasRoom() {
		return false
	}
	d.record.Fields = append(d.record.Fields, Field{})
	d.field().Tag = name
	return level == needContent
}

func (d *decoder) hasRoom() bool {
	if len(d.record.Fields)+len(d.subfields) >= maxParts {
		d.fail(tooManyParts)
		return false
	}
	return true
}

// field returns the field that was begun last.
func (d *decoder) field() *Field { return &d.record.Fields[len(d.record.Fields)-1] }

func (d *decoder) addSubfield(code byte, value string) {
	if !d.hasRoom() {
		return
	}
	d.subfields = append(d.subfields, Subfield{code, value})
	field, end := d.field(), len(d.subfields)
	field.Subfields = d.subfields[end-len(field.Subfields)-1 : end : end]
}

// text returns raw as a string in UTF-8 and NFC.
func (d *decoder) text(raw []byte) string {
	if scan.IsASCII(raw) {
		return d.keep(raw)
	}
	return d.composed(d.toUTF8(raw))
}

func (d *decoder) composed(text []byte) string {
	if norm.NFC.QuickSpan(text) < len(text) {
		text = norm.NFC.Bytes(text)
	}
	return d.keep(text)
}

// toUTF8 returns bytes that are valid until the next call.
func (d *decoder) toUTF8(raw []byte) []byte {
	decode := d.source.encoding.narrow
	if decode == nil {
		if utf8.Valid(raw) || charset.IsDamagedUTF8(raw) {
			return raw
		}
		if decode = d.charset; decode == nil {
			d.foreign = true
			return raw
		}
	}
	d.recoded = decode(d.recoded[:0], raw)
	return d.recoded
}

// keep copies text into a block that is shared with other strings and never
// written again, so that a string costs no allocation of its own.
func (d *decoder) keep(text []byte) string {
	if d.arena.Cap()-d.arena.Len() < len(text) {
		d.arena = strings.Builder{}
		d.arena.Grow(max(arenaSize, len(text)))
	}
	start := d.arena.Len()
	d.arena.Write(text)
	return d.arena.String()[start:]
}

func isControlTag(tag []byte) bool { return len(tag) == 3 && tag[0] == '0' && tag[1] == '0' }

func isCapitals(tag []byte) bool {
	return len(tag) == 3 && tag[0]-'A' < 26 && !slices.ContainsFunc(tag, func(c byte) bool { return c-'A' >= 26 && !isDigit(c) })
}
