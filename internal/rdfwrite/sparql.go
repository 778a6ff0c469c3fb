package rdfwrite

import "bytes"

// SPARQL returns a SPARQL 1.1 Update that adds each node to a graph, or to the
// default graph if graph is empty. To replace what a store has, see [Update].
func SPARQL(graph Graph) *Syntax {
	appendOperation := func(out []byte, node *Node, _ drainFunc) []byte {
		triples := keepBackslashes(NQuads("").Append(nil, node))
		return appendAll(out, operationSeparator, graph.insertData(string(triples)), "\n")
	}
	return &Syntax{separator: operationSeparator, appendTree: appendOperation}
}

const operationSeparator = ";\n"

// A Graph is the IRI of a graph in a store, or is empty for the default graph.
type Graph string

// Match returns a pattern or a template of triples in the graph.
func (g Graph) Match(triples string) string {
	if g == "" {
		return triples + " ."
	}
	return "GRAPH <" + string(g) + "> { " + triples + " }"
}

func (g Graph) insertData(triples string) string {
	if g == "" {
		return "INSERT DATA {\n" + triples + "}"
	}
	return "INSERT DATA { GRAPH <" + string(g) + "> {\n" + triples + "} }"
}

// keepBackslashes protects a text such as `C:\users` in written triples. SPARQL
// replaces \uXXXX before it parses, even after another backslash, so a "u" that
// follows a backslash is written as an escape itself.
func keepBackslashes(triples []byte) []byte {
	if bytes.IndexByte(triples, '\\') < 0 {
		return triples
	}
	triples = bytes.ReplaceAll(triples, []byte(`\\u`), []byte(`\\\u0075`))
	return bytes.ReplaceAll(triples, []byte(`\\U`), []byte(`\\\u0055`))
}
