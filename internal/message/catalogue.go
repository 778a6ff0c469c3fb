package message

import (
	"bytes"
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
	source   func() []byte // read when first needed
	found    sync.Map      // of texts by Key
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
		s.catalogues[lang.Normal(tag)] = &catalogue{language: tag, tag: language.Make(tag), source: sync.OnceValue(func() []byte {
			data, _ := fs.ReadFile(folder, name)
			return data
		})}
	}
	return s
}

// text looks a key up in the format that en.txt describes, and is empty if there
// is none. A run needs few of the texts, so it never parses them all.
func (c *catalogue) text(key Key) string {
	if text, ok := c.found.Load(key); ok {
		return text.(string)
	}
	_, rest, _ := bytes.Cut(c.source(), []byte("\n"+key+" = "))
	if first, ok := bytes.CutPrefix(c.source(), []byte(key+" = ")); ok {
		rest = first
	}
	var lines []string
	for line := range bytes.Lines(rest) {
		if lines != nil && line[0] != '|' {
			break
		} else if lines != nil {
			line = bytes.TrimPrefix(line[1:], []byte(" "))
		}
		lines = append(lines, string(bytes.TrimRight(line, "\r\n")))
	}
	text := strings.Join(lines, "\n")
	c.found.Store(key, text)
	return text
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
	if text := c.text(key); text != "" {
		return text
	}
	for _, candidate := range []Key{key + pluralForms[c.pluralForm(args)], key + pluralForms[plural.Other]} {
		if text := c.text(candidate); text != "" {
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
