package vocab

import (
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// A meaning is one thing that the rules know by its words, such as "videodisc".
type meaning struct {
	rule.Meaning
	definedAt yamlnode.Node // the first key that gives it words
	isUsed    bool
}

// addWords reads the words of one language: {language: cs, words: {online: [online zdroj]}}.
// The rules of every table share a meaning, so these words reach the built-in rules too.
func (b *builder) addWords(root yamlnode.Node) {
	fields := root.Fields(wordsKeys)
	if tag, ok := fields["language"]; ok {
		readLanguage(tag)
	} else {
		root.Errorf("the words need a language, such as language: cs")
	}
	optionalLabel(fields, "source")
	for name, words := range fields["words"].Pairs() {
		if b.meanings[name.Raw()] == nil {
			put(&b.meanings, name.Raw(), &meaning{Meaning: rule.Meaning{Name: name.Raw()}, definedAt: name})
		}
		m := b.meanings[name.Raw()]
		m.Words = collect.Unique(append(m.Words, readValues(words, rule.Place{})...))
	}
	b.set.HasOwnWords = b.set.HasOwnWords || !b.builtin
}

// readMeanings reads the names of meanings in a condition.
func (b *builder) readMeanings(operand yamlnode.Node) []*rule.Meaning {
	if operand.IsEmptySequence() {
		operand.Errorf("the list of meanings is empty")
	}
	var meanings []*rule.Meaning
	for _, value := range operand.Flatten() {
		name := value.Text()
		m := b.meanings[name]
		if m == nil {
			value.Errorf("no language has words for %q; %s", name, suggest.Hint(name, collect.SortedKeys(b.meanings)))
			continue
		}
		m.isUsed = true
		meanings = append(meanings, &m.Meaning)
	}
	return meanings
}

// checkMeanings finds words that would do nothing, most likely under a mistyped name.
func (b *builder) checkMeanings() {
	var used, unused []string
	for _, name := range collect.SortedKeys(b.meanings) {
		if b.meanings[name].isUsed {
			used = append(used, name)
		} else {
			unused = append(unused, name)
		}
	}
	for _, name := range unused {
		b.meanings[name].definedAt.Errorf("no rule looks for %q; %s", name, suggest.Hint(name, used))
	}
}
