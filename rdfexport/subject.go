package rdfexport

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// A namer gives each record its IRIs: its subject, and its links.
type namer struct {
	template   iri.Template // with no parts if the options have neither a Subject nor a Base
	authority  iri.Template // the same as template, if the options have no AuthoritySubject
	work       iri.Template // with no parts if records have no work
	withSource bool
}

func newNamer(options *Options) (n namer, err error) {
	n.withSource = options.Profiles&ProfileSource != 0
	switch {
	case options.Base != "" && options.Subject != "":
		return n, badOption("Base", "export.base-and-subject")
	case options.Base != "":
		if err := checkBase(options.Base); err != nil {
			return n, err
		}
		n.template.Parts = []iri.Part{{Text: options.Base, Tag: "001"}}
	case options.Subject != "":
		if n.template, err = iri.ParseTemplate(options.Subject); err != nil {
			return n, badOption("Subject", "export.bad-subject", options.Subject, err)
		}
	}
	if err := n.setAuthority(options); err != nil {
		return n, err
	}
	if options.WorkSubject == "" {
		return n, nil
	}
	if n.work, err = iri.ParseTemplate(options.WorkSubject); err != nil {
		return n, badOption("WorkSubject", "export.bad-work-subject", options.WorkSubject, err)
	}
	if options.Profiles&ProfileBIBFRAME == 0 {
		return n, &OptionError{Option: "WorkSubject", Err: ErrNoBIBFRAME}
	}
	return n, nil
}

func (n *namer) setAuthority(options *Options) (err error) {
	option, source := "Subject", options.Subject
	n.authority = n.template
	if options.AuthoritySubject != "" {
		option, source = "AuthoritySubject", options.AuthoritySubject
		if n.authority, err = iri.ParseTemplate(source); err != nil {
			return badOption(option, "export.bad-authority-subject", source, err)
		}
	}
	namesOtherField := slices.ContainsFunc(n.authority.Parts, func(part iri.Part) bool { return part.Tag != "001" })
	if namesOtherField && options.Profiles&ProfileLinks != 0 {
		return badOption(option, "export.links-need-001", source)
	}
	return nil
}

// hasOneTemplate reports whether a book and an authority record with the same identifier get the same IRI.
func (n *namer) hasOneTemplate() bool {
	// A field that opens a template holds a whole IRI, which no other record has.
	startsWithText := len(n.template.Parts) > 0 && n.template.Parts[0].Text != ""
	return startsWithText && slices.Equal(n.template.Parts, n.authority.Parts) && n.template.Tail == n.authority.Tail
}

func checkBase(base string) error {
	// With a value after it, so that a base which ends in a port or in % fails.
	if err := iri.Check(base + "x"); err != nil {
		return badOption("Base", "export.bad-base", base, err)
	}
	// After "http://", that value passed for a host.
	if iri.IsHTTP(base) && strings.HasSuffix(base, "://") {
		return badOption("Base", "export.bad-base", base, message.Key("iri.no-host"))
	}
	return nil
}

// isBase reports whether a template starts with text and names only the 001.
// It then fails only for a record that has no 001.
func isBase(template iri.Template) bool {
	return len(template.Parts) == 1 && template.Parts[0].Tag == "001" && template.Parts[0].Text != ""
}

// A subject is the IRI that was chosen for a record.
type subject struct {
	iri     []byte
	isURN   bool             // made up, for want of anything better
	finding *unimarc.Finding // why the template was not used, or nil
}

// subject chooses the IRI of a record whose 001 is id, and builds it in buffer.
func (n *namer) subject(buffer []byte, record *marc.Record, id string, kind unimarc.Kind) subject {
	s := subject{iri: buffer}
	template := &n.template
	if kind != unimarc.Bibliographic {
		template = &n.authority
	}
	if len(template.Parts) > 0 {
		var missing *iri.Part
		s.iri, missing = template.Append(s.iri, record)
		if missing == nil {
			return s
		}
		// A record with no 001 has a finding for that already.
		if id != "" || missing.Tag != "001" {
			s.finding = subjectFinding(missing, record)
		}
	}
	if own := ownIRI(record); own != "" {
		s.iri = append(s.iri, own...)
		return s
	}
	s.iri = appendURN(s.iri, record, id)
	s.isURN = true
	return s
}

// subjectFinding reports the part of the template that a record could not fill.
func subjectFinding(part *iri.Part, record *marc.Record) *unimarc.Finding {
	// A field that opens the template may be there, and yet hold no IRI.
	if record.Text(part.Tag, part.Subfield) != "" {
		return missingField(part, record, "finding.this-field-opens")
	}
	return missingField(part, record, "finding.the-subject-template")
}

func missingField(part *iri.Part, record *marc.Record, key message.Key) *unimarc.Finding {
	return &unimarc.Finding{
		Rule:     unimarc.MissingIdentifier,
		Tag:      part.Tag,
		Subfield: part.Subfield,
		Position: -1, // the whole value
		Value:    record.Text(part.Tag, part.Subfield),
		Message:  marc.Message(key.Text()),
	}
}

// iriTags are the fields in which the BnF, the Sudoc and Koha keep a record's own IRI.
var iriTags = []string{"003", "009"}

// ownIRI returns the IRI that a record gives itself, or "".
func ownIRI(record *marc.Record) string {
	for _, tag := range iriTags {
		for i := range record.Fields {
			field := &record.Fields[i]
			if field.Tag != tag {
				continue
			}
			if value := field.Text(0); iri.IsHTTP(value) && iri.Check(value) == nil {
				return value
			}
		}
	}
	return ""
}
