package harvest

import (
	"bufio"
	"bytes"
	"errors"
	"hash/crc32"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/message"
)

// A page is what one whole response of SRU or OAI-PMH says around its records.
type page struct {
	declaration string // <?xml …?>, which gives the encoding of the records
	records     int
	checksum    uint32   // of the records
	total       int      // numberOfRecords or completeListSize; unknown if it has none
	problem     *problem // the first diagnostic or error, or nil

	// SRU
	firstPosition, lastPosition int // the recordPosition of two records, or 0
	nextPosition                int

	// OAI-PMH
	verb  string // the name of the element that holds the answer, in lower case
	token string
}

const unknown = -1

// A problem is a diagnostic of SRU, or an error of OAI-PMH.
type problem struct{ code, message string }

// String returns "Illegal verb (badVerb)".
func (p *problem) String() string {
	return strings.Join(strings.Fields(p.message+" ("+p.code+")"), " ")
}

func (p *problem) refusal() error { return message.Key("harvest.refused").Err(p.String()) }

// A pageScanner reads a page. It goes by the names of elements alone, since servers get namespaces wrong.
type pageScanner struct {
	page
	spool  *spool
	redact func(string) string

	open    []string // the elements around the records, in lower case
	text    string   // of the innermost of them
	current problem  // that is being read

	// The record that is being read, as the protocol wraps it.
	depth      int    // of the elements named record; 0 between records
	record     []byte // what is not yet in the spool
	inPosition bool
}

const (
	mostOpen    = 100      // elements around the records
	longestText = 64 << 10 // of one of them, such as a token
	recordChunk = 256 << 10
)

// scanPage reads a page to its end, and adds its records to a spool.
func scanPage(body io.Reader, records *spool, redact func(string) string) (*page, error) {
	s := pageScanner{page: page{total: unknown}, spool: records, redact: redact}
	tokens := newTokenizer(body)
	for tokens.Scan() {
		ended, err := s.take(tokens.Bytes())
		if err != nil {
			return nil, err
		}
		if ended {
			return &s.page, checkEnd(tokens)
		}
	}
	return nil, whyUnfinished(tokens.Err())
}

// checkEnd reads what follows the root element. That also lets the connection serve the next page.
func checkEnd(tokens tokenizer) error {
	for tokens.Scan() {
		if t := parseTag(tokens.Bytes()); t.is("oai-pmh") || t.is("searchRetrieveResponse") {
			return message.Key("harvest.several-pages").Err()
		}
	}
	return nil
}

func whyUnfinished(err error) error {
	if errors.Is(err, bufio.ErrTooLong) {
		return errMalformed
	}
	if _, ok := errors.AsType[*temporaryError](err); ok {
		return err
	}
	// The connection was closed as if all had come, or the compression is damaged.
	return errCutShort
}

var errMalformed = message.Key("harvest.malformed").Err()

// take reads one token, and reports whether it ends the page.
func (s *pageScanner) take(token []byte) (ended bool, err error) {
	t := parseTag(token)
	startsRecord := s.depth == 0 && t.opens && t.is("record") && s.isInList()
	if s.depth > 0 || startsRecord {
		return false, s.takeInRecord(token, &t)
	}
	switch {
	case t.opens:
		s.enter(&t)
	case t.closes:
	case len(s.open) == 0 && bytes.HasPrefix(token, []byte("<?xml ")):
		s.declaration = string(token)
	case len(s.text) <= longestText:
		s.text += textOf(token)
	}
	if len(s.open) > mostOpen {
		return false, errMalformed
	}
	if !t.closes {
		return false, nil
	}
	// An end tag also closes what was left open in its element.
	at := lastIndex(s.open, t.lowerName())
	if at < 0 {
		return false, nil
	}
	s.open = s.open[:at]
	return at == 0, s.leave(t.lowerName())
}

func lastIndex(names []string, wanted string) int {
	for i, name := range slices.Backward(names) {
		if name == wanted {
			return i
		}
	}
	return -1
}

