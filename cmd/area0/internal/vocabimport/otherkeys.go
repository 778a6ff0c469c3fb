package vocabimport

import (
	"cmp"
	"maps"
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/collect"
)

// keepOtherKeys takes the keys that no import gives from the YAML of the earlier edition, whatever they are.
func (l *list) keepOtherKeys(earlierYAML []byte) error {
	var earlier struct {
		Terms []map[string]yaml.Node
		Keys  map[string]yaml.Node `yaml:",inline"`
	}
	if err := yaml.Unmarshal(earlierYAML, &earlier); err != nil {
		return err
	}
	l.earlierKeys = pairsExcept(earlier.Keys, "name", "labels", "description", "iri", "source")
	for i, keys := range earlier.Terms {
		t := l.terms[i]
		t.dropOutdatedGrammar(keys, "forms")
		t.dropOutdatedGrammar(keys, "agreement")
		t.earlierKeys = pairsExcept(keys,
			"code", "name", "iri", "labels", "other_labels", "definition", "broader", "matches",
			"deprecated", "replaced_by", "source")
	}
	return nil
}

// dropOutdatedGrammar leaves a language under a key only if its label is the same as before.
func (t *term) dropOutdatedGrammar(keys map[string]yaml.Node, key string) {
	var byLanguage map[string]yaml.Node
	value := keys[key]
	_ = value.Decode(&byLanguage) // it has been loaded
	maps.DeleteFunc(byLanguage, func(written string, _ yaml.Node) bool {
		language, _ := languageTag(written)
		return t.labels[language] != t.earlier.Labels[language]
	})
	keys[key] = yaml.Node{Kind: yaml.MappingNode, Style: value.Style, Line: value.Line, Content: pairsExcept(byLanguage)}
	if len(byLanguage) == 0 {
		delete(keys, key)
	}
}

// pairsExcept returns the other keys and their values, in the order of the file.
func pairsExcept(values map[string]yaml.Node, except ...string) []*yaml.Node {
	keys := collect.SortedKeys(values)
	slices.SortStableFunc(keys, func(a, b string) int { return values[a].Line - values[b].Line })
	var pairs []*yaml.Node
	for _, key := range keys {
		if value := values[key]; !slices.Contains(except, key) {
			pairs = append(pairs, &yaml.Node{Kind: yaml.ScalarNode, Value: key}, withoutAliases(&value))
		}
	}
	return pairs
}

// withoutAliases returns a copy that stands alone, since an anchor may be in a key that is written anew.
func withoutAliases(node *yaml.Node) *yaml.Node {
	node = cmp.Or(node.Alias, node)
	alone := &yaml.Node{Kind: node.Kind, Style: node.Style, Tag: node.Tag, Value: node.Value, Line: node.Line}
	for _, part := range node.Content {
		alone.Content = append(alone.Content, withoutAliases(part))
	}
	return alone
}
