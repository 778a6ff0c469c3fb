package vocab

import (
	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/suggest"
)

// The keys of each kind of mapping. A test holds schema.json against them.
var (
	listKeys    = []string{"name", "labels", "description", "iri", "source", "traits", "terms"}
	overlayKeys = []string{"extends", "labels", "description", "source", "traits", "terms"}
	tableKeys   = []string{"name", "description", "source", "flavour", "places", "rules"}
	ruleKeys    = []string{"when", "unless", "then", "flavour", "strong", "refines", "parts", "reason"}
	linkKeys    = []string{"code", "match", "source"}
	termKeys    = []string{
		"code", "name", "iri", "other_iris", "labels", "other_labels", "forms", "agreement",
		"equivalents", "related", "traits", "deprecated", "source", "definition", "broader", "matches",
	}
	matchKeys       = []string{"exact", "close", "broad", "narrow", "related"}
	translationKeys = []string{"language", "name", "source", "lists"}
	wordingKeys     = []string{"label", "other_labels", "forms", "agreement", "definition"}
)

// A builder makes a Set from files, and collects their problems.
type builder struct {
	set      Set
	problems Problems
	builtin  bool // the files being read come with area0
	// later holds the references between terms, which wait until all terms exist.
	later  []func()
	places map[string]places // that the rules have named
}

// add reads a group of files that may refer to each other and to earlier groups.
func (b *builder) add(files []File, builtin bool) {
	var overlays, tables []node
	b.builtin = builtin
	for _, file := range files {
		root, ok := parseYAML(file, &b.problems)
		switch {
		case !ok:
		case root.yaml.Kind != yaml.MappingNode:
			root.fail("expected a list, with the keys name and terms")
		case root.has("extends"), root.has("language") && !root.has("terms"):
			overlays = append(overlays, root)
		case root.has("rules"):
			tables = append(tables, root)
		default:
			b.addList(root, builtin)
		}
	}
	for _, overlay := range overlays {
		if overlay.has("extends") {
			b.applyOverlay(overlay)
		} else {
			b.applyTranslation(overlay, builtin)
		}
	}
	for _, resolve := range b.later {
		resolve()
	}
	b.later = nil
	for _, table := range tables {
		b.addTable(table, builtin)
	}
}

func (b *builder) addList(root node, builtin bool) {
	fields := root.fields(listKeys)
	list := &List{Builtin: builtin, Position: root.position(), byKey: map[string]*Term{}}
	if name, ok := fields["name"]; ok {
		list.Name, list.Position = name.exportedName(), name.position()
	} else {
		root.fail("the list has no name; add name, or extends for an overlay")
	}
	if terms, ok := fields["terms"]; !ok || terms.yaml.Kind == yaml.SequenceNode && len(terms.yaml.Content) == 0 {
		root.fail("the list has no terms")
	}
	if value, ok := fields["iri"]; ok {
		list.IRI = value.iri()
	}
	b.fillList(list, fields, false)

	if other := b.set.List(list.Name); other != nil && other.Builtin == builtin {
		b.problems.add(list.Position, "duplicate list name %q, first at %s", list.Name, other.Position)
	} else if list.Name != "" {
		b.set.Lists = append(b.set.Lists, list)
	}
}

func (b *builder) applyOverlay(root node) {
	fields := root.fields(overlayKeys)
	name, ok := fields["extends"]
	if !ok {
		return
	}
	if list := b.findList(name); list != nil {
		list.extendWith(root.file)
		b.fillList(list, fields, true)
	} else {
		// The terms may have problems of their own.
		b.fillList(&List{byKey: map[string]*Term{}}, fields, false)
	}
}

// fillList reads the keys that lists and overlays share.
func (b *builder) fillList(list *List, fields map[string]node, overlay bool) {
	if value, ok := fields["labels"]; ok {
		for lang, label := range value.byLanguage() {
			if !label.isNull() {
				put(&list.Labels, lang, label.label())
			}
		}
	}
	if value, ok := fields["description"]; ok && !value.isNull() {
		list.Description = value.label()
	}
	if value, ok := fields["source"]; ok && !value.isNull() {
		if list.Source != "" {
			list.Source += ". "
		}
		list.Source += value.label()
	}
	if value, ok := fields["traits"]; ok {
		for name, meaning := range value.pairs() {
			put(&list.Traits, name.exportedName(), meaning.label())
		}
	}
	if value, ok := fields["terms"]; ok {
		b.addTerms(list, value, overlay)
	}
}

func (b *builder) findList(name node) *List {
	list := b.set.List(name.text())
	if list == nil && name.yaml.Value != "" {
		var known []string
		for _, list := range b.set.Lists {
			known = append(known, list.Name)
		}
		name.fail("there is no list named %q; %s", name.yaml.Value, suggest.Hint(name.yaml.Value, known))
	}
	return list
}

func findTerm(list *List, key node) *Term {
	term := list.Term(key.text())
	if term == nil && key.yaml.Value != "" {
		key.fail("%s has no term with the code %q", list.Name, key.yaml.Value)
	}
	return term
}

func (l *List) extendWith(file string) {
	l.Extended, l.Overlays = true, collect.AppendNew(l.Overlays, file)
}
