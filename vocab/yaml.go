package vocab

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/internal/text"
)

// A node is a YAML value that reports its own faults. Reading nodes instead of
// Go values keeps positions, and keeps `no` and `01` the text that was typed.
type node struct {
	yaml     *yaml.Node
	file     string
	problems *Problems
}

func (n node) position() Position { return Position{n.file, n.yaml.Line, n.yaml.Column} }

func (n node) fail(format string, args ...any) { n.problems.add(n.position(), format, args...) }

func (n node) child(value *yaml.Node) node {
	if value.Kind == yaml.AliasNode {
		value = value.Alias
	}
	// YAML takes the first word of "!important item" for a tag, and we have none.
	if value.Kind == yaml.ScalarNode && value.Style == yaml.TaggedStyle && !strings.HasPrefix(value.Tag, "!!") {
		value.Value, value.Tag, value.Style = strings.TrimSpace(value.Tag+" "+value.Value), "!!str", 0
	}
	return node{value, n.file, n.problems}
}

// parseYAML returns the only document of a file.
func parseYAML(file File, problems *Problems) (root node, ok bool) {
	start := Position{file.Name, 1, 1}
	text, ok := asUTF8(file, problems)
	if !ok {
		return node{}, false
	}
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	for {
		var document yaml.Node
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			message := strings.TrimPrefix(err.Error(), "yaml: ")
			if _, err := fmt.Sscanf(message, "line %d:", &start.Line); err == nil {
				_, message, _ = strings.Cut(message, ": ")
			}
			problems.add(start, "not valid YAML: %s", message)
			return node{}, false
		}
		next := node{document.Content[0], file.Name, problems}
		switch {
		case next.yaml.Kind == yaml.ScalarNode && next.yaml.Value == "":
		case root.yaml != nil:
			next.fail("a second YAML document starts here; keep one list a file")
		default:
			root = next
		}
	}
	if root.yaml == nil {
		problems.add(start, "the file is empty; a list needs name and terms")
		return node{}, false
	}
	if values, size := maxValues, 2*maxFileSize; !fits(root.yaml, 0, &values, &size) {
		root.fail("with its aliases expanded, the file passes the limit of %d values or %d MiB", maxValues, 2*maxFileSize>>20)
		return node{}, false
	}
	return root, true
}

func asUTF8(file File, problems *Problems) ([]byte, bool) {
	at, data := Position{file.Name, 1, 1}, file.Data
	if len(data) > maxFileSize {
		problems.add(at, "the file is larger than the limit of %d MiB", maxFileSize>>20)
		return nil, false
	}
	if encoding := text.DetectWide(data); encoding != nil {
		var err error
		if data, err = encoding.NewDecoder().Bytes(data); err != nil {
			problems.add(at, "%v", err)
			return nil, false
		}
	}
	data = bytes.TrimLeft(data, text.BOM)
	for rest := data; len(rest) > 0; at.Column++ {
		r, size := utf8.DecodeRune(rest)
		switch {
		case r == utf8.RuneError && size == 1:
			problems.add(at, "byte 0x%02X is not UTF-8; save the file as UTF-8", rest[0])
			return nil, false
		case r == '\n':
			at.Line, at.Column = at.Line+1, 0
		case unicode.IsControl(r) && r != '\t' && r != '\r' && r != 0x85:
			problems.add(at, "YAML does not allow the control character %U", r)
			return nil, false
		}
		rest = rest[size:]
	}
	return data, true
}

// fits walks a document as its aliases expand, until a budget runs out.
func fits(n *yaml.Node, depth int, values, size *int) bool {
	const maxDepth = 100 // reached only by an alias inside its own anchor
	if n.Kind == yaml.AliasNode {
		n = n.Alias
	}
	*values--
	*size -= len(n.Value)
	if *values < 0 || *size < 0 || depth > maxDepth {
		return false
	}
	return !slices.ContainsFunc(n.Content, func(child *yaml.Node) bool { return !fits(child, depth+1, values, size) })
}

// text returns a scalar as it was typed.
func (n node) text() string {
	switch {
	case n.yaml.Kind != yaml.ScalarNode:
		n.fail("expected text here; put quotes around a value that starts with [ or {")
	case n.yaml.Value == "":
		n.fail(`the value is empty; put quotes around a space or a #, as in "#"`)
	}
	return n.yaml.Value
}

// items returns the entries of a sequence.
func (n node) items() []node {
	if n.yaml.Kind != yaml.SequenceNode {
		n.fail(`expected a sequence here, each entry starting with "- "`)
		return nil
	}
	items := make([]node, len(n.yaml.Content))
	for i, item := range n.yaml.Content {
		items[i] = n.child(item)
	}
	return items
}

// oneOrMore is items for a key that also takes a lone value.
func (n node) oneOrMore() []node {
	if n.yaml.Kind == yaml.ScalarNode {
		return []node{n}
	}
	return n.items()
}

// pairs yields the keys and values of a mapping, then those that "<<" merges in.
func (n node) pairs() iter.Seq2[node, node] {
	return func(yield func(key, value node) bool) { n.walkPairs(map[string]*yaml.Node{}, yield) }
}

func (n node) walkPairs(seen map[string]*yaml.Node, yield func(key, value node) bool) bool {
	if n.yaml.Kind != yaml.MappingNode {
		n.fail(`expected "key: value" pairs here`)
		return true
	}
	var merged []node
	for pair := range slices.Chunk(n.yaml.Content, 2) {
		key, value := n.child(pair[0]), n.child(pair[1])
		switch {
		case key.yaml.Tag == "!!merge" && value.yaml.Kind == yaml.SequenceNode:
			merged = append(merged, value.items()...)
		case key.yaml.Tag == "!!merge":
			merged = append(merged, value)
		case key.text() == "":
		case n.yaml.Style&yaml.FlowStyle != 0 && pair[0] != n.yaml.Content[0] && hasNoColon(pair[0], pair[1]):
			key.fail("%q stands alone, since a comma ends a value between { and }; put quotes around the whole value", key.yaml.Value)
		case seen[key.yaml.Value] == n.yaml:
			key.fail("duplicate key %q", key.yaml.Value)
		case seen[key.yaml.Value] == nil:
			seen[key.yaml.Value] = n.yaml
			if !yield(key, value) {
				return false
			}
		}
	}
	return !slices.ContainsFunc(merged, func(m node) bool { return !m.walkPairs(seen, yield) })
}

func hasNoColon(key, value *yaml.Node) bool {
	return value.Tag == "!!null" && value.Value == "" && value.Line == key.Line && value.Column <= key.Column+utf8.RuneCountInString(key.Value)
}

// fields returns the values of a mapping whose keys must be among known.
func (n node) fields(known []string) map[string]node {
	fields := map[string]node{}
	for key, value := range n.pairs() {
		if name := key.yaml.Value; slices.Contains(known, name) {
			fields[name] = value
		} else {
			key.fail("unknown key %q; %s", name, suggest.Hint(name, known))
		}
	}
	return fields
}

// has reports whether a mapping has the key itself.
func (n node) has(key string) bool {
	for i := 0; n.yaml.Kind == yaml.MappingNode && i < len(n.yaml.Content); i += 2 {
		if n.yaml.Content[i].Value == key {
			return true
		}
	}
	return false
}
