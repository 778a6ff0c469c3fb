package harvest

import (
	"cmp"
	"path"
	"slices"
	"strconv"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// An sru follows the pages of an SRU search. It counts the positions itself,
// since Zebra sends no nextRecordPosition and any server may send a short page.
type sru struct {
	request *request // the last one
	warn    func(message.Text)

	position      int    // of the first record that has yet to come, from 1
	total         int    // or unknown
	hasNext       bool   // some page has had a nextRecordPosition
	checksum      uint32 // of the last page
	firstChecksum uint32 // of the first, to which a server may go back at its ceiling
	changed       bool   // the total has changed, and a warning has said so
	isInexact     bool   // some page has said that the total is a minimum or an estimate
	mayHaveEnded  bool   // the last request was only to make sure that no record is left
	refusals      int    // of that request
}

const unknown = -1

// The numbers of some diagnostics.
const systemError, unavailable, outOfRange = "1", "2", "61"

// pageSize is asked for if the URL leaves it to a server, and that sends no record.
const pageSize = 100

func newSRU(first *request, warn func(message.Text)) *sru {
	s := &sru{request: first, warn: warn, position: max(first.number("startRecord"), 1), total: unknown}
	if s.position > 1 {
		warn(message.Key("harvest.starts-at-record").Text(s.position))
	}
	return s
}

func (s *sru) progress() (done, total int) { return s.position - 1, max(s.total, 0) }

func (s *sru) accept(p *marc.Response) (*request, error) {
	s.isInexact = s.isInexact || p.IsTotalInexact
	if s.mayHaveEnded && p.Records == 0 && path.Base(p.DiagnosticCode) == outOfRange {
		return s.acceptOutOfRange(p)
	}
	// A server that has more may go back to its first page at its ceiling, so only the last page again is an end.
	if s.mayHaveEnded && (p.Records == 0 && p.Diagnostic == "" || p.Records > 0 && p.Checksum == s.checksum) {
		*p = marc.Response{} // it has nothing to read
		return nil, nil
	}
	if p.Records == 0 {
		return s.acceptEmpty(p)
	}
	isInDoubt := s.countPositions(p)
	if err := cmp.Or(s.checkPlace(p), s.checkSize(p)); err != nil {
		return nil, err
	}
	s.checksum = p.Checksum
	s.firstChecksum = cmp.Or(s.firstChecksum, p.Checksum)
	s.position += p.Records
	s.refusals = 0
	s.noteTotal(p.Total)
	s.hasNext = s.hasNext || p.Next > 0

	// A total that the records have passed was only an estimate.
	isTotalSure := s.total != unknown && s.position-1 <= s.total && !s.isInexact
	// Past the total, no record is owed: some servers name a next position even on their last page.
	s.mayHaveEnded = s.total != unknown && s.position > s.total
	switch {
	case isTotalSure && s.position <= s.total:
	case isTotalSure && p.Next >= s.position, !isTotalSure && p.Next > 0:
	case s.isInexact && !s.hasNext:
	case isTotalSure, s.hasNext:
		return s.end()
	default:
		return nil, message.Key("harvest.no-total").Err()
	}
	if isInDoubt {
		s.warn(message.Key("harvest.may-repeat").Text(s.position))
	}
	s.request = s.request.with("startRecord", strconv.Itoa(s.position))
	return s.request, nil
}

// acceptOutOfRange takes diagnostic 61 for the end, once it has come too often to be one of those that come at random.
func (s *sru) acceptOutOfRange(p *marc.Response) (*request, error) {
	const enough = 4
	s.refusals++
	if s.refusals < enough {
		return nil, temporary(refusal(p))
	}
	if s.hasNext {
		s.warn(message.Key("harvest.nothing-next").Text(refusal(p)))
	}
	return nil, nil
}

func (s *sru) isComplete() bool { return s.mayHaveEnded && !s.isInexact && s.position-1 == s.total }

// end is the result of accept after the last page.
func (s *sru) end() (*request, error) {
	if read := s.position - 1; read < s.total {
		s.warn(message.Key("harvest.short-list").Text(read, s.total))
	}
	return nil, nil
}

// countPositions makes the Records of a damaged page the number of positions that it
// fills. In doubt it takes the lower number, since to repeat a record is better than to skip one.
func (s *sru) countPositions(p *marc.Response) (isInDoubt bool) {
	if p.Positions == 0 || p.Positions >= p.Records {
		return false
	}
	if announced := p.Next - s.position; p.Positions <= announced && announced <= p.Records {
		p.Records = announced
		return false
	}
	p.Records = p.Positions
	return true
}

// acceptEmpty takes a page with no record. Only the first can be the end of the set.
func (s *sru) acceptEmpty(p *marc.Response) (*request, error) {
	if s.total == unknown && p.Total > 0 {
		s.total = p.Total
	}
	switch {
	case s.mayBeTemporary(p.DiagnosticCode):
		return nil, temporary(refusal(p))
	case p.Diagnostic != "":
		return nil, refusal(p)
	case p.HasTotal && p.Total == 0 && s.total == unknown && !s.hasNext:
		return nil, nil
	case s.total == unknown && !s.hasNext:
		return nil, message.Key("harvest.no-total").Err()
	case s.isBeyondSet():
		return nil, message.Key("harvest.beyond-set").Err(s.position, s.total)
	case s.request.number("maximumRecords") <= 0:
		s.request = s.request.with("maximumRecords", strconv.Itoa(pageSize))
		return s.request, nil
	default:
		return nil, temporary(message.Key("harvest.empty-page").Err(s.position))
	}
}

func (s *sru) isBeyondSet() bool { return s.total != unknown && s.position > s.total }

// mayBeTemporary reports whether the same request may succeed after a diagnostic.
func (s *sru) mayBeTemporary(diagnosticCode string) bool {
	switch path.Base(diagnosticCode) {
	case systemError, unavailable:
		return true
	case outOfRange:
		// Some servers say so at random, of a position within the set.
		return !s.isBeyondSet()
	default:
		return false
	}
}

// checkPlace refuses a page that repeats records or skips some.
func (s *sru) checkPlace(p *marc.Response) error {
	// Some servers count recordPosition within the page.
	countsInSet := p.FirstPosition > 1
	countsFromZero := p.FirstPosition == s.position-1 && p.Next == s.position+p.Records
	switch {
	case p.Checksum == s.checksum, p.Checksum == s.firstChecksum:
		return message.Key("harvest.same-page").Err(s.position)
	case countsInSet && p.FirstPosition != s.position && !countsFromZero:
		return message.Key("harvest.wrong-page").Err(s.position, p.FirstPosition)
	case p.FirstPosition > 0 && p.LastPosition-p.FirstPosition >= p.Records:
		return message.Key("harvest.gap").Err(p.FirstPosition, p.LastPosition)
	default:
		return nil
	}
}

// checkSize refuses a page by which the set is only a part of what matches.
func (s *sru) checkSize(p *marc.Response) error {
	const unsureParts, validParts, tooManyHits = "58", "59", "60"
	if slices.Contains([]string{unsureParts, validParts, tooManyHits}, path.Base(p.DiagnosticCode)) {
		return refusal(p)
	}
	// Cataloguers delete a few records during a harvest, and not a tenth of many.
	const few = 10
	lost := s.total - p.Total
	isCountOfSet := p.Total >= s.position-1+p.Records
	if isCountOfSet && !s.isInexact && lost > few && lost > s.total/10 {
		return message.Key("harvest.shrank").Err(s.total, p.Total)
	}
	return nil
}

// noteTotal takes the total of a page that has just been counted. Some servers give it on the first page only.
func (s *sru) noteTotal(total int) {
	if total <= 0 || s.total != unknown && total < s.position-1 {
		return
	}
	if s.total != unknown && total != s.total && !s.changed && !s.isInexact {
		s.changed = true
		s.warn(message.Key("harvest.changed").Text(s.total, total))
	}
	s.total = total
}
