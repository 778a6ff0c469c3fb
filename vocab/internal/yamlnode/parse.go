package yamlnode

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/text"
)

const mebibyte = 1 << 20

// MaxFileSize is the size in bytes of the largest file that Parse accepts.
const MaxFileSize = 8 * mebibyte

// Aliases of aliases let a small file stand for a huge one, so these limits
// apply to a file with its aliases expanded.
const (
	maxValues       = 1_000_000
	maxExpandedSize = 2 * MaxFileSize
	maxDepth        = 100 // stops an alias that is inside its own anchor
)

// Parse returns the only document of a file in UTF-8 or UTF-16. If there is
// none that can be read, it logs why and returns false.
func Parse(name string, data []byte, log *Log) (root Node, ok bool) {
	p := parser{name: name, log: log}
	if len(data) > MaxFileSize {
		log.Errorf(p.line(1), "the file is larger than the limit of %d MiB", MaxFileSize/mebibyte)
		return Node{}, false
	}
	data, err := toUTF8(data)
	if err != nil {
		log.Errorf(p.line(1), "%v", err)
		return Node{}, false
	}
	if !p.checkCharacters(data) {
		return Node{}, false
	}
	root, ok = p.onlyDocument(data)
	if !ok {
		return Node{}, false
	}
	left := budget{values: maxValues, bytes: maxExpandedSize}
	if !left.spend(root.yaml, 0) {
		root.Errorf("with its aliases expanded, the file passes the limit of %d values or %d MiB",
			maxValues, maxExpandedSize/mebibyte)
		return Node{}, false
	}
	return root, true
}

// toUTF8 decodes a file of wide characters, and drops byte-order marks.
func toUTF8(data []byte) ([]byte, error) {
	if encoding := text.DetectWide(data); encoding != nil {
		decoded, err := encoding.NewDecoder().Bytes(data)
		if err != nil {
			return nil, err
		}
		data = decoded
	}
	return bytes.TrimLeft(data, text.BOM), nil
}

// A parser reports the faults of a file that has no nodes yet.
type parser struct {
	name string
	log  *Log
}

// line returns the position at which a line starts.
func (p parser) line(number int) Position { return Position{File: p.name, Line: number, Column: 1} }

// checkCharacters logs the first character that YAML does not allow. The YAML
// library refuses it too, but does not say where it is.
func (p parser) checkCharacters(data []byte) bool {
	at := p.line(1)
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		switch {
		case r == utf8.RuneError && size == 1:
			p.log.Errorf(at, "byte 0x%02X is not UTF-8; save the file as UTF-8", data[0])
			return false
		case r == '\n':
			at = p.line(at.Line + 1)
		case isForbiddenControl(r):
			p.log.Errorf(at, "YAML does not allow the control character %U", r)
			return false
		default:
			at.Column++
		}
		data = data[size:]
	}
	return true
}

func isForbiddenControl(r rune) bool {
	const nextLine = '\u0085'
	return unicode.IsControl(r) && r != '\t' && r != '\r' && r != nextLine
}

// onlyDocument returns the first document that is not empty, and logs any other.
func (p parser) onlyDocument(data []byte) (root Node, ok bool) {
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	for {
		var document yaml.Node
		err := decoder.Decode(&document)
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			p.logSyntaxError(err)
			return Node{}, false
		}
		next := Node{yaml: document.Content[0], file: p.name, log: p.log}
		switch {
		case next.IsScalar() && next.Raw() == "":
			// An empty document, as after a final "---".
		case ok:
			next.Errorf("a second YAML document starts here; keep one list a file")
		default:
			root = next
			ok = true
		}
	}
	if !ok {
		p.log.Errorf(p.line(1), "the file is empty; a list needs name and terms")
	}
	return root, ok
}

// logSyntaxError takes the position out of the library's error, which has it
// only as text: "yaml: line 3: found character that cannot start any token".
func (p parser) logSyntaxError(err error) {
	message := strings.TrimPrefix(err.Error(), "yaml: ")
	line := 1
	if _, err := fmt.Sscanf(message, "line %d:", &line); err == nil {
		_, message, _ = strings.Cut(message, ": ")
	}
	p.log.Errorf(p.line(line), "not valid YAML: %s", message)
}

// A budget is how much more a document may expand to.
type budget struct{ values, bytes int }

// spend takes a value and all its parts from the budget. It stops, and returns
// false, as soon as that runs out.
func (b *budget) spend(value *yaml.Node, depth int) bool {
	value = unalias(value)
	b.values--
	b.bytes -= len(value.Value)
	if b.values < 0 || b.bytes < 0 || depth > maxDepth {
		return false
	}
	for _, part := range value.Content {
		if !b.spend(part, depth+1) {
			return false
		}
	}
	return true
}
