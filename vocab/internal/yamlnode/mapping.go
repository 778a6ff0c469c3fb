package yamlnode

import (
	"iter"
	"slices"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/suggest"
)

// Fields holds the values of a mapping by key.
type Fields map[string]Node

// Fields reads a mapping whose keys must be among known.
func (n Node) Fields(known []string) Fields {
	fields := Fields{}
	for key, value := range n.Pairs() {
		if name := key.Raw(); slices.Contains(known, name) {
			fields[name] = value
		} else {
			key.Errorf("unknown key %q; %s", name, suggest.Hint(name, known))
		}
	}
	return fields
}

// Bool reads a yes-or-no field, which is false if it is absent.
func (f Fields) Bool(key string) bool {
	value, ok := f[key]
	return ok && value.Bool()
}

// Has reports whether the value is a mapping that has the key itself, and not
// through "<<". It logs nothing.
func (n Node) Has(key string) bool {
	if !n.IsMapping() {
		return false
	}
	for pair := range slices.Chunk(n.yaml.Content, 2) {
		if pair[0].Value == key {
			return true
		}
	}
	return false
}

// Pairs yields the keys and values of a mapping, then those that "<<" merges
// in. Each key is text that is not empty, and comes once, with its first value.
func (n Node) Pairs() iter.Seq2[Node, Node] {
	return func(yield func(key, value Node) bool) {
		n.yieldPairs(map[string]*yaml.Node{}, yield)
	}
}

// yieldPairs returns false if yield did. For each key so far, givenBy holds
// the mapping that gave it: a merged mapping may repeat a key of another, but
// no mapping may repeat its own.
func (n Node) yieldPairs(givenBy map[string]*yaml.Node, yield func(key, value Node) bool) bool {
	if !n.IsMapping() {
		n.Errorf(`expected "key: value" pairs here`)
		return true
	}
	var merged []Node
	for pair := range slices.Chunk(n.yaml.Content, 2) {
		key := n.child(pair[0])
		value := n.child(pair[1])
		isMerge := key.yaml.Tag == "!!merge"
		switch {
		case isMerge && value.isSequence():
			merged = append(merged, value.Items()...)
		case isMerge:
			merged = append(merged, value)
		case key.Text() == "":
			// Text has logged it.
		case n.isRestOfValue(pair[0], pair[1]):
			key.Errorf("%q stands alone, since a comma ends a value between { and }; "+
				"put quotes around the whole value", key.Raw())
		case givenBy[key.Raw()] == n.yaml:
			key.Errorf("duplicate key %q", key.Raw())
		case givenBy[key.Raw()] == nil:
			givenBy[key.Raw()] = n.yaml
			if !yield(key, value) {
				return false
			}
		}
	}
	for _, mapping := range merged {
		if !mapping.yieldPairs(givenBy, yield) {
			return false
		}
	}
	return true
}

// isRestOfValue reports whether a key of n is really the end of the value
// before it. YAML reads {en: Greek, old} as having a key "old", with no value.
func (n Node) isRestOfValue(key, value *yaml.Node) bool {
	inBraces := n.yaml.Style&yaml.FlowStyle != 0
	isFirst := key == n.yaml.Content[0]
	isEmpty := value.Tag == "!!null" && value.Value == ""
	if !inBraces || isFirst || !isEmpty {
		return false
	}
	// After a colon, the empty value would start further on.
	keyEnd := key.Column + utf8.RuneCountInString(key.Value)
	return value.Line == key.Line && value.Column <= keyEnd
}
