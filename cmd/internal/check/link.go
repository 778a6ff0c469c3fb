package check

import (
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

const longestLink = 1000

// A Link leads from a record in the report to the same record in its catalogue. A nil Link leads nowhere.
// Only http and https are allowed, since another scheme could run a script.
type Link struct {
	template iri.Template
}

// ParseLink reads a template such as "https://example.org/record?id={001}".
func ParseLink(source string) (*Link, error) {
	const badLink message.Key = "check.bad-link"
	template, err := iri.ParseTemplate(source)
	if err != nil {
		return nil, badLink.Err(source, err)
	}
	startsWithField := template.Parts[0].Text == ""
	if !startsWithField && !iri.IsHTTP(source) {
		return nil, badLink.Err(source, message.Key("check.only-http").Err())
	}
	return &Link{template: template}, nil
}

// tags returns the fields that the link is made from.
func (l *Link) tags() []string {
	if l == nil {
		return nil
	}
	return collect.Map(l.template.Parts, func(part iri.Part) string { return part.Tag })
}

// to returns the address of a record, or "" if it has none.
func (l *Link) to(record *marc.Record) string {
	if l == nil {
		return ""
	}
	address, missing := l.template.Append(nil, record)
	// If the template starts with a field, the record chooses the scheme.
	if missing != nil || len(address) > longestLink || !iri.IsHTTP(string(address)) {
		return ""
	}
	return string(address)
}
