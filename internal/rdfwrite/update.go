package rdfwrite

import (
	"io"
	"slices"
)

// An Update writes a SPARQL 1.1 Update that replaces what a store says of some
// resources. It takes one change after another: a call of Remove, and then of
// Insert for each new node.
//
// Changes go out in batches. Each batch first removes the old triples of all
// its changes, and then inserts the new ones.
type Update struct {
	removal  Removal
	document Document
	names    prefixes

	// The batch so far.
	subjects, sources list
	inserts           []insertion // one for each graph
	size              int         // in bytes, with every IRI in full
}

// A Removal returns the operations that remove the old triples of a batch.
type Removal func(subjects, sources []string) []string

const (
	// Virtuoso runs out of memory at about 5,000 triples in one operation. A Removal may list a batch as triples.
	mostTriples   = 1000
	roomForChange = 100 // more triples than a usual record has

	mostBatchSize = 2 << 20

	// A batch's size is roughly that of its triples as text. These allow for the brackets, spaces and
	// marks around the terms. They decide where a batch ends, so to change one changes the output.
	changeSize      = 3
	tripleSize      = 9
	secondGraphSize = 9
)

// NewUpdate returns an Update of one graph or two. It writes nothing yet.
func NewUpdate(output io.Writer, vocabulary Vocabulary, removal Removal, graphs ...Graph) *Update {
	vocabulary.Namespaces = append(slices.Clip(vocabulary.Namespaces), RDF)
	names, header := declarePrefixes(vocabulary, "PREFIX %s: <%s>\n")
	syntax := &Syntax{header: header + "\n", separator: " " + operationSeparator, footer: "\n"}
	u := &Update{removal: removal, document: Document{Syntax: syntax, Output: output}, names: names}
	for _, graph := range graphs {
		u.inserts = append(u.inserts, insertion{graph: graph})
	}
	return u
}

// Remove starts a change. The subject or the source may be empty.
func (u *Update) Remove(subject, source string) {
	// A batch removes before it inserts, so only a later batch can replace what this one says.
	isRepeat := u.subjects.has[subject] || u.sources.has[source]
	isFull := max(len(u.subjects.iris), len(u.sources.iris)) == mostTriples || u.size > mostBatchSize
	if isRepeat || isFull {
		u.flush()
	}
	// If a store stops between two operations, half a record could not be found by its source.
	for i := range u.inserts {
		if into := &u.inserts[i]; into.count > mostTriples-roomForChange {
			into.endOperation()
		}
	}
	u.subjects.add(subject)
	u.sources.add(source)
	u.size += changeSize + len(subject) + len(source)
}

// Insert adds the triples of a node to the change, with IRIs for its placeholders.
func (u *Update) Insert(root *Node, iris IRIs) {
	root.Walk(func(node *Node) {
		subject := iris.Fill(node.IRI)
		node.eachOwnTriple(func(triple Triple) { u.insert(subject, &triple, iris.Fill(triple.Object.IRI)) })
	})
}

// insert takes a triple, and the IRIs of its subject and its object without placeholders.
func (u *Update) insert(subject string, triple *Triple, object string) {
	into := &u.inserts[triple.Graph]
	into.startTriple(subject)
	namespace, name := triple.Predicate.Namespace, triple.Predicate.Name
	if namespace.Prefix != "" {
		into.triples = appendAll(into.triples, namespace.Prefix, ":", name, " ")
	} else {
		into.triples = append(u.names.appendName(into.triples, triple.Predicate.IRI()), ' ')
	}
	u.size += tripleSize + len(subject) + len(namespace.IRI) + len(name) + triple.Graph*secondGraphSize
	if object != "" {
		into.triples = u.names.appendName(into.triples, object)
		u.size += len("<>") + len(object)
	} else {
		literal := keepBackslashes(appendLiteral(nil, triple.Object))
		into.triples = append(into.triples, literal...)
		u.size += len(literal)
	}
}

// Run ends the batch, and writes operations after it.
func (u *Update) Run(operations ...string) {
	u.flush()
	u.write(operations...)
}

// Err returns the first error of the output, after which nothing is written.
func (u *Update) Err() error { return u.document.err }

// Close ends the update, which is valid even with no change.
func (u *Update) Close() error {
	u.flush()
	if !u.document.started {
		u.write("INSERT DATA { }")
	}
	return u.document.Close()
}

// flush writes the batch.
func (u *Update) flush() {
	if len(u.subjects.iris)+len(u.sources.iris) > 0 {
		u.write(u.removal(u.subjects.iris, u.sources.iris)...)
	}
	for i := range u.inserts {
		into := &u.inserts[i]
		into.endOperation()
		u.write(into.operations...)
		into.operations = nil
	}
	u.subjects = list{}
	u.sources = list{}
	u.size = 0
}

func (u *Update) write(operations ...string) {
	for _, operation := range operations {
		// The document keeps the error for Err.
		_, _ = u.document.Write([]byte(u.document.Syntax.separator + operation))
	}
}

// A list is distinct IRIs in the order in which they came.
type list struct {
	iris []string
	has  map[string]bool
}

func (l *list) add(iri string) {
	if iri == "" {
		return
	}
	if l.has == nil {
		l.has = map[string]bool{}
	}
	l.has[iri] = true
	l.iris = append(l.iris, iri)
}

// An insertion gathers the new triples of one graph as INSERT DATA operations. It
// writes them with prefixes and each subject once, since stores limit the size of a request.
type insertion struct {
	graph      Graph
	operations []string

	// The operation so far.
	triples []byte
	count   int
	subject string // of the last triple
}

// startTriple writes what goes before a predicate.
func (n *insertion) startTriple(subject string) {
	if n.count == mostTriples {
		n.endOperation()
	}
	switch {
	case n.count == 0:
		n.triples = appendAll(n.triples, "<", subject, ">\n ")
	case subject == n.subject:
		n.triples = append(n.triples, " ;\n "...)
	default:
		n.triples = appendAll(n.triples, " .\n<", subject, ">\n ")
	}
	n.subject = subject
	n.count++
}

func (n *insertion) endOperation() {
	if n.count > 0 {
		n.operations = append(n.operations, n.graph.insertData(string(n.triples)+" .\n"))
	}
	n.triples = n.triples[:0]
	n.count = 0
}
