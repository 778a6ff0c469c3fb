package vocabimport

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
)

// A membership is what a graph says of which concepts belong together.
type membership struct {
	*graph
	members      map[string][]string // by scheme
	hasScheme    map[string]bool     // by concept
	narrower     map[string][]string // by concept
	broader      map[string][]string // by concept
	isStatus     map[string]bool
	isMatch      map[string]bool // it is cited as a match by a member of a scheme, or has nothing but a class
	isDeprecated map[string]bool
}

func newMembership(g *graph) *membership {
	m := &membership{
		graph:        g,
		members:      map[string][]string{},
		hasScheme:    map[string]bool{},
		narrower:     map[string][]string{},
		broader:      map[string][]string{},
		isStatus:     map[string]bool{},
		isMatch:      map[string]bool{},
		isDeprecated: map[string]bool{},
	}
	// One file may write its scheme with and without a final slash. The declared form counts.
	spellings := map[string]string{}
	for _, scheme := range m.declaredSchemes() {
		spellings[strings.TrimRight(scheme, "/#")] = scheme
	}
	addMember := func(scheme, member string) {
		trimmed := strings.TrimRight(scheme, "/#")
		if spellings[trimmed] == "" {
			spellings[trimmed] = scheme
		}
		if g.kinds[member].mayBeConcept() && member != scheme {
			scheme = spellings[trimmed]
			m.members[scheme] = append(m.members[scheme], member)
			m.hasScheme[member] = true
		}
	}
	var matches []statement
	for _, t := range g.triples {
		if deprecates, _ := g.deprecates(t); deprecates {
			m.isDeprecated[t.Subject] = true
		}
		object := t.Object.Value
		if t.meaning == meansNothing || t.Object.IsLiteral() && iri.CheckPublished(object) != nil {
			continue
		}
		switch t.meaning {
		case meansInScheme:
			addMember(object, t.Subject)
		case meansHasMember:
			addMember(t.Subject, object)
		case meansBroader:
			m.narrower[object] = append(m.narrower[object], t.Subject)
			m.broader[t.Subject] = append(m.broader[t.Subject], object)
		case meansNarrower:
			m.narrower[t.Subject] = append(m.narrower[t.Subject], object)
			m.broader[object] = append(m.broader[object], t.Subject)
		case meansStatus:
			m.isStatus[object] = true
		case meansMatch:
			matches = append(matches, t)
		}
	}
	for _, t := range matches {
		cited := t.Object.Value
		m.isMatch[cited] = m.isMatch[cited] || m.hasScheme[t.Subject] || !m.has(cited, ^meansClass)
	}
	m.dropStatuses()
	return m
}

// dropStatuses takes the statuses out of each scheme that has real concepts too.
// In a list of statuses, which may have a status themselves, they are the terms.
func (m *membership) dropStatuses() {
	hasStatus := func(member string) bool { return m.has(member, meansStatus) }
	isMereStatus := func(member string) bool { return m.isStatusOnly(member) && !hasStatus(member) }
	for scheme, members := range m.members {
		if !m.holdsOnlyStatuses(scheme) {
			m.members[scheme] = slices.DeleteFunc(members, isMereStatus)
		}
	}
}

func (m *membership) declaredSchemes() []string {
	return collect.Filter(m.subjects, func(subject string) bool { return m.kinds[subject] == schemeKind })
}

// isConcept reports whether the file describes a resource as a concept, be it only with a preferred label or a code.
func (m *membership) isConcept(resource string) bool {
	if m.kinds[resource] == untyped {
		isDescribed := m.has(resource, meansLabel|meansCode)
		return isDescribed && !m.isStatusOnly(resource) && m.members[resource] == nil
	}
	return m.kinds[resource] == conceptKind && !m.isStatusOnly(resource)
}

// isSurelyConcept reports whether a resource has the class of a concept, or else both a preferred label and a code.
func (m *membership) isSurelyConcept(resource string) bool {
	if m.kinds[resource] == untyped && (!m.has(resource, meansLabel) || !m.has(resource, meansCode)) {
		return false
	}
	return m.isConcept(resource)
}

