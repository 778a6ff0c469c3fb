package vocabimport

import (
	"bytes"
	"cmp"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// A yamlWriter lays YAML out as a person would. The library's encoder takes too long for a whole list.
type yamlWriter struct {
	bytes.Buffer
	indent string // of the next key
	values int    // as package vocab counts them
	err    error
}

// marshal returns the YAML of the list, whose first key is "name" or "extends".
func (l *list) marshal(firstKey, name string) ([]byte, error) {
	w := &yamlWriter{values: 1}
	w.put(firstKey, name)
	putMapping(w, "labels", languagesOf(l.labels), l.labels)
	w.put("description", l.description)
	w.put("iri", l.iri)
	w.put("source", l.source)
	w.copyKeys(l.earlierKeys)
	w.startKey("terms")
	w.WriteString("\n")
	for _, t := range l.terms {
		w.putTerm(t)
		if w.Len() > maxYAMLSize || w.values > maxYAMLValues {
			return nil, message.Key("import.yaml-too-large").Err(maxYAMLSize>>20, maxYAMLValues)
		}
	}
	return w.Bytes(), w.err
}

func (w *yamlWriter) putTerm(t *term) {
	var broader []string
	for _, above := range t.broader {
		broader = append(broader, above.key())
	}
	matches := map[string][]string{}
	for _, match := range t.matches {
		matches[string(match.Match)] = append(matches[string(match.Match)], match.IRI)
	}
	w.indent = "  - "
	w.values++
	w.put("code", t.code)
	if t.name != text.GoName(t.labels[lang.English]) || t.earlier != nil && t.earlier.Name != "" {
		w.put("name", t.name)
	}
	w.put("iri", t.iri)
	putMapping(w, "labels", languagesOf(t.labels), t.labels)
	putMapping(w, "other_labels", languagesOf(t.otherLabels), t.otherLabels)
	putMapping(w, "definition", languagesOf(t.definitions), t.definitions)
	w.put("broader", broader)
	putMapping(w, "matches", []string{"exact", "close", "broad", "narrow", "related"}, matches)
	switch {
	case t.deprecated == vocab.NoLongerInUse && t.replacedBy != nil: // replaced_by says so
	case t.deprecated == deprecatedWithoutAdvice, t.deprecated == vocab.NoLongerInUse:
		w.startKey("deprecated")
		w.WriteString(" true\n")
	default:
		w.put("deprecated", t.deprecated)
	}
	if t.replacedBy != nil {
		w.put("replaced_by", t.replacedBy.key())
	}
	w.put("source", t.source)
	w.copyKeys(t.earlierKeys)
}

func (w *yamlWriter) startKey(key string) {
	w.WriteString(w.indent + key + ":")
	w.indent = strings.Replace(w.indent, "-", " ", 1)
	w.values += 2
}

// put writes a key with a string or a slice of strings, unless that is empty.
func (w *yamlWriter) put(key string, value any) {
	if sizeOf(value) > 0 {
		w.startKey(key)
		w.WriteString(" " + w.format(value, false) + "\n")
	}
}

func sizeOf(value any) int {
	text, _ := value.(string)
	texts, _ := value.([]string)
	return len(text) + len(strings.Join(texts, ""))
}

func (w *yamlWriter) format(value any, inBraces bool) string {
	if text, ok := value.(string); ok {
		return scalar(text, inBraces)
	}
	var items []string
	for _, item := range value.([]string) {
		items = append(items, scalar(item, true))
	}
	w.values += len(items)
	return "[" + strings.Join(items, ", ") + "]"
}

// putMapping writes a mapping in the order of some names, on one line if it is short: {en: maps, fr: cartes}.
func putMapping[V string | []string](w *yamlWriter, key string, names []string, values map[string]V) {
	const maxInlineSize = 90
	if len(values) == 0 {
		return
	}
	size := 0
	for name, value := range values {
		size += len(name+": , ") + sizeOf(value)
	}
	isInline := size <= maxInlineSize
	var pairs []string
	for _, name := range names {
		if value, ok := values[name]; ok {
			pairs = append(pairs, scalar(name, isInline)+": "+w.format(value, isInline))
		}
	}
	w.startKey(key)
	w.values += 2 * len(pairs)
	if isInline {
		w.WriteString(" {" + strings.Join(pairs, ", ") + "}\n")
		return
	}
	newLine := "\n  " + w.indent
	w.WriteString(newLine + strings.Join(pairs, newLine) + "\n")
}

// copyKeys writes keys and values of the earlier edition.
func (w *yamlWriter) copyKeys(pairs []*yaml.Node) {
	if len(pairs) == 0 {
		return
	}
	var encoded strings.Builder
	encoder := yaml.NewEncoder(&encoded)
	encoder.SetIndent(2)
	w.err = cmp.Or(w.err, encoder.Encode(&yaml.Node{Kind: yaml.MappingNode, Content: pairs}), encoder.Close())
	for line := range strings.Lines(encoded.String()) {
		w.WriteString(w.indent + line)
	}
}
