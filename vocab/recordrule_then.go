package vocab

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// The lists whose terms a rule of inference may give.
const (
	contentList       = "RDAContent"
	mediaList         = "RDAMedia"
	carrierList       = "RDACarrier"
	frenchCarrierList = "RDAFRCarrier"
	typeList          = "ResourceType"
)

var inferableLists = []string{contentList, mediaList, carrierList, frenchCarrierList, typeList}

// readResults reads a then into r: {RDAContent: [txt, sti], RDACarrier: nc}.
func (b *builder) readResults(then yamlnode.Node, r *rule.Rule) {
	var media *Term // that the terms so far imply
	for name, value := range then.Pairs() {
		list := b.findInferableList(name)
		if list == nil {
			continue
		}
		keys := value.OneOrMore()
		if len(keys) > 1 && list.Name != contentList && list.Name != typeList {
			value.Errorf("a rule gives one %s", list.Name)
		}
		for _, key := range keys {
			term := findTerm(list, key)
			if term == nil {
				continue
			}
			addResult(r, term)
			if list.Name == typeList && term.Position.File != list.Position.File {
				key.Errorf("a rule gives only the built-in types, and %q comes from an overlay", term.Key())
			}
			if list.Name == typeList && len(keys) > 1 {
				continue // each is a part, with its own media type
			}
			implied := mediaOf(term)
			if media == nil {
				media = implied
			} else if implied != nil && implied != media {
				key.Errorf("%q is of the media type %q, and the rest of the rule is of %q",
					term.Label(lang.English), implied.Label(lang.English), media.Label(lang.English))
			}
		}
	}
}

// findInferableList is like findList, for a key of a then. It returns the
// built-in list even if one of the user's hides it.
func (b *builder) findInferableList(key yamlnode.Node) *List {
	name := key.Raw()
	if !slices.Contains(inferableLists, name) {
		key.Errorf("inference gives RDA's terms and resource types, not %q; %s", name, suggest.Hint(name, inferableLists))
		return nil
	}
	first := slices.IndexFunc(b.set.Lists, func(list *List) bool { return list.Name == name })
	return b.set.Lists[first]
}

func addResult(r *rule.Rule, term *Term) {
	switch term.List.Name {
	case contentList:
		r.Contents = collect.AppendNew(r.Contents, term.Key())
	case mediaList:
		r.Media = term.Key()
	case carrierList:
		r.Carrier = term.Key()
	case frenchCarrierList:
		r.FrenchCarrier = term.Key()
	case typeList:
		r.Types = collect.AppendNew(r.Types, term.Key())
	}
}

// mediaOf returns the media type that a term is or links to, or nil.
func mediaOf(term *Term) *Term {
	if term.List.Name == mediaList {
		return term
	}
	for _, link := range term.Links {
		if link.To.List.Name == mediaList {
			return link.To
		}
	}
	return nil
}
