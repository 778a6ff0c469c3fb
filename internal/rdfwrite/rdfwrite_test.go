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
	book    = &Term{Namespace: example, Name: "Book", Key: "Book", Shape: Class}
	thing   = &Term{Namespace: example, Name: "Thing", Key: "Thing", Shape: Class}
	link    = &Term{Namespace: example, Name: "link", Key: "link", Shape: Resources}
	name    = &Term{Namespace: example, Name: "name", Key: "name", Shape: TextByLanguage}
)

func node() *Node {
	n := &Node{IRI: Subject, Classes: []*Term{book, thing}}
	n.Add(link, Object{IRI: "http://example.org/a"})
	n.Add(link, Object{IRI: Part + "part"})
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
			testkit.Triple{Subject: subject, Predicate: rdfNamespace + "type", Object: book.IRI()},
			testkit.Triple{Subject: subject, Predicate: rdfNamespace + "type", Object: thing.IRI()},
			testkit.Triple{Subject: subject, Predicate: link.IRI(), Object: "http://example.org/a"},
			testkit.Triple{Subject: subject, Predicate: link.IRI(), Object: part},
			testkit.Triple{Subject: subject, Predicate: name.IRI(), Object: `""a" \ <b> & é"@fr`})
	}
	for i, format := range Names() {
		if format == "sparql" {
			continue // only a store can read it
		}
		var out bytes.Buffer
		syntax := Formats[i].New(Vocabulary{Terms: []*Term{book, thing, link, name}}, "")
		document := Document{Syntax: syntax, Output: &out}
		require.NoError(t, syntax.Stream(&document, node(), IRIs{Subject: []byte(first)}))
		_, err := document.Write(syntax.AppendFilled(nil, NewTemplate(syntax.Append(nil, node())), IRIs{Subject: []byte(second)}))
		require.NoError(t, err)
		require.NoError(t, document.Close())
		assert.ElementsMatch(t, want, testkit.Parse(t, format, out.Bytes()), format)
	}
}

func TestSplitComparesEachNodeWithItsCounterpart(t *testing.T) {
	tree := func(names ...string) *Node {
		part := &Node{IRI: "urn:part"}
		for _, text := range names {
			part.Add(name, Object{Text: text})
		}
		root := &Node{IRI: "urn:root"}
		root.Add(link, Object{IRI: part.IRI, Node: part})
		root.Add(name, Object{Text: "b"})
		return root
	}
	whole := tree("b", "a")
	whole.Classes = []*Term{book}
	whole.Split(tree("a"))
	assert.Equal(t, `<urn:root> <`+rdfNamespace+`type> <http://example.org/Book> <urn:2> .
<urn:root> <http://example.org/link> <urn:part> <urn:1> .
<urn:root> <http://example.org/name> "b" <urn:1> .
<urn:part> <http://example.org/name> "b" <urn:2> .
<urn:part> <http://example.org/name> "a" <urn:1> .
`, string(NQuads("urn:1", "urn:2").Append(nil, whole)))
}

func TestJSONLDKeepsEveryTextOfAProperty(t *testing.T) {
	title := &Term{Namespace: RDFS, Name: "label", Key: "title", Shape: Text}
	node := &Node{IRI: "urn:x:1"}
	node.Add(title, Object{Text: "One"})
	node.Add(title, Object{Text: "Two"})
	written := appendJSONProperties(nil, node, "", nil)
	assert.Contains(t, string(written), `"title": [{"@value": "One"}, {"@value": "Two"}]`)
}