func (s *pageScanner) isInList() bool {
	return len(s.open) == 2 && slices.Contains([]string{"records", "listrecords", "getrecord"}, s.open[1])
}

func (s *pageScanner) enter(t *tag) {
	name := t.lowerName()
	s.open = append(s.open, name)
	s.text = ""
	switch name {
	case "listrecords", "getrecord", "listidentifiers", "listsets", "listmetadataformats", "identify":
		s.verb = name
	case "error":
		s.current = problem{code: t.attribute("code")}
	case "resumptiontoken":
		s.total = number(t.attribute("completeListSize"))
	}
}

// leave takes the text of an element that has just been closed.
func (s *pageScanner) leave(name string) error {
	text := strings.TrimSpace(s.text)
	inRoot := len(s.open) == 1
	inDiagnostics := slices.Contains(s.open, "diagnostics")
	switch {
	case name == "resumptiontoken" && len(s.text) > longestText:
		return errMalformed
	case name == "resumptiontoken":
		s.token = text
	case name == "numberofrecords" && inRoot:
		s.total = number(text)
	case name == "nextrecordposition" && inRoot:
		s.nextPosition = max(number(text), 0)
	case name == "uri" && inDiagnostics:
		s.current.code = text
	case (name == "message" || name == "details") && inDiagnostics:
		s.current.message = strings.Trim(s.current.message+": "+text, ": ")
	case name == "error" && len(s.open) <= 2: // in the root or, wrongly, in its list
		s.current.message = text
		s.endProblem()
	case name == "diagnostic", name == "diagnostics":
		s.endProblem()
	}
	s.text = ""
	return nil
}

// endProblem keeps the first problem, unless that only says that no record matches.
func (s *pageScanner) endProblem() {
	const longestMessage = 500
	ended := s.current
	s.current = problem{}
	// The Sudoc adds this diagnostic to its successful responses.
	isHarmless := ended == problem{} || strings.HasSuffix(ended.code, "/1/0")
	if isHarmless || s.problem != nil && s.problem.code != noRecordsMatch {
		return
	}
	words := s.redact(ended.message)
	words = strings.ToValidUTF8(words[:min(len(words), longestMessage)], "\uFFFD")
	s.problem = &problem{code: s.redactCode(ended.code), message: words}
}

// redactCode spares the codes that decide what happens next, since a short key may be part of one by chance.
func (s *pageScanner) redactCode(code string) string {
	if strings.HasPrefix(code, "info:srw/diagnostic/") || slices.Contains(oaiErrors, code) {
		return code
	}
	return s.redact(code)
}

// number returns the number in a text, or unknown.
func number(text string) int {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || n < 0 {
		return unknown
	}
	return n
}

// takeInRecord copies a token of a record. It looks at few tags, so that damage inside a record stays there.
func (s *pageScanner) takeInRecord(token []byte, t *tag) error {
	s.record = append(s.record, token...)
	if s.inPosition {
		s.notePosition(number(string(token)))
	}
	s.inPosition = t.opens && t.is("recordPosition")
	switch {
	case t.is("record"):
		if t.opens {
			s.depth++
		}
		if t.closes {
			s.depth--
		}
	case t.closes && (t.is("metadata") || t.is("recordData")):
		// The record inside may lack its end tag.
		s.depth = 1
	}
	if s.depth == 0 {
		s.records++
	} else if len(s.record) < recordChunk {
		return nil
	}
	return s.spoolRecord()
}

func (s *pageScanner) notePosition(position int) {
	s.lastPosition = max(position, 0)
	if s.records == 0 {
		s.firstPosition = s.lastPosition
	}
}

func (s *pageScanner) spoolRecord() error {
	data := s.record
	s.record = s.record[:0]
	// A diagnostic in the place of a record becomes a finding, with the server's words.
	if bytes.Contains(data, []byte("info:srw/diagnostic/")) {
		data = []byte(s.redact(string(data)))
	}
	s.checksum = crc32.Update(s.checksum, crc32.IEEETable, data)
	return s.spool.add(data)
}
