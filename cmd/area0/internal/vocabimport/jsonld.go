package vocabimport

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"net/url"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/rdfwrite"
)

// The part of JSON-LD that vocabularies are published in is read here, and the
// rest is refused. A full processor would bring an HTTP client with it, and slow
// the start of every command.

type object = map[string]any

// A context is what the keys and the names of a document stand for.
type context struct {
	base, vocabulary, language string
	terms                      map[string]definition
}

// A definition is what a context says of one key.
type definition struct {
	id, coercion, container string
	language                *string
	reverse                 bool
}

// A jsonldReader gathers the triples of a document.
type jsonldReader struct {
	triples []triple
	blanks  int   // how many blank nodes it has named
	err     error // the first
}

func readJSONLD(data []byte) ([]triple, error) {
	var document any
	if err := json.Unmarshal(data, &document); err != nil {
		return nil, message.Key("import.bad-jsonld").Err(err)
	}
	var j jsonldReader
	j.values(context{}, definition{}, document)
	return j.triples, j.err
}

func (j *jsonldReader) refuse(feature string) {
	j.err = cmp.Or(j.err, message.Key("import.jsonld-feature").Err(feature))
}

func listOf(value any) []any {
	if list, ok := value.([]any); ok {
		return list
	}
	return []any{value}
}

func stringOf(value any) string {
	text, _ := value.(string)
	return text
}

// extend returns c with the definitions of a local @context added.
func (j *jsonldReader) extend(c context, local any) context {
	for _, item := range listOf(local) {
		switch item := item.(type) {
		case nil:
			c = context{}
		case object:
			c.terms = maps.Collect(maps.All(c.terms)) // a copy that is never nil
			for key, value := range item {
				j.define(&c, key, value)
			}
		default:
			j.err = cmp.Or(j.err, message.Key("import.remote-context").Err(fmt.Sprint(item)))
		}
	}
	return c
}

func (j *jsonldReader) define(c *context, key string, value any) {
	expanded, isExpanded := value.(object)
	switch {
	case key == "@base":
		c.base = stringOf(value)
	case key == "@vocab":
		c.vocabulary = stringOf(value)
	case key == "@language":
		c.language = stringOf(value)
	case key == "@import":
		j.err = cmp.Or(j.err, message.Key("import.remote-context").Err(stringOf(value)))
	case !isExpanded:
		c.terms[key] = definition{id: cmp.Or(stringOf(value), "@null")}
	case expanded["@context"] != nil:
		j.refuse(key + ": @context")
	default:
		c.terms[key] = expandedDefinition(expanded)
	}
}

// expandedDefinition reads a definition such as {"@id": "skos:inScheme", "@type": "@id"}.
func expandedDefinition(members object) definition {
	d := definition{
		id:       cmp.Or(stringOf(members["@id"]), stringOf(members["@reverse"])),
		coercion: stringOf(members["@type"]),
		reverse:  members["@reverse"] != nil,
	}
	for _, container := range listOf(members["@container"]) {
		if container != "@set" && container != "@list" {
			d.container = stringOf(container)
		}
	}
	if language, ok := members["@language"]; ok {
		d.language = new(stringOf(language))
	}
	return d
}

// expand returns the IRI or the keyword that a name stands for. The name of a
// resource is relative to the base, and any other to the vocabulary.
func (c context) expand(name string, isResource bool) string {
	const longestChain = 10 // of terms that are defined by others
	for range longestChain {
		prefix, suffix, compact := strings.Cut(name, ":")
		if d := c.terms[name]; !isResource && d.id != "" && d.id != name {
			name = d.id
		} else if d := c.terms[prefix]; compact && d.id != "" && !strings.HasPrefix(suffix, "//") {
			name = d.id + suffix
		} else {
			break
		}
	}
	switch {
	case strings.HasPrefix(name, "@") || strings.Contains(name, ":"):
		return name
	case !isResource:
		return c.vocabulary + name
	}
	return c.resolve(name)
}

// resolve returns a relative IRI against the base, or as it is if that fails.
func (c context) resolve(name string) string {
	base, err := url.Parse(c.base)
	if err != nil || c.base == "" {
		return name
	}
	reference, err := url.Parse(name)
	if err != nil {
		return name
	}
	return base.ResolveReference(reference).String()
}

// values returns the objects that a value gives, with neither subject nor predicate.
func (j *jsonldReader) values(c context, d definition, value any) (objects []triple) {
	switch value := value.(type) {
	case nil:
	case []any:
		for _, item := range value {
			objects = append(objects, j.values(c, d, item)...)
		}
	case object:
		if d.container != "" {
			return j.containerValues(c, d, value)
		}
		return j.objectValues(c, d, value)
	case string:
		if d.coercion == "@id" || d.coercion == "@vocab" {
			return []triple{{object: c.expand(value, d.coercion == "@id")}}
		}
		return []triple{{object: value, language: *cmp.Or(d.language, &c.language)}}
	case float64:
		return []triple{{object: strconv.FormatFloat(value, 'f', -1, 64)}}
	default:
		return []triple{{object: fmt.Sprint(value)}}
	}
	return objects
}

// containerValues is values for a JSON object whose keys are languages or an index.
func (j *jsonldReader) containerValues(c context, d definition, members object) (objects []triple) {
	for _, key := range collect.SortedKeys(members) {
		inner := definition{coercion: d.coercion, language: d.language}
		if d.container == "@language" {
			inner.language = new(strings.TrimPrefix(key, "@none"))
		} else if d.container != "@index" {
			j.refuse("@container: " + d.container)
		}
		objects = append(objects, j.values(c, inner, members[key])...)
	}
	return objects
}

// objectValues is values for any other JSON object: a literal, a list or a node.
func (j *jsonldReader) objectValues(c context, d definition, members object) []triple {
	if local, ok := members["@context"]; ok {
		c = j.extend(c, local)
	}
	keywords := object{}
	for key, value := range members {
		keywords[c.expand(key, false)] = value
	}
	switch {
	case keywords["@value"] != nil:
		return j.values(c, definition{language: new(stringOf(keywords["@language"]))}, keywords["@value"])
	case keywords["@list"] != nil, keywords["@set"] != nil:
		return j.values(c, d, []any{keywords["@list"], keywords["@set"]})
	}
	j.blanks++
	subject := blankPrefix + "made" + strconv.Itoa(j.blanks)
	if id, ok := keywords["@id"].(string); ok {
		subject = c.expand(id, true)
	}
	j.properties(c, subject, members, false)
	return []triple{{object: subject}}
}

// properties adds the triples that the members of a node give.
func (j *jsonldReader) properties(c context, subject string, members object, reverse bool) {
	for _, key := range collect.SortedKeys(members) {
		predicate := c.expand(key, false)
		d := c.terms[key]
		switch predicate {
		case "@type":
			predicate = rdfwrite.Type
			d = definition{coercion: "@vocab"}
		case "@graph", "@included":
			j.values(c, definition{}, members[key])
		case "@reverse", "@nest":
			inner, _ := members[key].(object)
			j.properties(c, subject, inner, predicate == "@reverse")
		}
		if predicate == "" || predicate[0] == '@' || !strings.Contains(predicate, ":") {
			continue
		}
		for _, t := range j.values(c, d, members[key]) {
			t.subject = subject
			t.predicate = predicate
			if d.reverse != reverse {
				t.subject, t.object = t.object, t.subject
			}
			j.triples = append(j.triples, t)
		}
	}
}
