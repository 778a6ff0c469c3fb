package gen

import (
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/gen/internal/output"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

// An Output says what [Export] writes.
type Output struct {
	// Format is one of [Formats] or, if [IsTemplate], the name of Template.
	Format string
	// Template is a text/template over the data of the format json. docs/generator.md describes it.
	Template []byte

	// Lists, if it is set, keeps only the lists of those names.
	Lists []string
	// Languages, if it is set, keeps only the texts in those languages.
	Languages []string
}

// Formats returns the names of the formats that need no template, such as "sql".
func Formats() []string { return output.Formats() }

// IsTemplate reports whether a format is the name of a template, which ends in .tmpl.
func IsTemplate(format string) bool { return strings.HasSuffix(format, output.TemplateExtension) }

// Export returns lists in another format than Go. They are those that the files of
// the set define or extend, and those of [Options.Builtin]; it needs no Package.
func Export(set *vocab.Set, options Options, o Output) ([]byte, error) {
	m, err := options.buildModel(set)
	if err != nil {
		return nil, err
	}
	var selection output.Selection
	for _, list := range m.Lists {
		isHidden := set.List(list.Name) != list.List
		if list.IsWanted && !isHidden && (len(o.Lists) == 0 || slices.Contains(o.Lists, list.Name)) {
			selection.Lists = append(selection.Lists, list)
		}
	}
	if len(selection.Lists) == 0 {
		return nil, message.Key("emit.no-list").Err()
	}
	for _, name := range o.Languages {
		tag, err := language.Raw.Parse(lang.Normal(name))
		if err != nil || tag.IsRoot() {
			return nil, message.Key("emit.bad-language").Err(name)
		}
		selection.Languages = collect.AppendNew(selection.Languages, tag.String())
	}
	if IsTemplate(o.Format) {
		return selection.Execute(o.Format, o.Template)
	}
	return selection.Write(o.Format)
}
