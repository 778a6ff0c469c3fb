package vocab

import (
	"go/token"
	"iter"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// The functions here read one kind of scalar each, and log what is wrong with
// it. They say nothing more about an empty text, which Node.Text has logged.

// readLabel returns text in NFC, so that the way an editor saves accents changes nothing.
func readLabel(value yamlnode.Node) string {
	text := value.Prose()
	if text != "" && strings.TrimSpace(text) == "" {
		value.Errorf("the label is blank")
	}
	return norm.NFC.String(text)
}

// optionalLabel is readLabel for a key that may be absent.
func optionalLabel(fields yamlnode.Fields, key string) string {
	value, ok := fields[key]
	if !ok {
		return ""
	}
	return readLabel(value)
}

func readIRI(value yamlnode.Node) string {
	text := value.Text()
	if text == "" {
		return ""
	}
	if err := iri.CheckPublished(text); err != nil {
		value.Errorf("%q is not an absolute IRI: %v", text, err)
	}
	return text
}

// readTermName reads a name that follows that of a list in a Go constant, and
// so may start with a digit.
func readTermName(value yamlnode.Node) string {
	name := norm.NFC.String(value.Text())
	if name != "" && !canEndIdentifier(name) {
		value.Errorf("the name %q is not a Go identifier; use letters and digits, as in HardCover", name)
	}
	return name
}

// readExportedName reads the name of a Go type or method.
func readExportedName(value yamlnode.Node) string {
	name := readTermName(value)
	if name != "" && canEndIdentifier(name) && !token.IsExported(name) {
		value.Errorf("the name %q must start with a capital letter", name)
	}
	return name
}

func canEndIdentifier(name string) bool { return token.IsIdentifier("_" + name) }

// readLanguage returns a language tag in its usual case: pt-BR for pt-br.
func readLanguage(value yamlnode.Node) (string, bool) {
	typed := value.Raw()
	tag, err := language.Raw.Parse(typed)
	if err != nil || tag.IsRoot() || strings.Contains(typed, "_") {
		value.Errorf("%q is not a language tag such as fr or pt-BR", typed)
		return "", false
	}
	return tag.String(), true
}

// byLanguage yields the keys and values of a mapping whose keys are language tags.
func byLanguage(mapping yamlnode.Node) iter.Seq2[string, yamlnode.Node] {
	return func(yield func(string, yamlnode.Node) bool) {
		seen := map[string]bool{}
		for key, value := range mapping.Pairs() {
			tag, ok := readLanguage(key)
			if !ok {
				continue
			}
			if seen[tag] {
				key.Errorf("duplicate language %s", tag)
				continue
			}
			seen[tag] = true
			if !yield(tag, value) {
				return
			}
		}
	}
}
