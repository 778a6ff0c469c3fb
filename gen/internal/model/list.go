package model

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab"
)

// A List is a code list. Its Name is also that of its Go type.
type List struct {
	*vocab.List
	ImportPath     string // the Go package that already has the type, or "" if it is generated
	IsWanted       bool   // for itself, and not only because another refers to it
	Titles         []Wording
	Sources        []string // the YAML files that it is made from
	Terms          []*Term
	Links          []Link
	Languages      []string // those generated that it has any text in
	LabelLanguages []string // those of them that a term has a label in, English first
	Publishers     []string // the names under which its terms have other IRIs

	// Whether any term has these.
	HasAgreement, HasForms, HasDefinitions, HasBroader, HasMatches, HasReplacements bool

	omittedLanguages []string
	usersLanguages   []string // of the user's files
}

// Fallbacks returns which of the list's languages serve for each name of a language.
func (l *List) Fallbacks() []lang.Route { return lang.Routes(l.Languages) }

// list returns the model of a list. It also builds those that the list links to.
func (b *builder) list(source *vocab.List) *List {
	if l, ok := b.lists[source]; ok {
		return l
	}
	l := &List{
		List:           source,
		Sources:        append([]string{sourceOf(source.Builtin, source.Position)}, source.Overlays...),
		usersLanguages: b.set.Languages,
	}
	b.lists[source] = l
	if b.importPath != nil {
		l.ImportPath = b.importPath(source)
	}
	if source.Builtin && !slices.Contains(b.languages, all) {
		isChosen := func(language string) bool { return slices.Contains(b.languages, language) }
		l.omittedLanguages = slices.DeleteFunc(optionalLanguages(b.set), isChosen)
	}

	used := map[string]bool{}
	labelled := map[string]bool{}
	for _, term := range source.Terms {
		b.terms[term] = l.addTerm(term)
		addKeys(labelled, term.Labels)
		addKeys(used, term.OtherLabels)
		addKeys(used, term.Definitions)
	}
	addKeys(used, labelled)
	addKeys(used, source.Labels)
	l.Languages = languagesIn(l, used)
	l.LabelLanguages = lang.EnglishFirst(languagesIn(l, labelled))
	l.Titles = wordingsOf(l, source.Labels)
	for _, term := range l.Terms {
		term.ReplacedBy = b.terms[term.Term.ReplacedBy]
		for _, broader := range term.Term.Broader {
			term.Broader = append(term.Broader, b.terms[broader])
		}
	}
	if l.ImportPath != "" {
		return l
	}
	for _, target := range linkedLists(source) {
		l.Links = append(l.Links, b.link(l, b.list(target)))
	}
	return l
}

func (l *List) addTerm(source *vocab.Term) *Term {
	term := newTerm(l, source)
	l.Terms = append(l.Terms, term)
	for _, publisher := range collect.SortedKeys(source.OtherIRIs) {
		l.Publishers = collect.AppendNew(l.Publishers, publisher)
	}
	l.HasAgreement = l.HasAgreement || len(languagesIn(l, source.Agreement)) > 0
	l.HasForms = l.HasForms || len(languagesIn(l, source.Forms)) > 0
	l.HasDefinitions = l.HasDefinitions || len(source.Definitions) > 0
	l.HasBroader = l.HasBroader || len(source.Broader) > 0
	l.HasMatches = l.HasMatches || len(source.Matches) > 0
	l.HasReplacements = l.HasReplacements || source.ReplacedBy != nil
	return term
}

func addKeys[V any](set map[string]bool, values map[string]V) {
	for key := range values {
		set[key] = true
	}
}
