package message

import (
	"embed"
	"io/fs"
	"path"
	"strings"
	"sync"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"

	"github.com/area0-project/area0/internal/lang"
)

//go:embed catalogues/*.txt
var files embed.FS

type catalogue struct {
	language string
	tag      language.Tag
	texts    func() map[Key]string // read when first needed
}

type shelf struct {
	languages  []string
	catalogues map[string]*catalogue // by language, in lower case
}

var installed = sync.OnceValue(func() shelf { return load(files) })

func load(folder fs.FS) shelf {
	s := shelf{catalogues: map[string]*catalogue{}}
	// The files are embedded, so neither listing nor reading them can fail.
	names, _ := fs.Glob(folder, "catalogues/*.txt")
	for _, name := range names {
		tag := strings.TrimSuffix(path.Base(name), ".txt")
		s.languages = append(s.languages, tag)
		s.catalogues[lang.Normal(tag)] = &catalogue{tag, language.Make(tag), sync.OnceValue(func() map[Key]string {
			data, _ := fs.ReadFile(folder, name)
			return parse(string(data))
		})}
	}
	return s
}

// parse reads the format that en.txt describes. It is not YAML, since every
// run reads a catalogue and YAML would add a third to the start-up time.
func parse(source string) map[Key]string {
	texts := make(map[Key]string, strings.Count(source, " = "))
	var last Key
	for line := range strings.Lines(source) {
		line = strings.TrimRight(line, "\r\n")
		if more, ok := strings.CutPrefix(line, "|"); ok {
			texts[last] += "\n" + strings.TrimPrefix(more, " ")
		} else if key, text, ok := strings.Cut(line, " = "); ok && key[0] != '#' {
			last = Key(key)
			texts[last] = text
		}
	}
	return texts
}

// Languages returns the languages that have a catalogue. The slice is shared.
func Languages() []string { return installed().languages }

func catalogueFor(name string) *catalogue {
	all := installed().catalogues
	if c, ok := all[name]; ok {
		return c
	}
	if c, ok := lang.Nearest(name, func(tag string) (*catalogue, bool) { return all[tag], all[tag] != nil }); ok {
		return c
	}
	return all[lang.English]
}

var pluralForms = [...]Key{plural.Other: ".other", plural.Zero: ".zero", plural.One: ".one", plural.Two: ".two", plural.Few: ".few", plural.Many: ".many"}

func (c *catalogue) format(key Key, args []any) string {
	texts := c.texts()
	if text, ok := texts[key]; ok {
		return text
	}
	for _, candidate := range []Key{key + pluralForms[c.pluralForm(args)], key + pluralForms[plural.Other]} {
		if text, ok := texts[candidate]; ok {
			return text
		}
	}
	if c.language != lang.English {
		return catalogueFor(lang.English).format(key, args)
	}
	return string(key)
}

func (c *catalogue) pluralForm(args []any) plural.Form {
	for _, arg := range args {
		if n, ok := arg.(int); ok {
			return plural.Cardinal.MatchPlural(c.tag, max(n, -n), 0, 0, 0, 0)
		}
	}
	return plural.Other
}
