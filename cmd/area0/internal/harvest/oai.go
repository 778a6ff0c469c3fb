package harvest

import (
	"hash/maphash"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// An oai follows the resumption tokens of an OAI-PMH list.
type oai struct {
	first *request
	warn  func(message.Text)

	read  int
	total int // the last completeListSize, or 0

	seed   maphash.Seed
	tokens map[uint64]bool // the hashes of those that have been sent
}

const noRecordsMatch = "noRecordsMatch"

func newOAI(first *request, warn func(message.Text)) *oai {
	o := &oai{first: first, warn: warn, seed: maphash.MakeSeed(), tokens: map[uint64]bool{}}
	if token := first.get("resumptionToken"); token != "" {
		warn(message.Key("harvest.starts-at-token").Text())
		o.tokens[maphash.String(o.seed, token)] = true
	}
	return o
}

func (o *oai) progress() (done, total int) { return o.read, o.total }

func (*oai) isComplete() bool { return false } // only a page with no token says so

func (o *oai) accept(p *marc.Response) (*request, error) {
	if err := o.check(p); err != nil {
		return nil, err
	}
	o.read += p.Records
	if p.Total > 0 {
		o.total = p.Total
	}
	if p.Token == "" {
		o.warnOfEnd(p)
		return nil, nil
	}
	o.tokens[maphash.String(o.seed, p.Token)] = true
	// The token stands for the protocol's other parameters. Those of the base URL stay.
	return o.first.without("metadataPrefix", "set", "from", "until").with("resumptionToken", p.Token), nil
}

func (o *oai) check(p *marc.Response) error {
	if p.DiagnosticCode == noRecordsMatch && o.isShort() {
		// Far from ending the list, the server has lost it.
		return refusal(p)
	}
	if p.Diagnostic != "" {
		return explainOAIError(p)
	}
	if p.HasDamagedToken {
		return message.Key("harvest.damaged-token").Err()
	}
	if p.Records == 0 && !p.HasList {
		return o.whyNoList()
	}
	if p.Token != "" && o.tokens[maphash.String(o.seed, p.Token)] {
		return message.Key("harvest.same-token").Err()
	}
	return nil
}

func (o *oai) whyNoList() error {
	if o.read > 0 {
		return errMalformed
	}
	return message.Key("harvest.other-verb").Err()
}

// explainOAIError returns nil for the error that only says that the list is empty.
func explainOAIError(p *marc.Response) error {
	switch p.DiagnosticCode {
	case noRecordsMatch:
		return nil
	case "badResumptionToken":
		return message.Key("harvest.bad-token").Err(p.Diagnostic)
	case "badVerb":
		return message.Key("common.colon").Err(refusal(p), message.Key("harvest.other-verb"))
	case "cannotDisseminateFormat":
		return message.Key("harvest.bad-prefix").Err(refusal(p))
	default:
		return refusal(p)
	}
}

// isShort reports whether fewer records have come than the server has announced.
func (o *oai) isShort() bool { return o.read < o.total && o.first.get("resumptionToken") == "" }

// warnOfEnd only warns, since the protocol lets the size of a list be an estimate, and
// a server may give a token before it knows that no record is left.
func (o *oai) warnOfEnd(last *marc.Response) {
	switch {
	case o.isShort():
		o.warn(message.Key("harvest.short-list").Text(o.read, o.total))
	case last.Diagnostic != "" && o.read > 0 && o.total == 0:
		o.warn(message.Key("harvest.ends-with-no-match").Text(o.read))
	}
}
