package vocab

import (
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// A builder makes a Set from files, and logs their problems. It reads on after
// a problem, so that the user learns of all of them at once.
type builder struct {
	set Set
	log yamlnode.Log

	builtin     bool                // the files being read come with area0
	unlinked    []unlinkedTerm      // of the files being read
	namedPlaces map[string]places   // from the key "places" of every table so far
	meanings    map[string]*meaning // from the files of words so far
	materials   []string            // that the rules so far give
}

// add reads a group of files, which may refer to each other and to earlier
// groups. The order of the steps lets a file refer to one that comes after it.
func (b *builder) add(files []File, builtin bool) {
	b.builtin = builtin
	var overlays, tables []yamlnode.Node
	for _, file := range files {
		root, ok := yamlnode.Parse(file.Name, file.Data, &b.log)
		if !ok {
			continue
		}
		switch {
		case !root.IsMapping():
			root.Errorf("expected a list, with the keys name and terms")
		case root.Has("words"):
			b.addWords(root)
		case root.Has("extends") || isTranslation(root):
			overlays = append(overlays, root)
		case root.Has("rules"):
			tables = append(tables, root)
		default:
			b.addList(root)
		}
	}
	for _, root := range overlays {
		if isTranslation(root) {
			b.applyTranslation(root)
		} else {
			b.applyOverlay(root)
		}
	}
	b.linkTerms()
	for _, root := range tables {
		b.addTable(root)
	}
}

func isTranslation(root yamlnode.Node) bool {
	return root.Has("language") && !root.Has("terms") && !root.Has("extends")
}

// errorf logs an error about something that has already been read.
func (b *builder) errorf(at Position, format string, args ...any) {
	b.log.Errorf(yamlnode.Position(at), format, args...)
}

// findList returns the list that a value names, or logs an error and returns nil.
func (b *builder) findList(value yamlnode.Node) *List {
	name := value.Text()
	list := b.set.List(name)
	if list == nil && name != "" {
		var known []string
		for _, list := range b.set.Lists {
			known = append(known, list.Name)
		}
		value.Errorf("there is no list named %q; %s", name, suggest.Hint(name, known))
	}
	return list
}

// findTerm returns the term that a value names, or logs an error and returns nil.
func findTerm(list *List, value yamlnode.Node) *Term {
	key := value.Text()
	term := list.Term(key)
	if term == nil && key != "" {
		value.Errorf("%s has no term with the code %q", list.Name, key)
	}
	return term
}

// put sets an entry of a map that may be nil.
func put[V any](m *map[string]V, key string, value V) {
	if *m == nil {
		*m = map[string]V{}
	}
	(*m)[key] = value
}
