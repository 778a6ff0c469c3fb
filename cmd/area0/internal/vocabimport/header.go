package vocabimport

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// A role is what a column holds, as --column names it.
type role string

// A column is a role, and the language of its text if it has one.
type column struct {
	role     role
	language string
}

// headers holds the folded headers of each role: English ones, then French.
var headers = []struct {
	role            role
	english, french []string
}{
	{"code", []string{"code", "codes", "notation", "id", "identifier", "key", "value"}, []string{"identifiant", "cle", "valeur"}},
	{"label", []string{"label", "labels", "preflabel", "preferredlabel", "name", "term", "title"}, []string{"libelle", "libelles", "intitule", "nom", "terme", "titre"}},
	{"other", []string{"altlabel", "altlabels", "otherlabel", "otherlabels", "synonym", "synonyms"}, []string{"synonyme", "synonymes", "autrelibelle", "autreslibelles", "variante", "variantes"}},
	{"definition", []string{"definition", "description", "scopenote"}, nil},
	{"iri", []string{"iri", "uri", "url"}, nil},
	{"broader", []string{"broader", "parent", "broaderterm", "parentcode"}, []string{"generique", "termegenerique", "codeparent"}},
	{"goname", []string{"goname", "constant"}, []string{"constante"}},
	{"deprecated", []string{"deprecated"}, []string{"obsolete"}},
	{"source", []string{"source"}, nil},
	{"exact", []string{"exactmatch", "sameas"}, nil},
	{"close", []string{"closematch"}, nil},
	{"broad", []string{"broadmatch"}, nil},
	{"narrow", []string{"narrowmatch"}, nil},
	{"related", []string{"relatedmatch"}, nil},
	{"skip", nil, nil},
}

// languageNames holds the folded names that headers give the commonest languages.
var languageNames = map[string]string{
	"english": "en", "anglais": "en", "french": "fr", "francais": "fr", "german": "de", "allemand": "de", "deutsch": "de",
	"spanish": "es", "espagnol": "es", "espanol": "es", "italian": "it", "italien": "it", "italiano": "it",
}

func (r role) hasLanguage() bool { return r == "label" || r == "other" || r == "definition" }

func roleNames() (names []string) {
	for _, h := range headers {
		if names = append(names, string(h.role)); h.role.hasLanguage() {
			names[len(names)-1] += "@LANG"
		}
	}
	return names
}

// parseColumns reads the flags that place headers, and keys them by folded header.
func parseColumns(flags []string, usual string) (map[string]column, error) {
	placed := map[string]column{}
	for _, flag := range flags {
		at := strings.LastIndexByte(flag, '=')
		name, tag, tagged := strings.Cut(strings.ToLower(flag[at+1:]), "@")
		c, known := column{role: role(name)}, false
		for _, h := range headers {
			known = known || h.role == c.role
		}
		if c.role.hasLanguage() {
			if c.language = cmp.Or(usual, lang.English); tagged {
				c.language = languageOf(tag, true)
			}
		}
		if at < 0 || !known || tagged && c.language == "" {
			return nil, message.Key("import.bad-column").Err(flag, strings.Join(roleNames(), ", "))
		}
		placed[text.Fold(flag[:at])] = c
	}
	return placed, nil
}

// languageOf returns "" for a word that is no language. Most words of three
// letters are the code of some language, so these count only if marked.
func languageOf(word string, marked bool) string {
	if tag, ok := languageNames[text.Fold(word)]; ok {
		return tag
	}
	tag, err := language.Parse(word)
	if err != nil || tag.IsRoot() {
		return ""
	}
	if canonical, _ := language.Legacy.Canonicalize(tag); len(strings.Split(word, "-")[0]) == 3 {
		tag = language.All.Make(canonical.String())
	}
	if base, _ := tag.Base(); len(base.String()) > 2 && !marked {
		return ""
	}
	return tag.String()
}

// place reads a header such as "Code", "Libellé fr", "label@de" or "English".
func place(header, usual string) (column, bool) {
	header = strings.TrimPrefix(strings.TrimSpace(header), "skos:")
	if c, ok := placeWord(header, ""); ok {
		if c.role.hasLanguage() {
			c.language = cmp.Or(usual, c.language)
		}
		return c, true
	}
	// "No" is more often a number than Norwegian.
	if tag := languageOf(header, false); tag != "" && tag != "no" {
		return column{"label", tag}, true
	}
	for at, r := range header {
		if !strings.ContainsRune(" _-.:@([", r) {
			continue
		}
		first, second := header[:at], strings.Trim(header[at+1:], " @([])")
		for _, pair := range [][2]string{{first, second}, {second, first}} {
			if tag := languageOf(pair[1], r == '@'); tag != "" {
				if c, ok := placeWord(pair[0], tag); ok && c.role.hasLanguage() {
					return c, true
				}
			}
		}
	}
	return column{}, false
}

func placeWord(word, tag string) (column, bool) {
	folded := text.Fold(word)
	for _, h := range headers {
		implied := lang.English
		if slices.Contains(h.french, folded) || strings.ContainsAny(word, "éÉ") {
			implied = "fr"
		}
		if slices.Contains(h.english, folded) || slices.Contains(h.french, folded) {
			if !h.role.hasLanguage() {
				return column{role: h.role}, true
			}
			return column{h.role, cmp.Or(tag, implied)}, true
		}
	}
	return column{}, false
}
