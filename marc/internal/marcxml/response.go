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

const longestServerText = 4000

// A response gathers what an SRU or OAI-PMH server says around its records.
type response struct {
	page         container.Page
	paged        bool // the page has a place in a set
	echoedStart  int
	text         []byte // of the open element
	uri, message []byte // of the open diagnostic
	refusal      string // what the server said of the whole request
}

func isResponse(name string) bool { return name == "searchretrieveresponse" || name == "oai-pmh" }

func hasServerText(name string) bool {
	switch name {
	case "uri", "message", "details", "error", "numberofrecords", "nextrecordposition", "recordposition", "startrecord", "query", "resumptiontoken", "request":
		return true
	}
	return false
}

func (r *response) enter(name string, t *tag) {
	r.text = r.text[:0]
	switch name {
	case "diagnostic", "error":
		r.uri, r.message = bytes.Clone(t.attribute("code")), nil
	case "resumptiontoken":
		r.page.Total = number(t.attribute("completelistsize"))
		if cursor := t.attribute("cursor"); cursor != nil {
			r.page.First = number(cursor) + 1
		}
	case "request":
		// Some servers end a set with no token at all.
		r.paged = r.paged || t.attribute("resumptiontoken") != nil
	}
}

func (r *response) addText(text []byte) {
	r.text = append(r.text, text[:min(len(text), max(longestServerText-len(r.text), 0))]...)
}

func (r *response) leave(name string) {
	text := bytes.TrimSpace(r.text)
	switch name {
	case "uri":
		r.uri = bytes.Clone(text)
	case "message", "details", "error":
		if len(r.message) > 0 && len(text) > 0 {
			r.message = append(r.message, ": "...)
		}
		r.message = append(r.message[:min(len(r.message), longestServerText)], text...)
	case "numberofrecords":
		r.page.Total, r.paged = number(text), true
	case "nextrecordposition":
		r.page.Next = number(text)
	case "recordposition":
		if r.page.First == 0 {
			r.page.First = number(text)
		}
	case "startrecord":
		r.echoedStart = number(text)
	case "query", "request":
		r.page.Request = string(text)
	case "resumptiontoken":
		r.page.Token, r.paged = string(text), true
	}
}

func number(text []byte) int {
	n, err := strconv.Atoi(string(bytes.TrimSpace(text)))
	if err != nil {
		return 0
	}
	return max(n, 0)
}

func (r *response) serverMessage() string {
	text := r.message
	if len(r.uri) > 0 {
		text = fmt.Appendf(text, " (%s)", r.uri)
	}
	if !utf8.Valid(text) && !charset.IsDamagedUTF8(text) {
		text = charset.Windows1252(nil, text)
	}
	return strings.Join(strings.Fields(string(text)), " ")
}

// closeResponse reports what a whole response, or a bare diagnostic, comes to.
func (e *envelope) closeResponse(closed element, b *container.Batch) error {
	r := e.response
	e.response = response{}
	page := r.page
	page.Records, page.OAI = e.frames-closed.frames, closed.name == "oai-pmh"
	if !page.OAI && page.Next > page.Records {
		// Some servers count recordPosition within the page.
		page.First = page.Next - page.Records
	} else if r.echoedStart > 0 {
		page.First = r.echoedStart
	}
	var fault error
	switch {
	case r.refusal != "" && page.Records > 0:
		b.Notices = append(b.Notices, message.Key("input.diagnostic").Text(r.refusal))
	case r.refusal != "":
		fault = message.Key("input.refused").Err(r.refusal)
	case page.Records == 0 && page.Total > 0 && (!page.OAI || page.Token != ""):
		fault = message.Key("input.hits-only").Err(page.Total)
	}
	switch {
	case fault == nil && r.paged:
		b.Pages = append(b.Pages, page)
	case fault != nil && e.frames == 0:
		return fault
	case fault != nil:
		// Other responses joined to this one keep their records.
		e.yield(container.Failed(message.Each(func(v message.Voice) string { return v.Explain(fault) }), closed.position), b)
	}
	return nil
}

func (e *envelope) closeDiagnostic(at container.Position, b *container.Batch) {
	switch {
	case e.records > 0 || e.packed:
		e.yield(container.Failed(message.Key("marc.server-said").Text(e.serverMessage()), at), b)
	// The Sudoc adds this one to its successful responses.
	case !bytes.HasSuffix(e.uri, []byte("/1/0")) && e.refusal == "":
		e.refusal = e.serverMessage()
	}
}
