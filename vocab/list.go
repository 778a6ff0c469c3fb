package vocab

import (
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// addList reads a file that holds a list.
func (b *builder) addList(root yamlnode.Node) {
	fields := root.Fields(listKeys)
	list := &List{Builtin: b.builtin, Position: positionOf(root)}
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

	// A user's list may have the name of a built-in one, which it then hides.
	if other := b.set.List(list.Name); other != nil && other.Builtin == list.Builtin {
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
		list.markExtendedBy(root)
	}
	fillList(list, fields)
	b.addTerms(list, fields)
}

func (l *List) markExtendedBy(overlay yamlnode.Node) {
	l.Extended = true
	l.Overlays = collect.AppendNew(l.Overlays, overlay.Position().File)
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
	if traits, ok := fields["traits"]; ok {
		for name, meaning := range traits.Pairs() {
			put(&list.Traits, readExportedName(name), readLabel(meaning))
		}
	}
}
