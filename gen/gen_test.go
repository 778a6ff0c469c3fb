package gen_test

import (
	"flag"
	"fmt"
	"go/format"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/vocab"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func parse(t *testing.T, texts ...string) *vocab.Set {
	t.Helper()
	var files []vocab.File
	for _, text := range texts {
		files = append(files, vocab.File{Name: "l.yaml", Data: []byte(text)})
	}
	set, err := vocab.Parse(files...)
	require.NoError(t, err)
	return set
}

// run compiles the generated code with a main function, and returns what it prints.
func run(t *testing.T, set *vocab.Set, body string) string {
	t.Helper()
	files, err := gen.Generate(set, gen.Options{Package: "main"})
	require.NoError(t, err)
	files = append(files,
		gen.File{Name: "go.mod", Source: []byte("module example.org/lists\n\ngo 1.23\n")},
		gen.File{Name: "main.go", Source: []byte("package main\n\nimport \"fmt\"\n\nfunc main() {\n" + body + "\n}\n")},
	)
	dir := t.TempDir()
	for _, file := range files {
		require.NoError(t, os.WriteFile(filepath.Join(dir, file.Name), file.Source, 0o600))
	}
	command := exec.CommandContext(t.Context(), "go", "run", ".")
	command.Dir = dir
	output, err := command.CombinedOutput()
	require.NoError(t, err, "%s", output)
	return string(output)
}

// sourcesOf returns the generated code by file name.
func sourcesOf(t *testing.T, set *vocab.Set, options gen.Options) map[string]string {
	t.Helper()
	options.Package = "p"
	files, err := gen.Generate(set, options)
	require.NoError(t, err)
	sources := map[string]string{}
	for _, file := range files {
		sources[file.Name] = string(file.Source)
	}
	return sources
}

func TestGolden(t *testing.T) {
	set, err := vocab.Load("testdata")
	require.NoError(t, err)
	files, err := gen.Generate(set, gen.Options{Package: "lists"})
	require.NoError(t, err)
	require.Len(t, files, 2)
	for _, file := range files {
		golden := filepath.Join("testdata", "golden", file.Name+".txt")
		if *update {
			require.NoError(t, os.WriteFile(golden, file.Source, 0o600))
		}
		want, err := os.ReadFile(golden)
		require.NoError(t, err)
		assert.Equal(t, string(want), string(file.Source))
	}
}

func TestOutputIsFormattedAndNeedsOnlyTheStandardLibrary(t *testing.T) {
	set, err := vocab.Load("../vocab/testdata/format1")
	require.NoError(t, err)
	files, err := gen.Generate(set, gen.Options{Package: "lists", Builtin: []string{"all"}, Doc: true})
	require.NoError(t, err)
	for _, file := range files {
		formatted, err := format.Source(file.Source)
		require.NoError(t, err)
		assert.Equal(t, string(formatted), string(file.Source))
		syntax, err := parser.ParseFile(token.NewFileSet(), file.Name, file.Source, parser.ImportsOnly)
		require.NoError(t, err)
		for _, imported := range syntax.Imports {
			assert.NotContains(t, imported.Path.Value, ".")
		}
	}
}

func TestGeneratedCodeRuns(t *testing.T) {
	t.Parallel()
	set, err := vocab.Load("../vocab/testdata/format1")
	require.NoError(t, err)
	assert.Equal(t, `h relié hardback https://example.org/binding/h https://example.org/local/1 true
invalid Binding "q": valid codes are h, s, https://example.org/binding/loose
h true
reliée fs true
nc n s
h
testo écrit jeu
true true false nc
`, run(t, set, `
	b, _ := ParseBinding("h")
	fmt.Println(b.Code(), b.Label("fr-CA"), b.Label("de"), b.IRI(), b.LocalIRI(), b.Sturdy())
	_, err := ParseBinding("q")
	fmt.Println(err)
	fmt.Println(BindingFromLabel(" Cartonné"))
	fmt.Println(b.Inflect("fr", "fs"), BindingSpiralBinding.Agreement("fr"), BindingSpiralBinding.IsDeprecated())
	fmt.Println(b.RDACarrier(), b.MediaType(), RDACarrierFlipchart.Binding())
	for narrower := range RDACarrierVolume.BindingValues() {
		fmt.Println(narrower)
	}
	fmt.Println(ContentFormText.Label("it"), ContentFormText.Label("fr"), ContentFormGame.Label("fr"))
	for rule := range ShelvingRules() {
		fmt.Println(rule.AcceptsBinding(b), rule.AcceptsBinding(0), rule.AcceptsBinding(BindingLoose),
			rule.RDACarrier())
	}`))
}

