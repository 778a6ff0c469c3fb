package vocabimport

import (
	"cmp"
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// A skosReader fills a list from the concepts of one scheme.
type skosReader struct {
	*list
	graph     *graph
	byConcept map[string]*term
	language  string         // of texts that name none
	leftOut   map[string]int // the values that a list has no place for, by property
}

func (l *list) readSKOS(triples []rdfread.Triple, options Options) error {
	trimIRIs(triples, l.report)
	g := newGraph(triples)
	for _, t := range g.triples {
		texts := g.texts[t.Object.Value]
		if t.Object.IsLiteral() && t.meaning != meansNothing || t.meaning&(meansMatch|meansSource|meansReplacedBy) != 0 {
			texts = []rdfread.Object{t.Object}
		}
		for _, literal := range texts {
			if err := l.budget.spend(1, len(literal.Value)); err != nil {
				return err
			}
		}
	}
	m := newMembership(g)
	if options.Scheme == "" {
		m.dropEmptySchemes()
		m.dropMentionedSchemes()
		m.joinDeprecatedSchemes(l.report)
	}
	scheme, chosen, err := m.choose(options.Scheme)
	if err := cmp.Or(err, checkTermCount(len(chosen))); err != nil {
		return err
	}
	if options.Scheme == "" && len(m.members) > 1 && scheme != "" {
		l.report.note("import.chose-scheme", scheme)
	}
	m.reportLeftOut(chosen, options.Scheme != "", l.report)

	r := skosReader{
		list:      l,
		graph:     g,
		byConcept: map[string]*term{},
		language:  cmp.Or(options.Language, lang.English),
		leftOut:   map[string]int{},
	}
	r.readScheme(scheme)
	concepts := g.inOrder(chosen, scheme)
	for _, concept := range concepts {
		if err := l.budget.spend(0, len(concept)); err != nil {
			return err
		}
		t := newTerm(g.lineOf(concept))
		t.iri = r.realIRI(concept)
		r.byConcept[concept] = t
		l.terms = append(l.terms, t)
		r.readLabels(t, concept)
	}
	if err := r.readCodes(concepts, options.Notation); err != nil {
		return err
	}
	for _, about := range g.triples {
		t := r.byConcept[about.Subject]
		if t != nil && !r.addValue(t, about) {
			r.leftOut[about.Predicate]++
		}
	}
	// The matches that the hierarchy gives come after those that are stated.
	for _, about := range g.triples {
		switch about.meaning {
		case meansBroader: // "plans has the broader concept maps"
			r.addHierarchy(about.Subject, valueOf(about), about)
		case meansNarrower:
			r.addHierarchy(valueOf(about), about.Subject, about)
		}
	}
	r.reportLeftOut()
	return nil
}

// realIRI returns the IRI of a resource, or "" for a blank node, for an IRI
// that "area0 vocab skos" made up, and for a bad one.
func (r *skosReader) realIRI(resource string) string {
	line := r.graph.lineOf(resource)
	switch {
	case rdfread.IsBlank(resource), strings.HasPrefix(resource, iri.PlaceholderBase):
	case !rdfread.HasScheme(resource):
		r.report.warnAt(line, "import.relative-iri", resource)
	case r.acceptIRI(resource, line):
		return resource
	}
	return ""
}

func (r *skosReader) readScheme(scheme string) {
	if scheme == "" {
		return
	}
	r.iri = r.realIRI(scheme)
	for _, label := range slices.Concat(r.texts(scheme, meansLabel), r.texts(scheme, meansName)) {
		r.labels[label.language] = cmp.Or(r.labels[label.language], oneLine(label.text))
	}
	var leftOut []string
	for _, about := range r.graph.about[scheme] {
		switch about.Predicate {
		case dc + "description", dcTerms + "description", skos + "definition":
			for _, description := range r.textsOf(about) {
				r.setDescription(description.language, description.text)
			}
		case dc + "source", dcTerms + "source":
			if !rdfread.IsBlank(about.Object.Value) {
				r.source = text.Trim(about.Object.Value)
			}
		default:
			if about.meaning == meansNothing {
				leftOut = append(leftOut, lastSegment(about.Predicate))
			}
		}
	}
	if len(leftOut) > 0 {
		r.report.note("import.unplaced-of-scheme", strings.Join(collect.Unique(leftOut), ", "))
	}
}

// setDescription keeps the English description, or else the first.
func (l *list) setDescription(language, description string) {
	if l.description == "" || language == lang.English {
		l.description = description
	}
}

// A wording is a text of the file, in a language that vocab takes.
type wording struct {
	language, text string
	line           int
	isUntagged     bool
}

func (w wording) hasNoTag() bool { return w.isUntagged }

// texts returns the values of a resource's properties that have one meaning.
// Those with no language come last, since theirs is only assumed.
func (r *skosReader) texts(resource string, m meaning) []wording {
	var all []wording
	for _, about := range r.graph.about[resource] {
		if about.meaning == m {
			all = append(all, r.textsOf(about)...)
		}
	}
	untagged := collect.Filter(all, wording.hasNoTag)
	return append(slices.DeleteFunc(all, wording.hasNoTag), untagged...)
}

func (r *skosReader) textsOf(about statement) []wording {
	literals := r.graph.textsOf(about.Object)
	if len(literals) == 0 {
		r.leftOut[about.Predicate]++
	}
	var wordings []wording
	for _, literal := range literals {
		w := wording{language: r.language, text: plainText(literal), line: about.Line}
		w.isUntagged = literal.Language == "" || literal.Language == "und"
		if !w.isUntagged {
			w.language, _ = languageTag(literal.Language)
		}
		switch {
		case w.text == "":
		case w.language == "":
			r.report.warnAt(w.line, "import.odd-language", w.text, literal.Language)
		default:
			wordings = append(wordings, w)
		}
	}
	return wordings
}

var markup = rdfread.Pattern(`<[^>]*>`)

// plainText returns a literal without the space around it, and without its markup if it is XML or HTML.
func plainText(literal rdfread.Object) string {
	if literal.Datatype == rdf+"XMLLiteral" || literal.Datatype == rdf+"HTML" {
		return text.Trim(html.UnescapeString(markup().ReplaceAllString(literal.Value, "")))
	}
	return text.Trim(literal.Value)
}

func (r *skosReader) readLabels(t *term, concept string) {
	labels := r.texts(concept, meansLabel)
	if len(labels) == 0 {
		labels = r.texts(concept, meansName)
	}
	for _, label := range labels {
		t.addLabel(label.language, label.text)
	}
	otherLabels := r.texts(concept, meansOtherLabel)
	for _, label := range otherLabels {
		t.addOtherLabel(label.language, label.text)
	}
	for _, definition := range r.texts(concept, meansDefinition) {
		r.addDefinition(t, definition.language, definition.text, definition.line)
	}
	isLabel := map[string]bool{"": true}
	for _, label := range slices.Concat(labels, otherLabels) {
		isLabel[oneLine(label.text)] = true
	}
	for _, about := range r.graph.about[concept] {
		if about.meaning == meansName && !isLabel[oneLine(valueOf(about))] {
			r.leftOut[about.Predicate]++
		}
	}
}

func valueOf(about statement) string {
	if about.Object.IsLiteral() {
		return text.Trim(about.Object.Value)
	}
	return about.Object.Value
}

// addValue takes in what a statement says of a term, but for its labels, its code and its place
// in the hierarchy. It reports whether the term has a place for the value.
func (r *skosReader) addValue(t *term, about statement) bool {
	if about.meaning == meansNothing {
		return strings.TrimSpace(about.Object.Value) == ""
	}
	value := valueOf(about)
	if value == "" {
		return true
	}
	switch about.meaning {
	case meansCode, meansIdentifier: // other notations have a warning of their own
		literals := r.graph.textsOf(about.Object)
		if len(literals) == 0 {
			return value == about.Subject
		}
		return t.code == "" || about.Predicate == skos+"notation" || text.Trim(literals[0].Value) == t.code
	case meansMatch:
		r.addMatch(t, matchProperties[about.Predicate], value, about.Line)
	case meansSource:
		if rdfread.IsBlank(value) || t.source != "" && t.source != value {
			return false
		}
		t.source = value
	case meansChangeNote:
		advice, isAdvice := strings.CutPrefix(value, "Deprecated: ") // as "area0 vocab skos" writes it
		if isAdvice {
			t.deprecated = advice
		}
		return isAdvice
	case meansClass, meansDeprecated, meansExpires, meansStatus:
		deprecates, warning := r.graph.deprecates(about)
		r.report.warnAt(about.Line, warning, cmp.Or(r.graph.labels[value], value))
		if deprecates {
			t.deprecate()
		}
	case meansReplacedBy:
		return r.addReplacement(t, value)
	case meansReplaces:
		replaced := r.byConcept[value]
		return replaced != nil && r.addReplacement(replaced, about.Subject)
	}
	return true
}

func (r *skosReader) addReplacement(t *term, resource string) bool {
	replacement := r.byConcept[resource]
	if replacement == nil && rdfread.IsBlank(resource) {
		return false
	}
	t.replacements = append(t.replacements, cmp.Or(replacement, &term{iri: resource}))
	return true
}

// addHierarchy puts one concept under another. A concept outside the list becomes a match.
func (r *skosReader) addHierarchy(below, above string, about statement) {
	child := r.byConcept[below]
	parent := r.byConcept[above]
	isNoConcept := !r.graph.kinds[below].mayBeConcept() || !r.graph.kinds[above].mayBeConcept()
	switch {
	case child == nil && parent == nil, valueOf(about) == "":
	case isNoConcept:
		r.leftOut[about.Predicate]++
	case parent == nil:
		r.addMatch(child, vocab.Broad, above, about.Line)
	case child == nil:
		r.addMatch(parent, vocab.Narrow, below, about.Line)
	default:
		child.broader = append(child.broader, parent)
	}
}

func (r *skosReader) reportLeftOut() {
	counts := map[string]int{}
	for property, count := range r.leftOut {
		counts[lastSegment(property)] += count
	}
	var properties []string
	for _, name := range collect.SortedKeys(counts) {
		properties = append(properties, fmt.Sprintf("%s (%d)", name, counts[name]))
	}
	if len(properties) > 0 {
		r.report.warn("import.unplaced-properties", strings.Join(properties, ", "))
	}
}
