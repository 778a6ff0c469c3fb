package rdfwrite

import (
	"fmt"
	"io"
	"strings"
)

// An Update writes a SPARQL 1.1 Update that replaces what a store says of some
// resources. It takes a change after another: a line from [AppendChange], and
// then the new triples as N-Quads, in no graph or in [SecondGraph].
//
// Changes go out in batches. Each batch first removes the old triples of all
// its changes, and then inserts the new ones.
type Update struct {
	// Removal returns the operations that remove the old triples of a batch.
	Removal func(subjects, sources []string) []string

	document Document
	names    *turtle // shortens IRIs
	started  bool

	// The batch so far.
	subjects, sources list
	inserts           []insertion // one for each graph
	size              int         // of the lines that it was made from, in bytes
}

// SecondGraph stands for an Update's second graph in the N-Quads that it takes. No checked IRI is like it.
const SecondGraph = "second"

const (
	// Virtuoso runs out of memory at about 5,000 triples in one operation. A Removal may list a batch as triples.
	mostTriples = 1000

	mostBatchSize = 2 << 20
)

// NewUpdate returns an Update of one graph or two. It writes nothing yet.
func NewUpdate(output io.Writer, vocabulary Vocabulary, graphs ...Graph) *Update {
	u := &Update{
		// N-Quads adds no header or footer. The Document keeps the first error.
		document: Document{Syntax: NQuads(""), Output: output},
		names:    newTurtle(vocabulary),
	}
	for _, graph := range graphs {
		u.inserts = append(u.inserts, insertion{graph: graph})
	}
	return u
}

const changeMark = "-"

// AppendChange appends the line that starts a change. The subject or the source may be empty.
func AppendChange(out, subject, source []byte) []byte {
	out = append(out, changeMark...)
	out = append(out, subject...)
	out = append(out, ' ')
	out = append(out, source...)
	return append(out, '\n')
}

// Write takes whole lines. What it writes does not depend on how they are shared among the calls.
func (u *Update) Write(lines []byte) (int, error) {
	for line := range strings.Lines(string(keepBackslashes(lines))) {
		if change, ok := strings.CutPrefix(line, changeMark); ok {
			subject, source, _ := strings.Cut(strings.TrimSuffix(change, "\n"), " ")
			u.startChange(subject, source)
		} else {
			u.addQuad(line)
		}
		u.size += len(line)
	}
	if u.document.err != nil {
		return 0, u.document.err
	}
	return len(lines), nil
}

func (u *Update) startChange(subject, source string) {
	// A batch removes before it inserts, so only a later batch can replace what this one says.
	isRepeat := u.subjects.has[subject] || u.sources.has[source]
	isFull := max(len(u.subjects.iris), len(u.sources.iris)) == mostTriples || u.size > mostBatchSize
	if isRepeat || isFull {
		u.flush()
	}
	u.subjects.add(subject)
	u.sources.add(source)
}

func (u *Update) addQuad(line string) {
	into := &u.inserts[0]
	triple, inSecond := strings.CutSuffix(line, " <"+SecondGraph+"> .\n")
	if inSecond {
		into = &u.inserts[1]
	} else {
		triple = strings.TrimSuffix(line, " .\n")
	}
	subject, rest, _ := strings.Cut(triple, " ")
	predicate, object, _ := strings.Cut(rest, " ")
	into.add(u.names, subject, predicate, object)
}

// Run ends the batch, and writes operations after it.
func (u *Update) Run(operations ...string) {
	u.flush()
	u.write(operations...)
}

// Close ends the update, which is valid even with no change.
func (u *Update) Close() error {
	u.flush()
	if !u.started {
		u.write("INSERT DATA { }")
	}
	u.document.write([]byte("\n"))
	return u.document.err
}

// flush writes the batch.
func (u *Update) flush() {
	if len(u.subjects.iris)+len(u.sources.iris) > 0 {
		u.write(u.Removal(u.subjects.iris, u.sources.iris)...)
	}
	for i := range u.inserts {
		u.write(u.inserts[i].take()...)
	}
	u.subjects = list{}
	u.sources = list{}
	u.size = 0
}

func (u *Update) write(operations ...string) {
	for _, operation := range operations {
		before := " " + operationSeparator
		if !u.started {
			u.started = true
			before = u.prefixes() + "\n"
		}
		u.document.write([]byte(before + operation))
	}
}

func (u *Update) prefixes() string {
	var lines strings.Builder
	for _, namespace := range u.names.namespaces {
		fmt.Fprintf(&lines, "PREFIX %s: <%s>\n", namespace.Prefix, namespace.IRI)
	}
	return lines.String()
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

// add takes the terms of a triple as N-Triples writes them.
func (n *insertion) add(names *turtle, subject, predicate, object string) {
	if n.count == mostTriples {
		n.endOperation()
	}
	switch {
	case n.count == 0:
		n.triples = append(n.triples, subject...)
	case subject == n.subject:
		n.triples = append(n.triples, " ;"...)
	default:
		n.triples = appendAll(n.triples, " .\n", subject)
	}
	n.subject = subject
	n.count++

	n.triples = append(n.triples, "\n "...)
	n.triples = appendShortened(n.triples, names, predicate)
	n.triples = append(n.triples, ' ')
	n.triples = appendShortened(n.triples, names, object)
}

func appendShortened(out []byte, names *turtle, term string) []byte {
	if term[0] != '<' {
		return append(out, term...)
	}
	iri := term[1 : len(term)-1]
	return names.appendName(out, iri)
}

func (n *insertion) endOperation() {
	if n.count > 0 {
		n.operations = append(n.operations, n.graph.insertData(string(n.triples)+" .\n"))
	}
	n.triples = n.triples[:0]
	n.count = 0
}

// take returns the operations, and starts afresh.
func (n *insertion) take() []string {
	n.endOperation()
	operations := n.operations
	n.operations = nil
	return operations
}
