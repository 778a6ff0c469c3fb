package vocabimport

import (
	"slices"
	"strings"
	"unicode"

	"gopkg.in/yaml.v3"
)

// oldKeywords are those that YAML 1.1 reads as a boolean or a merge.
var oldKeywords = []string{"y", "yes", "n", "no", "on", "off", "<<"}

// scalar returns a text as YAML, in quotes if it would read as something else, as 01 would.
func scalar(value string, inBraces bool) string {
	isKeyword := slices.ContainsFunc(oldKeywords, func(word string) bool { return strings.EqualFold(word, value) })
	isTime := strings.Contains(value, ":") && strings.Trim(value, "0123456789:.") == ""
	node := yaml.Node{Kind: yaml.ScalarNode, Value: value}
	switch {
	case strings.ContainsFunc(value, needsEscape):
		node.Style = yaml.DoubleQuotedStyle
		escaped, _ := yaml.Marshal(&node) // any UTF-8 will do
		return strings.TrimSuffix(string(escaped), "\n")
	case isKeyword, isTime, node.ShortTag() != "!!str":
		return `"` + value + `"`
	case hasIndicator(value), inBraces && strings.ContainsAny(value, ",?[]{}:"):
		return "'" + strings.ReplaceAll(value, "'", "''") + "'"
	}
	return value
}

// hasIndicator reports whether YAML would take a part of a text for syntax, or would trim it.
func hasIndicator(value string) bool {
	first, _, _ := strings.Cut(value, " ")
	startsWithSyntax := strings.ContainsAny(value[:1], " #,[]{}&*!|>'\"%@`") || first == "-" || first == "?"
	isMarker := strings.HasPrefix(value, "---") || strings.HasPrefix(value, "...")
	hasSyntax := strings.Contains(value+" ", ": ") || strings.Contains(value, " #")
	return startsWithSyntax || isMarker || hasSyntax || strings.HasSuffix(value, " ")
}

func needsEscape(r rune) bool {
	return unicode.IsControl(r) || r == 0x2028 || r == 0x2029 || r == 0xfeff || r > 0xfffd
}
