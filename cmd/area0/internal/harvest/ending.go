package harvest

import (
	"bytes"
	"regexp"
)

// endsByClosing reports whether only the end of the connection marks the end of
// the body. A server that dies halfway then looks like one that has finished.
func (a *answer) endsByClosing() bool {
	return a.ContentLength < 0 && len(a.TransferEncoding) == 0 && a.ProtoMajor == 1 && !a.Uncompressed
}

// An ending tells whether a file ends as a whole one of its format does.
type ending struct {
	pattern *regexp.Regexp // nil if the format has no known end
	tail    []byte         // the last bytes so far
}

// longestTail leaves room for a comment after the last tag.
const longestTail = 1 << 10

// endingOf returns the ending of a file that starts with head.
func endingOf(head []byte) ending {
	text := bytes.TrimLeft(head, "\uFEFF \t\r\n")
	startsWith := func(characters string) bool { return bytes.IndexAny(text, characters) == 0 }
	var end string
	switch {
	case startsWith("<"):
		root := regexp.QuoteMeta(rootName(text))
		end = `(?is)<(/(\S+:)?` + root + `\s*|(\S+:)?` + root + `[^<]*/)>(\s*<!--.*-->)?`
	case startsWith("["):
		end = `\]`
	case startsWith("{"):
		end = `\}`
	case startsISO2709(text):
		end = `\x1d`
	default:
		return ending{}
	}
	return ending{pattern: regexp.MustCompile(end + `[\s\x00\x1a]*$`)}
}

// rootName returns the name of the first element without its prefix, or "".
func rootName(text []byte) string {
	const prolog, startTag = `(?:\s|<\?.*?\?>|<!--.*?-->|<![^>]*>|\]>)*`, `<(?:[^\s/>:]+:)?([^\s/>]+)`
	match := regexp.MustCompile(`(?s)^` + prolog + startTag).FindSubmatch(text)
	if match == nil {
		return ""
	}
	return string(bytes.ToValidUTF8(match[1], nil))
}

// startsISO2709 reports whether text opens with a record label and an entry of a
// directory. In the formats that have lines, a line end follows the label.
func startsISO2709(text []byte) bool {
	const label, entry = `\d{5}\D.{18}`, `\w{3}\d{9}`
	return regexp.MustCompile(`^` + label + entry).Match(text)
}

func (e *ending) add(data []byte) {
	e.tail = append(e.tail, data[max(len(data)-longestTail, 0):]...)
	e.tail = e.tail[max(len(e.tail)-longestTail, 0):]
}

func (e *ending) isReached() bool { return e.pattern == nil || e.pattern.Match(e.tail) }
