package vocab_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

func parseText(text string) (*vocab.Set, error) {
	return vocab.Parse(vocab.File{Name: "l.yaml", Data: []byte(text)})
}

func TestYAMLMeansWhatItsAuthorMeant(t *testing.T) {
	set, err := parseText(`name: L
terms:
  - {code: a, name: A, deprecated: no, labels: {en: !important item, fr: ~}}
  - {code: b, name: B, deprecated: off}
  - {code: c, name: C, deprecated: null}
  - code: d
    deprecated: true
    labels:
      en: >
        folded
        label
`)
	require.NoError(t, err)
	var deprecated []bool
	for _, term := range set.List("L").Terms {
		deprecated = append(deprecated, term.Deprecated != "")
	}
	assert.Equal(t, []bool{false, false, false, true}, deprecated)
	assert.Equal(t, map[string]string{"en": "!important item"}, set.List("L").Term("a").Labels)
	assert.Equal(t, "folded label", set.List("L").Term("d").Labels["en"])
}

func TestFaultsSayWhereAndWhy(t *testing.T) {
	term := func(keys string) string { return "{name: L, terms: [{code: a, " + keys + "}]}" }
	rule := func(keys string) string { return "{name: T, rules: [{" + keys + "}]}" }
	for text, want := range map[string]string{
		term("labels: {en: Greek, old}"): "quotes",
		term("name: A, broader: a"):      "cannot be broader",

		rule("when: {label/24: a}, then: {RDAMedia: n}"):              "l.yaml:1:27: the label has the positions 00 to 23",
		rule("when: {008$a: a}, then: {RDAMedia: n}"):                 "008 has no subfields",
		rule("when: {099: a}, then: {RDAMedia: n}"):                   "099 needs a subfield",
		rule("when: {008/23: ab}, then: {RDAMedia: n}"):               `"ab" does not fit 008/23`,
		rule("when: {300$b: {unit: cd}}, then: {RDAMedia: n}"):        "only the extent has units",
		rule("when: {099$t: []}, then: {RDAMedia: n}"):                "the list of values is empty",
		rule("when: {099$t: a}"):                                      "the rule needs a then",
		rule("when: {099$t: a}, then: {ContentForm: i}"):              "inference gives RDA's terms",
		rule("when: {099$t: a}, then: {RDAMedia: n, RDACarrier: sd}"): `"audio disc" is of the media type "audio"`,
	} {
		_, err := parseText(text)
		assert.ErrorContains(t, err, want, text)
	}
}
