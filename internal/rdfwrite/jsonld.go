package rdfwrite

import (
	"bytes"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// JSONLD returns compact JSON-LD that also serves as plain JSON: every key is a
// word, and always has the same shape. The context defines no prefix, which
// could capture the scheme of a subject.
func JSONLD(vocabulary Vocabulary) Syntax { return &jsonld{terms: vocabulary.Terms} }

type jsonld struct {
	plainIRIs
	terms []*Term
}

func (*jsonld) Separator() string { return "," }
func (*jsonld) Footer() string    { return "\n  ]\n}\n" }

func (s *jsonld) Header() string {
	var header strings.Builder
	header.WriteString("{\n  \"@context\": {\n    \"id\": \"@id\",\n    \"type\": \"@type\"")
	for _, term := range s.terms {
		header.WriteString(",\n    \"" + term.Key + `": {"@id": "` + term.IRI() + `"`)
		switch term.Shape {
		case Resources:
			header.WriteString(`, "@type": "@id", "@container": "@set"`)
		case TextByLanguage, TextsByLanguage:
			header.WriteString(`, "@container": "@language"`)
		case Class, Text, Mixed:
		}
		header.WriteString("}")
	}
	return header.String() + "\n  },\n  \"@graph\": ["
}

func (s *jsonld) Append(out []byte, node *Node) []byte {
	return appendJSONNode(append(out, ','), node, nodeIndent)
}

func appendJSONNode(out []byte, node *Node, indent string) []byte {
	out = appendAll(out, indent, "{", indent, `  "id": "`, node.IRI, `"`)
	if node.Class != nil {
		out = appendAll(out, ",", indent, `  "type": "`, node.Class.Key, `"`)
	}
	return appendJSONProperties(out, node, indent)
}

// Extend opens the last object again, so that plain JSON has one for each subject.
func (s *jsonld) Extend(out []byte, node *Node) []byte {
	return appendJSONProperties(bytes.TrimSuffix(out, []byte(nodeIndent+"}")), node, nodeIndent)
}

const nodeIndent = "\n    "

func appendJSONProperties(out []byte, node *Node, indent string) []byte {
	for _, property := range node.Properties {
		out = appendAll(out, ",", indent, `  "`, property.Key, `": `)
		switch property.Shape {
		case Resources:
			out = appendJSONResources(out, property.Objects, indent)
		case TextByLanguage, TextsByLanguage:
			out = appendJSONLanguages(out, property)
		case Mixed:
			out = appendJSONValues(out, property.Objects)
		case Class, Text:
			out = text.AppendJSON(out, text.Literal(property.Objects[0].Text))
		}
	}
	return appendAll(out, indent, "}")
}

func appendJSONResources(out []byte, objects []Object, indent string) []byte {
	out = append(out, '[')
	for i, object := range objects {
		if i > 0 {
			out = append(out, ',')
		}
		switch {
		case object.Node != nil:
			out = appendJSONNode(out, object.Node, indent+"    ")
		case len(objects) == 1:
			return appendAll(out, `"`, object.IRI, `"]`)
		default:
			out = appendAll(out, indent, `    "`, object.IRI, `"`)
		}
	}
	return appendAll(out, indent, "  ]")
}

func appendJSONLanguages(out []byte, property Property) []byte {
	open, closer := "", ""
	if property.Shape == TextsByLanguage {
		open, closer = "[", "]"
	}
	objects := slices.SortedStableFunc(slices.Values(property.Objects), func(a, b Object) int {
		return strings.Compare(a.language(), b.language())
	})
	for i, object := range objects {
		switch {
		case i == 0:
			out = appendAll(out, `{"`, object.language(), `": `, open)
		case object.language() != objects[i-1].language():
			out = appendAll(out, closer, `, "`, object.language(), `": `, open)
		default:
			out = append(out, ", "...)
		}
		out = text.AppendJSON(out, text.Literal(object.Text))
	}
	return appendAll(out, closer, "}")
}

func appendJSONValues(out []byte, objects []Object) []byte {
	separator := "["
	for _, object := range objects {
		out, separator = append(out, separator...), ", "
		if object.IRI != "" {
			out = appendAll(out, `{"id": "`, object.IRI, `"}`)
			continue
		}
		out = text.AppendJSON(append(out, `{"@value": `...), text.Literal(object.Text))
		if object.Lang != "" {
			out = appendAll(out, `, "@language": "`, object.language(), `"`)
		} else if object.Datatype != "" {
			out = appendAll(out, `, "type": "`, object.Datatype, `"`)
		}
		out = append(out, '}')
	}
	return append(out, ']')
}
