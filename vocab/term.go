package vocab

import (
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/collect"
)

func (b *builder) addTerms(list *List, terms node, overlay bool) {
	items := terms.items()
	seen := map[string]Position{}
	for _, item := range items {
		fields := item.fields(termKeys)
		key, ok := fields["code"]
		if !ok {
			key, ok = fields["iri"]
		}
		if !ok {
			if item.yaml.Kind == yaml.MappingNode {
				item.fail("the term needs a code, or an iri if it has no code")
			}
			key = item
		}

		term, isNew := list.Term(key.yaml.Value), false
		first, repeated := seen[key.yaml.Value]
		if repeated {
			key.fail("duplicate code %q, first at line %d", key.yaml.Value, first.Line)
		}
		if term == nil || repeated {
			term, isNew = &Term{List: list, Position: item.position()}, true
		}
		b.fillTerm(term, fields, isNew)
		if repeated || term.Key() == "" {
			continue
		}
		seen[term.Key()] = key.position()
		switch {
		case !isNew:
		case overlay && term.Name == "" && term.Labels["en"] == "":
			key.fail("%s has no term with the code %q; a new term needs a name or an English label", list.Name, term.Key())
		case len(list.Terms) == maxTerms:
			item.fail("the list passes the limit of %d terms", maxTerms)
			return
		default:
			list.Terms, list.byKey[term.Key()] = append(list.Terms, term), term
		}
	}
}

// fillTerm reads a term's keys into a new term, or over one that an overlay extends.
func (b *builder) fillTerm(term *Term, fields map[string]node, isNew bool) {
	// Programs and stored data rely on these, so an overlay may add but not change them.
	identify := func(key string, field *string, read func(node) string) {
		value, ok := fields[key]
		if !ok {
			return
		}
		if text := read(value); isNew || *field == "" && key != "code" || *field == text {
			*field = text
		} else {
			value.fail("an overlay cannot change the %s of the term %q", key, term.Key())
		}
	}
	identify("code", &term.Code, node.text)
	identify("name", &term.Name, node.termName)
	identify("iri", &term.IRI, node.iri)

	b.fillWording(term, fields)
	if value, ok := fields["matches"]; ok {
		readMatches(term, value)
	}
	if value, ok := fields["other_iris"]; ok {
		for publisher, iri := range value.pairs() {
			put(&term.OtherIRIs, publisher.exportedName(), iri.iri())
		}
	}
	if value, ok := fields["traits"]; ok {
		for _, trait := range value.oneOrMore() {
			if name := trait.text(); term.List.Traits[name] == "" && name != "" {
				trait.fail("the list declares no trait %q", name)
			} else {
				term.Traits = append(term.Traits, name)
			}
		}
	}
	if value, ok := fields["deprecated"]; ok {
		term.Deprecated = deprecation(value)
	}
	if value, ok := fields["source"]; ok && !value.isNull() {
		term.Source = value.label()
	}
	b.later = append(b.later, func() {
		b.addLinks(term, fields, "equivalents", Close)
		b.addLinks(term, fields, "related", Related)
		if value, ok := fields["broader"]; ok {
			readBroader(term, value)
		}
	})
}

func deprecation(value node) string {
	switch deprecated, isBoolean := value.boolean(); {
	case !isBoolean:
		return value.label()
	case deprecated:
		return "No longer in use."
	}
	return ""
}

func (b *builder) fillWording(term *Term, fields map[string]node) {
	for _, key := range wordingKeys {
		plural := key
		if key == "label" {
			plural = "labels"
		}
		if byLanguage, ok := fields[plural]; ok {
			for language, value := range byLanguage.byLanguage() {
				if wordingReaders[key](term, language, value); !b.builtin {
					b.set.Languages = collect.AppendNew(b.set.Languages, language)
				}
			}
		}
	}
}

func (t *Term) needLabel(lang string, at node) {
	if _, ok := t.Labels[lang]; !ok {
		at.fail("the term has no label in %s for this to go with", lang)
	}
}

// relabel sets a preferred label. The wording that it replaces stays readable
// as other labels.
func (t *Term) relabel(lang, label string) {
	old, had := t.Labels[lang]
	put(&t.Labels, lang, label)
	if !had || old == label {
		return
	}
	if others, ok := t.OtherLabels[lang]; ok {
		t.OtherLabels[lang] = slices.DeleteFunc(others, func(other string) bool { return other == label })
	}
	t.addOtherLabel(lang, old)
	for _, agreement := range collect.SortedKeys(t.Forms[lang]) {
		t.addOtherLabel(lang, t.Forms[lang][agreement])
	}
	delete(t.Forms, lang)
}

func (t *Term) addOtherLabel(lang, label string) {
	if label != t.Labels[lang] && !slices.Contains(t.OtherLabels[lang], label) {
		put(&t.OtherLabels, lang, append(t.OtherLabels[lang], label))
	}
}

// addLinks reads equivalents or related terms. A term has at most one link to each list.
func (b *builder) addLinks(term *Term, fields map[string]node, key string, match Match) {
	targets, ok := fields[key]
	if !ok {
		return
	}
	for name, target := range targets.pairs() {
		list := b.findList(name)
		link, code, ok := readLink(target, match)
		if list == nil || !ok {
			continue
		}
		if list == term.List {
			name.fail("%s must be in another list than the term's own", key)
		} else if link.To = findTerm(list, code); link.To != nil {
			term.Links = slices.DeleteFunc(term.Links, func(old Link) bool { return old.To.List == list })
			term.Links = append(term.Links, link)
		}
	}
}

func readLink(target node, match Match) (link Link, code node, ok bool) {
	link.Match = match
	if target.yaml.Kind != yaml.MappingNode || match == Related {
		return link, target, true
	}
	fields := target.fields(linkKeys)
	if value, ok := fields["match"]; ok {
		if link.Match = Match(value.text()); !slices.Contains([]Match{Exact, Close, Broad}, link.Match) {
			value.fail("unknown match %q; use exact, close or broad", link.Match)
		}
	}
	if value, ok := fields["source"]; ok {
		link.Source = value.label()
	}
	if code, ok = fields["code"]; !ok {
		target.fail("the equivalent needs a code")
	}
	return link, code, ok
}
