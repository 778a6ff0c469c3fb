package marc

import (
	"bytes"
	"unicode/utf8"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/iso2709"
	"github.com/area0-project/area0/marc/internal/lines"
	"github.com/area0-project/area0/marc/internal/marcjson"
	"github.com/area0-project/area0/marc/internal/marcxml"
	"github.com/area0-project/area0/marc/internal/scan"
)

// formats implements each Format. They are tried in this order.
var formats = [...]container.Format{
	ISO2709: iso2709.Format{},
	XML:     marcxml.Format{},
	JSON:    marcjson.Format{},
	Lines:   lines.Format{},
}

const commentStart, commentEnd = "<!--", "-->"

// recognise returns the format of an input that starts with head, or zero.
// Until head is complete, it answers only if more input could not change that.
func recognise(head []byte, complete bool) Format {
	text := scan.SkipBlank(head)
	// A label with its directory is proof, whatever comes before it.
	if formats[ISO2709].Holds(text) {
		return ISO2709
	}
	text = skipComments(text)
	mayBeInComment := len(text) < len(commentStart) || bytes.HasPrefix(text, []byte(commentStart))
	if len(text) == 0 || mayBeInComment && !complete {
		return 0
	}
	for format := ISO2709; int(format) < len(formats); format++ {
		if formats[format].Starts(text, complete) {
			return format
		}
	}
	if !complete {
		return 0
	}
	// The start may be damaged, and records follow all the same.
	for format := ISO2709; int(format) < len(formats); format++ {
		if formats[format].Holds(text) {
			return format
		}
	}
	return 0
}

// skipComments skips the whole XML comments that text starts with. They are no
// sign of XML, since yaz-marcdump writes them before records of any format.
func skipComments(text []byte) []byte {
	for bytes.HasPrefix(text, []byte(commentStart)) {
		_, rest, closed := bytes.Cut(text, []byte(commentEnd))
		if !closed {
			break
		}
		text = scan.SkipBlank(rest)
	}
	return text
}

// otherKind names the kind of file that starts with head, if it is one that
// people mistake for a catalogue export.
func otherKind(head []byte) message.Key {
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	switch {
	case starts("%PDF-"):
		return "input.pdf"
	case starts("\xd0\xcf\x11\xe0"):
		return "input.office"
	case starts(`{\rtf`):
		return "input.rtf"
	case starts("\x89PNG"), starts("\xff\xd8\xff"), starts("GIF8"):
		return "input.image"
	case isIRBIS(head):
		return "input.irbis"
	case starts("SQLite format"):
		return "input.sqlite"
	}
	return ""
}

// isIRBIS recognises the text format of the IRBIS library system, such as
// "#200: ^ATitle". It looks like MARC, but its tags and subfields are its own.
func isIRBIS(head []byte) bool {
	const longestTag = len("0000/000:") // with the number of the occurrence
	rest, marked := bytes.CutPrefix(scan.SkipBlank(head), []byte("#"))
	tag, _, found := bytes.Cut(rest[:min(len(rest), longestTag)], []byte(":"))
	return marked && found && len(tag) > 0 && scan.AllDigits(bytes.ReplaceAll(tag, []byte("/"), nil))
}

// unknownInput says what an input in no known format looks like.
func unknownInput(head []byte) error {
	const knownFormats message.Key = "input.known"
	firstLine, _, _ := bytes.Cut(scan.SkipBlank(head), []byte("\n"))
	switch {
	case scan.IsBlank(head):
		return message.Mark(container.NotMARC("input.empty"), ErrEmpty)
	case looksBinary(head, firstLine):
		return container.NotMARC("input.binary", knownFormats)
	case looksLikeCSV(firstLine):
		return container.NotMARC("input.csv", knownFormats)
	}
	return container.NotMARC("input.text", container.Excerpt(bytes.TrimSpace(firstLine)), knownFormats)
}

func looksBinary(head, firstLine []byte) bool {
	return bytes.IndexByte(head, 0) >= 0 || !utf8.Valid(firstLine) && bytes.ContainsAny(head, "\x01\x02\x03\x04")
}

func looksLikeCSV(line []byte) bool {
	if bytes.Count(line, []byte(";")) > 1 || bytes.Count(line, []byte("\t")) > 1 {
		return true
	}
	// In prose, a comma ends the line or has a space after it.
	innerCommas := bytes.Count(bytes.TrimRight(line, ",\r"), []byte(","))
	return innerCommas > bytes.Count(line, []byte(", "))
}
