package vocab

import "github.com/area0-project/area0/vocab/internal/yamlnode"

// A Translation is a file that gives several lists their labels in one language.
type Translation struct {
	Language string
	Name     string // of the language, in itself
	Source   string
}

// applyTranslation reads a file that holds a translation.
func (b *builder) applyTranslation(root yamlnode.Node) {
	fields := root.Fields(translationKeys)
	tag, ok := fields["language"]
	if !ok {
		return
	}
	language, ok := readLanguage(tag)
	if !ok {
		return
	}
	b.set.Translations = append(b.set.Translations, Translation{
		Language: language,
		Name:     optionalLabel(fields, "name"),
		Source:   optionalLabel(fields, "source"),
	})

	lists, ok := fields["lists"]
	if !ok {
		root.Errorf("the translation has no lists")
		return
	}
	for name, terms := range lists.Pairs() {
		list := b.findList(name)
		if list == nil {
			continue
		}
		if !b.builtin {
			b.markExtended(list, name)
			b.noteLanguage(language)
		}
		for key, wording := range terms.Pairs() {
			if term := findTerm(list, key); term != nil {
				translateTerm(term, language, wording)
			}
		}
	}
}

// translateTerm reads a term's wording, which is a mapping or just a label.
func translateTerm(term *Term, language string, wording yamlnode.Node) {
	if !wording.IsMapping() {
		readPreferredLabel(term, language, wording)
		return
	}
	fields := wording.Fields(wordingKeys)
	for _, part := range wordingParts {
		if value, ok := fields[part.keyInTranslation]; ok {
			part.read(term, language, value)
		}
	}
}
