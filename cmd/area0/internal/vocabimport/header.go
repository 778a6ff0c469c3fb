package vocabimport

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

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
	switch _, isRole := roles[c.role]; {
	case !isRole:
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
	header = strings.TrimSpace(header)
	if c, ok := h.registryColumn(header); ok {
		return c, true
	}
	if c, ok := h.propertyColumn(header); ok {
		return c, true
	}
	header = strings.TrimPrefix(header, "skos:")
	if c, ok := columnOfWord(header, h.defaultLanguage); ok {
		return c, true
	}
	// A language alone heads its labels, but "No" is more often a number than Norwegian.
	if tag := languageOf(header, false); tag != "" && tag != "no" {
		return column{role: roleLabel, language: tag}, true
	}
	return columnOfWordAndLanguage(header)
}

// The forms of header that other tools write.
var (
	// registryHeader matches the RDA Registry's "*preferred label[0]_en": a name, a number and a language.
	registryHeader = rdfread.Pattern(`^\*?(.+)\[(\d+)\](?:_(.+))?$`)
	// propertyHeader matches xls2rdf's `skos:altLabel@en(separator=",")`: a property, a language and options.
	propertyHeader  = rdfread.Pattern(`^(\^?[a-z][\w.-]*:[\w.-]+)(?:@([\w-]+)|\^\^[^\s(]+)?\s*(\(.*\))?$`)
	separatorOption = rdfread.Pattern(`separator\s*=\s*"(.+?)"`)
)

// registryColumn reads a header of the RDA Registry. It has many that a list has no place for.
func (h headerReader) registryColumn(header string) (column, bool) {
	parts := registryHeader().FindStringSubmatch(header)
	if parts == nil {
		return column{role: roleUnplaced}, header == "reg_id" || strings.HasPrefix(header, "lexicalAlias")
	}
	c := h.columnOfProperty(parts[1], parts[3])
	isFurther := parts[2] != "0"
	if isFurther && c.role == roleLabel {
		c.role = roleOtherLabel
	}
	// The notation comes once for each language.
	c.isSecondary = c.isSecondary || isFurther || c.role == roleCode
	return c, true
}

// propertyColumn reads a header that is a property of RDF.
func (h headerReader) propertyColumn(header string) (column, bool) {
	parts := propertyHeader().FindStringSubmatch(header)
	if parts == nil {
		return column{}, false
	}
	prefix, name, _ := strings.Cut(parts[1], ":")
	// "label:fr", "fr:label" and "skos:prefLabel (fr)" name a role and a language.
	if _, ok := columnOfWordAndLanguage(strings.TrimPrefix(header, "skos:")); ok {
		return column{}, false
	}
	c := h.columnOfProperty(name, parts[2])
	switch {
	case parts[1] == "rdf:type":
		c = column{role: roleClass}
	case strings.HasPrefix(prefix, "^"): // the inverse of the property
		c = column{role: roleUnplaced}
	}
	// dct:identifier gives way to skos:notation, and rdfs:label to skos:prefLabel.
	c.isSecondary = c.isSecondary || prefix != "skos"
	if option := separatorOption().FindStringSubmatch(parts[3]); option != nil {
		c.separator = option[1]
	}
	return c, true
}

// columnOfProperty returns the column of a property in a language, which may be empty.
func (h headerReader) columnOfProperty(name, written string) column {
	tag := languageOf(written, true)
	c, ok := columnOfWord(name, cmp.Or(tag, h.defaultLanguage))
	if isOddLanguage := written != "" && tag == ""; !ok || isOddLanguage {
		return column{role: roleUnplaced}
	}
	return c
}

// columnOfWord reads a header that only names a role. If tag is empty, the
// column is in the language of the header itself: "Libellé" heads French labels.
func columnOfWord(word, tag string) (column, bool) {
	folded := text.Fold(word)
	french := roleOf(folded, frenchRoles)
	c := column{role: cmp.Or(french, roleOf(folded, roles)), isSecondary: slices.Contains(secondaryHeaders, folded)}
	switch {
	case !c.role.hasLanguage():
	case french != "" || strings.ContainsAny(word, "éÉ"): // "Définition" folds to the English word
		c.language = cmp.Or(tag, "fr")
	default:
		c.language = cmp.Or(tag, lang.English)
	}
	return c, c.role != ""
}

// columnOfWordAndLanguage reads a header that names a role and a language, in
// either order: "label (de)", "French label". It tries each place to cut it.
func columnOfWordAndLanguage(header string) (column, bool) {
	for at, separator := range header {
		if len(header) > maxTagSize || !strings.ContainsRune(" _-.:@([", separator) {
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
	if err != nil || tag.IsRoot() || len(word) > maxTagSize {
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
