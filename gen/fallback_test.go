package gen_test

import (
	"fmt"
	"go/format"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/gen"
)

func TestGeneratedLabelsFallBackAsVocabsDo(t *testing.T) {
	t.Parallel()
	var terms []string
	for i, languages := range []string{
		"en zh zh-Hans-CN zh-Hant zh-Hant-HK zh-TW sr sr-Cyrl sr-Latn nb no fr fr-CA pt-BR pt-PT es-419 x-local",
		"en zh-Hans-CN zh-TW sr-Latn sr-Cyrl no fr-CA pt-AO pt-BR he",
		"zh sr nb en-GB en-US",
	} {
		var labels []string
		for language := range strings.FieldsSeq(languages) {
			labels = append(labels, fmt.Sprintf("%q: %[1]q", language))
		}
		terms = append(terms, fmt.Sprintf("{code: c%d, name: T%[1]d, labels: {%s}}", i, strings.Join(labels, ", ")))
	}
	set := parse(t, "{name: L, terms: ["+strings.Join(terms, ", ")+"]}")
	var names []string
	for code := range strings.FieldsSeq("zh chi sr nb no nob nn fr FRE fry pt es en iw x ja und") {
		for rest := range strings.SplitSeq(" -CN _TW.UTF-8 -hk -Hant -Hans-TW -Hant-HK -Latn -Cyrl-RS -ME -CA -PT "+
			"-419 -GB -local @euro -CA-x-y _RS@latin _ME@cyrillic .UTF-8@latin", " ") {
			names = append(names, code+rest)
		}
	}
	var want strings.Builder
	for _, name := range names {
		for _, term := range set.List("L").Terms {
			fmt.Fprintln(&want, name, term.Label(name))
		}
	}
	assert.Equal(t, want.String(), run(t, set, fmt.Sprintf(`for _, name := range %#v {
		for term := range LValues() { fmt.Println(name, term.Label(name)) } }`, names)))
}

func TestALookupByLabelCanNameItsLanguage(t *testing.T) {
	t.Parallel()
	set := parse(t, `{name: L, terms: [
		{code: a, labels: {en: gift, de: Geschenk}, other_labels: {fr: [don, bien]}},
		{code: b, labels: {en: poison, de: Gift}, other_labels: {fr: [bien]}}]}`,
		`{name: Bare, terms: [{code: a, name: A}]}`)
	assert.Equal(t, " false\na true\nb true\na true\n false\n false\n false\n", run(t, set, `
		fmt.Println(LFromLabel("gift"))
		fmt.Println(LFromLabelIn("GIFT", "en"))
		fmt.Println(LFromLabelIn("gift", "de_CH"))
		fmt.Println(LFromLabelIn("don", "fre"))
		fmt.Println(LFromLabelIn("bien", "fr"))
		fmt.Println(LFromLabelIn("poison", "de"))
		fmt.Println(BareFromLabelIn("a", "en"))`))
}

func TestTheRowsOfTermsAreLaidOutAsGofmtWould(t *testing.T) {
	set := parse(t, `{name: L, description: //lines, terms: [
		{code: a, name: A, other_iris: {Été: "urn:x:a"}, matches: {exact: "urn:x:b"}},
		{code: b, labels: {en: "//lines\n"}, other_labels: {en: c}, definition: {en: //lines}, broader: a}]}`)
	files, err := gen.Generate(set, gen.Options{Package: "lists"})
	require.NoError(t, err)
	formatted, err := format.Source(files[0].Source)
	require.NoError(t, err)
	assert.Equal(t, string(formatted), string(files[0].Source))
}
