package rdfread

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

// One graph in each syntax.
const (
	shelfTriples = `
<http://e.org/v/étagère> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://e.org/ns#Shelf> .
<http://e.org/v/étagère> <http://e.org/ns#label> "l'\u00E9tag\u00E8re \"100%25\""@fr .
<http://e.org/v/étagère> <http://e.org/ns#size> "3"^^<http://www.w3.org/2001/XMLSchema#integer> .
<http://e.org/v/étagère> <http://e.org/ns#in> <http://e.org/a%20room> .
<http://e.org/v/étagère> <http://e.org/ns#note> _:n .
_:n <http://e.org/ns#text> "two\nlines" .
`
	shelfTurtle = `# A shelf
@base <http://e.org/v/list> . PREFIX : <../ns#>
<étagère> a :Shelf ; :label 'l\'\u00E9tagère "100%25"'@fr ; :size 3 ;
  :in <../a%20room> ; :note [ :text """two
lines""" ] ; .`
	shelfXML = `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE rdf:RDF [<!ENTITY e "http://e.org/"> <!ENTITY ns '&e;ns&#35;'>]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="&ns;" xml:base="&e;v/list" xml:lang="fr">
  <Shelf rdf:about="étagère">
    <label>l'&#xE9;tagère <!-- so --><![CDATA["100%25"]]></label>
    <size rdf:datatype="http://www.w3.org/2001/XMLSchema#integer">3</size>
    <in rdf:resource="../a%20room"/>
    <note rdf:parseType="Resource"><text xml:lang="">two
lines</text></note>
  </Shelf>
</rdf:RDF>`
	shelfJSON = `{"@context": [
  {"v": "http://e.org/ns#", "label": "v:label", "@language": "fr"},
  {"v": "http://e.org/", "@vocab": "http://e.org/ns#", "@base": "http://e.org/v/list", "no": null}],
 "@id": "étagère", "@type": "Shelf", "label": ["l'étagère \"100%25\"", null], "size": 3, "no": "dropped",
 "in": [{"@id": "../a%20room"}, {"@id": "v:a%20room"}], "note": {"text": {"@value": "two\nlines"}}}`
)

func TestEachSyntaxGivesTheSameGraph(t *testing.T) {
	want := canonical(t, nTriples(t, shelfTriples))
	quads := strings.ReplaceAll(shelfTriples, " .\n", " <http://e.org/graph> .\r\n")
	for _, text := range []string{shelfTriples, quads, shelfTurtle, shelfXML, shelfJSON} {
		got, err := Read(text, Detect(text, ""), Options{})
		require.NoError(t, err, text)
		assert.Equal(t, want, canonical(t, got), text)
	}
}

func TestATableIsNotRDF(t *testing.T) {
	for _, text := range []string{
		"PREFIX,ex,http://e.org/\n", "PREFIX\tex\thttp://e.org/\n", "@prefix;ex;http://e.org/\n",
		"[Draft] Shelves\n", "# Shelves\ncode,label\n", "<none>,label\n", "Base,Label\n",
	} {
		assert.Equal(t, NotRDF, Detect(text, "shelves.csv"), text)
	}
}

// The examples of RFC 3986, section 5.4.
func TestResolve(t *testing.T) {
	for reference, want := range map[string]string{
		"g:h": "g:h", "./g": "http://a/b/c/g", "//g": "http://g", "?y": "http://a/b/c/d;p?y",
		"#s": "http://a/b/c/d;p?q#s", "": "http://a/b/c/d;p?q", "..": "http://a/b/", "../../../g": "http://a/g",
		"/./g": "http://a/g", "g?y/../x": "http://a/b/c/g?y/../x", "g;x=1/../y": "http://a/b/c/y",
	} {
		assert.Equal(t, want, Resolve("http://a/b/c/d;p?q", reference), reference)
	}
}

func rdfXML(doctype, body string) string {
	return "<!DOCTYPE r [" + doctype + "]>\n" +
		`<rdf:RDF xmlns:rdf="` + RDF + `" xmlns="http://e.org/">` + "\n" + body + "</rdf:RDF>"
}

func TestAnErrorSaysWhereAndWhy(t *testing.T) {
	for text, want := range map[string]string{
		"<a> <b> '''x\ny''' .\n<a> <b> <c>\n<d>, .":      `line 4: expected "."`,
		"<a> <b> <c> .\n<a> x:b <c> .":                   `line 2: the prefix "x"`,
		"<a> <b> \"open .\n<a> <b> \"c\" .":              `line 1: "\"open ." is not closed`,
		"<a> <b> '\\x41' .":                              `line 1: "\\x41" starts with a bad escape`,
		"<a> <b> " + strings.Repeat("(", 2*maxDepth):     "limit of 1000",
		rdfXML("", strings.Repeat("<a>", 2*maxDepth)):    "limit of 1000",
		rdfXML("", "<A>\n<x:b/></A>"):                    `line 4: the prefix "x"`,
		rdfXML("", "<A><b>\n</A>"):                       "line 4: it is not valid XML",
		rdfXML("", "<A><b><C/>\n<D/></b></A>"):           `line 4: RDF/XML does not allow "D"`,
		strings.TrimSuffix(rdfXML("", ""), "</rdf:RDF>"): "line 3: it is not valid XML",
		"<!DOCTYPE html>\n<html><br></html>":             "web page",
		"{\n\"@id\": }":                                  "line 2",
		`{"@context": {"@base": 1}}`:                     "invalid base IRI",
	} {
		_, err := Read(text, Detect(text, ""), Options{})
		assert.ErrorContains(t, err, want)
	}
}

