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

	builtin               bool             // the files being read come with area0
	goPackage             string           // that generates the files being read, if they are imported
	unknown               map[string]*List // stand-ins for the lists that no file has; nil if these are errors
	broader, replacements relation
	unlinked              []unlinkedTerm      // of the files being read
	namedPlaces           map[string]places   // from the key "places" of every table so far
	meanings              map[string]*meaning // from the files of words so far
	materials             []string            // that the rules so far give
}

func newBuilder() *builder {
	return &builder{
		broader:      newRelation("%q cannot be broader than %q, since it is that term or is under it"),
		replacements: newRelation("%q cannot replace %q, since it is that term or is replaced by it"),
	}
}

// add reads a group of files, which may refer to each other and to earlier
// groups. The order of the steps lets a file refer to one that comes after it.
func (b *builder) add(files []File) {
	var overlays, tables []yamlnode.Node
	for _, file := range files {
		if !b.builtin {
			b.set.Files = append(b.set.Files, file.Name)
		}
		if b.goPackage != "" && !holdsTerms(file) {
			continue
		}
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

// holdsTerms tells lists, overlays and translations from rules, and from the YAML of other tools.
func holdsTerms(file File) bool {
	root, ok := yamlnode.Parse(file.Name, file.Data, new(yamlnode.Log))
	return ok && (root.Has("terms") || isTranslation(root) && root.Has("lists"))
}

func isTranslation(root yamlnode.Node) bool {
	return root.Has("language") && !root.Has("terms") && !root.Has("extends")
}

// errorf logs an error about something that has already been read.
func (b *builder) errorf(at Position, format string, args ...any) {
	b.log.Errorf(yamlnode.Position(at), format, args...)
}

// findList returns the list that a value names, or logs an error and returns nil.
func (b *builder) findList(value yamlnode.Node) *List { return b.findListOrAdvise(value, "") }

// findLinkedList is findList for a list that is only referred to, and so may be in another package.
func (b *builder) findLinkedList(value yamlnode.Node) *List {
	name := value.Raw()
	if b.unknown != nil && name != "" && b.set.List(name) == nil {
		if b.unknown[name] == nil {
			b.log.Warnf(value.Position(), "no file has the list %s, so the codes given for it are not checked", name)
			b.unknown[name] = &List{Name: name, Package: unknownPackage}
		}
		return b.unknown[name]
	}
	list := b.findListOrAdvise(value, " (name its YAML too or, for a list of another Go package, give area0-gen -import PACKAGE)")
	if list == nil || list.Package == "" {
		return list
	}
	for _, other := range b.set.Lists {
		if other.Name == name && other.Package != "" && other != list {
			value.Errorf("both %s and %s have a list named %s; choose their files with -import PACKAGE=FILE",
				other.Package, list.Package, name)
		}
	}
	return list
}

// unknownPackage is the Package of a list that no file has.
const unknownPackage = "(unknown)"

func (b *builder) findListOrAdvise(value yamlnode.Node, advice string) *List {
	name := value.Text()
	list := b.set.List(name)
	if list == nil && name != "" {
		var known []string
		for _, list := range b.set.Lists {
			known = append(known, list.Name)
		}
		value.Errorf("there is no list named %q; %s%s", name, suggest.Hint(name, known), advice)
	}
	return list
}

// findTerm returns the term that a value names, or logs an error and returns nil.
func findTerm(list *List, value yamlnode.Node) *Term {
	key := value.Text()
	term := list.Term(key)
	switch {
	case term != nil || key == "":
	case list.Package == unknownPackage:
		term = &Term{List: list, Code: key}
		list.Terms = append(list.Terms, term)
		put(&list.byKey, key, term)
	default:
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
