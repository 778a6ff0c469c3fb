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

//go:embed catalogues
var files embed.FS

// A catalogue is the sentences of one language. A run needs few of them, so its
// files are never parsed whole: each sentence is searched for when first needed.
type catalogue struct {
	language string
	tag      language.Tag
	source   func() []byte // the files end to end, read when first needed
	cache    sync.Map      // from a Key to its text
}

// A catalogueSet is the catalogues of one folder.
type catalogueSet struct {
	languages  []string
	byLanguage map[string]*catalogue // in lower case
}

var installed = sync.OnceValue(func() catalogueSet { return load(files) })

// load lists the catalogues. They are embedded, so neither listing nor reading them can fail.
func load(folder fs.FS) catalogueSet {
	set := catalogueSet{byLanguage: map[string]*catalogue{}}
	languages, _ := fs.ReadDir(folder, "catalogues")
	for _, entry := range languages {
		tag := entry.Name()
		read := func() []byte { return readAll(folder, tag) }
		set.languages = append(set.languages, tag)
		set.byLanguage[lang.Normal(tag)] = &catalogue{
			language: tag,
			tag:      language.Make(tag),
			source:   sync.OnceValue(read),
		}
	}
	return set
}

// readAll joins the files of a language, of which there is one for each subject.
func readAll(folder fs.FS, tag string) []byte {
	names, _ := fs.Glob(folder, path.Join("catalogues", tag, "*.txt"))
	var texts [][]byte
	for _, name := range names {
		data, _ := fs.ReadFile(folder, name)
		texts = append(texts, data)
	}
	return bytes.Join(texts, []byte("\n"))
}

// Languages returns the languages that have a catalogue. The slice is shared.
func Languages() []string { return installed().languages }

// catalogueFor returns the catalogue of a language, of its nearest parent, or of English.
func catalogueFor(name string) *catalogue {
	all := installed().byLanguage
	find := func(tag string) (*catalogue, bool) {
		c, ok := all[tag]
		return c, ok
	}
	// Most names are already a plain tag, and need no normalising.
	if c, ok := find(name); ok {
		return c
	}
	if c, ok := lang.Nearest(name, find); ok {
		return c
	}
	return all[lang.English]
}

// pluralSuffixes end the keys of a sentence that depends on a number.
var pluralSuffixes = [...]Key{
	plural.Other: ".other",
	plural.Zero:  ".zero",
	plural.One:   ".one",
	plural.Two:   ".two",
	plural.Few:   ".few",
	plural.Many:  ".many",
}

// format returns the sentence of a key, in the plural form that args call for.
// It falls back on the English sentence, and then on the key itself.
func (c *catalogue) format(key Key, args []any) string {
	if text := c.text(key); text != "" {
		return text
	}
	for _, form := range []plural.Form{c.pluralForm(args), plural.Other} {
		if text := c.text(key + pluralSuffixes[form]); text != "" {
			return text
		}
	}
	if c.language != lang.English {
		return catalogueFor(lang.English).format(key, args)
	}
	return string(key)
}

// pluralForm returns the form for the first int among args.
func (c *catalogue) pluralForm(args []any) plural.Form {
	for _, arg := range args {
		if n, ok := arg.(int); ok {
			// The zeros describe the decimals, of which there are none.
			return plural.Cardinal.MatchPlural(c.tag, max(n, -n), 0, 0, 0, 0)
		}
	}
	return plural.Other
}

// text returns the text of exactly that key, or "".
func (c *catalogue) text(key Key) string {
	if text, ok := c.cache.Load(key); ok {
		return text.(string)
	}
	text := findText(c.source(), key)
	c.cache.Store(key, text)
	return text
}

// findText searches the source of a catalogue for an entry such as
//
//	key = The first line
//	| and any further lines.
func findText(source []byte, key Key) string {
	rest, onFirstLine := bytes.CutPrefix(source, []byte(key+" = "))
	if !onFirstLine {
		_, rest, _ = bytes.Cut(source, []byte("\n"+key+" = "))
	}
	var lines []string
	for line := range bytes.Lines(rest) {
		if len(lines) > 0 {
			further, continues := bytes.CutPrefix(line, []byte("|"))
			if !continues {
				break
			}
			line = bytes.TrimPrefix(further, []byte(" "))
		}
		lines = append(lines, string(bytes.TrimRight(line, "\r\n")))
	}
	return strings.Join(lines, "\n")
}
