package vocabimport

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gopkg.in/yaml.v3"
)

// numbered repeats a text, with the number of each repeat for its # and the next number for its ¤.
func numbered(pattern string, count int) string {
	format := strings.NewReplacer("#", "%[1]d", "¤", "%[2]d").Replace(pattern)
	var all []byte
	for i := range count {
		all = fmt.Appendf(all, format, i, i+1)
	}
	return string(all)
}

func gzipped(text string) string {
	var compressed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&compressed, gzip.BestSpeed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return compressed.String()
}

// A largeInput is refused with a message that has the limit, or is imported if that is empty.
type largeInput struct{ name, text, limit string }

func largeInputs() []largeInput {
	const (
		triples = "300000 triples"
		values  = "400000 values"
		json    = "200000 values"
		concept = turtlePrefixes + `:a a s:Concept`
		xml     = `<Concept xmlns="` + skos + `" xmlns:r="` + rdf + `" r:about="urn:x:a" `
		context = `{"@id": "urn:x:a", "@type": "Concept", "@context": {"@vocab": "` + skos + `"`
	)
	long := "http://e.org/" + strings.Repeat("x", 60_000) + "/"
	return []largeInput{
		{name: "longest table", text: "code,label,broader\n" + numbered("c#,label #,c¤\n", 49_999) + "c49999"},
		{name: "longest Turtle", text: turtlePrefixes + numbered(`:c# a s:Concept; s:broader :c¤ . `, 50_000)},
		{name: "synonyms in a table", text: "code,synonyms\na," + numbered("s#|", 40_000)},
		{name: "matches in Turtle", text: concept + numbered(`; s:altLabel "s#"; s:exactMatch :m#`, 40_000) + " ."},
		{name: "synonyms in XML", text: xml + ">" + numbered("<altLabel>s#</altLabel>", 40_000) + "</Concept>"},
		{name: "synonyms in JSON-LD", text: context + `}, "altLabel": [` + numbered(`"s#",`, 40_000) + `"s"]}`},

		{name: "bomb", text: gzipped(strings.Repeat("a", maxFileSize+1)), limit: "64 MiB"},
		{name: "large table", text: strings.Repeat("a", maxTableSize+1), limit: "16 MiB"},
		{name: "wide header", text: strings.Repeat("a,", 40_000) + "code\na", limit: "64 KiB"},
		{name: "a million rows", text: "code\n" + strings.Repeat("a\n", 1_000_000), limit: "100000 rows"},
		{name: "commas", text: "code,label\na" + strings.Repeat(",", 3_000_000), limit: "2000000 cells"},
		{name: "one row too many", text: "code\n" + numbered("#\n", 50_001), limit: "50000 terms"},
		{name: "many concepts", text: turtlePrefixes + numbered(":c# a s:Concept . ", 50_001), limit: "50000 terms"},
		{name: "synonyms past the limit", text: "code,synonyms\na," + strings.Repeat("s|", 400_000), limit: values},
		{name: "prefix in a table", text: "PREFIX,p," + long + "\nuri,en\n" + numbered("p:#\n", 5000), limit: values},
		{name: "long parent", text: "code,en,parent\n" + long + ",z\n" + numbered("#,,z\n", 5000), limit: "YAML"},
		{name: "long advice", text: "code,en,replacedby\nz," + long + "\n" + numbered("#,,z\n", 5000), limit: values},
		{name: "shared node", limit: values,
			text: concept + ` . :n rdf:value "` + long + `" .` + numbered(":c# s:altLabel :n . ", 5000)},
		{name: "triples", text: concept + strings.Repeat(", :b", 400_000) + " .", limit: triples},
		{name: "collection", text: concept + "; :p (" + strings.Repeat("[]", 500_000), limit: triples},
		{name: "long subject", text: "<" + long + "> a " + numbered("<#>, ", 5000) + "<a> .", limit: triples},
		{name: "prefix in Turtle", text: "@prefix : <" + long + "> . :a :b (" + numbered(":# ", 5000), limit: triples},
		{name: "growing base", text: "@base <http://e.org/> ." + strings.Repeat("@base <a/> .", 20_000), limit: triples},
		{name: "prefix in XML", text: xml + `xmlns:p="` + long + `">` + numbered("<p:a#/>", 5000), limit: triples},
		{name: "tags", text: xml + ">" + strings.Repeat("<a/>", 800_000), limit: "800000 tags"},
		{name: "prefix in JSON-LD", limit: json,
			text: context + `, "p": "` + long + `"}, "a": [` + numbered(`{"@id": "p:#"},`, 5000) + "1]}"},
		{name: "chain of prefixes", limit: json,
			text: context + numbered(`, "p#": "p¤:long/"`, 5000) + `}}`},
		{name: "repeated context", limit: json,
			text: context + numbered(`, "t#": "x:y"`, 2000) + `}, "a": [` +
				numbered(`{"@context": {}, "b": #},`, 2000) + "1]}"},
		{name: "scoped context", limit: json,
			text: context + `, "a": {"@context": {"t": "x:y"` + numbered(`, "t#": "x:y"`, 2000) + `}}}, "a": [` +
				numbered(`{"b": #},`, 2000) + "1]}"},
	}
}

func TestALargeInputIsImportedOrRefusedAtALimit(t *testing.T) {
	for _, input := range largeInputs() {
		_, _, err := Import(strings.NewReader(input.text), Options{Name: "Shelf"})
		if input.limit == "" {
			require.NoError(t, err, input.name)
		} else {
			assert.ErrorContains(t, err, input.limit, input.name)
		}
	}
}

func TestValuesAreCountedAsTheyAreWhenLoaded(t *testing.T) {
	maps := &term{code: "m", deprecated: deprecatedWithoutAdvice, labels: map[string]string{"fr": "cartes"}}
	maps.otherLabels = map[string][]string{"en": {"a", "b"}, "fr": {strings.Repeat("long", 30)}}
	maps.broader = []*term{maps}
	var w yamlWriter
	w.putTerm(maps)
	var document yaml.Node
	require.NoError(t, yaml.Unmarshal(w.Bytes(), &document))
	nodes := document.Content[0].Content
	for i := 0; i < len(nodes); i++ {
		nodes = append(nodes, nodes[i].Content...)
	}
	assert.Len(t, nodes, w.values)
}

func BenchmarkLargeInputs(b *testing.B) {
	for _, input := range largeInputs() {
		b.Run(input.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				_, _, _ = Import(strings.NewReader(input.text), Options{Name: "Shelf"})
			}
		})
	}
}
