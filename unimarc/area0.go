package unimarc

import (
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/isbd"
)

// Area0 returns the ISBD display, such as "Text (visual) : unmediated", or ""
// if there is no content. A language such as "fr-CA" falls back to its parent.
// If that lacks one of the words, the whole display is in English.
//
// The record's 203 is the display unless a 181 asks to generate it. A term of
// the 203 that is not known appears as it was typed.
func (d *Description) Area0(lang string) string {
	display, _ := d.Area0In(lang)
	return display
}

// Area0In is like Area0, and reports whether the display is in that language.
func (d *Description) Area0In(language string) (display string, whole bool) {
	if len(d.typed) > 0 {
		return isbd.Display(d.typed, d.Wording.labels(), language)
	}
	return isbd.Display(isbd.Generate(d.isbdContents()), d.Wording.labels(), language)
}

// A Statement is the contents that share a media type: one part of Area 0.
type Statement struct {
	Contents []Content
	Media    codes.MediaType // zero for the contents that have none
}

// Statements groups the contents by media type, in the order of the display.
func (d *Description) Statements() []Statement {
	var statements []Statement
	for _, media := range isbd.MediaOf(d.isbdContents()) {
		contents := collect.Filter(d.Contents, func(c Content) bool { return c.isbd().IsOn(media) })
		statements = append(statements, Statement{Contents: contents, Media: media})
	}
	return statements
}
