// Package yamlnode reads a YAML file as plain values, and reports each fault
// with its position.
//
// Decoding into Go values would lose the positions, and would turn the codes
// `no` and `01` into false and 1. A [Node] keeps both as they were typed.
//
// [Parse] checks a file's encoding and size, and returns its root. The methods
// of a Node then read it as text, a sequence or a mapping. They return no
// errors: a value of the wrong shape is noted in the file's [Log] and read as
// empty, so that one pass finds every fault. Aliases and "<<" are expanded.
package yamlnode

import (
	"strings"

	"gopkg.in/yaml.v3"
)

// A Node is one value of a YAML file.
type Node struct {
	yaml *yaml.Node
	file string
	log  *Log
}

// Position returns where the value starts. For an alias, that is at its anchor.
func (n Node) Position() Position {
	return Position{File: n.file, Line: n.yaml.Line, Column: n.yaml.Column}
}

// Errorf logs an error at the value.
func (n Node) Errorf(format string, args ...any) { n.log.Errorf(n.Position(), format, args...) }

// Quiet returns the same value, with its faults and those of its parts left
// out of the log. It is for looking ahead at what will be read again.
func (n Node) Quiet() Node {
	n.log = new(Log)
	return n
}

// IsScalar reports whether the value is neither a sequence nor a mapping.
func (n Node) IsScalar() bool { return n.yaml.Kind == yaml.ScalarNode }

// IsMapping reports whether the value is made of "key: value" pairs.
func (n Node) IsMapping() bool { return n.yaml.Kind == yaml.MappingNode }

func (n Node) isSequence() bool { return n.yaml.Kind == yaml.SequenceNode }

// IsEmptySequence reports whether the value is [].
func (n Node) IsEmptySequence() bool { return n.isSequence() && len(n.yaml.Content) == 0 }

// child returns the Node for a part of n.
func (n Node) child(value *yaml.Node) Node {
	value = unalias(value)
	untag(value)
	n.yaml = value
	return n
}

func unalias(value *yaml.Node) *yaml.Node {
	if value.Kind == yaml.AliasNode {
		return value.Alias
	}
	return value
}

// untag gives a scalar its first word back. YAML takes the first word of
// "!important item" for a custom tag, and our files have none.
func untag(value *yaml.Node) {
	isTaggedScalar := value.Kind == yaml.ScalarNode && value.Style == yaml.TaggedStyle
	isStandardTag := strings.HasPrefix(value.Tag, "!!")
	if isTaggedScalar && !isStandardTag {
		value.Value = strings.TrimSpace(value.Tag + " " + value.Value)
		value.Tag = "!!str"
		value.Style = 0
	}
}
