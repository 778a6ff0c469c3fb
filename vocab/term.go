package vocab

import (
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// maxTerms is the most terms that a list may have.
const maxTerms = 50_000

// addTerms reads the terms of a list or of an overlay. Those of an overlay may
// be in the list already.
func (b *builder) addTerms(list *List, file yamlnode.Fields) {
	terms, ok := file["terms"]
	if !ok {
		return
	}
	inOverlay := len(list.Overlays) > 0
	lineOf := map[string]int{} // of each key in this file
	for _, item := range terms.Items() {
		fields := item.Fields(termKeys)
		key := keyOf(item, fields)
		firstLine, repeated := lineOf[key.Raw()]
		if repeated {
			key.Errorf("duplicate code %q, first at line %d", key.Raw(), firstLine)
		}

		// A repeated term is read for its problems, and then dropped.
		term := list.Term(key.Raw())
		isNew := term == nil || repeated
		if isNew {
			term = &Term{List: list, Position: positionOf(item)}
		}
		identifyTerm(term, fields, isNew)
		b.fillTerm(term, fields)
		if repeated || term.Key() == "" {
			continue
		}
		lineOf[term.Key()] = key.Position().Line
		if !isNew {
			continue
		}

		// In an overlay, an unknown code with no name is most likely mistyped.
		isNamed := term.Name != "" || term.Labels[lang.English] != ""
		switch {
		case inOverlay && !isNamed:
			key.Errorf("%s has no term with the code %q; a new term needs a name or an English label",
				list.Name, term.Key())
		case len(list.Terms) == maxTerms:
			item.Errorf("the list passes the limit of %d terms", maxTerms)
			return
		default:
			list.Terms = append(list.Terms, term)
			put(&list.byKey, term.Key(), term)
		}
	}
}

// keyOf returns the value that a term goes by: its code, or else its IRI. If it
// has neither, the term itself stands in, to give later errors a position.
func keyOf(item yamlnode.Node, fields yamlnode.Fields) yamlnode.Node {
	if code, ok := fields["code"]; ok {
		return code
	}
	if iri, ok := fields["iri"]; ok {
		return iri
	}
	if item.IsMapping() {
		item.Errorf("the term needs a code, or an iri if it has no code")
	}
	return item
}

// identifyTerm reads a term's code, name and IRI. Programs and stored data rely
// on these, so an overlay may give a term the name or the IRI that it lacks,
// but may change nothing.
func identifyTerm(term *Term, fields yamlnode.Fields, isNew bool) {
	set := func(key string, field *string, read func(yamlnode.Node) string, maySet bool) {
		value, ok := fields[key]
		if !ok {
			return
		}
		text := read(value)
		if maySet {
			*field = text
		} else if text != *field {
			value.Errorf("an overlay cannot change the %s of the term %q", key, term.Key())
		}
	}
	set("code", &term.Code, yamlnode.Node.Text, isNew)
	set("name", &term.Name, readTermName, term.Name == "")
	set("iri", &term.IRI, readIRI, term.IRI == "")
}

// fillTerm reads a term's other keys. Those that name other terms are left for linkTerms.
func (b *builder) fillTerm(term *Term, fields yamlnode.Fields) {
	b.fillWording(term, fields)
	if matches, ok := fields["matches"]; ok {
		readMatches(term, matches)
	}
	if iris, ok := fields["other_iris"]; ok {
		for publisher, iri := range iris.Pairs() {
			put(&term.OtherIRIs, readExportedName(publisher), readIRI(iri))
		}
	}
	if traits, ok := fields["traits"]; ok {
		readTraits(term, traits)
	}
	if deprecated, ok := fields["deprecated"]; ok {
		term.Deprecated = readDeprecation(deprecated)
	}
	if properties, ok := fields["properties"]; ok {
		readProperties(term, properties)
	}
	if source, ok := fields["source"]; ok && !source.IsNull() {
		term.Source = readLabel(source)
	}
	b.unlinked = append(b.unlinked, unlinkedTerm{term: term, fields: fields})
}

func readTraits(term *Term, traits yamlnode.Node) {
	for _, trait := range traits.OneOrMore() {
		name := trait.Text()
		if name != "" && term.List.Traits[name] == "" {
			trait.Errorf("the list declares no trait %q", name)
			continue
		}
		term.Traits = append(term.Traits, name)
	}
}

// readDeprecation reads yes, no, or what to use instead.
func readDeprecation(value yamlnode.Node) string {
	deprecated, isBool := value.AsBool()
	switch {
	case !isBool:
		return readLabel(value)
	case deprecated:
		return NoLongerInUse
	default:
		return ""
	}
}
