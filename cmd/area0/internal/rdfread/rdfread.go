// Package rdfread reads RDF into triples, in the order of the file.
//
// [Detect] tells the [Syntax] of a text, and [Read] reads it:
//
//   - Turtle, N-Triples and N-Quads share one parser (turtle.go, tokens.go).
//   - RDF/XML is read into elements (element.go, entities.go), and these into
//     triples (rdfxml.go). An XML literal keeps its text and loses its markup.
//   - JSON-LD is expanded by json-gold, and the result is walked (jsonld.go).
//
// Nothing is ever fetched or opened. An IRI that is the object of a triple is
// passed on even if it is malformed, so that the caller can drop that value alone.
package rdfread

import (
	"cmp"
	"path"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/area0-project/area0/internal/message"
)

// The namespaces that the syntaxes themselves use.
const (
	RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	XSD = "http://www.w3.org/2001/XMLSchema#"
)

// A Triple is one statement. A resource is its IRI, or "_:" and the name of a blank node.
type Triple struct {
	Subject, Predicate string
	Object             Object
	Line               int // 0 in JSON-LD
}

// An Object is a resource or a literal.
type Object struct {
	Value    string
	Datatype string // empty for a resource
	Language string
}

// IsLiteral reports whether the object is text, and not a resource.
func (o Object) IsLiteral() bool { return o.Datatype != "" }

func resource(name string) Object { return Object{Value: name} }

func plainLiteral(text, language string) Object {
	if language != "" {
		return Object{Value: text, Datatype: RDF + "langString", Language: language}
	}
	return Object{Value: text, Datatype: XSD + "string"}
}

const blankPrefix = "_:"

// IsBlank reports whether a resource is a blank node.
func IsBlank(resource string) bool { return strings.HasPrefix(resource, blankPrefix) }

// A Syntax is a way to write RDF.
type Syntax int

// The syntaxes. N-Triples is read as Turtle.
const (
	NotRDF Syntax = iota
	Turtle
	NQuads // Turtle in which a graph, which is ignored, may follow an object
	RDFXML
	JSONLD
)

// Options say how to read a text.
type Options struct {
	// Base is the IRI of the text. Without one, or one in the text, relative IRIs stay as they are.
	Base string
	// Contexts stand in for the remote contexts of JSON-LD, in the order in which these are needed.
	Contexts []Context
	// OnUndefinedKey, if set, is called once if JSON-LD has keys that no context defines, which give no triple.
	OnUndefinedKey func()
}

// Read returns the triples of a text in UTF-8.
func Read(text string, syntax Syntax, options Options) ([]Triple, error) {
	switch syntax {
	case RDFXML:
		return readRDFXML(text, options.Base)
	case JSONLD:
		return readJSONLD(text, options)
	default:
		return readTurtle(text, options.Base, syntax == NQuads)
	}
}

// These match the start of a text.
var (
	comments       = Pattern(`\A(\s+|#[^\r\n]*)*`)
	jsonStart      = Pattern(`\A(\{|\[\s*\{|\[\s*\]\s*\z)`)
	xmlStart       = Pattern(`\A<([?!]|html[\s>]|[^\s>]+\s[^>]*xmlns)`)
	directiveStart = Pattern(`\A(@prefix |@base |(?i:@?prefix\s*\S*:\s*<|@?base\s*<))`)
	statementStart = Pattern(`\A(<[^>\n]*>|_:\S+|\[(\s*\])?)\s*(<|a\s)`)
)

// Pattern compiles a regular expression when first needed, so that other commands start no slower.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// Detect tells the syntax of a text from its start, and from the name of its file, which may be empty.
func Detect(text, file string) Syntax {
	const headSize = 64 << 10
	start := comments().ReplaceAllString(text[:min(len(text), headSize)], "")
	extension := path.Ext(strings.TrimSuffix(strings.ToLower(file), ".gz"))
	switch {
	case jsonStart().MatchString(start):
		return JSONLD
	case xmlStart().MatchString(start):
		return RDFXML
	case extension == ".ttl", directiveStart().MatchString(start):
		return Turtle
	case extension == ".nt", extension == ".nq", statementStart().MatchString(start):
		return NQuads
	}
	return NotRDF
}

// A graph gathers the triples of one text. It keeps its first error.
type graph struct {
	triples []Triple
	blanks  int
	size    int // of the triples, with their IRIs in full
	err     error
}

func (g *graph) add(subject, predicate string, object Object, line int) {
	g.size += len(subject) + len(predicate) + len(object.Value) + len(object.Language)
	switch {
	case g.err != nil:
	case len(g.triples) == MaxTriples || g.size > maxExpandedSize:
		g.err = errTooManyTriples
	default:
		g.triples = append(g.triples, Triple{Subject: subject, Predicate: predicate, Object: object, Line: line})
	}
}

func (g *graph) fail(line int, key message.Key, args ...any) {
	g.err = cmp.Or(g.err, errorAt(line, key, args...))
}

// newBlank returns a new blank node. No name in Turtle or XML starts with a hyphen.
func (g *graph) newBlank() string {
	g.blanks++
	return blankPrefix + "-" + strconv.Itoa(g.blanks)
}

// addCollection links items with rdf:first and rdf:rest, and returns the head.
func (g *graph) addCollection(items []Object, line int) string {
	head := RDF + "nil"
	for i := len(items) - 1; i >= 0 && g.err == nil; i-- {
		cell := g.newBlank()
		g.add(cell, RDF+"first", items[i], line)
		g.add(cell, RDF+"rest", resource(head), line)
		head = cell
	}
	return head
}

func errorAt(line int, key message.Key, args ...any) error {
	return message.Key("import.at-line").Err(line, key.Err(args...))
}

// excerpt returns the start of a text, to show where a fault is.
func excerpt(text string) string {
	const mostRunes = 30
	line, _, _ := strings.Cut(text[:min(len(text), 4*mostRunes)], "\n")
	runes := []rune(strings.TrimSpace(line))
	return string(runes[:min(len(runes), mostRunes)])
}
