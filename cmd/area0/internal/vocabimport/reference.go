package vocabimport

import (
	"cmp"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

// A reference is a cell that names another term, which may be on a later row.
type reference struct {
	from   *term
	role   role
	target string // a code, an IRI or a label
}

// A termIndex holds the terms that each code, IRI or label may mean. Live terms displace deprecated ones.
type termIndex map[string][]*term

func (index termIndex) add(name string, t *term) {
	switch others := index[name]; {
	case len(others) == 0, others[0].isDeprecated() && !t.isDeprecated():
		index[name] = []*term{t}
	case others[0] != t && others[0].isDeprecated() == t.isDeprecated():
		index[name] = append(others, t)
	}
}

func (c *csvReader) followReferences() error {
	byKey := termIndex{}
	byLabel := termIndex{}
	for _, t := range c.terms {
		byKey.add(t.key(), t)
		byKey.add(cmp.Or(t.iri, t.code), t)
		for _, label := range t.labels {
			byLabel.add(label, t)
		}
	}
	for _, ref := range c.references {
		if err := c.follow(ref, byKey, byLabel); err != nil {
			return err
		}
	}
	return nil
}

func (c *csvReader) follow(ref reference, byKey, byLabel termIndex) error {
	t := ref.from
	iri, prefixError := c.expand(ref.target, t.line)
	candidates := byKey[ref.target]
	if candidates == nil {
		candidates = byKey[iri]
	}
	if candidates == nil {
		candidates = byLabel[ref.target]
	}
	switch {
	case len(candidates) > 1:
		return message.Key("import.ambiguous-term").Err(t.line, ref.target)
	case candidates != nil && ref.role == roleBroader:
		t.broader = append(t.broader, candidates[0])
	case candidates != nil && ref.role == roleNarrower:
		candidates[0].broader = append(candidates[0].broader, t)
	case candidates != nil:
		t.replacements = append(t.replacements, candidates[0])
	case prefixError != nil:
		return prefixError
	case ref.role == roleReplacedBy:
		t.replacements = append(t.replacements, &term{iri: iri})
	case !strings.Contains(iri, ":"):
		return message.Key("import.unknown-term").Err(t.line, ref.target)
	case ref.role == roleBroader:
		c.addMatch(t, vocab.Broad, iri, t.line)
	default:
		c.addMatch(t, vocab.Narrow, iri, t.line)
	}
	return nil
}
