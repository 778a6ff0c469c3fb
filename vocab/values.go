package vocab

import (
	"go/token"
	"iter"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/iri"
)

// label returns text in NFC, so that the way an editor saves accents changes nothing.
func (n node) label() string {
	text := n.text()
	// A block keeps its last line end, which is no part of what was meant.
	if n.yaml.Style&(yaml.FoldedStyle|yaml.LiteralStyle) != 0 && strings.TrimSpace(text) != "" {
		text = strings.TrimRight(text, "\n")
	}
	if text != "" && strings.TrimSpace(text) == "" {
		n.fail("the label is blank")
	}
	return norm.NFC.String(text)
}

func (n node) iri() string {
	text := n.text()
	if err := iri.Check(text); err != nil && text != "" {
		n.fail("%q is not an absolute IRI: %v", text, err)
	}
	return text
}

// termName may start with a digit, since it follows the name of its list.
func (n node) termName() string {
	text := norm.NFC.String(n.text())
	if text != "" && !token.IsIdentifier("_"+text) {
		n.fail("the name %q is not a Go identifier; use letters and digits, as in HardCover", text)
	}
	return text
}

func (n node) exportedName() string {
	text := n.termName()
	if text != "" && token.IsIdentifier("_"+text) && !token.IsExported(text) {
		n.fail("the name %q must start with a capital letter", text)
	}
	return text
}

func (n node) language() (string, bool) {
	if n.yaml == nil {
		return "", false
	}
	tag, err := language.Raw.Parse(n.yaml.Value)
	if err != nil || tag.IsRoot() || strings.Contains(n.yaml.Value, "_") {
		n.fail("%q is not a language tag such as fr or pt-BR", n.yaml.Value)
		return "", false
	}
	return tag.String(), true
}

// byLanguage yields the values of a mapping whose keys are language tags.
func (n node) byLanguage() iter.Seq2[string, node] {
	return func(yield func(string, node) bool) {
		seen := map[string]bool{}
		for key, value := range n.pairs() {
			switch lang, ok := key.language(); {
			case !ok:
			case seen[lang]:
				key.fail("duplicate language %s", lang)
			default:
				seen[lang] = true
				if !yield(lang, value) {
					return
				}
			}
		}
	}
}

// isNull reports whether a text is left out with ~ or null. The latter is also
// a word, so it gets a warning.
func (n node) isNull() bool {
	if n.yaml.Tag != "!!null" || n.yaml.Value == "" {
		return false
	}
	if n.yaml.Value != "~" {
		n.problems.add(n.position(), warning+"%s was read as no text; put quotes around it if it is the word", n.yaml.Value)
	}
	return true
}

// put sets an entry of a map that may be nil.
func put[V any](m *map[string]V, key string, value V) {
	if *m == nil {
		*m = map[string]V{}
	}
	(*m)[key] = value
}

// boolean reads the words that YAML 1.1 has for yes and no, unless they are quoted.
func (n node) boolean() (value, ok bool) {
	if n.yaml.Kind != yaml.ScalarNode || n.yaml.Style&^yaml.TaggedStyle != 0 {
		return false, false
	}
	switch strings.ToLower(n.yaml.Value) {
	case "true", "yes", "y", "on":
		return true, true
	case "false", "no", "n", "off", "null", "~", "":
		return false, true
	}
	return false, false
}

// isTrue reads a key that may be absent.
func (n node) isTrue() bool {
	if n.yaml == nil {
		return false
	}
	value, ok := n.boolean()
	if !ok {
		n.fail("expected true or false here")
	}
	return value
}
