package rdfwrite

import (
	"bytes"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// JSONLD returns compact JSON-LD that also serves as plain JSON: every key is a
// word, and always has the same shape, but that "type" is an array for several classes.
// The context defines no prefix, since a prefix "form" would change the meaning of a subject such as "form:1".
func JSONLD(vocabulary Vocabulary) *Syntax {
	var header strings.Builder
	header.WriteString("{\n  \"@context\": {\n    \"id\": \"@id\",\n    \"type\": \"@type\"")
	for _, term := range vocabulary.Terms {
		header.WriteString(",\n    \"" + term.Key + `": {"@id": "` + term.IRI() + `"`)
		switch term.Shape {
		case Resources:
			header.WriteString(`, "@type": "@id", "@container": "@set"`)
		case Texts:
			header.WriteString(`, "@container": "@set"`)
		case TextByLanguage, TextsByLanguage:
			header.WriteString(`, "@container": "@language"`)
		case Class, Text, Mixed:
		}
		header.WriteString("}")
	}
	header.WriteString("\n  },\n  \"@graph\": [")
	return &Syntax{
		header:     header.String(),
		separator:  ",",
		footer:     "\n  ]\n}\n",
		appendTree: appendJSONTree,
		extend:     extendJSONNode,
	}
}

func appendJSONTree(out []byte, node *Node, drain drainFunc) []byte {
	out = append(out, ',')
	return appendJSONNode(out, node, nodeIndent, drain)
}

// extendJSONNode opens the last object again, so that plain JSON has one for each subject.
func extendJSONNode(out []byte, node *Node) []byte {
	out = bytes.TrimSuffix(out, []byte(nodeIndent+"}"))
	return appendJSONProperties(out, node, nodeIndent, keepAll)
}

// nodeIndent starts a line of a node in @graph. Every indent includes its line break.
const nodeIndent = "\n    "

func appendJSONNode(out []byte, node *Node, indent string, drain drainFunc) []byte {
	out = appendAll(out, indent, "{", indent, `  "id": "`, node.IRI, `"`)
	var classes []string
	for _, class := range node.Classes {
		classes = append(classes, class.Key)
	}
	if len(classes) == 1 {
		out = appendAll(out, ",", indent, `  "type": "`, classes[0], `"`)
	} else if len(classes) > 1 {
		out = appendAll(out, ",", indent, `  "type": ["`, strings.Join(classes, `", "`), `"]`)
	}
	return appendJSONProperties(out, node, indent, drain)
}

// appendJSONProperties writes the properties of a node, and closes its object.
func appendJSONProperties(out []byte, node *Node, indent string, drain drainFunc) []byte {
	for _, property := range node.Properties {
		out = appendAll(out, ",", indent, `  "`, property.Key, `": `)
		switch property.Shape {
		case Resources:
			out = appendJSONResources(out, property.Objects, indent, drain)
		case TextByLanguage, TextsByLanguage:
			out = appendJSONLanguages(out, property)
		case Texts:
			out = appendJSONArray(out, property.Objects, appendJSONString)
		case Mixed:
			out = appendJSONArray(out, property.Objects, appendJSONValue)
		case Class, Text:
			if len(property.Objects) == 1 {
				out = appendJSONText(out, property.Objects[0].Text)
			} else {
				out = appendJSONArray(out, property.Objects, appendJSONValue)
			}
		}
	}
	return appendAll(out, indent, "}")
}

// appendJSONResources writes an array of IRIs and nested nodes. A lone IRI stays on the line of its key.
func appendJSONResources(out []byte, objects []Object, indent string, drain drainFunc) []byte {
	out = append(out, '[')
	for i, object := range objects {
		if i > 0 {
			out = append(out, ',')
		}
		switch {
		case object.Node != nil:
			out = appendJSONNode(drain(out), object.Node, indent+"    ", drain)
		case len(objects) == 1:
			return appendAll(out, `"`, object.IRI, `"]`)
		default:
			out = appendAll(out, indent, `    "`, object.IRI, `"`)
		}
	}
	return appendAll(out, indent, "  ]")
}

// appendJSONLanguages writes {"en": "a", "fr": "b"}, or with arrays {"en": ["a", "b"]}.
func appendJSONLanguages(out []byte, property Property) []byte {
	var arrayStart, arrayEnd string
	if property.Shape == TextsByLanguage {
		arrayStart, arrayEnd = "[", "]"
	}
	objects := slices.SortedStableFunc(slices.Values(property.Objects), func(a, b Object) int {
		return strings.Compare(a.language(), b.language())
	})
	for i, object := range objects {
		switch {
		case i == 0:
			out = appendAll(out, `{"`, object.language(), `": `, arrayStart)
		case object.language() != objects[i-1].language():
			out = appendAll(out, arrayEnd, `, "`, object.language(), `": `, arrayStart)
		default:
			out = append(out, ", "...)
		}
		out = appendJSONText(out, object.Text)
	}
	return appendAll(out, arrayEnd, "}")
}

func appendJSONArray(out []byte, objects []Object, appendOne func([]byte, Object) []byte) []byte {
	out = append(out, '[')
	for i, object := range objects {
		if i > 0 {
			out = append(out, ", "...)
		}
		out = appendOne(out, object)
	}
	return append(out, ']')
}

func appendJSONString(out []byte, object Object) []byte { return appendJSONText(out, object.Text) }

// appendJSONValue writes an object that says what it is, and so needs no context.
func appendJSONValue(out []byte, object Object) []byte {
	if object.IRI != "" {
		return appendAll(out, `{"id": "`, object.IRI, `"}`)
	}
	out = append(out, `{"@value": `...)
	out = appendJSONText(out, object.Text)
	switch {
	case object.Lang != "":
		out = appendAll(out, `, "@language": "`, object.language(), `"`)
	case object.Datatype != "":
		out = appendAll(out, `, "type": "`, object.Datatype, `"`)
	}
	return append(out, '}')
}

// appendJSONText escapes each "<", so that no text can end an HTML script element or open a comment in one.
func appendJSONText(out []byte, s string) []byte {
	if !strings.Contains(s, "<") {
		return text.AppendJSON(out, text.Literal(s))
	}
	quoted := text.AppendJSON(nil, text.Literal(s))
	return append(out, bytes.ReplaceAll(quoted, []byte("<"), []byte(`\u003c`))...)
}
