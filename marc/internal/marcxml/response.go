package marcxml

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
)

// longestServerText bounds what is kept of the text of one element.
const longestServerText = 4000

// A response gathers what an SRU or OAI-PMH server says around its records.
type response struct {
	page        container.Page
	paged       bool   // the page has a place in a set
	echoedStart int    // the startRecord of the request, as SRU repeats it
	text        []byte // of the open element
	refusal     string // what the server said of the whole request

	// The open diagnostic of SRU, or error of OAI-PMH.
	code, message []byte
}

// isResponse recognises the root elements of SRU and OAI-PMH.
func isResponse(name string) bool { return name == "searchretrieveresponse" || name == "oai-pmh" }

// hasServerText recognises the elements whose text leave uses.
func hasServerText(name string) bool {
	switch name {
	case "uri", "message", "details", "error",
		"numberofrecords", "nextrecordposition", "recordposition", "startrecord",
		"query", "request", "resumptiontoken", "identifier":
		return true
	}
	return false
}

// enter takes what the attributes of an element say.
func (r *response) enter(name string, t *tag) {
	r.text = r.text[:0]
	switch name {
	case "diagnostic", "error":
		r.code = bytes.Clone(t.attribute("code"))
		r.message = nil
	case "resumptiontoken":
		r.page.Total = count(t.attribute("completelistsize"))
		if cursor := t.attribute("cursor"); cursor != nil {
			r.page.First = count(cursor) + 1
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

// leave takes what the text of an element says.
func (r *response) leave(name string) {
	text := bytes.TrimSpace(r.text)
	switch name {
	case "uri":
		r.code = bytes.Clone(text)
	case "message", "details", "error":
		r.addToMessage(text)
	case "numberofrecords":
		r.page.Total = count(text)
		r.paged = true
	case "nextrecordposition":
		r.page.Next = count(text)
	case "recordposition":
		if r.page.First == 0 {
			r.page.First = count(text)
		}
	case "startrecord":
		r.echoedStart = count(text)
	case "query", "request":
		r.page.Request = string(text)
	case "resumptiontoken":
		r.page.Token = string(text)
		r.paged = true
	}
}

func (r *response) addToMessage(text []byte) {
	if len(r.message) > 0 && len(text) > 0 {
		r.message = append(r.message, ": "...)
	}
	r.message = r.message[:min(len(r.message), longestServerText)]
	r.message = append(r.message, text...)
}

// count returns the number in text, or 0 if it has none or a negative one.
func count(text []byte) int {
	n, err := strconv.Atoi(string(bytes.TrimSpace(text)))
	if err != nil {
		return 0
	}
	return max(n, 0)
}

// serverMessage returns the open diagnostic on one line: "Illegal verb (badVerb)".
func (r *response) serverMessage() string {
	text := r.message
	if len(r.code) > 0 {
		text = fmt.Appendf(text, " (%s)", r.code)
	}
	if !utf8.Valid(text) && !charset.IsDamagedUTF8(text) {
		text = charset.Windows1252(nil, text)
	}
	return strings.Join(strings.Fields(string(text)), " ")
}

// completePage returns the page of a response that has ended, with so many records.
func (r *response) completePage(records int, isOAI bool) container.Page {
	page := r.page
	page.Records = records
	page.OAI = isOAI
	// These are surer than recordPosition, which some servers count within the page.
	if !isOAI && page.Next > records {
		page.First = page.Next - records
	} else if r.echoedStart > 0 {
		page.First = r.echoedStart
	}
	return page
}

// failure returns why a response has no records, or nil if it has some or is a
// true answer of none.
func (r *response) failure(page container.Page) error {
	if page.Records > 0 {
		return nil
	}
	if r.refusal != "" {
		return message.Mark(message.Key("input.refused").Err(r.refusal), container.ErrRefused)
	}
	// The last page of an OAI-PMH set may be empty.
	endsSet := page.OAI && page.Token == ""
	if page.Total > 0 && !endsSet {
		return message.Mark(message.Key("input.hits-only").Err(page.Total), container.ErrRefused)
	}
	return nil
}

// closeResponse reports what a whole response, or a bare diagnostic, comes to.
func (e *envelope) closeResponse(closed *element, b *container.Batch) error {
	r := e.response
	e.response = response{}
	page := r.completePage(e.frames-closed.framesBefore, closed.name == "oai-pmh")
	if err := r.failure(page); err != nil {
		if e.frames == 0 {
			return err
		}
		// Other responses joined to this one keep their records.
		reason := message.Each(func(v message.Language) string { return v.Explain(err) })
		e.yield(container.Failed(reason, closed.position), b)
		return nil
	}
	if r.refusal != "" {
		b.Notices = append(b.Notices, message.Key("input.diagnostic").Text(r.refusal))
	}
	if r.paged {
		b.Pages = append(b.Pages, page)
	}
	return nil
}

// closeDiagnostic ends an SRU diagnostic, which is about one record or the request.
func (e *envelope) closeDiagnostic(at container.Position, b *container.Batch) {
	r := &e.response
	if e.openRecords > 0 || e.packed {
		reason := message.Key("marc.server-said").Text(r.serverMessage())
		e.yield(container.Failed(reason, at), b)
		return
	}
	// The Sudoc adds this one to its successful responses.
	isHarmless := bytes.HasSuffix(r.code, []byte("/1/0"))
	if !isHarmless && r.refusal == "" {
		r.refusal = r.serverMessage()
	}
}

// closeError ends an OAI-PMH error. That no record matches is an answer, not a refusal.
func (e *envelope) closeError() {
	r := &e.response
	if e.topName() == "oai-pmh" && string(r.code) != "noRecordsMatch" {
		r.refusal = r.serverMessage()
	}
}
