package notation

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/unimarc"
)

// Finding returns a finding on one line for a terminal: its severity, its rule, its place in the record,
// its message, and any command or flag that helps. It does not name the record.
func Finding(finding unimarc.Finding, language message.Language) string {
	what := Message(finding, language)
	const mostNamed = 30 // a message names all the codes of a shorter list
	switch {
	case finding.Rule == unimarc.UnknownTerm && finding.List != "", len(finding.Choices()) > mostNamed:
		what = language.Say("finding.see-list", what, finding.List)
	case finding.Rule == unimarc.DuplicateSubject:
		what = language.Say("finding.see-flag", what, "--subject, --authority-subject")
	case finding.Rule == unimarc.UndecodedTitle:
		what = language.Say("finding.see-flag", what, "--encoding")
	}
	kind := Severity(finding.Severity(), language) + " " + string(finding.Rule)
	return text.Line(language.Say("common.colon", kind, what))
}

// Message returns the place of a finding in its record, and its message.
func Message(finding unimarc.Finding, language message.Language) string {
	what := finding.Message.In(string(language))
	if finding.Tag == "" {
		return what
	}
	return language.Say("common.colon", finding.Place(), what)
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
