package rdfread

import "strings"

// A turtleParser has a method for each rule of https://www.w3.org/TR/turtle/#sec-grammar-grammar.
// After an error the scanner is at the end of the text, so every loop stops.
type turtleParser struct {
	scanner
	base       string
	prefixes   map[string]string
	allowGraph bool
	depth      int
	iriSize    int // what prefixes and bases have added to IRIs so far
}

func readTurtle(text, base string, allowGraph bool) ([]Triple, error) {
	p := turtleParser{
		scanner:    scanner{rest: text, line: 1},
		base:       base,
		prefixes:   map[string]string{},
		allowGraph: allowGraph,
	}
	for !p.atEnd() {
		p.statement()
	}
	return p.triples, p.err
}

func (p *turtleParser) statement() {
	switch {
	case p.accept("@prefix"):
		p.prefixDirective()
		p.expect(".")
	case p.accept("@base"):
		p.base = p.bracketedIRI()
		p.expect(".")
	case p.acceptWord("prefix", strings.EqualFold):
		p.prefixDirective()
	case p.acceptWord("base", strings.EqualFold):
		p.base = p.bracketedIRI()
	default:
		p.subjectAndProperties()
		if p.allowGraph && (p.sees("<") || p.sees(blankPrefix)) {
			p.subject()
		}
		p.expect(".")
	}
}

func (p *turtleParser) prefixDirective() {
	p.countIRI(maxExpandedSize / MaxTriples) // so that there are no more prefixes than triples
	name := p.prefix()
	p.prefixes[name] = p.bracketedIRI()
}

func (p *turtleParser) subjectAndProperties() {
	isBracketed := p.sees("[")
	before := len(p.triples)
	subject := p.subject()
	// "[ :p :o ] ." is a whole statement.
	if isBracketed && len(p.triples) > before && p.sees(".") {
		return
	}
	p.properties(subject)
}

func (p *turtleParser) subject() string {
	switch {
	case p.accept("["):
		return p.nested(p.blankNodeProperties)
	case p.accept("("):
		return p.nested(p.collection)
	case p.accept(blankPrefix):
		return blankPrefix + p.blankLabel()
	}
	return p.iri()
}

// properties reads "p a, b; q c".
func (p *turtleParser) properties(subject string) {
	for {
		predicate := RDF + "type"
		if !p.acceptWord("a", isSame) {
			predicate = p.iri()
		}
		p.addObject(subject, predicate)
		for p.accept(",") {
			p.addObject(subject, predicate)
		}
		if !p.sees(";") {
			return
		}
		for p.sees(";") {
			p.expect(";")
		}
		if p.sees(".") || p.sees("]") {
			return
		}
	}
}

func (p *turtleParser) addObject(subject, predicate string) {
	p.skipSpace()
	line := p.line
	p.add(subject, predicate, p.object(), line)
}

func isSame(a, b string) bool { return a == b }

func (p *turtleParser) object() Object {
	switch {
	case p.sees("<"):
		return resource(p.resolve(p.iriReference()))
	case p.sees(`"`), p.sees("'"):
		return p.literal()
	case p.acceptWord("true", isSame):
		return Object{Value: "true", Datatype: XSD + "boolean"}
	case p.acceptWord("false", isSame):
		return Object{Value: "false", Datatype: XSD + "boolean"}
	}
	if number, ok := p.number(); ok {
		return number
	}
	return resource(p.subject())
}

func (p *turtleParser) literal() Object {
	text := p.quoted()
	switch {
	case p.accept("@"):
		return plainLiteral(text, p.languageTag())
	case p.accept("^^"):
		if datatype := p.iri(); datatype != "" {
			return Object{Value: text, Datatype: datatype}
		}
	}
	return plainLiteral(text, "")
}

// nested reads what is between brackets, unless these are too deep.
func (p *turtleParser) nested(read func() string) string {
	if p.depth == maxDepth {
		p.fail("rdf.too-deep", maxDepth)
		return ""
	}
	p.depth++
	node := read()
	p.depth--
	return node
}

func (p *turtleParser) blankNodeProperties() string {
	node := p.newBlank()
	if !p.sees("]") {
		p.properties(node)
	}
	p.expect("]")
	return node
}

func (p *turtleParser) collection() string {
	var items []Object
	for !p.atEnd() && !p.sees(")") {
		items = append(items, p.object())
		p.countIRI(maxExpandedSize / MaxTriples) // so that there are no more items than triples
	}
	p.expect(")")
	return p.addCollection(items, p.line)
}

func (p *turtleParser) iri() string {
	if p.sees("<") {
		return p.bracketedIRI()
	}
	name := p.prefix()
	namespace, ok := p.prefixes[name]
	if !ok {
		p.fail("rdf.unknown-prefix", name)
	}
	p.countIRI(len(namespace))
	return namespace + p.localName()
}

func (p *turtleParser) bracketedIRI() string {
	reference := p.iriReference()
	if strings.ContainsFunc(reference, isForbiddenInIRI) {
		p.fail("rdf.bad-iri", reference)
	}
	return p.resolve(reference)
}

func isForbiddenInIRI(r rune) bool {
	return r <= ' ' || r == '<' || r == '>' || r == '"' || r == '\\' || r == '^' || r == '`' || '{' <= r && r <= '}'
}

func (p *turtleParser) resolve(reference string) string {
	if !HasScheme(reference) {
		p.countIRI(len(p.base))
	}
	return Resolve(p.base, reference)
}

// countIRI counts what a prefix or the base adds to an IRI, which may never reach a triple.
func (p *turtleParser) countIRI(size int) {
	p.iriSize += size
	if p.iriSize > maxExpandedSize {
		p.err = errTooManyTriples
	}
}