func TestUsersTextStaysText(t *testing.T) {
	t.Parallel()
	const text = "a \"b\" `c` */ %d \\ \n}\nfunc init() { panic(1) }\n//go:embed x\r\ufeff\x00 z"
	quoted := strconv.Quote(text)
	set := parse(t, strings.ReplaceAll(`{name: L, labels: {en: @}, description: @, source: @, traits: {T: @},
  terms: [{code: @, name: A, labels: {en: @}, other_labels: {fr: @}, deprecated: @, source: @}]}`, "@", quoted))
	assert.Equal(t, quoted+" "+quoted, run(t, set, `fmt.Printf("%q %q", LA.Code(), LA.Label("en"))`))
}

func TestTenThousandTerms(t *testing.T) {
	t.Parallel()
	const term = "- {code: c%d, iri: 'urn:t:%[1]d', labels: {en: term %[1]d, fr: terme %[1]d}, " +
		"equivalents: {Sense: a}}\n"
	var text strings.Builder
	text.WriteString("name: Big\nterms:\n")
	for i := range 10_000 {
		fmt.Fprintf(&text, term, i)
	}
	assert.Equal(t, "true terme 9999 a\nc10 true\nc2 true\n false\n", run(t, parse(t, text.String()), `
	b, _ := ParseBig("c9999")
	fmt.Println(b == BigTerm9999, b.Label("fr"), b.Sense())
	fmt.Println(BigFromIRI("urn:t:10"))
	fmt.Println(BigFromLabel("Terme 2"))
	fmt.Println(BigFromLabel("terme"))`))
}

func TestNamesThatCollideInGo(t *testing.T) {
	const start = "name: L\nterms:\n"
	for _, c := range []struct{ text, want string }{
		{
			start + "- {code: a, labels: {en: e-book}}\n- {code: b, labels: {en: E book}}",
			`l.yaml:4:3: the term "b" collides with the term "a" (l.yaml:3:3): both need LEBook in Go`,
		},
		{start + "- {code: a, name: Values}", "both need LValues in Go"},
		{start + "- {code: a, name: A}\ntraits: {Code: x}", "both need L.Code in Go"},
		{start + "- {code: a, name: A, definition: {en: x}}\ntraits: {Definition: x}", "both need L.Definition in Go"},
		{start + "- {code: a, labels: {fr: x}}", `l.yaml:3:3: the term "a" needs a name, or an English label`},
	} {
		_, err := gen.Generate(parse(t, c.text), gen.Options{Package: "p"})
		assert.ErrorContains(t, err, c.want)
	}
}

func TestBuiltinBringsWhatItRefersTo(t *testing.T) {
	files, err := gen.Generate(parse(t), gen.Options{Package: "p", Builtin: []string{"MediaType"}})
	require.NoError(t, err)
	var names []string
	for _, file := range files {
		names = append(names, file.Name)
	}
	assert.ElementsMatch(t, []string{"mediatype_gen.go", "rdamedia_gen.go"}, names)

	_, err = gen.Generate(parse(t), gen.Options{Package: "p", Builtin: []string{"MediaTyp"}})
	assert.ErrorContains(t, err, `did you mean "MediaType"`)
}

func TestWhatIsAmbiguousFindsNothing(t *testing.T) {
	t.Parallel()
	set := parse(t, `{name: L, terms: [
  {code: a, name: A, labels: {en: Straße, el: ήχος}, other_labels: {fr: double}, equivalents: {Sense: a}},
  {code: b, name: B, labels: {en: l'été}, other_labels: {fr: double}, equivalents: {Sense: a}, deprecated: true},
  {code: 3, name: 3D, labels: {en: third}, equivalents: {Sense: b}, deprecated: no,
    broader: a, definition: {en: Deep.}, matches: {exact: "urn:x:3"}}]}`)
	assert.Equal(t, ` false
a true
a true
b true
false 3
false true false
Deep.
a
exact urn:x:3
<nil> 3
<nil> false
`, run(t, set, `
	for _, label := range []string{"double", "STRASSE", "ΗΧΟΣ", "L’ÉTÉ"} {
		fmt.Println(LFromLabel(label))
	}
	fmt.Println(SenseAural.L().IsValid(), SenseGustatory.L())
	fmt.Println(LA.IsDeprecated(), LB.IsDeprecated(), L3D.IsDeprecated())
	fmt.Println(L3D.Definition("fr"))
	for broader := range L3D.Broader() {
		fmt.Println(broader)
	}
	for kind, iri := range L3D.Matches() {
		fmt.Println(kind, iri)
	}
	var l L
	err := l.Scan(int64(3))
	fmt.Println(err, l)
	err = l.Scan("")
	fmt.Println(err, l.IsValid())`))
}

