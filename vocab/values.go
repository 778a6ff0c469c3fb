package vocab

import (
	"go/token"
	"iter"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/iri"
)

// label returns text in NFC, so that the way an editor saves accents changes nothing.
func (n node) label() string {
	text := n.text()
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

func (n node) identifier() string {
	text := norm.NFC.String(n.text())
	// A keyword is fine: names are capitalised or follow the name of their list.
	if text != "" && !token.IsIdentifier(text) && !token.IsKeyword(text) {
		n.fail("the name %q is not a Go identifier; use letters and digits, as in HardCover", text)
	}
	return text
}

func (n node) exportedName() string {
	text := n.identifier()
	if (token.IsIdentifier(text) || token.IsKeyword(text)) && !token.IsExported(text) {
		n.fail("the name %q must start with a capital letter", text)
	}
	return text
}

// byLanguage yields the values of a mapping whose keys are language tags.
func (n node) byLanguage() iter.Seq2[string, node] {
	return func(yield func(string, node) bool) {
		seen := map[string]bool{}
		for key, value := range n.pairs() {
			tag, err := language.Raw.Parse(key.yaml.Value)
			switch lang := tag.String(); {
			case err != nil || tag.IsRoot() || strings.Contains(key.yaml.Value, "_"):
				key.fail("%q is not a language tag such as fr or pt-BR", key.yaml.Value)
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

// put sets an entry of a map that may be nil.
func put[V any](m *map[string]V, key string, value V) {
	if *m == nil {
		*m = map[string]V{}
	}
	(*m)[key] = value
}
