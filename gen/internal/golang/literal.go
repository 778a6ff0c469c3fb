package golang

import (
	"strconv"
	"strings"

	"github.com/area0-project/area0/gen/internal/model"
)

// A field is a field of a struct literal. Its value has one line, or is a slice with a line for each item.
type field struct {
	name, value string
	items       []string
}

// fields collects the fields of a struct literal, without those that would have their zero value.
type fields []field

func (f *fields) add(name, value string, items ...string) {
	*f = append(*f, field{name: name, value: value, items: items})
}

func (f *fields) addText(name, text string) {
	if text != "" {
		f.add(name, strconv.Quote(text))
	}
}

func (f *fields) addBool(name string, value bool) {
	if value {
		f.add(name, "true")
	}
}

// addSlice adds a slice or an array, with its items on one line.
func (f *fields) addSlice(name, typ string, items []string) {
	if len(items) > 0 {
		f.add(name, typ+braces(items...))
	}
}

func (f *fields) addTexts(name string, texts []string) {
	var items []string
	for _, text := range texts {
		items = append(items, strconv.Quote(text))
	}
	f.addSlice(name, "[]string", items)
}

func (f *fields) addPairs(name string, pairs []model.Pair) {
	var items []string
	for _, p := range pairs {
		items = append(items, braces(strconv.Quote(p[0]), strconv.Quote(p[1])))
	}
	f.addSlice(name, "[][2]string", items)
}

// {a, b}
func braces(items ...string) string { return "{" + strings.Join(items, ", ") + "}" }

// {name: value, name: value}
func (f fields) onOneLine() string {
	items := make([]string, len(f))
	for i, field := range f {
		items[i] = field.name + ": " + field.value
	}
	return braces(items...)
}
