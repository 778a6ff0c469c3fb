package vocabimport

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

// A reference is a cell that names another term, which may be on a later row.
type reference struct {
	from   *term
	role   role
	target string // a code, an IRI or a label
}

// A termIndex holds the terms that each code, IRI and label may mean.
type termIndex struct{ byKey, byLabel map[string][]*term }

func newTermIndex(terms []*term) termIndex {
	index := termIndex{byKey: map[string][]*term{}, byLabel: map[string][]*term{}}
	add := func(terms map[string][]*term, name string, t *term) {
		if others := terms[name]; name != "" && (len(others) == 0 || others[len(others)-1] != t) {
			terms[name] = append(others, t)
		}
	}
	for _, t := range terms {
		add(index.byKey, t.code, t)
		add(index.byKey, t.iri, t)
		for _, label := range t.labels {
			add(index.byLabel, label, t)
		}
	}
	return index
}

// only returns the only term, or else the only live one, or else nil.
func only(terms []*term) *term {
	if len(terms) > 1 {
		terms = slices.DeleteFunc(slices.Clone(terms), (*term).isDeprecated)
	}
	if len(terms) != 1 {
		return nil
	}
	return terms[0]
}

func (c *csvReader) followReferences() error {
	if len(c.references) == 0 {
		return nil
	}
	index := newTermIndex(c.terms)
	for _, ref := range c.references {
		if err := c.follow(ref, index); err != nil {
			return err
		}
	}
	return nil
}

func (c *csvReader) follow(ref reference, index termIndex) error {
	t := ref.from
	iri, prefixError := c.prefixes.expand(ref.target, t.line)
	candidates := index.byKey[ref.target]
	if candidates == nil {
		candidates = index.byKey[iri]
	}
	if candidates == nil {
		candidates = index.byLabel[ref.target]
	}
	other := only(candidates)
	switch {
	case other != nil && ref.role == roleBroader:
		t.broader = collect.AppendNew(t.broader, other)
	case other != nil && ref.role == roleNarrower:
		other.broader = collect.AppendNew(other.broader, t)
	case other != nil:
		t.addReplacement(other)
	case candidates != nil:
		return message.Key("import.ambiguous-term").Err(t.line, ref.target)
	case prefixError != nil:
		return prefixError
	case ref.role == roleReplacedBy:
		t.addReplacement(&term{iri: iri})
	case !strings.Contains(iri, ":"):
		return message.Key("import.unknown-term").Err(t.line, ref.target)
	case ref.role == roleBroader:
		c.addMatch(t, vocab.Broad, iri, t.line)
	default:
		c.addMatch(t, vocab.Narrow, iri, t.line)
	}
	return nil
}
