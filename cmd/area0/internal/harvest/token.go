package harvest

import (
	"bufio"
	"bytes"
	"html"
	"io"
	"strings"
)

// A tokenizer cuts XML into tags and what is between them. Unlike encoding/xml it
// goes on past a wrong byte or a bare "&", which must cost at most one record.
type tokenizer struct{ *bufio.Scanner }

// longestToken is the size of the largest record that marc reads.
const longestToken = 16 << 20

func newTokenizer(input io.Reader) tokenizer {
	scanner := bufio.NewScanner(input)
	scanner.Buffer(make([]byte, 64<<10), longestToken)
	scanner.Split(splitXML)
	return tokenizer{scanner}
}

const cdataStart, cdataEnd = "<![CDATA[", "]]>"

// The sections, in which a "<" or a ">" is no markup. An instruction is cut like
// a tag instead, so that a stray "<?" in a title does not swallow the page.
var sections = []struct{ start, end string }{{cdataStart, cdataEnd}, {"<!--", "-->"}}

// splitXML is a bufio.SplitFunc. It yields nothing for markup that the input cuts short.
func splitXML(data []byte, _ bool) (int, []byte, error) {
	size := tokenSize(data)
	if size <= 0 {
		return 0, nil, nil
	}
	return size, data[:size], nil
}

// tokenSize returns the size of the token that data starts with, or at most 0 if its end is yet to come.
func tokenSize(data []byte) int {
	if len(data) < len("<a>") {
		return 0
	}
	if data[0] != '<' {
		return bytes.IndexByte(data, '<')
	}
	if data[1] == '!' {
		for _, section := range sections {
			if !bytes.HasPrefix(data, []byte(section.start)) {
				continue
			}
			end := bytes.Index(data, []byte(section.end))
			if end < 0 {
				return 0
			}
			return end + len(section.end)
		}
	}
	for i := 1; i < len(data); i++ {
		switch data[i] {
		case '>':
			return i + 1
		case '<': // the first was text
			return i
		}
	}
	return 0
}

// A tag is a start tag, an end tag, or both at once.
type tag struct {
	name          []byte // without its prefix
	opens, closes bool
	attributes    []byte
}

// parseTag returns a tag that neither opens nor closes if the token is something else.
func parseTag(token []byte) tag {
	if len(token) < len("<a>") || token[0] != '<' || token[len(token)-1] != '>' || token[1] == '!' || token[1] == '?' {
		return tag{}
	}
	inside, isEnd := bytes.CutPrefix(token[1:len(token)-1], []byte("/"))
	inside, isEmpty := bytes.CutSuffix(inside, []byte("/"))
	var start, end int
	for end < len(inside) && inside[end] > ' ' {
		if inside[end] == ':' {
			start = end + 1
		}
		end++
	}
	return tag{name: inside[start:end], opens: !isEnd, closes: isEnd || isEmpty, attributes: inside[end:]}
}

func (t *tag) is(name string) bool {
	return len(t.name) == len(name) && strings.EqualFold(string(t.name), name)
}

func (t *tag) lowerName() string { return strings.ToLower(string(t.name)) }

// attribute returns the value of an attribute, or "".
func (t *tag) attribute(wanted string) string {
	rest := string(t.attributes)
	for {
		name, after, _ := strings.Cut(rest, "=")
		after = strings.TrimSpace(after)
		if after == "" {
			return ""
		}
		var value string
		value, rest, _ = strings.Cut(after[1:], after[:1])
		if strings.TrimSpace(name) == wanted {
			return unescape(value)
		}
	}
}

// textOf returns the text that a token stands for, which is none for a comment or an instruction.
func textOf(token []byte) string {
	text := string(token)
	if data, ok := strings.CutPrefix(text, cdataStart); ok {
		return strings.TrimSuffix(data, cdataEnd)
	}
	if strings.HasPrefix(text, "<!") || strings.HasPrefix(text, "<?") {
		return ""
	}
	return unescape(text)
}

// unescape replaces XML's references. A bare "&" stays, as in the token "a=1&copy=2", which HTML would change.
func unescape(text string) string {
	parts := strings.Split(text, "&")
	for i := 1; i < len(parts); i++ {
		name, rest, closed := strings.Cut(parts[i], ";")
		isXML := name == "amp" || name == "lt" || name == "gt" || name == "quot" || name == "apos"
		if closed && (isXML || strings.HasPrefix(name, "#")) {
			parts[i] = html.UnescapeString("&"+name+";") + rest
		} else {
			parts[i] = "&" + parts[i]
		}
	}
	return strings.Join(parts, "")
}

// rootOf returns the name of the first element in lower case, or "" if head has none.
func rootOf(head []byte) string {
	for {
		size := tokenSize(head)
		if size <= 0 {
			return ""
		}
		if t := parseTag(head[:size]); t.opens {
			return t.lowerName()
		}
		head = head[size:]
	}
}
