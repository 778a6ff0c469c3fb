package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/read"
)

// distinctStatements drops a 203 that repeats another in a second language or
// script. MARC 21's statements are still in pieces, so they all stay.
func distinctStatements(statements []read.Statement, class coded.Class) []read.Statement {
	if class.MARC21 {
		return statements
	}
	var distinct []read.Statement
	for _, statement := range statements {
		isSame := func(other read.Statement) bool { return statement.SameAs(other.Statement) }
		if !slices.ContainsFunc(distinct, isSame) {
			distinct = append(distinct, statement)
		}
	}
	return distinct
}

// adoptStatements lets typed statements supply the contents and the media
// types, if the record has no codes for them.
func (d *Description) adoptStatements(statements []read.Statement, class coded.Class, found *findings) {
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
func (d *Description) adoptCarrierTerms(typed []read.CarrierTerm) {
	if d.hasCarrier() {
		return
	}
	for _, term := range typed {
		if term.IsFrench() {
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
func (d *Description) displayedStatements(statements []read.Statement, codesDisplayed bool) []read.Statement {
	if codesDisplayed && len(d.Contents) > 0 && d.Contents[0].Origin != FromText {
		return nil
	}
	return collect.Filter(statements, func(s read.Statement) bool { return len(s.Phrases) > 0 })
}

func (d *Description) setTypedDisplay(statements []read.Statement, class coded.Class) {
	if class.MARC21 && len(statements) > 0 {
		d.typed = read.JoinMedia(statements, plainValues(d.Media))
		return
	}
	for _, statement := range statements {
		d.typed = append(d.typed, statement.Statement)
	}
}
