package vocab

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// wordingParts lists what a term has in each language. A list gives a part and
// then the language, as in "labels: {fr: relié}"; a translation gives the
// language first. The label is read first, since the others go with it.
var wordingParts = []struct {
	keyInList        string
	keyInTranslation string
	read             func(term *Term, language string, value yamlnode.Node)
}{
	{"labels", "label", readPreferredLabel},
	{"other_labels", "other_labels", readOtherLabels},
	{"forms", "forms", readForms},
	{"agreement", "agreement", readAgreement},
	{"definition", "definition", readDefinition},
}

// fillWording reads a term's wording from a list or an overlay.
func (b *builder) fillWording(term *Term, fields yamlnode.Fields) {
	for _, part := range wordingParts {
		values, ok := fields[part.keyInList]
		if !ok {
			continue
		}
		for language, value := range byLanguage(values) {
			part.read(term, language, value)
			b.noteLanguage(language)
		}
	}
}

func (b *builder) noteLanguage(language string) {
	if !b.builtin && b.goPackage == "" {
		b.set.Languages = append(b.set.Languages, language)
	}
}

func readPreferredLabel(term *Term, language string, label yamlnode.Node) {
	if !label.IsNull() {
		term.setLabel(language, readLabel(label))
	}
}

func readOtherLabels(term *Term, language string, labels yamlnode.Node) {
	for _, label := range labels.OneOrMore() {
		if !label.IsNull() {
			term.addOtherLabel(language, readLabel(label))
		}
	}
}

func readForms(term *Term, language string, forms yamlnode.Node) {
	requireLabel(term, language, forms)
	byAgreement := term.Forms[language]
	for agreement, form := range forms.Pairs() {
		if !form.IsNull() {
			put(&byAgreement, agreement.Raw(), readLabel(form))
		}
	}
	put(&term.Forms, language, byAgreement)
}

func readAgreement(term *Term, language string, agreement yamlnode.Node) {
	requireLabel(term, language, agreement)
	put(&term.Agreement, language, agreement.Text())
}

func readDefinition(term *Term, language string, definition yamlnode.Node) {
	if !definition.IsNull() {
		put(&term.Definitions, language, readLabel(definition))
	}
}

func requireLabel(term *Term, language string, at yamlnode.Node) {
	if _, ok := term.Labels[language]; !ok {
		at.Errorf("the term has no label in %s for this to go with", language)
	}
}

// setLabel sets a preferred label. A label that it replaces becomes one of the
// other labels, with its forms, so that records which use it are still understood.
func (t *Term) setLabel(language, label string) {
	old, had := t.Labels[language]
	put(&t.Labels, language, label)
	if !had || old == label {
		return
	}
	if others, ok := t.OtherLabels[language]; ok {
		t.OtherLabels[language] = slices.DeleteFunc(others, func(other string) bool { return other == label })
	}
	t.addOtherLabel(language, old)
	oldForms := t.Forms[language]
	for _, agreement := range collect.SortedKeys(oldForms) {
		t.addOtherLabel(language, oldForms[agreement])
	}
	delete(t.Forms, language)
}

func (t *Term) addOtherLabel(language, label string) {
	if label != t.Labels[language] {
		put(&t.OtherLabels, language, append(t.OtherLabels[language], label))
	}
}
