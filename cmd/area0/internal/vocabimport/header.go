package vocabimport

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/vocab"
)

// A role is what a column holds, as --column names it.
type role string

const (
	roleCode       role = "code"
	roleLabel      role = "label"
	roleOtherLabel role = "other"
	roleDefinition role = "definition"
	roleIRI        role = "iri"
	roleBroader    role = "broader"
	roleGoName     role = "goname"
	roleDeprecated role = "deprecated"
	roleSource     role = "source"
	roleSkip       role = "skip"

	roleExact   = role(vocab.Exact)
	roleClose   = role(vocab.Close)
	roleBroad   = role(vocab.Broad)
	roleNarrow  = role(vocab.Narrow)
	roleRelated = role(vocab.Related)
)

// isKey reports whether the column identifies a term.
func (r role) isKey() bool { return r == roleCode || r == roleIRI }

func (r role) hasLanguage() bool { return r == roleLabel || r == roleOtherLabel || r == roleDefinition }

// isUnique reports whether a second column with this role, in the same language, is refused.
func (r role) isUnique() bool {
	return r.isKey() || r == roleLabel || r == roleDefinition || r == roleGoName
}

// A column is a role, and the language of its text if it has one.
type column struct {
	role     role
	language string
}

// roleHeaders is a role and the headers that stand for it, as text.Fold gives them.
type roleHeaders struct {
	role            role
	english, french []string
}

var roles = []roleHeaders{
	{
		role:    roleCode,
		english: []string{"code", "codes", "notation", "id", "identifier", "key", "value"},
		french:  []string{"identifiant", "cle", "valeur"},
	},
	{
		role:    roleLabel,
		english: []string{"label", "labels", "preflabel", "preferredlabel", "name", "term", "title"},
		french:  []string{"libelle", "libelles", "intitule", "nom", "terme", "titre"},
	},
	{
		role:    roleOtherLabel,
		english: []string{"altlabel", "altlabels", "otherlabel", "otherlabels", "synonym", "synonyms"},
		french:  []string{"synonyme", "synonymes", "autrelibelle", "autreslibelles", "variante", "variantes"},
	},
	{role: roleDefinition, english: []string{"definition", "description", "scopenote"}},
	{role: roleIRI, english: []string{"iri", "uri", "url"}},
	{
		role:    roleBroader,
		english: []string{"broader", "parent", "broaderterm", "parentcode"},
		french:  []string{"generique", "termegenerique", "codeparent"},
	},
	{role: roleGoName, english: []string{"goname", "constant"}, french: []string{"constante"}},
	{role: roleDeprecated, english: []string{"deprecated"}, french: []string{"obsolete"}},
	{role: roleSource, english: []string{"source"}},
	{role: roleExact, english: []string{"exactmatch", "sameas"}},
	{role: roleClose, english: []string{"closematch"}},
	{role: roleBroad, english: []string{"broadmatch"}},
	{role: roleNarrow, english: []string{"narrowmatch"}},
	{role: roleRelated, english: []string{"relatedmatch"}},
	{role: roleSkip},
}

// roleNames lists the roles for an error message: "code, label@LANG, …".
func roleNames() string {
	names := make([]string, len(roles))
	for i, r := range roles {
		names[i] = string(r.role)
		if r.role.hasLanguage() {
			names[i] += "@LANG"
		}
	}
	return strings.Join(names, ", ")
}

// A headerReader tells a column from its header.
type headerReader struct {
	given           map[string]column // by --column, under the folded header
	defaultLanguage string            // may be empty
}

func newHeaderReader(options Options) (headerReader, error) {
	h := headerReader{given: map[string]column{}, defaultLanguage: options.Language}
	for _, flag := range options.Columns {
		// A header may hold an equals sign too.
		equals := strings.LastIndexByte(flag, '=')
		c, ok := h.parseRole(flag[equals+1:])
		if equals < 0 || !ok {
			return headerReader{}, message.Key("import.bad-column").Err(flag, roleNames())
		}
		h.given[text.Fold(flag[:equals])] = c
	}
	return h, nil
}

