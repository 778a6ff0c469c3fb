package rdfwrite

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

var (
	example = &Namespace{Prefix: "ex", IRI: "http://example.org/"}
	link    = &Term{Namespace: example, Name: "link", Key: "link", Shape: Resources}
	name    = &Term{Namespace: example, Name: "name", Key: "name", Shape: TextByLanguage}
)

func node() *Node {
	n := &Node{IRI: Subject}
	n.Add(link, Object{IRI: "http://example.org/a"})
	n.Add(link, Object{IRI: Subject + FragmentStart + "part"})
	n.Add(link, Object{IRI: "http://example.org/a"})
	n.Add(name, Object{Text: `"a" \ <b> & é`, Lang: "fr"})
	return n
}

func TestEverySyntaxSaysTheSame(t *testing.T) {
	const first = "http://example.org/1?a&b"
	const second = "http://example.org/2#it"
	var want testkit.Graph
	for subject, part := range map[string]string{first: first + "#part", second: second + "-part"} {
		want = append(want,
			testkit.Triple{Subject: subject, Predicate: link.IRI(), Object: "http://example.org/a"},
			testkit.Triple{Subject: subject, Predicate: link.IRI(), Object: part},
			testkit.Triple{Subject: subject, Predicate: name.IRI(), Object: `""a" \ <b> & é"@fr`})
	}
	for i, format := range Names() {
		if format == "sparql" {
			continue // only a store can read it
		}
		var out bytes.Buffer
		syntax := Formats[i].New(Vocabulary{Terms: []*Term{link, name}}, "")
		document := Document{Syntax: syntax, Output: &out}
		template := NewTemplate(syntax, node())
		assert.Equal(t, template.Append(nil, []byte(second)), AppendOnce(nil, syntax, node(), []byte(second)))

		nodes := AppendOnce(nil, syntax, node(), syntax.EscapeIRI([]byte(first)))
		nodes = template.Append(nodes, syntax.EscapeIRI([]byte(second)))
		_, err := document.Write(nodes)
		require.NoError(t, err)
		require.NoError(t, document.Close())
		assert.ElementsMatch(t, want, testkit.Parse(t, format, out.Bytes()), format)
	}
}

func TestAResetNodeForgets(t *testing.T) {
	n := node()
	n.Reset("urn:s")
	n.Add(name, Object{Text: "x"})
	assert.Equal(t, "<urn:s> <http://example.org/name> \"x\" <urn:g> .\n", string(NQuads("urn:g").Append(nil, n)))
}
