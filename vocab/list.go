package vocab

import (
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// addList reads a file that holds a list.
func (b *builder) addList(root yamlnode.Node) {
	fields := root.Fields(listKeys)
	list := &List{Builtin: b.builtin, Package: b.goPackage, Position: positionOf(root)}
	if name, ok := fields["name"]; ok {
		list.Name = readExportedName(name)
		list.Position = positionOf(name)
	} else {
		root.Errorf("the list has no name; add name, or extends for an overlay")
	}
	if terms, ok := fields["terms"]; !ok || terms.IsEmptySequence() {
		root.Errorf("the list has no terms")
	}
	if value, ok := fields["iri"]; ok {
		list.IRI = readIRI(value)
	}
	fillList(list, fields)
	b.addTerms(list, fields)

	// A user's list may have the name of a built-in or an imported one, which it then hides.
	other := b.set.List(list.Name)
	if other != nil && other.Builtin == list.Builtin && other.Package == list.Package {
		b.errorf(list.Position, "duplicate list name %q, first at %s", list.Name, other.Position)
	} else if list.Name != "" {
		b.set.Lists = append(b.set.Lists, list)
	}
}

// applyOverlay reads a file that extends a list.
func (b *builder) applyOverlay(root yamlnode.Node) {
	fields := root.Fields(overlayKeys)
	name, ok := fields["extends"]
	if !ok {
		return
	}
	list := b.findList(name)
	if list == nil {
		// Read on into a list that is thrown away: the terms may have problems too.
		list = &List{}
	} else {
		b.markExtended(list, name)
	}
	fillList(list, fields)
	b.addTerms(list, fields)
}

// markExtended notes that the file in which a list is named changes that list.
func (b *builder) markExtended(list *List, name yamlnode.Node) {
	switch {
	case list.Package == b.goPackage:
	case !list.Builtin:
		name.Errorf("the package %s generates %s, so only that package's YAML can change it", list.Package, list.Name)
	case len(list.Overlays) == 0:
		// A package that extends a built-in list has a type of its own for it.
		list.Package = b.goPackage
	default:
		// No package has a type with the terms of both, so this one needs its own.
		list.Package = ""
	}
	list.Extended = b.goPackage == ""
	list.Overlays = collect.AppendNew(list.Overlays, name.Position().File)
}

// fillList reads what both a list and an overlay may say about the list itself.
func fillList(list *List, fields yamlnode.Fields) {
	if labels, ok := fields["labels"]; ok {
		for language, label := range byLanguage(labels) {
			if !label.IsNull() {
				put(&list.Labels, language, readLabel(label))
			}
		}
	}
	if description, ok := fields["description"]; ok && !description.IsNull() {
		list.Description = readLabel(description)
	}
	if source, ok := fields["source"]; ok && !source.IsNull() {
		// An overlay adds its source to the list's.
		if list.Source != "" {
			list.Source += ". "
		}
		list.Source += readLabel(source)
	}
	readTranslations(&list.Descriptions, fields, "descriptions")
	readTranslations(&list.Sources, fields, "sources")
	if traits, ok := fields["traits"]; ok {
		for name, meaning := range traits.Pairs() {
			put(&list.Traits, readExportedName(name), readLabel(meaning))
		}
	}
	if properties, ok := fields["properties"]; ok {
		declareProperties(list, properties)
	}
}

func readTranslations(texts *map[string]string, fields yamlnode.Fields, key string) {
	if translations, ok := fields[key]; ok {
		for language, text := range byLanguage(translations) {
			put(texts, language, readLabel(text))
		}
	}
}
