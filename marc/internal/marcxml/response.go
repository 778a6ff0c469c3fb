package marcxml

import (
	"bytes"
	"path"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// These bound what is kept of a server's text.
const (
	longestServerText = 64 << 10 // of one element, such as a token
	longestQuote      = 4000
)

// A response gathers what an SRU or OAI-PMH server says around its records. It
// goes by the names of elements, wherever they are, since a stray or a missing
// tag changes the nesting of all that follows it.
type response struct {
	container.Response
	root        string // the name of its element, or "" outside a response
	paged       bool   // the page has a place in a set
	echoedStart int    // the startRecord of the request, as SRU repeats it
	frames      int    // found so far

	// The element whose text is being gathered, or "". Its text ends at its end tag or at the next start tag.
	textOf       string
	text         []byte
	textIsInRoot bool

	// SRU has a recordData for each position, and often a recordPosition. Damage seldom takes both.
	dataElements, positionElements int

	// The open diagnostic of SRU, or error of OAI-PMH.
	code, message []byte
}

const oaiRoot, sruRoot = "oai-pmh", "searchretrieveresponse"

// isResponse recognises the root elements of SRU and OAI-PMH.
func isResponse(name string) bool { return name == sruRoot || name == oaiRoot }

// hasServerText recognises the elements whose text is used.
func hasServerText(name string) bool {
	switch name {
	case "uri", "message", "details", "error",
		"numberofrecords", "nextrecordposition", "recordposition", "startrecord",
		"resultcountprecision", "query", "request", "resumptiontoken", "identifier":
		return true
	}
	return false
}

// enter takes what the start tag of an element says.
func (r *response) enter(name, parent string, t *tag) {
	if hasServerText(name) || !scan.IsBlank(r.text) {
		r.endText()
	}
	if hasServerText(name) {
		r.textOf = name
		r.text = r.text[:0]
		r.textIsInRoot = parent == r.root
	}
	if isResponse(name) || name == "diagnostics" && parent == "" {
		r.root = name
		r.frames = 0
		r.OAI = name == oaiRoot
	}
	switch name {
	case "listrecords", "getrecord":
		r.HasList = true
	case "recorddata":
		r.dataElements++
	case "diagnostics", "diagnostic", "error":
		r.code = bytes.Clone(t.attribute("code"))
		r.message = nil
	case "resumptiontoken":
		r.OAI = r.root != sruRoot
		r.Total, r.HasTotal = number(t.attribute("completelistsize"))
		if cursor := t.attribute("cursor"); cursor != nil {
			r.First = count(cursor) + 1
		}
	case "request":
		// Some servers end a set with no token at all: only the request had one.
		if t.attribute("resumptiontoken") != nil {
			r.paged = true
		}
	}
}

func (r *response) addText(text []byte) {
	room := max(longestServerText-len(r.text), 0)
	r.text = append(r.text, text[:min(len(text), room)]...)
}

// leave ends an element.
func (r *response) leave(name string) {
	if name == r.textOf {
		r.endText()
	}
}

// endText takes what the text of an element says.
func (r *response) endText() {
	name := r.textOf
	r.textOf = ""
	text := bytes.TrimSpace(r.text)
	switch name {
	case "uri":
		r.code = bytes.Clone(text)
	case "message", "details", "error":
		r.addToMessage(text)
	case "numberofrecords":
		// A gateway may also give the count of each database behind it.
		if r.textIsInRoot || !r.HasTotal {
			r.Total, r.HasTotal = number(text)
		}
		r.paged = true
	case "resultcountprecision":
		r.IsTotalInexact = len(text) > 0 && path.Base(string(text)) != "exact"
	case "nextrecordposition":
		r.Next = count(text)
	case "recordposition":
		r.addPosition(count(text))
	case "startrecord":
		r.echoedStart = count(text)
	case "query", "request":
		r.Request = string(text)
	case "resumptiontoken":
		r.Token = string(text)
		r.paged = true
	}
}

func (r *response) addPosition(position int) {
	if r.First == 0 {
		r.First = position
	}
	r.positionElements++
	if r.positionElements == 1 && r.frames <= 1 {
		r.FirstPosition = position
	}
	r.LastPosition = position
}

func (r *response) addToMessage(text []byte) {
	if len(r.message) > 0 && len(text) > 0 {
		r.message = append(r.message, ": "...)
	}
	r.message = append(r.message, text...)
	r.message = r.message[:min(len(r.message), longestServerText)]
}

// number reads a number that is not negative.
func number(text []byte) (n int, ok bool) {
	n, err := strconv.Atoi(string(bytes.TrimSpace(text)))
	if err != nil || n < 0 {
		return 0, false
	}
	return n, true
}

// count returns the number in text, or 0.
func count(text []byte) int {
	n, _ := number(text)
	return n
}

// takeDiagnostic returns the code of the open diagnostic, and all of it on one
// line: "Illegal verb (badVerb)". Both are empty if none is open.
func (r *response) takeDiagnostic() (code, line string) {
	code = string(r.code)
	text := r.message
	if code != "" {
		text = append(text, " ("+code+")"...)
	}
	if !utf8.Valid(text) && !charset.IsDamagedUTF8(text) {
		text = charset.Windows1252(nil, text)
	}
	r.code = nil
	r.message = nil
	return code, strings.Join(strings.Fields(string(text)), " ")
}

// endDiagnostic keeps the first diagnostic that refuses the request.
func (r *response) endDiagnostic() {
	code, line := r.takeDiagnostic()
	// The Sudoc adds this one to its successful responses.
	isHarmless := line == "" || strings.HasSuffix(code, "/1/0")
	if !isHarmless && !r.isRefused() {
		r.DiagnosticCode = code
		r.Diagnostic = line
	}
}

// isRefused reports whether there is a diagnostic. That no record matches is an answer, not a refusal.
func (r *response) isRefused() bool {
	return r.Diagnostic != "" && r.DiagnosticCode != "noRecordsMatch"
}

// complete counts the records of a response that has ended, and places them in their set.
func (r *response) complete() {
	r.Records = r.frames
	r.Positions = max(r.dataElements, r.positionElements)
	if r.FirstPosition > 0 {
		r.Positions = max(r.Positions, r.LastPosition-r.FirstPosition+1)
	}
	r.HasDamagedToken = r.HasDamagedToken && r.Token == ""
	// Some servers answer a search with no hits by saying that its first record is out of range.
	if r.HasTotal && r.Total == 0 && strings.HasSuffix(r.DiagnosticCode, "/1/61") {
		r.Diagnostic = ""
		r.DiagnosticCode = ""
	}
	// These are surer than recordPosition, which some servers count within the page.
	if !r.OAI && r.Next > r.Records {
		r.First = r.Next - r.Records
	} else if r.echoedStart > 0 {
		r.First = r.echoedStart
	}
}

// failure returns why a response has no records, or nil if it has some or is a
// true answer of none.
func (r *response) failure() error {
	if r.Records > 0 {
		return nil
	}
	if r.isRefused() {
		return message.Mark(message.Key("input.refused").Err(r.Diagnostic), container.ErrRefused)
	}
	// The last page of an OAI-PMH set may be empty.
	endsSet := r.OAI && r.Token == ""
	if r.Total > 0 && !endsSet {
		return message.Mark(message.Key("input.hits-only").Err(r.Total), container.ErrRefused)
	}
	return nil
}

// closeResponse reports what a whole response, or a bare diagnostic, comes to.
func (e *envelope) closeResponse(closed *element, b *container.Batch) error {
	r := e.response
	e.response = response{}
	r.complete()
	if e.onResponse != nil {
		e.onResponse(r)
		return nil
	}
	r.Diagnostic = e.quote(r.Diagnostic)
	if e.redact != nil {
		r.Token = e.redact(r.Token)
	}
	if err := r.failure(); err != nil {
		if e.frames == 0 {
			return err
		}
		// Other responses joined to this one keep their records.
		reason := message.Each(func(v message.Language) string { return v.Explain(err) })
		e.yield(container.Failed(reason, closed.position), b)
		return nil
	}
	if r.isRefused() {
		b.Notices = append(b.Notices, message.Key("input.diagnostic").Text(r.Diagnostic))
	}
	if r.paged {
		b.Pages = append(b.Pages, r.Page)
	}
	return nil
}

// closeDiagnostic ends an element of a diagnostic, which is about one record or the request.
func (e *envelope) closeDiagnostic(closed *element, b *container.Batch) {
	inRecord := e.openRecords > 0 || e.packed
	switch {
	case inRecord && closed.name == "diagnostic":
		_, line := e.response.takeDiagnostic()
		e.yield(container.Failed(message.Key("marc.server-said").Text(e.quote(line)), closed.position), b)
	case !inRecord && (closed.name != "error" || e.response.OAI):
		e.response.endDiagnostic()
	}
}

// quote returns a server's words as a message may show them.
func (e *envelope) quote(words string) string {
	if e.redact != nil {
		words = e.redact(words)
	}
	return text.Clip(words, longestQuote)
}
