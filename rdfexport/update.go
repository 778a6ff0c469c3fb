package rdfexport

import (
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
)

// A removal writes the SPARQL operations that take out of a store what earlier exports said.
type removal struct {
	options *Options
	widest  *Options // the same, with also the profiles that are always removed
	graphs  []rdfwrite.Graph
}

// A batch first writes a list of its records into the graph, as in "<removed> <record> <book-1>",
// and its patterns join on that list. Virtuoso is many times slower with FILTER IN or VALUES.
//
// A store may stop between any two operations, and is then sent the update again. So nothing
// is deleted while it is the only way to find something else: statements go before their
// records, and works stay listed until they are done with.
const (
	removed       = "<" + urnPrefix + "update:removed>"
	removedRecord = "<" + urnPrefix + "update:record>"
	removedSource = "<" + urnPrefix + "update:source>"
	removedWork   = "<" + urnPrefix + "update:work>"
)

func newRemoval(options *Options) removal {
	// An earlier export may have had other profiles.
	widest := *options
	for _, row := range profileTable {
		if row.alwaysRemoved {
			widest.Profiles |= row.id
		}
	}
	return removal{options: options, widest: &widest, graphs: options.graphs()}
}

// ofBatch returns the operations that remove the records that have some subjects or sources.
func (r removal) ofBatch(subjects, sources []string) []string {
	lists := r.ofRemoved("?p ?o")
	// An update that a store gave up halfway may have listed records that this one does not have.
	forgetRecords := "DELETE { " + lists + " }" + where(lists, filter("?p != "+removedWork))
	return slices.Concat(
		[]string{forgetRecords},
		r.list(removedRecord, subjects),
		r.list(removedSource, sources),
		[]string{r.listBySource(), r.listWorks(), r.ofStatements(), r.ofRecords()},
		r.ofWorks(),
		[]string{"DELETE WHERE { " + lists + " }"},
	)
}

func (r removal) list(predicate string, iris []string) []string {
	if len(iris) == 0 {
		return nil
	}
	return []string{"INSERT DATA { " + r.ofRemoved(predicate+"\n "+strings.Join(bracketed(iris), ",\n ")) + " }"}
}

// listBySource returns the operation that finds the records which are deleted, or have another subject now.
func (r removal) listBySource() string {
	return "INSERT { " + r.ofRemoved(removedRecord+" ?s") + " }" +
		where(r.ofRemoved(removedSource+" ?source"), r.inAnyGraph("?s prov:wasDerivedFrom ?source"))
}

func (r removal) listWorks() string {
	return "INSERT { " + r.ofRemoved(removedWork+" ?work") + " }" +
		where(r.ofRemoved(removedRecord+" ?s"), r.inAnyGraph("?s bf:instanceOf ?work"))
}

// ofRemoved returns a pattern or a template of the lists.
func (r removal) ofRemoved(predicateAndObject string) string {
	return r.graphs[0].Match(removed + " " + predicateAndObject)
}

// ofRecords returns the operation that removes the listed records.
func (r removal) ofRecords() string {
	const record = "?s ?p ?o"
	return deleteFrom(record, r.graphs...) +
		where(r.ofRemoved(removedRecord+" ?s"), r.inAnyGraph(record), r.onlyOurs())
}

// ofStatements returns the operation that removes the statements of the listed records.
func (r removal) ofStatements() string {
	const statement = "?statement ?p ?o"
	isLink := filter(isIn("?link", prefixed(hasStatement, anyStatement)))
	return deleteFrom(statement, r.graphs...) +
		where(r.ofRemoved(removedRecord+" ?s"), r.inAnyGraph("?s ?link ?statement"), isLink, r.inAnyGraph(statement))
}

// onlyOurs returns a filter that spares what others say of a record in the same graph.
// There is none with Options.Add, which may have said anything.
func (r removal) onlyOurs() string {
	if r.options.Add != nil {
		return ""
	}
	var classes, predicates []*rdfwrite.Term
	for _, row := range r.widest.Profiles.rows() {
		for _, term := range row.terms {
			if term.Shape == rdfwrite.Class {
				classes = collect.AppendNew(classes, term)
			} else {
				predicates = collect.AppendNew(predicates, term)
			}
		}
	}
	predicates = append(predicates, instanceOf)
	isOurClass := "?p = rdf:type && " + isIn("?o", prefixed(classes...))
	return filter(isIn("?p", prefixed(predicates...)) + " || (" + isOurClass + ")")
}

const workContents = "?work bf:content ?content"

