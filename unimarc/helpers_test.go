package unimarc_test

import (
	"strings"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// record builds a record with a 001 from fields separated by ¶. It has no label
// unless a field gives one.
func record(fields string) *marc.Record {
	r := sample.Record(strings.Split("001 test ¶ "+fields, " ¶ ")...)
	if !strings.Contains(fields, "LDR ") {
		r.Label = ""
	}
	return r
}

func describe(fields string) *unimarc.Description {
	return unimarc.Describe(record(fields), unimarc.Options{Notes: true})
}

// label returns a label field with a status and a type of record.
func label(statusAndType string) string {
	return "LDR 00000" + statusAndType + "m0 2200000   450  ¶ "
}

func rules(d *unimarc.Description) []unimarc.Rule {
	var raised []unimarc.Rule
	for _, finding := range d.Findings {
		raised = append(raised, finding.Rule)
	}
	return raised
}

// listed writes codes with a mark for their origin: "txt", "~txt" if it is
// derived, "'txt" if it was typed as a term, and "?txt" if it is inferred.
func listed[T unimarc.Term](values []unimarc.Value[T]) string {
	var parts []string
	for _, value := range values {
		parts = append(parts, mark(value.Origin)+value.Code.String())
	}
	return strings.Join(parts, " ")
}

func contents(d *unimarc.Description) string {
	var parts []string
	for _, content := range d.Contents {
		parts = append(parts, mark(content.Origin)+content.Notation())
	}
	return strings.Join(parts, " ")
}

func mark(origin unimarc.Origin) string {
	return map[unimarc.Origin]string{unimarc.Derived: "~", unimarc.FromText: "'", unimarc.Inferred: "?"}[origin]
}
