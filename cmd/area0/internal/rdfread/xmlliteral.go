package rdfread

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/area0-project/area0/internal/collect"
)

var (
	textEscapes = sync.OnceValue(func() *strings.Replacer {
		return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#xD;")
	})
	attributeEscapes = sync.OnceValue(func() *strings.Replacer {
		return strings.NewReplacer(
			"&", "&amp;", "<", "&lt;", `"`, "&quot;", "\t", "&#x9;", "\n", "&#xA;", "\r", "&#xD;")
	})
)

// xmlLiteral returns the content of an element as exclusive canonical XML, without comments.
func xmlLiteral(e *element) string {
	var out strings.Builder
	writeContent(&out, e, map[string]string{"xml": xmlNamespace})
	return out.String()
}

// writeContent takes the namespaces that the output has declared so far, by prefix.
func writeContent(out *strings.Builder, e *element, declared map[string]string) {
	out.WriteString(textEscapes().Replace(e.text))
	for _, child := range e.children {
		writeElement(out, child, maps.Clone(declared))
		out.WriteString(textEscapes().Replace(child.tail))
	}
}

func writeElement(out *strings.Builder, e *element, declared map[string]string) {
	writeAttribute := func(name, value string) {
		out.WriteString(" " + name + `="` + attributeEscapes().Replace(value) + `"`)
	}
	used := map[string]string{e.prefix: e.namespace}
	for _, a := range e.attributes {
		if a.prefix != "" {
			used[a.prefix] = a.namespace
		}
	}
	out.WriteString("<" + e.String())
	for _, prefix := range collect.SortedKeys(used) {
		if declared[prefix] != used[prefix] {
			declared[prefix] = used[prefix]
			writeAttribute(strings.TrimSuffix("xmlns:"+prefix, ":"), used[prefix])
		}
	}
	slices.SortFunc(e.attributes, func(a, b attribute) int {
		return cmp.Or(cmp.Compare(a.namespace, b.namespace), cmp.Compare(a.local, b.local))
	})
	for _, a := range e.attributes {
		writeAttribute(a.String(), a.value)
	}
	out.WriteString(">")
	writeContent(out, e, declared)
	out.WriteString("</" + e.String() + ">")
}