// looksLikeConcept reports whether a resource is a concept, or has a place in a hierarchy.
func (m *membership) looksLikeConcept(resource string) bool {
	isInHierarchy := m.broader[resource] != nil || m.narrower[resource] != nil
	return m.isConcept(resource) || m.kinds[resource] == untyped && isInHierarchy && m.members[resource] == nil
}

// isStatusOnly reports whether a resource is there only to be the status of concepts.
func (m *membership) isStatusOnly(resource string) bool {
	return m.isStatus[resource] || strings.HasPrefix(resource, registryStatuses)
}

// choose returns the scheme that is wanted, or the only one that can be meant,
// and its concepts. The scheme is "" for a file that has none.
func (m *membership) choose(wanted string) (scheme string, concepts map[string]bool, err error) {
	schemes := collect.SortedKeys(m.members)
	if len(schemes) == 0 {
		schemes = m.declaredSchemes()
		concepts = m.allConcepts()
		if len(concepts) == 0 {
			return "", nil, message.Key("import.no-concept").Err()
		}
	}
	candidates := collect.Filter(schemes, func(scheme string) bool { return isCalled(scheme, wanted) })
	if wanted == "" {
		candidates = m.likelySchemes(schemes)
	}
	switch {
	case len(candidates) == 1 && len(m.members) > 0:
		return candidates[0], m.conceptsOf(candidates[0]), nil
	case len(candidates) == 1:
		return candidates[0], concepts, nil
	case wanted == "" && len(m.members) == 0:
		return "", concepts, nil
	case wanted == "" && len(candidates) == 0:
		return "", m.allConcepts(), nil
	case len(schemes) == 0:
		return "", nil, message.Key("import.no-scheme").Err()
	}
	return "", nil, message.Key("import.which-scheme").Err("\n  " + strings.Join(schemes, "\n  "))
}

// likelySchemes returns the schemes that may be the subject of the file. The
// largest is, if the others are parts of it or are only mentioned.
func (m *membership) likelySchemes(all []string) []string {
	schemes := slices.DeleteFunc(slices.Clone(all), m.holdsOnlyStatuses)
	if len(schemes) < 2 {
		return schemes
	}
	sizes := map[string]int{}
	steps := 0
	for _, scheme := range schemes {
		for concept := range m.withNarrower(m.members[scheme]) {
			sizes[scheme]++
			steps += 1 + len(m.narrower[concept])
		}
		if steps > rdfread.MaxTriples { // many schemes share many concepts, and the user must choose
			return schemes
		}
	}
	slices.SortStableFunc(schemes, func(a, b string) int { return sizes[b] - sizes[a] })
	largest := schemes[0]
	inLargest := m.withNarrower(m.members[largest])
	for _, other := range schemes[1:] {
		isPart := !slices.ContainsFunc(m.members[other], func(member string) bool { return !inLargest[member] })
		isOnlyMentioned := m.kinds[largest] == schemeKind && m.kinds[other] != schemeKind
		if !isOnlyMentioned && (!isPart || sizes[other] == sizes[largest]) {
			return schemes
		}
	}
	return schemes[:1]
}

// dropEmptySchemes forgets each scheme whose members the file only names, if it describes those of another.
func (m *membership) dropEmptySchemes() {
	// A class alone describes a member, unless that is cited as a match.
	isDescribed := func(member string) bool {
		isTyped := m.has(member, meansClass) && !m.isMatch[member]
		return isTyped || m.has(member, ^(meansInScheme|meansClass)) || m.narrower[member] != nil
	}
	isEmpty := func(_ string, members []string) bool { return !slices.ContainsFunc(members, isDescribed) }
	described := maps.Clone(m.members)
	maps.DeleteFunc(described, isEmpty)
	if len(described) > 0 {
		m.members = described
	}
}

// joinDeprecatedSchemes moves the members of a scheme that holds only
// deprecated concepts, as YSO has, to the one other scheme of their publisher.
func (m *membership) joinDeprecatedSchemes(report *Report) {
	isLive := func(member string) bool { return !m.isDeprecated[member] }
	var live, deprecated []string
	for _, scheme := range collect.SortedKeys(m.members) {
		if slices.ContainsFunc(m.members[scheme], isLive) {
			live = append(live, scheme)
		} else {
			deprecated = append(deprecated, scheme)
		}
	}
	if len(deprecated) == 0 {
		return
	}
	live = m.likelySchemes(live)
	if len(live) != 1 {
		return
	}
	main := live[0]
	for _, scheme := range deprecated {
		if hostOf(scheme) == hostOf(main) && !m.holdsOnlyStatuses(scheme) {
			m.members[main] = append(m.members[main], m.members[scheme]...)
			delete(m.members, scheme)
			report.note("import.joined-scheme", scheme, main)
		}
	}
}

