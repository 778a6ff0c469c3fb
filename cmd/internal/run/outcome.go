package run

import "github.com/area0-project/area0/unimarc"

// An Outcome says how a run ended. Its sentences are in the language of the console, and have not been printed.
type Outcome struct {
	// Failed says that an input could not be opened or read to its end. The outputs are then incomplete.
	Failed bool

	// Faulty says that a record was unreadable, or that a strict run had an error finding.
	Faulty bool

	// Changed is the number of records that a fix has changed.
	Changed int

	// SummaryLine accounts for every record: "13 records: 11 described, 1 not coded, …".
	// It is empty if nothing could be read.
	SummaryLine string

	// Hint suggests inference, if it was off and some records are not coded.
	Hint string

	// MissingPages says where to continue, if the inputs are only some of a server's responses to a search.
	MissingPages string
}

func (p *pass) outcome(summary unimarc.Summary) Outcome {
	outcome := Outcome{
		Failed:       p.someFailed,
		Faulty:       summary.Unreadable > 0 || p.Strict && summary.Errors > 0,
		MissingPages: p.responses.missing(p.Console.Language),
	}
	if p.someRead || summary.Records() > 0 {
		outcome.SummaryLine = p.summaryLine(summary)
	}
	if summary.NotCoded > 0 && !p.Describe.Infers() {
		outcome.Hint = p.Console.Language.Say("summary.hint")
	}
	return outcome
}

func (p *pass) summaryLine(summary unimarc.Summary) string {
	say := p.Console.Language.Say
	described := say("summary.described", summary.Described)
	if p.Describe.Infers() {
		described = say("summary.inferred", described, summary.Inferred)
	}
	line := say("summary.line",
		say("summary.records", summary.Records()),
		described,
		say("summary.not-coded", summary.NotCoded),
		say("summary.deleted", summary.Deleted),
		say("summary.unreadable", summary.Unreadable),
		say("summary.errors", summary.Errors),
		say("summary.warnings", summary.Warnings))
	if !p.Strict && p.errorFindings > errorsShown {
		line = say("summary.not-shown", line, p.errorFindings-errorsShown)
	}
	return line
}