func TestABuiltinListTakesOnlyTheLanguagesInUse(t *testing.T) {
	sense := func(text string, languages ...string) string {
		options := gen.Options{Builtin: []string{"Sense"}, Languages: languages}
		return sourcesOf(t, parse(t, text), options)["sense_gen.go"]
	}
	const own = "{name: L, terms: [{code: a, name: A, labels: {it: x}}]}"
	assert.Contains(t, sense(own), "tattile")
	assert.NotContains(t, sense(own), "táctil")
	assert.Contains(t, sense(own, "es"), "táctil")
}

func TestLinksCanUseTheBuiltinTypes(t *testing.T) {
	set := parse(t, "{name: L, terms: [{code: a, name: A, equivalents: {RDACarrier: nc}}]}")
	sources := sourcesOf(t, set, gen.Options{ImportBuiltin: true})
	assert.Len(t, sources, 1)
	assert.Contains(t, sources["l_gen.go"], "func (v L) RDACarrier() codes.RDACarrier {")
	assert.Contains(t, sources["l_gen.go"], "func LForRDACarrier(")
	assert.NotContains(t, sources["l_gen.go"], "Broader", "only a list that has a hierarchy gets its methods")
}

func TestARegionIsFoundAmongAllTheLanguages(t *testing.T) {
	t.Parallel()
	set := parse(t, "{extends: Sense, terms: [{code: e, labels: {fr-CA: à voir, de: sichtbar}}]}")
	output := run(t, set, `fmt.Println(SenseVisual.Label("fr_CA.UTF-8"), SenseVisual.Label("fr-BE"))`)
	assert.Equal(t, "à voir visuel\n", output)
}

func TestSeveralCandidates(t *testing.T) {
	t.Parallel()
	set := parse(t, `{name: L, terms: [
  {code: 1, name: A, labels: {en: cased}, equivalents: {Sense: {code: a, match: exact}}},
  {code: 01, name: B, other_labels: {en: cased}, equivalents: {Sense: {code: a, match: exact}}, broader: 1},
  {code: 02, name: C, equivalents: {Sense: a}, broader: 1},
  {code: d, name: D, equivalents: {Sense: b}, broader: 02},
  {code: e, name: E, equivalents: {Sense: {code: b, match: exact}}}]}`)
	assert.Equal(t, `a preferred label wins: 1 true
an exact equivalent wins: e
two exact equivalents give none: false
directly under 1: 01
directly under 1: 02
the number 1: invalid L: several codes are the number 1
the number 2: <nil> 02
`, run(t, set, `
	preferred, ok := LFromLabel("cased")
	fmt.Println("a preferred label wins:", preferred, ok)
	fmt.Println("an exact equivalent wins:", SenseGustatory.L())
	fmt.Println("two exact equivalents give none:", SenseAural.L().IsValid())
	for narrower := range LA.Narrower() {
		fmt.Println("directly under 1:", narrower)
	}
	var l L
	fmt.Println("the number 1:", l.Scan(int64(1)))
	err := l.Scan(int64(2))
	fmt.Println("the number 2:", err, l)`))
}

func TestACommentIsNeverABuildConstraint(t *testing.T) {
	fullLine := strings.Repeat("x", 80)
	set := parse(t, "{name: L, description: "+fullLine+" +build ignore, terms: [{code: a, name: A}]}")
	source := sourcesOf(t, set, gen.Options{})["l_gen.go"]
	assert.Contains(t, source, fullLine+" +build")
	assert.NotContains(t, source, "//go:build")
}

func TestACommentIsNeverAMarker(t *testing.T) {
	fullLine := strings.Repeat("x", 80)
	set := parse(t, `{name: L, description: "`+fullLine+`://lines", terms: [{code: a, name: A}]}`)
	assert.Equal(t, "a", run(t, set, `fmt.Print(LA.Code())`))
}

func TestTheExampleExpectsALabelAsItIs(t *testing.T) {
	set := parse(t, "{name: L, terms: [{code: a, labels: {en: \"``a'' $T $1 fmt.b\"}}]}")
	source := sourcesOf(t, set, gen.Options{Doc: true})["example_gen_test.go"]
	assert.Contains(t, source, "// \"``a'' $T $1 fmt.b\"\n")
}
