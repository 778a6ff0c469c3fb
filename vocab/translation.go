package vocab

import (
	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/collect"
)

// A Translation is a file that gives several lists their labels in one language.
type Translation struct {
	Language string
	Name     string // of the language, in itself
	Source   string
}

func (b *builder) applyTranslation(root node, builtin bool) {
	fields := root.fields(translationKeys)
	language, ok := fields["language"].language()
	if !ok {
		return
	}
	translation := Translation{Language: language}
	if value, ok := fields["name"]; ok {
		translation.Name = value.label()
	}
	if value, ok := fields["source"]; ok {
		translation.Source = value.label()
	}
	b.set.Translations = append(b.set.Translations, translation)
	lists, ok := fields["lists"]
	if !ok {
		root.fail("the translation has no lists")
		return
	}
	for name, terms := range lists.pairs() {
		list := b.findList(name)
		if list == nil {
			continue
		}
		if !builtin {
			list.extendWith(root.file)
			b.set.Languages = collect.AppendNew(b.set.Languages, language)
		}
		for key, wording := range terms.pairs() {
			if term := findTerm(list, key); term != nil {
				term.translate(language, wording)
			}
		}
	}
}

func (t *Term) translate(language string, wording node) {
	fields := map[string]node{"label": wording}
	if wording.yaml.Kind == yaml.MappingNode {
		fields = wording.fields(wordingKeys)
	}
	for _, key := range wordingKeys {
		if value, ok := fields[key]; ok {
			wordingReaders[key](t, language, value)
		}
	}
}

// wordingReaders reads each part of a term's wording in one language.
var wordingReaders = map[string]func(t *Term, language string, value node){
	"label": func(t *Term, language string, value node) {
		if !value.isNull() {
			t.relabel(language, value.label())
		}
	},
	"other_labels": func(t *Term, language string, value node) {
		for _, label := range value.oneOrMore() {
			if !label.isNull() {
				t.addOtherLabel(language, label.label())
			}
		}
	},
	"forms": func(t *Term, language string, value node) {
		t.needLabel(language, value)
		byAgreement := t.Forms[language]
		for agreement, form := range value.pairs() {
			if !form.isNull() {
				put(&byAgreement, agreement.yaml.Value, form.label())
			}
		}
		put(&t.Forms, language, byAgreement)
	},
	"agreement": func(t *Term, language string, value node) {
		t.needLabel(language, value)
		put(&t.Agreement, language, value.text())
	},
	"definition": func(t *Term, language string, value node) {
		if !value.isNull() {
			put(&t.Definitions, language, value.label())
		}
	},
}