// ofWorks returns the operations that remove the contents of their works, unless other records still have them.
func (r removal) ofWorks() []string {
	old := r.ofRemoved(removedWork + " ?work")
	orphans := where(old, r.inAnyGraph(workContents), r.noInstance(""))
	operations := []string{deleteFrom(workContents, r.graphs...) + orphans}
	// Only the RDA profile says which record has which content. Without it, a work that has a record keeps them all.
	if r.options.WorkSubject != "" && r.options.Profiles&ProfileRDA != 0 {
		for _, graph := range r.graphs {
			unsupported := r.noInstance(graph.Match("?other rdau:P60049 ?type"))
			operations = append(operations,
				deleteFrom(workContents, graph)+where(old, graph.Match(workContents), contentTypes(), unsupported))
		}
	}
	return operations
}

// contentTypes matches ?content to each of the Library of Congress's content types, and ?type to RDA's.
func contentTypes() string {
	var rows strings.Builder
	for content := range codes.RDAContentValues() {
		if content.IRI() != "" && content.LoCIRI() != "" {
			rows.WriteString(" (<" + content.LoCIRI() + "> <" + content.IRI() + ">)")
		}
	}
	return "VALUES (?content ?type) {" + rows.String() + " }"
}

// noInstance returns filters which say that ?work has no ?other instance that meets a condition, which may be empty.
func (r removal) noInstance(condition string) string {
	var filters []string
	for _, graph := range r.graphs {
		filters = append(filters, notExists(graph.Match("?other bf:instanceOf ?work")+" "+condition))
	}
	return strings.Join(filters, " ")
}

func (r removal) labelPattern() string {
	return "?term " + prefixed(r.options.termLabel())[0] + " ?label"
}

// inOurLanguages returns a filter that spares the labels which others have added in other languages.
func (r removal) inOurLanguages() string {
	var tags []string
	for _, language := range r.options.Languages {
		tags = append(tags, strconv.Quote(strings.ToLower(language)))
	}
	return filter(isIn("LCASE(LANG(?label))", tags))
}

// ofLabels returns the operations that remove the labels of some terms.
func (r removal) ofLabels(terms termsByIRI) []string {
	if len(terms) == 0 {
		return nil
	}
	labelPattern := r.labelPattern()
	chosen := filter(isIn("?term", bracketed(collect.SortedKeys(terms))))
	labels := where(chosen, r.inAnyGraph(labelPattern), r.inOurLanguages())
	return []string{deleteFrom(labelPattern, r.graphs...) + labels}
}

// ofUnusedLabels returns the operations that leave the labels of each term in the
// first graph that uses it, and nowhere if none does.
func (r removal) ofUnusedLabels() []string {
	var inNamespace []string
	for _, namespace := range r.widest.vocabulary().Namespaces {
		inNamespace = append(inNamespace, `STRSTARTS(STR(?term), "`+namespace.IRI+`")`)
	}
	labelPattern := r.labelPattern()
	isTerm := filter(strings.Join(inNamespace, " || ")) + " " + r.inOurLanguages()
	unused := func(graph rdfwrite.Graph) string { return notExists(graph.Match("?user ?p ?term")) }
	move := func(from, to rdfwrite.Graph, condition string) string {
		return deleteFrom(labelPattern, from) + "\nINSERT { " + to.Match(labelPattern) + " }" +
			where(from.Match(labelPattern), isTerm, condition)
	}

	first := r.graphs[0]
	last := r.graphs[len(r.graphs)-1]
	var operations []string
	if first != last {
		operations = []string{move(last, first, ""), move(first, last, unused(first))}
	}
	return append(operations, deleteFrom(labelPattern, last)+where(last.Match(labelPattern), isTerm, unused(last)))
}

func inEachGraph(pattern string, graphs []rdfwrite.Graph) []string {
	var patterns []string
	for _, graph := range graphs {
		patterns = append(patterns, graph.Match(pattern))
	}
	return patterns
}

func (r removal) inAnyGraph(pattern string) string {
	patterns := inEachGraph(pattern, r.graphs)
	if len(patterns) == 1 {
		return patterns[0]
	}
	return "{ " + strings.Join(patterns, " } UNION { ") + " }"
}

func deleteFrom(template string, graphs ...rdfwrite.Graph) string {
	return "DELETE { " + strings.Join(inEachGraph(template, graphs), " ") + " }"
}

func where(conditions ...string) string {
	conditions = slices.DeleteFunc(conditions, func(condition string) bool { return condition == "" })
	return " WHERE {\n " + strings.Join(conditions, "\n ") + "\n}"
}

func filter(expression string) string { return "FILTER (" + expression + ")" }

func notExists(pattern string) string { return "FILTER NOT EXISTS { " + pattern + " }" }

func isIn(variable string, names []string) string {
	return variable + " IN (" + strings.Join(names, ", ") + ")"
}

func bracketed(iris []string) []string {
	var names []string
	for _, iri := range iris {
		names = append(names, "<"+iri+">")
	}
	return names
}

func prefixed(terms ...*rdfwrite.Term) []string {
	var names []string
	for _, term := range terms {
		names = append(names, term.Namespace.Prefix+":"+term.Name)
	}
	return names
}
