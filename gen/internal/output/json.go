package output

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/vocab"
)

// An Object is a mapping of the YAML, under the same keys. It is a map, and not
// a struct, so that a template can use those keys too.
type Object map[string]any

// The setters leave out what is empty, as the YAML does.

func (o Object) setText(key, text string) {
	if text != "" {
		o[key] = text
	}
}

func setItems[T any](o Object, key string, items []T) {
	if len(items) > 0 {
		o[key] = items
	}
}

func setEntries[M ~map[K]V, K ~string, V any](o Object, key string, entries M) {
	inner := Object{}
	for name, value := range entries {
		inner[string(name)] = value
	}
	if len(inner) > 0 {
		o[key] = inner
	}
}

// in returns the entries that are in some languages.
func in[V any](languages []string, byLanguage map[string]V) map[string]V {
	kept := map[string]V{}
	for language, value := range byLanguage {
		if slices.Contains(languages, language) {
			kept[language] = value
		}
	}
	return kept
}

// ListObject returns what the YAML says of a list, but for its terms.
func ListObject(list *model.List, languages []string) Object {
	o := Object{"name": list.Name, "labels": Object{}}
	setEntries(o, "labels", in(languages, list.Labels))
	o.setText("description", list.Description)
	o.setText("iri", list.IRI)
	o.setText("source", list.Source)
	setEntries(o, "traits", list.Traits)
	setEntries(o, "properties", list.Properties)
	return o
}

// TermObject returns what the YAML says of a term. Its name is there even if it comes from the label.
func TermObject(term *model.Term, languages []string) Object {
	o := Object{"labels": Object{}}
	o.setText("code", term.Code)
	o.setText("name", strings.TrimPrefix(term.GoName, term.List.Name))
	o.setText("iri", term.IRI)
	setEntries(o, "other_iris", term.OtherIRIs)
	setEntries(o, "labels", in(languages, term.Term.Labels))
	setEntries(o, "other_labels", in(languages, term.Term.OtherLabels))
	setEntries(o, "definition", in(languages, term.Term.Definitions))
	setEntries(o, "forms", in(languages, term.Forms))
	setEntries(o, "agreement", in(languages, term.Agreement))
	setItems(o, "broader", keysOf(term.Broader))
	setEntries(o, "matches", matchesOf(term))
	setLinks(o, term)
	setItems(o, "traits", term.Traits)
	setEntries(o, "properties", propertiesOf(term))
	o.setText("deprecated", term.Deprecated)
	if term.Deprecated == vocab.NoLongerInUse {
		o["deprecated"] = true
	}
	if term.ReplacedBy != nil {
		o["replaced_by"] = term.ReplacedBy.Key()
	}
	o.setText("source", term.Source)
	return o
}

func keysOf(terms []*model.Term) []string {
	var keys []string
	for _, term := range terms {
		keys = append(keys, term.Key())
	}
	return keys
}

func matchesOf(term *model.Term) map[vocab.Match][]string {
	iris := map[vocab.Match][]string{}
	for _, match := range term.Matches {
		iris[match.Match] = append(iris[match.Match], match.IRI)
	}
	return iris
}

// setLinks writes a link as its code alone, unless the YAML has to say more.
func setLinks(o Object, term *model.Term) {
	equivalents := map[string][]any{}
	related := map[string][]string{}
	for _, link := range term.Links {
		list := link.To.List.Name
		switch {
		case link.Match == vocab.Related:
			related[list] = append(related[list], link.To.Key())
		case link.Match == vocab.Close && link.Source == "":
			equivalents[list] = append(equivalents[list], link.To.Key())
		default:
			long := Object{"code": link.To.Key(), "match": string(link.Match)}
			long.setText("source", link.Source)
			equivalents[list] = append(equivalents[list], long)
		}
	}
	setEntries(o, "equivalents", equivalents)
	setEntries(o, "related", related)
}

func propertiesOf(term *model.Term) Object {
	values := Object{}
	for name, text := range term.Properties {
		values[name] = text
		if term.List.Properties[name] == vocab.Integer {
			values[name], _ = strconv.Atoi(text) // package vocab has checked it
		}
	}
	return values
}

// objects returns an Object for each list, with its terms. It calls amend for each term.
func (s Selection) objects(amend func(Object, *model.Term)) []Object {
	lists := []Object{}
	for _, list := range s.Lists {
		languages := s.languagesOf(list)
		var terms []Object
		for _, term := range list.Terms {
			object := TermObject(term, languages)
			amend(object, term)
			terms = append(terms, object)
		}
		object := ListObject(list, languages)
		object["terms"] = terms
		lists = append(lists, object)
	}
	return lists
}

func writeJSON(s Selection) ([]byte, error) {
	return marshal(Object{"lists": s.objects(func(Object, *model.Term) {})}, "  ")
}

// writeJSONSchema gives each list the values that MarshalText writes for its terms.
func writeJSONSchema(s Selection) ([]byte, error) {
	definitions := Object{}
	for _, list := range s.Lists {
		definition := Object{"type": "string", "enum": keysOf(list.Terms)}
		definition.setText("description", list.Description)
		definitions[list.Name] = definition
	}
	return marshal(Object{"$schema": "https://json-schema.org/draft/2020-12/schema", "$defs": definitions}, "  ")
}

// marshal returns JSON that ends with a line break, and in which "&" stays as it is.
func marshal(value any, indent string) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	err := encoder.Encode(value)
	return out.Bytes(), err
}

// QuoteJSON returns a value as JSON, on one line.
func QuoteJSON(value any) (string, error) {
	data, err := marshal(value, "")
	return strings.TrimSuffix(string(data), "\n"), err
}