// parseRole reads the role in a --column flag, such as "code" or "label@fr".
func (h headerReader) parseRole(value string) (column, bool) {
	name, tag, tagged := strings.Cut(strings.ToLower(value), "@")
	c := column{role: role(name)}
	switch {
	case !slices.ContainsFunc(roles, func(r roleHeaders) bool { return r.role == c.role }):
		return column{}, false
	case !c.role.hasLanguage():
		return c, !tagged
	case tagged:
		c.language = languageOf(tag, true)
	default:
		c.language = cmp.Or(h.defaultLanguage, lang.English)
	}
	return c, c.language != ""
}

// column reads a header such as "Code", "English", "Libellé fr" or "label@de".
func (h headerReader) column(header string) (column, bool) {
	if c, ok := h.given[text.Fold(header)]; ok {
		return c, true
	}
	header = strings.TrimPrefix(strings.TrimSpace(header), "skos:")
	if c, ok := columnOfWord(header, h.defaultLanguage); ok {
		return c, true
	}
	// A language alone heads its labels, but "No" is more often a number than Norwegian.
	if tag := languageOf(header, false); tag != "" && tag != "no" {
		return column{role: roleLabel, language: tag}, true
	}
	return columnOfWordAndLanguage(header)
}

// columnOfWord reads a header that only names a role. If tag is empty, the
// column is in the language of the header itself: "Libellé" heads French labels.
func columnOfWord(word, tag string) (column, bool) {
	folded := text.Fold(word)
	for _, r := range roles {
		isFrench := slices.Contains(r.french, folded)
		if !isFrench && !slices.Contains(r.english, folded) {
			continue
		}
		c := column{role: r.role}
		switch {
		case !r.role.hasLanguage():
		case isFrench || strings.ContainsAny(word, "éÉ"): // "Définition" folds to the English word
			c.language = cmp.Or(tag, "fr")
		default:
			c.language = cmp.Or(tag, lang.English)
		}
		return c, true
	}
	return column{}, false
}

// columnOfWordAndLanguage reads a header that names a role and a language, in
// either order: "label (de)", "French label". It tries each place to cut it.
func columnOfWordAndLanguage(header string) (column, bool) {
	for at, separator := range header {
		if !strings.ContainsRune(" _-.:@([", separator) {
			continue
		}
		first := header[:at]
		second := strings.Trim(header[at+1:], " @([])")
		for _, parts := range []struct{ word, language string }{{first, second}, {second, first}} {
			tag := languageOf(parts.language, separator == '@')
			if tag == "" {
				continue
			}
			if c, ok := columnOfWord(parts.word, tag); ok && c.role.hasLanguage() {
				return c, true
			}
		}
	}
	return column{}, false
}

// languageNames holds the folded names that headers give the commonest languages.
var languageNames = map[string]string{
	"english": "en", "anglais": "en",
	"french": "fr", "francais": "fr",
	"german": "de", "allemand": "de", "deutsch": "de",
	"spanish": "es", "espagnol": "es", "espanol": "es",
	"italian": "it", "italien": "it", "italiano": "it",
}

// languageOf returns the tag of the language that a word names, or "".
//
// Most words of three letters are the code of some language. So a language that
// has no code of two letters counts only if it is marked as one, with an @.
func languageOf(word string, marked bool) string {
	if tag, ok := languageNames[text.Fold(word)]; ok {
		return tag
	}
	tag, err := language.Parse(word)
	if err != nil || tag.IsRoot() {
		return ""
	}
	// A MARC code such as "fre" becomes "fr".
	if code, _, _ := strings.Cut(word, "-"); len(code) == 3 {
		canonical, _ := language.Legacy.Canonicalize(tag)
		tag = language.All.Make(canonical.String())
	}
	if base, _ := tag.Base(); len(base.String()) > 2 && !marked {
		return ""
	}
	return tag.String()
}
