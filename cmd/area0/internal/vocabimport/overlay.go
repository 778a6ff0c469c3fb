package vocabimport

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
)

// keepTranslatedColumns leaves the columns that an overlay is made of. The first of several
// languages is the translator's source, which would hide any later rewording of the list.
func (c *csvReader) keepTranslatedColumns() {
	var languages []string
	for _, placed := range c.columns {
		if placed.role.hasLanguage() {
			languages = append(languages, placed.language)
		}
	}
	languages = collect.Unique(languages)
	if len(languages) > 1 {
		c.report.note("import.source-language", languages[0])
	}
	for i, placed := range c.columns {
		isSource := len(languages) > 1 && placed.language == languages[0]
		switch {
		case placed.role == "", placed.role == roleClass, placed.role == roleUnplaced, placed.role.isKey():
		case isSource, !placed.role.hasLanguage():
			c.columns[i] = column{role: roleSkip}
		case placed.role == roleOtherLabel:
			c.columns[i] = column{role: roleUnplaced}
		}
	}
}

// marshalOverlay writes the terms that are translated, each by its code, or else by its IRI.
func (l *list) marshalOverlay(name string) ([]byte, error) {
	translated := slices.DeleteFunc(l.terms, func(t *term) bool { return len(t.labels)+len(t.definitions) == 0 })
	if len(translated) == 0 {
		return nil, message.Key("import.no-translation").Err()
	}
	for _, t := range translated {
		if t.code != "" {
			t.iri = ""
		}
	}
	l.report.count(translated)
	overlay := list{terms: translated}
	return overlay.marshal("extends", name)
}