func TestEntitiesAreBounded(t *testing.T) {
	nested := `<!ENTITY e0 "0123456789">`
	for i := range 12 {
		nested += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
	}
	large := `<!ENTITY e "` + strings.Repeat("x", 50_000) + `">`
	for _, text := range []string{
		rdfXML(nested, "<A><b>&e12;</b></A>"),
		rdfXML(large, "<A><b>"+strings.Repeat("&e;", 1000)+"</b></A>"),
		rdfXML(`<!ENTITY a "&b;"><!ENTITY b "&a;">`, "<A><b>&a;</b></A>"),
	} {
		_, err := Read(text, RDFXML, Options{})
		assert.ErrorContains(t, err, "entities")
	}
}

func TestNothingIsFetchedOrOpened(t *testing.T) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { requests.Add(1) }))
	defer server.Close()
	for _, address := range []string{server.URL, testkit.File(t, "other.json", []byte(`{"@context": {}}`))} {
		external := `<!ENTITY x SYSTEM "` + address + `"><!ENTITY y "a&x;">`
		for text, want := range map[string]string{
			rdfXML(external, "<A><b>&x;</b></A>"):                           `line 3: the entity "x"`,
			rdfXML(external, "<A><b>&y;</b></A>"):                           `line 3: the entity "y"`,
			`{"@context": "` + address + `"}`:                               "--context FILE",
			`{"@context": {"@version": 1.1, "@import": "` + address + `"}}`: "--context FILE",
		} {
			_, err := Read(text, Detect(text, ""), Options{})
			assert.ErrorContains(t, err, want)
		}
		triples, _ := Read(`"`+address+`"`, JSONLD, Options{})
		assert.Empty(t, triples)
	}
	assert.Zero(t, requests.Load())
}

func TestFilesStandInForRemoteContexts(t *testing.T) {
	const document = `{"@context": "urn:x:outer", "@id": "urn:x:a", "label": "maps"}`
	outer := Context{Name: "outer.json", Text: `{"@context": ["urn:x:inner", {"@language": "en"}]}`}
	inner := Context{Name: "inner.json", Text: `{"@context": {"label": "urn:x:label"}}`}
	triples, err := Read(document, JSONLD, Options{Contexts: []Context{outer, inner}})
	require.NoError(t, err)
	assert.Equal(t, nTriples(t, `<urn:x:a> <urn:x:label> "maps"@en .`), triples)

	for text, want := range map[string]string{
		outer.Text:                    "urn:x:inner",
		`{"@context": "urn:x:outer"}`: "c.json includes itself",
		`{"label": "urn:x:label"}`:    "c.json has no",
		"{\n,":                        "c.json: line 2",
	} {
		_, err = Read(document, JSONLD, Options{Contexts: []Context{{Name: "c.json", Text: text}}})
		assert.ErrorContains(t, err, want)
	}
}

func TestALongJSONLDGraphKeepsItsOrder(t *testing.T) {
	nodes := make([]string, 2500)
	for i := range nodes {
		nodes[i] = fmt.Sprintf(`{"@id": "urn:x:%d", "p": "v"}`, i)
	}
	text := `{"@context": {"p": "urn:x:p"}, "@graph": [` + strings.Join(nodes, ",") + "]}"
	triples, err := Read(text, JSONLD, Options{})
	require.NoError(t, err)
	require.Len(t, triples, len(nodes))
	for i, triple := range triples {
		require.Equal(t, fmt.Sprint("urn:x:", i), triple.Subject)
	}
}

func TestJSONLDReverseProperties(t *testing.T) {
	triples, err := Read(`{"@id": "urn:x:a", "@reverse": {"urn:x:p": {"@id": "urn:x:b"}}}`, JSONLD, Options{})
	require.NoError(t, err)
	assert.Equal(t, nTriples(t, `<urn:x:b> <urn:x:p> <urn:x:a> .`), triples)
}

func TestJSONLDBooleans(t *testing.T) {
	triples, err := Read(`{"@id": "urn:x:a", "urn:x:deprecated": true}`, JSONLD, Options{})
	require.NoError(t, err)
	assert.Equal(t, nTriples(t, `<urn:x:a> <urn:x:deprecated> "true"^^<`+XSD+`boolean> .`), triples)
}

func fuzz(f *testing.F, syntax Syntax, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		triples, err := Read(text, syntax, Options{Base: "http://e.org/a/b"})
		if err != nil {
			require.Empty(t, triples)
			require.NotContains(t, err.Error(), "%!(")
		}
		for _, triple := range triples {
			require.NotEmpty(t, triple.Subject)
			require.LessOrEqual(t, triple.Line, 1+strings.Count(text, "\n"))
			require.True(t, utf8.ValidString(triple.Object.Value) || !utf8.ValidString(text))
		}
	})
}

func FuzzTurtle(f *testing.F) {
	fuzz(f, NQuads, shelfTurtle, shelfTriples, `@prefix a: <b> . (1.5e3 true a:b\.c%20) a _:x, [] .`)
}

func FuzzRDFXML(f *testing.F) {
	fuzz(f, RDFXML, shelfXML, rdfXML("", `<A rdf:ID="a"><rdf:li rdf:ID="b" rdf:parseType="Literal"><i a="b"/></rdf:li>`+
		`<c rdf:parseType="Collection"><B rdf:nodeID="n"/></c></A>`))
}

func FuzzJSONLD(f *testing.F) {
	fuzz(f, JSONLD, shelfJSON, `[{"@graph": [{"@reverse": {"a:b": {"@id": "c"}}, "a:c": {"@list": [1.5, true]}}]}]`)
}
