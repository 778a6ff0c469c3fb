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

// containers implements each Format, in the order in which they are tried.
var containers = [...]container.Format{ISO2709: iso2709.Format{}, XML: marcxml.Format{}, JSON: marcjson.Format{}, Lines: lines.Format{}}

// recognise returns the format of an input that starts with head, or zero.
// Until head is complete, it answers only if more input could not change that.
func recognise(head []byte, complete bool) Format {
	text := scan.SkipBlank(head)
	if containers[ISO2709].Holds(text) {
		return ISO2709
	}
	// yaz-marcdump puts comments before the lines of a record too.
	for bytes.HasPrefix(text, []byte("<!--")) {
		_, rest, closed := bytes.Cut(text, []byte("-->"))
		if !closed && !complete {
			return 0
		}
		if !closed {
			break
		}
		text = scan.SkipBlank(rest)
	}
	if len(text) < len("<!--") && !complete || len(text) == 0 {
		return 0
	}
	for format := ISO2709; int(format) < len(containers); format++ {
		if containers[format].Starts(text, complete) {
			return format
		}
	}
	for format := ISO2709; complete && int(format) < len(containers); format++ {
		if containers[format].Holds(text) {
			return format
		}
	}
	return 0
}

// otherKind names the file that head opens, if it is one that people mistake
// for a catalogue export.
func otherKind(head []byte) message.Key {
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	switch {
	case starts("%PDF-"):
		return "input.pdf"
	case starts("\xd0\xcf\x11\xe0"):
		return "input.office"
	case starts(`{\rtf`):
		return "input.rtf"
	case starts("7z\xbc\xaf"), starts("Rar!"):
		return "input.archive"
	case starts("\x89PNG"), starts("\xff\xd8\xff"), starts("GIF8"):
		return "input.image"
	case isIRBIS(head):
		return "input.irbis"
	case starts("SQLite format"):
		return "input.sqlite"
	}
	return ""
}

// unknownInput says what an input in no known format looks like.
func unknownInput(head []byte) error {
	const known message.Key = "input.known"
	line, _, _ := bytes.Cut(scan.SkipBlank(head), []byte{'\n'})
	switch {
	case scan.IsBlank(head):
		return container.NotMARC("input.empty")
	case bytes.IndexByte(head, 0) >= 0 || !utf8.Valid(line) && bytes.ContainsAny(head, "\x01\x02\x03\x04"):
		return container.NotMARC("input.binary", known)
	case bytes.Count(line, []byte{';'}) > 1 || bytes.Count(line, []byte{'\t'}) > 1 ||
		bytes.Count(bytes.TrimRight(line, ",\r"), []byte{','}) > bytes.Count(line, []byte(", ")):
		return container.NotMARC("input.csv", known)
	}
	return container.NotMARC("input.text", container.Excerpt(bytes.TrimSpace(line)), known)
}

// isIRBIS recognises "#200: ^ATitle". Its tags and subfields are IRBIS's own.
func isIRBIS(head []byte) bool {
	rest, marked := bytes.CutPrefix(scan.SkipBlank(head), []byte{'#'})
	tag, _, found := bytes.Cut(rest[:min(len(rest), len("0000/000:"))], []byte{':'})
	return marked && found && len(tag) > 0 && scan.AllDigits(bytes.ReplaceAll(tag, []byte{'/'}, nil))
}
