// Package repair mends the faults of a coded field that can be mended in only
// one way. Its functions change the field that they are given.
package repair

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
)

// IsEmpty reports whether a field has nothing but links, a source and blanks,
// so that removing it loses nothing.
func IsEmpty(field *marc.Field) bool {
	return field.Value == "" && !slices.ContainsFunc(field.Subfields, func(s marc.Subfield) bool {
		return s.Code != '2' && coded.Code(s.Value) != "" && !isLink(field.Tag, s)
	})
}

// isLink is false for text in the subfield of a link, and for MARC 21's $6, which an 880 depends on.
func isLink(tag string, s marc.Subfield) bool {
	isMARC21 := coded.Class{MARC21: true}.Counts(tag)
	switch {
	case s.Code == '8':
		digits, _ := coded.ReadFieldLink(s.Value)
		return digits != "" && strings.Trim(digits, "0123456789") == ""
	case isMARC21:
		return s.Code == '3'
	}
	_, isNumber := coded.ReadLink(s.Value)
	return coded.IsLink(s.Code) && isNumber
}

// Unshift rewrites a $b such as "xxe" as it is read, "xxxe##", and reports
// whether it changed one.
func Unshift(field *marc.Field) (changed bool) {
	for i, s := range field.Subfields {
		q := coded.ReadQualification(s.Value)
		if coded.Lower(s.Code) != 'b' || !q.Shifted || len(q.Invalid) > 0 {
			continue
		}
		code := isbd.Content{Senses: q.Senses}.QualificationCode()
		// A record that writes its blanks as # keeps doing so.
		if !strings.HasSuffix(s.Value, "#") {
			code = strings.ReplaceAll(code, "#", " ")
		}
		field.Subfields[i].Value = code
		changed = true
	}
	return changed
}
