package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
)

// distinctStatements drops a 203 that repeats another in a second language or
// script. MARC 21's statements are still in pieces, so they all stay.
func distinctStatements(statements []typedStatement, class coded.Class) []typedStatement {
	if class.MARC21 {
		return statements
	}
	var distinct []typedStatement
	for _, statement := range statements {
		isSame := func(other typedStatement) bool { return statement.SameAs(other.Statement) }
		if !slices.ContainsFunc(distinct, isSame) {
			distinct = append(distinct, statement)
		}
	}
	return distinct
}

// adoptStatements lets typed statements supply the contents and the media
// types, if the record has no codes for them.
func (d *Description) adoptStatements(statements []typedStatement, class coded.Class, found *findings) {
	needsContents := len(d.Contents) == 0
	needsMedia := len(d.Media) == 0
	for _, statement := range statements {
		media := statement.MediaType()
		if needsMedia && media != 0 {
			d.Media = append(d.Media, Value[codes.MediaType]{Code: media, Links: statement.Links, Origin: FromText})
		}
		for _, phrase := range statement.Phrases {
			if !needsContents || phrase.ContentForm() == 0 {
				continue
			}
			content := phrase.Content()
			content.Links = slices.Clone(statement.Links)
			if media != 0 {
				content.Media = []codes.MediaType{media}
			}
			if content.HasMisplacedQualification() {
				at := coded.InField(class.TextTagOf(coded.ContentElement)).Found(phrase.Form.Text)
				found.add(QualifierNotApplicable, at, "finding.only-for-images", content.Form)
			}
			d.Contents = append(d.Contents, contentOf(content, FromText))
		}
	}
}

// adoptCarrierTerms lets 283 supply the carriers, if the record has no code for one.
func (d *Description) adoptCarrierTerms(typed []carrierTerm) {
	if d.hasCarrier() {
		return
	}
	for _, term := range typed {
		if term.isFrench() {
			value := Value[codes.RDAFRCarrier]{Code: term.French, Links: term.Links, Origin: FromText}
			d.RDAFRCarriers = append(d.RDAFRCarriers, value)
		} else {
			value := Value[codes.RDACarrier]{Code: term.RDA, Links: term.Links, Origin: FromText}
			d.RDACarriers = append(d.RDACarriers, value)
		}
	}
}

// displayedStatements returns the typed statements that are the display. There
// are none if the record has coded contents, and asks for those to be displayed.
func (d *Description) displayedStatements(statements []typedStatement, codesDisplayed bool) []typedStatement {
	if codesDisplayed && len(d.Contents) > 0 && d.Contents[0].Origin != FromText {
		return nil
	}
	return collect.Filter(statements, func(s typedStatement) bool { return len(s.Phrases) > 0 })
}

func (d *Description) setTypedDisplay(statements []typedStatement, class coded.Class) {
	if class.MARC21 && len(statements) > 0 {
		d.typed = joinMedia(statements, d.Media)
		return
	}
	for _, statement := range statements {
		d.typed = append(d.typed, statement.Statement)
	}
}

// joinMedia gives the contents typed in MARC 21's 336 the media types of its 337,
// and returns one statement for each media type.
func joinMedia(statements []typedStatement, media []Value[codes.MediaType]) []isbd.Statement {
	var joined []isbd.Statement
	for _, statement := range statements {
		for _, word := range mediaOf(statement, media, len(statements) == 1) {
			i := slices.IndexFunc(joined, func(other isbd.Statement) bool { return other.Media.SameAs(word) })
			if i < 0 {
				i = len(joined)
				joined = append(joined, isbd.Statement{Media: word})
			}
			joined[i].Phrases = append(joined[i].Phrases, statement.Phrases...)
		}
	}
	return joined
}

// mediaOf returns a statement's own media type, or else those that share a link
// with it, or else all if there is only one way to pair them, or else a zero word.
func mediaOf(statement typedStatement, media []Value[codes.MediaType], isOnlyStatement bool) []isbd.Word {
	if statement.Media.Text != "" {
		return []isbd.Word{statement.Media}
	}
	var all, linked []isbd.Word
	for _, value := range media {
		word := isbd.Word{Term: value.Code}
		all = collect.AppendNew(all, word)
		if sharesLink(value.Links, statement.Links) {
			linked = collect.AppendNew(linked, word)
		}
	}
	switch {
	case len(linked) > 0:
		return linked
	case len(all) == 1, len(all) > 1 && isOnlyStatement:
		return all
	}
	return []isbd.Word{{}}
}
