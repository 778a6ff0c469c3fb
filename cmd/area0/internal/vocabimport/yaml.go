package vocabimport

import (
	"bytes"
	"strings"

	"gopkg.in/yaml.v3"
)

// marshal returns the YAML of the list. It is built from nodes, so that it is
// laid out as a person would write it.
func (l *list) marshal(name string) ([]byte, error) {
	terms := &yaml.Node{Kind: yaml.SequenceNode}
	for _, t := range l.terms {
		terms.Content = append(terms.Content, t.node())
	}
	root := newMapping()
	root.put("name", scalar(name))
	root.put("labels", byLanguage(l.labels, scalar))
	root.put("description", scalar(l.description))
	root.put("iri", scalar(l.iri))
	root.put("source", scalar(l.source))
	root.put("terms", terms)

	var out bytes.Buffer
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if err := encoder.Encode(&root.Node); err != nil {
		return nil, err
	}
	if err := encoder.Close(); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

func (t *term) node() *yaml.Node {
	matches := newMapping()
	for _, kind := range matchKinds {
		matches.put(string(kind), sequence(t.matches[kind]))
	}
	deprecated := scalar(t.deprecated)
	if t.deprecated == deprecatedWithoutAdvice {
		// Without quotes, so that it is a boolean.
		deprecated = &yaml.Node{Kind: yaml.ScalarNode, Value: t.deprecated}
	}
	m := newMapping()
	m.put("code", scalar(t.code))
	m.put("name", scalar(t.name))
	m.put("iri", scalar(t.iri))
	m.put("labels", byLanguage(t.labels, scalar))
	m.put("other_labels", byLanguage(t.otherLabels, sequence))
	m.put("definition", byLanguage(t.definitions, scalar))
	m.put("broader", sequence(t.broader))
	m.put("matches", matches.inlineIfShort())
	m.put("deprecated", deprecated)
	m.put("source", scalar(t.source))
	return &m.Node
}

// scalar returns a string, in quotes if it would read as something else, as 01 would.
func scalar(value string) *yaml.Node {
	node := &yaml.Node{}
	_ = node.Encode(value) // cannot fail for a string
	if strings.Contains(value, "\n") {
		node.Style = yaml.DoubleQuotedStyle
	}
	return node
}

// sequence returns strings on one line: [a, b].
func sequence(values []string) *yaml.Node {
	node := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, value := range values {
		node.Content = append(node.Content, scalar(value))
	}
	return node
}

// byLanguage returns a mapping such as {en: maps, fr: cartes}.
func byLanguage[V any](values map[string]V, nodeOf func(V) *yaml.Node) *yaml.Node {
	m := newMapping()
	for _, language := range languagesOf(values) {
		m.put(language, nodeOf(values[language]))
	}
	return m.inlineIfShort()
}

// A mapping is a YAML mapping that keeps the order of its keys.
type mapping struct{ yaml.Node }

func newMapping() *mapping { return &mapping{yaml.Node{Kind: yaml.MappingNode}} }

// put adds a key, unless its value is empty.
func (m *mapping) put(key string, value *yaml.Node) {
	if value.Value != "" || len(value.Content) > 0 {
		m.Content = append(m.Content, scalar(key), value)
	}
}

// inlineIfShort returns the mapping, to be written on one line if it fits.
func (m *mapping) inlineIfShort() *yaml.Node {
	const maxInlineSize = 90
	size := 0
	for _, node := range m.Content {
		size += len(node.Value) + len(": ")
		for _, item := range node.Content {
			size += len(item.Value)
		}
	}
	if size <= maxInlineSize {
		m.Style = yaml.FlowStyle
	}
	return &m.Node
}
