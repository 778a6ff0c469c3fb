package harvest

import (
	"hash/maphash"

	"github.com/area0-project/area0/internal/message"
)

// An oai follows the resumption tokens of an OAI-PMH list.
type oai struct {
	first *request
	warn  func(message.Text)

	read  int
	total int // the last completeListSize, or 0

	seed     maphash.Seed
	tokens   map[uint64]bool // the hashes of those that have been sent
	checksum uint32          // of the last page
	idle     int             // pages in a row that were empty, or the same as the one before
}

const noRecordsMatch = "noRecordsMatch"

// oaiErrors holds the codes of the protocol's errors.
var oaiErrors = []string{
	"badArgument", "badResumptionToken", "badVerb", "cannotDisseminateFormat",
	"idDoesNotExist", "noMetadataFormats", noRecordsMatch, "noSetHierarchy",
}

// mostIdlePages ends a list that has new tokens for ever, and no new record.
const mostIdlePages = 1000

func newOAI(first *request, warn func(message.Text)) *oai {
	o := &oai{first: first, warn: warn, seed: maphash.MakeSeed(), tokens: map[uint64]bool{}}
	if token := first.get("resumptionToken"); token != "" {
		warn(message.Key("harvest.starts-at-token").Text())
		o.tokens[maphash.String(o.seed, token)] = true
	}
	return o
}

func (o *oai) progress() (done, total int) { return o.read, o.total }

func (o *oai) accept(p *page) (*request, error) {
	if err := o.check(p); err != nil {
		return nil, err
	}
	o.read += p.records
	if p.total > 0 {
		o.total = p.total
	}
	if p.token == "" {
		o.warnOfEnd(p)
		return nil, nil
	}
	o.tokens[maphash.String(o.seed, p.token)] = true
	// The token stands for the protocol's other parameters. Those of the base URL stay.
	return o.first.without("metadataPrefix", "set", "from", "until").with("resumptionToken", p.token), nil
}

func (o *oai) check(p *page) error {
	if p.problem != nil && p.problem.code == noRecordsMatch && o.isShort() {
		// Far from ending the list, the server has lost it.
		return p.problem.refusal()
	}
	if p.problem != nil {
		return explainOAIError(p.problem)
	}
	if p.verb == "" {
		return errMalformed
	}
	if p.verb != "listrecords" && p.verb != "getrecord" {
		return message.Key("harvest.other-verb").Err()
	}
	if p.token != "" && o.tokens[maphash.String(o.seed, p.token)] {
		return message.Key("harvest.same-token").Err()
	}
	o.idle++
	if p.records > 0 && p.checksum != o.checksum {
		o.idle = 0
	}
	o.checksum = p.checksum
	if o.idle > mostIdlePages {
		return message.Key("harvest.idle").Err(mostIdlePages)
	}
	return nil
}

// explainOAIError returns nil for the error that only says that the list is empty.
func explainOAIError(p *problem) error {
	switch p.code {
	case noRecordsMatch:
		return nil
	case "badResumptionToken":
		return message.Key("harvest.bad-token").Err(p.String())
	case "badVerb":
		return message.Key("common.colon").Err(p.refusal(), message.Key("harvest.other-verb"))
	case "cannotDisseminateFormat":
		return message.Key("harvest.bad-prefix").Err(p.refusal())
	default:
		return p.refusal()
	}
}

// isShort reports whether fewer records have come than the server has announced.
func (o *oai) isShort() bool { return o.read < o.total && o.first.get("resumptionToken") == "" }

// warnOfEnd only warns, since the protocol lets the size of a list be an estimate, and
// a server may give a token before it knows that no record is left.
func (o *oai) warnOfEnd(last *page) {
	switch {
	case o.isShort():
		o.warn(message.Key("harvest.short-list").Text(o.read, o.total))
	case last.problem != nil && o.read > 0 && o.total == 0:
		o.warn(message.Key("harvest.ends-with-no-match").Text(o.read))
	}
}
