package yamlnode

import (
	"strings"

	"gopkg.in/yaml.v3"
)

// Raw returns a scalar as it was typed, and "" for any other value. It logs nothing.
func (n Node) Raw() string { return n.yaml.Value }

// Text is like Raw, but logs an error if it returns "".
func (n Node) Text() string {
	switch {
	case !n.IsScalar():
		n.Errorf("expected text here; put quotes around a value that starts with [ or {")
	case n.Raw() == "":
		n.Errorf(`the value is empty; put quotes around a space or a #, as in "#"`)
	}
	return n.Raw()
}

// Prose is like Text, but drops the line end that YAML leaves after a block
// written with > or |. A blank block stays as it is.
func (n Node) Prose() string {
	text := n.Text()
	isBlock := n.yaml.Style&(yaml.FoldedStyle|yaml.LiteralStyle) != 0
	if isBlock && strings.TrimSpace(text) != "" {
		return strings.TrimRight(text, "\n")
	}
	return text
}

// IsEmptyString reports whether the value is "" in quotes. A key with nothing
// after it is not.
func (n Node) IsEmptyString() bool { return n.IsScalar() && n.yaml.Tag == "!!str" && n.Raw() == "" }

// IsNull reports whether a text is left out with ~ or null. The latter is also
// a word, so it gets a warning.
func (n Node) IsNull() bool {
	if n.yaml.Tag != "!!null" || n.Raw() == "" {
		return false
	}
	if n.Raw() != "~" {
		n.log.Warnf(n.Position(), "%s was read as no text; put quotes around it if it is the word", n.Raw())
	}
	return true
}

// AsBool reads the words that YAML 1.1 has for yes and no, and takes null for
// no. For any other value, a quoted word included, ok is false.
func (n Node) AsBool() (value, ok bool) {
	isQuotedOrBlock := n.yaml.Style&^yaml.TaggedStyle != 0
	if !n.IsScalar() || isQuotedOrBlock {
		return false, false
	}
	switch strings.ToLower(n.Raw()) {
	case "true", "yes", "y", "on":
		return true, true
	case "false", "no", "n", "off", "null", "~", "":
		return false, true
	}
	return false, false
}

// Bool is like AsBool, but logs an error for a value that is neither yes nor no.
func (n Node) Bool() bool {
	value, ok := n.AsBool()
	if !ok {
		n.Errorf("expected true or false here")
	}
	return value
}
