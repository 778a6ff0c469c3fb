package marc

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// An Edit adds, replaces or removes one data field. A field is added after the
// last one that has its tag, or else the nearest tag below.
type Edit struct {
	Old        *Field // as it was read, with all its subfields; nil to add a field
	Occurrence int    // which field with that tag Old is, from 1
	New        *Field // nil to remove the field
}

// An editor turns edits into those of a container. It keeps its memory from one
// record to the next.
type editor struct {
	edits     []container.Edit
	subfields []container.EditedSubfield
}

// prepare takes a function that puts text in the record's encoding.
func (e *editor) prepare(edits []Edit, encode func(string) (string, bool)) ([]container.Edit, error) {
	e.edits, e.subfields = e.edits[:0], e.subfields[:0]
	for i, edit := range edits {
		repeats := func(other Edit) bool {
			return other.Old != nil && other.Old.Tag == edit.Old.Tag && other.Occurrence == edit.Occurrence
		}
		if !edit.isValid() || edit.Old != nil && slices.ContainsFunc(edits[:i], repeats) {
			return nil, message.Key("rewrite.bad-edit").Err()
		}
		var made container.Edit
		var old []Subfield
		if edit.Old != nil {
			old = edit.Old.Subfields
			made = container.Edit{Tag: edit.Old.Tag, Occurrence: edit.Occurrence, Had: len(old), Remove: edit.New == nil}
		}
		if field := edit.New; field != nil {
			first, next := len(e.subfields), 0
			for _, subfield := range field.Subfields {
				value, ok := encode(subfield.Value)
				keep := slices.Index(old[next:], subfield)
				if keep >= 0 {
					keep += next
					next = keep + 1
				} else if !ok || strings.ContainsFunc(subfield.Value, unicode.IsControl) || !utf8.ValidString(subfield.Value) {
					return nil, message.Key("rewrite.encoding").Err(subfield.Value)
				}
				e.subfields = append(e.subfields, container.EditedSubfield{Keep: keep, Code: subfield.Code, Value: value})
			}
			made.Tag, made.Ind1, made.Ind2, made.Subfields = field.Tag, max(field.Ind1, ' '), max(field.Ind2, ' '), e.subfields[first:]
		}
		e.edits = append(e.edits, made)
	}
	return e.edits, nil
}

func (e Edit) isValid() bool {
	if e.New == nil {
		return e.Old != nil && e.Occurrence > 0
	}
	isPlain := func(c byte) bool { return scan.IsDigit(c) || scan.IsLetter(c) }
	tag := e.New.Tag
	return len(tag) == 3 && isPlain(tag[0]) && isPlain(tag[1]) && isPlain(tag[2]) && tag[:2] != "00" && e.New.Value == "" &&
		max(e.New.Ind1, e.New.Ind2) < utf8.RuneSelf && (e.Old == nil || e.Old.Tag == tag && e.Occurrence > 0) &&
		!slices.ContainsFunc(e.New.Subfields, func(s Subfield) bool { return s.Code <= ' ' || s.Code >= utf8.RuneSelf })
}

// encode puts text in the character set of a record.
// XML needs no such thing, since it can refer to any character.
func (b *batch) encode(f *container.Frame, text string) (string, bool) {
	if b.format == XML || scan.IsASCII([]byte(text)) {
		return text, true
	}
	set := b.forced
	if set == nil {
		claimant := newDecoder(Selection{})
		claimant.pass(f, claimant.needs)
		claims := claimsOf(&claimant.record)
		saysUnicode := strings.HasPrefix(claims.Sets, "50") || claims.Sets == "" && !claims.MARC8
		if utf8.Valid(f.Data) && (saysUnicode || !scan.IsASCII(f.Data)) {
			return text, true
		}
		set = charset.Choose(claims, f.Data)
	}
	return charset.Encode(set, text)
}
