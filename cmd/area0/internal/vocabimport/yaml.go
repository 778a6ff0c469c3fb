package vocabimport

import (
	"bytes"
	"cmp"
	"strconv"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

var matchKinds = []vocab.Match{vocab.Exact, vocab.Close, vocab.Broad, vocab.Narrow, vocab.Related}

// nameTerms gives a name to each term that could not make a free one from its
// English label.
func (l *list) nameTerms() {
	// After the list's name, these are functions.
	taken := map[string]bool{"": true, "Values": true, "FromIRI": true, "FromLabel": true}
	var unnamed []*term
	for _, t := range l.terms {
		if name := cmp.Or(t.name, text.GoName(t.labels[lang.English])); taken[name] {
			unnamed = append(unnamed, t)
		} else {
			taken[name] = true
		}
	}
	for _, t := range unnamed {
		stem, key := cmp.Or(t.name, text.GoName(t.anyLabel())), text.GoName(cmp.Or(t.code, t.iri[strings.LastIndexAny(t.iri, "/#:")+1:]))
		if t.name = stem; taken[t.name] {
			t.name = cmp.Or(stem+key, "Term")
		}
		for base, n := t.name, 2; taken[t.name]; n++ {
			t.name = base + strconv.Itoa(n)
		}
		taken[t.name] = true
	}
}

// anyLabel prefers English, then a label that can be typed on any keyboard.
func (t *term) anyLabel() string {
	for _, language := range ordered(t.labels) {
		if name := text.GoName(t.labels[language]); language == lang.English || utf8.RuneCountInString(name) == len(name) {
			return t.labels[language]
		}
	}
	return ""
}

func ordered[V any](byLanguage map[string]V) []string {
	return lang.EnglishFirst(collect.SortedKeys(byLanguage))
}

func scalar(value string) *yaml.Node {
	node := &yaml.Node{}
	// Encoding a string cannot fail, and quotes what would read as something else.
	_ = node.Encode(value)
	if strings.Contains(value, "\n") {
		node.Style = yaml.DoubleQuotedStyle
	}
	return node
}

type mapping struct{ yaml.Node }

func newMapping() *mapping { return &mapping{yaml.Node{Kind: yaml.MappingNode}} }

// put leaves out what is empty.
func (m *mapping) put(key string, value *yaml.Node) {
	if value.Value != "" || len(value.Content) > 0 {
		m.Content = append(m.Content, scalar(key), value)
	}
}

// inline keeps a short mapping on one line.
func (m *mapping) inline() *yaml.Node {
	const longest = 90
	size := 0
	for _, node := range m.Content {
		size += len(node.Value) + len(": ")
		for _, item := range node.Content {
			size += len(item.Value)
		}
	}
	if size <= longest {
		m.Style = yaml.FlowStyle
	}
	return &m.Node
}

func sequence(values []string) *yaml.Node {
	node := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, value := range values {
		node.Content = append(node.Content, scalar(value))
	}
	return node
}

func byLanguage[V any](values map[string]V, nodeOf func(V) *yaml.Node) *yaml.Node {
	m := newMapping()
	for _, language := range ordered(values) {
		m.put(language, nodeOf(values[language]))
	}
	return m.inline()
}

func (l *list) marshal(name string) ([]byte, error) {
	root, terms := newMapping(), &yaml.Node{Kind: yaml.SequenceNode}
	for _, t := range l.terms {
		terms.Content = append(terms.Content, t.node())
	}
	root.put("name", scalar(name))
	root.put("labels", byLanguage(l.labels, scalar))
	root.put("description", scalar(l.description))
	root.put("iri", scalar(l.iri))
	root.put("source", scalar(l.source))
	root.put("terms", terms)
	var out bytes.Buffer
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	err := cmp.Or(encoder.Encode(&root.Node), encoder.Close())
	return out.Bytes(), err
}

func (t *term) node() *yaml.Node {
	m, matches, deprecated := newMapping(), newMapping(), scalar(t.deprecated)
	for _, kind := range matchKinds {
		matches.put(string(kind), sequence(t.matches[kind]))
	}
	if t.deprecated == deprecatedWithoutAdvice {
		deprecated = &yaml.Node{Kind: yaml.ScalarNode, Value: t.deprecated}
	}
	m.put("code", scalar(t.code))
	m.put("name", scalar(t.name))
	m.put("iri", scalar(t.iri))
	m.put("labels", byLanguage(t.labels, scalar))
	m.put("other_labels", byLanguage(t.others, sequence))
	m.put("definition", byLanguage(t.definitions, scalar))
	m.put("broader", sequence(t.broader))
	m.put("matches", matches.inline())
	m.put("deprecated", deprecated)
	m.put("source", scalar(t.source))
	return &m.Node
}
