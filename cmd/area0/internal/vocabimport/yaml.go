package vocabimport

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// termsAtOnce is how many terms are encoded together. The encoder keeps all
// that it has written, which for a whole list would be a gigabyte.
const termsAtOnce = 20

// marshal returns the YAML of the list. It is built from nodes, so that it is
// laid out as a person would write it.
func (l *list) marshal(name string) ([]byte, error) {
	head := newMapping()
	head.put("name", scalar(name))
	head.put("labels", byLanguage(l.labels, scalar))
	head.put("description", scalar(l.description))
	head.put("iri", scalar(l.iri))
	head.put("source", scalar(l.source))
	head.put("traits", byName(l.traits))
	out, err := encode(&head.Node)
	if err != nil {
		return nil, err
	}

	const termsKey = "terms:\n"
	out = append(out, termsKey...)
	for chunk := range slices.Chunk(l.terms, termsAtOnce) {
		terms := &yaml.Node{Kind: yaml.SequenceNode}
		for _, t := range chunk {
			terms.Content = append(terms.Content, t.node())
		}
		part := newMapping()
		part.put("terms", terms)
		encoded, err := encode(&part.Node)
		if err != nil {
			return nil, err
		}
		out = append(out, encoded[len(termsKey):]...)
	}
	return out, nil
}

func encode(node *yaml.Node) ([]byte, error) {
	var out bytes.Buffer
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if err := encoder.Encode(node); err != nil {
		return nil, err
	}
	err := encoder.Close()
	return out.Bytes(), err
}

func (t *term) node() *yaml.Node {
	m := newMapping()
	m.put("code", scalar(t.code))
	if t.name != text.GoName(t.labels[lang.English]) {
		m.put("name", scalar(t.name))
	}
	m.put("iri", scalar(t.iri))
	m.put("labels", byLanguage(t.labels, scalar))
	m.put("other_labels", byLanguage(t.otherLabels, sequence))
	m.put("definition", byLanguage(t.definitions, scalar))
	var broader []string
	for _, above := range t.broader {
		broader = append(broader, above.key())
	}
	m.put("broader", sequence(broader))
	m.put("matches", matchesNode(t.matches))
	if t.deprecated == deprecatedWithoutAdvice {
		// Without quotes, so that it is a boolean.
		m.put("deprecated", &yaml.Node{Kind: yaml.ScalarNode, Value: t.deprecated})
	} else {
		m.put("deprecated", scalar(t.deprecated))
	}
	m.put("source", scalar(t.source))
	if t.earlier != nil {
		t.putAdditions(m)
	}
	return &m.Node
}

func matchesNode(matches []vocab.OutsideMatch) *yaml.Node {
	iris := map[vocab.Match][]string{}
	for _, match := range matches {
		iris[match.Match] = append(iris[match.Match], match.IRI)
	}
	m := newMapping()
	for _, kind := range matchKinds {
		m.put(string(kind), sequence(iris[kind]))
	}
	return m.inlineIfShort()
}

// putAdditions writes the keys of the earlier edition that no import gives, and
// that its user has therefore added. Grammar goes only with the same label.
func (t *term) putAdditions(m *mapping) {
	old := t.earlier
	m.put("other_iris", byName(old.OtherIRIs))
	m.put("traits", sequence(old.Traits))

	forms := maps.Clone(old.Forms)
	agreement := maps.Clone(old.Agreement)
	for language, label := range old.Labels {
		if t.labels[language] != label {
			delete(forms, language)
			delete(agreement, language)
		}
	}
	m.put("forms", byLanguage(forms, byName))
	m.put("agreement", byLanguage(agreement, scalar))

	equivalents := newMapping()
	related := newMapping()
	for _, link := range old.Links {
		if link.Match == vocab.Related {
			related.put(link.To.List.Name, scalar(link.To.Key()))
			continue
		}
		target := map[string]string{"code": link.To.Key(), "match": string(link.Match), "source": link.Source}
		equivalents.put(link.To.List.Name, byName(target))
	}
	m.put("equivalents", equivalents.inlineIfShort())
	m.put("related", related.inlineIfShort())
}

// scalar returns a string, in quotes if it would read as something else, as 01 would.
func scalar(value string) *yaml.Node {
	node := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: value}
	// The encoder leaves these bare, but YAML 1.1 reads them as a boolean, a merge or a time.
	isOldKeyword := slices.ContainsFunc([]string{"y", "yes", "n", "no", "on", "off", "<<"},
		func(word string) bool { return strings.EqualFold(word, value) })
	isTime := strings.Contains(value, ":") && strings.Trim(value, "0123456789:.") == ""
	if isOldKeyword || isTime || strings.ContainsAny(value, "\n\u0085\u2028\u2029") {
		node.Style = yaml.DoubleQuotedStyle
	}
	return node
}

// byName returns a mapping in the order of its keys.
func byName(values map[string]string) *yaml.Node {
	m := newMapping()
	for _, name := range collect.SortedKeys(values) {
		m.put(name, scalar(values[name]))
	}
	return m.inlineIfShort()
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