func (m *membership) holdsOnlyStatuses(scheme string) bool {
	members := m.members[scheme]
	isNoStatus := func(member string) bool { return !m.isStatusOnly(member) }
	return len(members) > 0 && !slices.ContainsFunc(members, isNoStatus)
}

// withNarrower returns some concepts, and those of no scheme below them. A collection may stand between.
func (m *membership) withNarrower(concepts []string) map[string]bool {
	all := reach(concepts, m.narrower, func(below string) bool {
		return m.kinds[below] == collectionKind || m.isConcept(below) && !m.hasScheme[below]
	})
	maps.DeleteFunc(all, func(resource string, _ bool) bool { return m.kinds[resource] == collectionKind })
	return all
}

// conceptsOf returns the members of a scheme, the concepts of no scheme in their namespaces, and all below these.
func (m *membership) conceptsOf(scheme string) map[string]bool {
	inSomeScheme := m.withNarrower(slices.Concat(slices.Collect(maps.Values(m.members))...))
	concepts := slices.Clone(m.members[scheme])
	namespaces := namespacesOf(maps.Keys(m.withNarrower(m.members[scheme])))
	for _, subject := range m.subjects {
		isNeighbour := !inSomeScheme[subject] && namespaces[namespaceOf(subject)]
		if isNeighbour && m.isSurelyConcept(subject) && !m.isOnlyMatch(subject) {
			concepts = append(concepts, subject)
		}
	}
	return m.withNarrower(concepts)
}

// isOnlyMatch reports whether a concept of no scheme is there to be a match. A deprecated one may have left its scheme.
func (m *membership) isOnlyMatch(concept string) bool {
	return m.isMatch[concept] && !m.hasScheme[concept] && !m.isDeprecated[concept]
}

// allConcepts returns the concepts of a file that names no members, but for those of other vocabularies.
func (m *membership) allConcepts() map[string]bool {
	return m.withNarrower(slices.DeleteFunc(m.ownConcepts(), m.isOnlyMatch))
}

func namespacesOf(resources iter.Seq[string]) map[string]bool {
	namespaces := map[string]bool{}
	for resource := range resources {
		namespaces[namespaceOf(resource)] = true
	}
	return namespaces
}

// reportLeftOut tells of what looks like a term, and is none. Concepts that
// --scheme left out are no surprise, and so no cause for a warning.
func (m *membership) reportLeftOut(taken map[string]bool, wasAsked bool, report *Report) {
	namespaces := namespacesOf(maps.Keys(taken))
	leftOut := map[message.Key][]string{}
	add := func(why message.Key, resource string) { leftOut[why] = append(leftOut[why], resource) }
	for _, subject := range m.subjects {
		k := m.kinds[subject]
		switch {
		case taken[subject]:
			for _, below := range m.narrower[subject] {
				isOnlyNamed := !taken[below] && m.about[below] == nil && !m.hasScheme[below]
				if isOnlyNamed && namespaces[namespaceOf(below)] {
					add("import.no-concepts", below)
				}
			}
		case k == collectionKind, k == conceptKind && m.isStatusOnly(subject):
			add("import.no-terms", subject)
		case m.isOnlyMatch(subject) && namespaces[namespaceOf(subject)]:
			add("import.only-matches", subject)
		case k == conceptKind, m.hasScheme[subject]:
			add("import.outside", subject)
		case k == schemaKind && m.has(subject, meansInScheme),
			namespaces[namespaceOf(subject)] && m.looksLikeConcept(subject):
			add("import.no-concepts", subject)
		}
	}
	for _, why := range slices.Sorted(maps.Keys(leftOut)) {
		tell := report.note
		if why == "import.no-concepts" || why == "import.outside" && !wasAsked {
			tell = report.warn
		}
		resources := collect.Unique(leftOut[why])
		tell(why, len(resources), someOf(resources))
	}
}
