package rdfread

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/piprate/json-gold/ld"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
)

type jsonObject = map[string]any

// readJSONLD walks the expanded document itself. json-gold's own triples lose
// the order of the file, and drop a value with an odd IRI or language without a word.
func readJSONLD(text string, options Options) ([]Triple, error) {
	document, err := parseJSON(text)
	if err != nil {
		return nil, err
	}
	cost := jsonCost{}
	for _, context := range options.Contexts {
		// The loader reports a file that cannot be read, if it is needed.
		if remote, err := context.parse(); err == nil {
			cost.remote.add(remote["@context"], contextCost{})
		}
	}
	cost.add(document, contextCost{longestIRI: len(options.Base)})
	if cost.values > maxJSONValues || cost.size > maxExpandedSize {
		return nil, errTooMuchJSON
	}

	const spareLoads = 1000
	loader := &contextLoader{contexts: options.Contexts}
	loader.loadsLeft = spareLoads + len(options.Contexts)*strings.Count(text, "@context")
	settings := ld.NewJsonLdOptions(protect(options.Base))
	settings.DocumentLoader = loader
	// A key that no context defines is then an error, and is not dropped without a word.
	settings.SafeMode = options.OnUndefinedKey != nil
	nodes, err := expand(document, settings)
	failure, _ := errors.AsType[*ld.JsonLdError](err)
	if failure != nil && failure.Code == ld.InvalidProperty && settings.SafeMode {
		options.OnUndefinedKey()
		settings.SafeMode = false
		nodes, err = expand(document, settings)
	}
	if loader.err != nil {
		return nil, loader.err
	}
	if err != nil {
		return nil, message.Key("rdf.bad-jsonld").Err(restore(err.Error()))
	}
	w := jsonldWalker{typesComeLast: hasKey(document, "type")}
	w.objects(nodes)
	return w.triples, w.err
}

func parseJSON(text string) (any, error) {
	if len(text) > maxJSONSize || strings.Count(text, "{")+strings.Count(text, `":`) > 2*maxJSONValues {
		return nil, errTooMuchJSON
	}
	var document any
	err := json.Unmarshal([]byte(text), &document)
	if syntaxError, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, errorAt(1+strings.Count(text[:syntaxError.Offset], "\n"), "rdf.bad-jsonld", err)
	}
	if err != nil {
		return nil, message.Key("rdf.bad-jsonld").Err(err)
	}
	return protectAll(document), nil
}

func expand(document any, settings *ld.JsonLdOptions) (nodes []any, err error) {
	// json-gold panics at some values of the wrong type.
	defer func() {
		if failure := recover(); failure != nil {
			err = fmt.Errorf("%v", failure)
		}
	}()
	// In an array, since json-gold would take a lone string for an address to load.
	return ld.NewJsonLdProcessor().Expand(ld.Arrayify(document), settings)
}

// protect escapes each percent sign. json-gold percent-encodes a relative IRI
// such as "étagère", which then names another resource. If every text is
// protected before, restore can undo that and leave the file's own escapes.
func protect(text string) string { return strings.ReplaceAll(text, "%", "%25") }

func restore(text string) string {
	if restored, err := url.PathUnescape(text); err == nil {
		return restored
	}
	return text
}

// protectAll protects the keys and the texts of a JSON value, in place.
func protectAll(value any) any {
	switch value := value.(type) {
	case string:
		return protect(value)
	case []any:
		for i, item := range value {
			value[i] = protectAll(item)
		}
	case jsonObject:
		// In descending order, so that an escaped key never overwrites one that is not yet escaped.
		for _, key := range slices.Backward(collect.SortedKeys(value)) {
			member := value[key]
			delete(value, key)
			value[protect(key)] = protectAll(member)
		}
	}
	return value
}

// A jsonldWalker gathers the triples of expanded JSON-LD, from all its graphs.
type jsonldWalker struct {
	graph
	// The order of triples numbers a list's constants, and follows the keys as they
	// are written: "@type" sorts before a key such as "narrower", and its alias "type" after.
	typesComeLast bool
}

// hasKey reports whether an object outside the contexts has a key.
func hasKey(value any, key string) bool {
	object, _ := value.(jsonObject)
	_, has := object[key]
	return has || slices.ContainsFunc(membersOf(value, "@context"), func(member any) bool { return hasKey(member, key) })
}

// objects reads an array of values, lists and nodes.
func (w *jsonldWalker) objects(array any) []Object {
	items, _ := array.([]any)
	var objects []Object
	for _, item := range items {
		object, _ := item.(jsonObject)
		switch {
		case object["@value"] != nil:
			objects = append(objects, jsonLiteral(object))
		case object["@list"] != nil:
			objects = append(objects, resource(w.addCollection(w.objects(object["@list"]), 0)))
		default:
			objects = append(objects, resource(w.node(object)))
		}
	}
	return objects
}

func (w *jsonldWalker) node(node jsonObject) string {
	subject := textOf(node["@id"])
	if subject == "" {
		subject = w.newBlank()
	}
	if !w.typesComeLast {
		w.addTypes(subject, node)
	}
	for _, key := range collect.SortedKeys(node) {
		if strings.HasPrefix(key, "@") {
			continue
		}
		for _, object := range w.objects(node[key]) {
			w.add(subject, restore(key), object, 0)
		}
	}
	reverse, _ := node["@reverse"].(jsonObject)
	for _, key := range collect.SortedKeys(reverse) {
		for _, other := range w.objects(reverse[key]) {
			w.add(other.Value, restore(key), resource(subject), 0)
		}
	}
	w.objects(node["@graph"])
	w.objects(node["@included"])
	if w.typesComeLast {
		w.addTypes(subject, node)
	}
	return subject
}

func (w *jsonldWalker) addTypes(subject string, node jsonObject) {
	classes, _ := node["@type"].([]any)
	for _, class := range classes {
		w.add(subject, RDF+"type", resource(textOf(class)), 0)
	}
}

func jsonLiteral(object jsonObject) Object {
	var literal Object
	switch value := object["@value"].(type) {
	case string:
		literal = plainLiteral(restore(value), textOf(object["@language"]))
	case bool:
		literal = Object{Value: strconv.FormatBool(value), Datatype: XSD + "boolean"}
	case float64:
		literal = Object{Value: strconv.FormatFloat(value, 'f', -1, 64), Datatype: XSD + "integer"}
		if strings.Contains(literal.Value, ".") {
			literal.Datatype = XSD + "double"
		}
	default:
		encoded, _ := json.Marshal(value) // it came from JSON
		return Object{Value: restore(string(encoded)), Datatype: RDF + "JSON"}
	}
	if datatype := textOf(object["@type"]); datatype != "" {
		literal.Datatype = datatype
	}
	return literal
}

func textOf(value any) string {
	text, _ := value.(string)
	return restore(text)
}
