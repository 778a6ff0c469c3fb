// Package output renders lists in the formats other than Go. Each is a function
// in [writers], or a file in the folder templates.
package output

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
)

// TemplateExtension ends the name of a template.
const TemplateExtension = ".tmpl"

//go:embed templates
var templates embed.FS

var writers = map[string]func(Selection) ([]byte, error){
	"json":       writeJSON,
	"jsonschema": writeJSONSchema,
	"csv":        writeCSV,
}

// A Selection is what an output holds.
type Selection struct {
	Lists     []*model.List
	Languages []string // nil for all
}

// languagesOf returns those of a list's languages that are selected, or that stand in for one that is.
func (s Selection) languagesOf(list *model.List) []string {
	if len(s.Languages) == 0 {
		return list.Languages
	}
	var selected []string
	for _, language := range s.Languages {
		selected = append(selected, lang.Fallbacks(language, list.Languages)...)
	}
	return selected
}

// Formats returns the names of the built-in formats, in order.
func Formats() []string {
	names := collect.SortedKeys(writers)
	files, _ := fs.Glob(templates, "templates/*") // the pattern is valid
	for _, file := range files {
		names = append(names, strings.TrimSuffix(path.Base(file), TemplateExtension))
	}
	slices.Sort(names)
	return names
}

// Write renders a selection in a built-in format.
func (s Selection) Write(format string) ([]byte, error) {
	if write, ok := writers[format]; ok {
		return write(s)
	}
	source, err := templates.ReadFile("templates/" + format + TemplateExtension)
	if err != nil {
		return nil, message.Key("emit.unknown-format").Err(format, suggest.Hint(format, Formats()))
	}
	return s.Execute(format, source)
}
