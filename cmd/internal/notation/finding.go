package notation

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// Finding returns a finding on one line: its severity, its rule, its place in the record and its message.
// It does not name the record.
func Finding(finding unimarc.Finding, language message.Language) string {
	what := finding.Message.In(string(language))
	if finding.Tag != "" {
		what = language.Say("common.colon", finding.Place(), what)
	}
	kind := Severity(finding.Severity(), language) + " " + string(finding.Rule)
	return text.Line(language.Say("common.colon", kind, what))
}

var severityNames = [...]message.Key{
	unimarc.Note:    "severity.note",
	unimarc.Warning: "severity.warning",
	unimarc.Error:   "severity.error",
}

// Severity returns the name of a severity.
func Severity(severity unimarc.Severity, language message.Language) string {
	return language.Say(severityNames[severity])
}
