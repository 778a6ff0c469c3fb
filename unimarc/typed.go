package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// A typedStatement is the content forms and the media type of a 203.
type typedStatement struct {
	contents []typedContent
	media    typedTerm
	links    []int
}

type typedContent struct {
	form           typedTerm
	qualifications []typedTerm
	coded          Content // its Form is zero if the form is not known
}

// A typedTerm is shown in translation if it is known, and else as typed.
type typedTerm struct {
	known Term
	text  string
}

// A carrierTerm is a 283 $a. A term such as "volume" is in both lists.
type carrierTerm struct {
	at     place
	rda    codes.RDACarrier
	french codes.RDAFRCarrier
	links  []int

	preferFrench bool
}

func (t typedTerm) sameAs(other typedTerm) bool {
	return t.known == other.known && (t.known != nil || t.text == other.text)
}

func (s typedStatement) sameAs(other typedStatement) bool {
	return s.media.sameAs(other.media) && slices.EqualFunc(s.contents, other.contents, func(a, b typedContent) bool {
		return a.form.sameAs(b.form) && slices.EqualFunc(a.qualifications, b.qualifications, typedTerm.sameAs)
	})
}

func (r *reading) readArea0Text(field *marc.Field) {
	r.readTyped(field.Tag, field.Subfields, r.readLinks(field), false)
}

// readTyped adds to the last statement if that is open.
func (r *reading) readTyped(tag string, subfields []marc.Subfield, links []int, open bool) {
	ownContents := false // the last statement's contents are of this field
	for _, subfield := range subfields {
		subfield.Code = coded.Lower(subfield.Code)
		for _, part := range r.splitTyped(subfield) {
			last := len(r.statements) - 1
			// A media type ends its statement, and may come in a field of its own.
			if last < 0 || part.Code == 'a' && !open || part.Code == 'c' && r.statements[last].media.text != "" {
				next := typedStatement{links: links}
				if part.Code == 'c' && ownContents {
					next.contents = slices.Clip(r.statements[last].contents)
				}
				r.statements = append(r.statements, next)
				last++
			}
			r.addTyped(&r.statements[last], part, tag)
			open, ownContents = part.Code != 'c' || len(r.statements[last].contents) == 0, ownContents || part.Code == 'a'
		}
	}
}

// isTransliteration reports whether a 203 only repeats a better known one in
// another script. The two share a link of the letter a, or differ in $7.
func (r *reading) isTransliteration(field *marc.Field) bool {
	link, _ := coded.ReadLink(field.Subfield('6'))
	script := field.Subfield('7')
	if link.Letter != 'a' && script == "" {
		return false
	}
	known, earlier := r.knownTerms(field), true
	for i := range r.record.Fields {
		other := &r.record.Fields[i]
		if earlier = earlier && other != field; other == field || other.Tag != field.Tag {
			continue
		}
		otherLink, _ := coded.ReadLink(other.Subfield('6'))
		paired := link.Letter == 'a' && otherLink.Letter == 'a' && link.Number == otherLink.Number
		if !paired && (script == "" || other.Subfield('7') == script) {
			continue
		}
		if better := r.knownTerms(other); better > known && (paired || known == 0) || paired && better == known && earlier {
			return true
		}
	}
	return false
}

func (r *reading) knownTerms(field *marc.Field) int {
	known, counted := r.termsKnown[field]
	if counted {
		return known
	}
	for _, subfield := range field.Subfields {
		for _, part := range r.splitTyped(subfield) {
			if term, _ := r.terms().find(part); term != nil {
				known++
			}
		}
	}
	if r.termsKnown == nil {
		r.termsKnown = map[*marc.Field]int{}
	}
	r.termsKnown[field] = known
	return known
}

func (r *reading) addTyped(statement *typedStatement, part marc.Subfield, tag string) {
	known, shared := r.terms().find(part)
	term, at := typedTerm{known, strings.Clone(part.Value)}, inSubfield(tag, part)
	if tag != coded.Area0Text {
		at.subfield = 'a'
	}
	checkKnown := func(element message.Key, list string) {
		if known == nil {
			r.reportUnknown(at, shared, element, list)
		}
	}
	switch part.Code {
	case 'a':
		form, _ := term.known.(codes.ContentForm)
		statement.contents = append(statement.contents, typedContent{form: term, coded: Content{Form: form, Origin: FromText, Links: statement.links}})
		checkKnown(formSlot.Name, formSlot.List)
	case 'c':
		statement.media = term
		checkKnown(mediaSlot.Name, mediaSlot.List)
	case 'b':
		if len(statement.contents) == 0 {
			r.report(UnknownTerm, at, "finding.term-alone", at.value)
			return
		}
		content := &statement.contents[len(statement.contents)-1]
		content.qualifications = append(content.qualifications, term)
		if !content.coded.add(term.known) {
			content.coded.incomplete = true
			if term.known != nil {
				r.report(ContentMismatch, at, "finding.opposed-terms", at.value)
			}
		}
		checkKnown("finding.qualification-name", senseSlot.List+" ("+typeSlot.List+", "+
			motionSlot.List+", "+dimensionalitySlot.List+")")
	}
}

func (r *reading) reportUnknown(at place, shared bool, element message.Key, list string) {
	if shared {
		r.report(UnknownTerm, at, "finding.shared-term", at.value, list)
	} else {
		r.report(UnknownTerm, at, "finding.not-a-term", at.value, element, list)
	}
}

// typedTag returns the field that has an element in ISBD's words.
func (r *reading) typedTag(element coded.Element) string {
	if r.class.MARC21 {
		return r.class.TagOf(element)
	}
	return coded.Area0Text
}

// add reports whether term is a qualification that c has room for.
func (c *Content) add(term Term) bool {
	switch term := term.(type) {
	case codes.TypeSpecification:
		return setOnce(&c.Type, term)
	case codes.Motion:
		return setOnce(&c.Motion, term)
	case codes.Dimensionality:
		return setOnce(&c.Dimensionality, term)
	case codes.Sense:
		c.Senses = collect.AppendNew(c.Senses, term)
		return true
	}
	return false
}

func setOnce[T listed](slot *T, term T) bool {
	if *slot == 0 {
		*slot = term
	}
	return *slot == term
}

func (r *reading) readCarrierText(field *marc.Field) {
	links, sources, terms := r.readLinks(field), coded.Sources(field), r.terms()
	for i, subfield := range field.Subfields {
		if coded.Lower(subfield.Code) != 'a' || text.Fold(subfield.Value) == "" {
			continue
		}
		source := coded.ReadSource(sources[i])
		if !source.RDA && !source.Missing {
			r.checkSource(inSubfield(field.Tag, subfield), subfield.Value, sources[i])
			continue
		}
		term := carrierTerm{at: inSubfield(field.Tag, subfield), links: links, preferFrench: source.French}
		var shared bool
		term.rda, shared = terms.rdaCarrier(subfield.Value)
		term.french, _ = terms.RDAFRCarrier(subfield.Value)
		if term.rda == 0 && term.french == 0 {
			r.reportUnknown(term.at, shared, rdaCarrierSlot.Name, rdaCarrierSlot.List)
		} else {
			r.carrierTerms = append(r.carrierTerms, term)
		}
	}
}

// adoptText lets 203 and 283 supply each element that has no code.
func (r *reading) adoptText() {
	// The same statement in another language or script is one statement.
	var distinct []typedStatement
	for _, statement := range r.statements {
		if r.class.MARC21 || !slices.ContainsFunc(distinct, statement.sameAs) {
			distinct = append(distinct, statement)
		}
	}
	r.statements = distinct
	needContents, needMedia := len(r.Contents) == 0, len(r.Media) == 0
	for _, statement := range r.statements {
		media, hasMedia := statement.media.known.(codes.MediaType)
		if hasMedia && needMedia {
			r.Media = append(r.Media, Value[codes.MediaType]{Code: media, Links: statement.links, Origin: FromText})
		}
		for _, typed := range statement.contents {
			if content := typed.coded; needContents && content.Form != 0 {
				content.Links, content.Senses = slices.Clone(content.Links), slices.Clone(content.Senses)
				if hasMedia {
					content.Media = []codes.MediaType{media}
				}
				r.checkApplicable(content, inField(r.typedTag(coded.ContentElement)).found(typed.form.text))
				r.Contents = append(r.Contents, content)
			}
		}
		if len(statement.contents) > 0 && !r.codesDisplayed {
			r.typed = append(r.typed, statement)
		}
	}
	if len(r.Contents) == 0 || r.Contents[0].Origin == FromText {
		r.typed = slices.DeleteFunc(slices.Clone(r.statements), func(s typedStatement) bool { return len(s.contents) == 0 })
	}
	if len(r.RDACarriers)+len(r.RDAFRCarriers) > 0 {
		return
	}
	for _, term := range r.carrierTerms {
		if term.french != 0 && (term.preferFrench || term.rda == 0) {
			r.RDAFRCarriers = append(r.RDAFRCarriers, Value[codes.RDAFRCarrier]{Code: term.french, Links: term.links, Origin: FromText})
		} else {
			r.RDACarriers = append(r.RDACarriers, Value[codes.RDACarrier]{Code: term.rda, Links: term.links, Origin: FromText})
		}
	}
}

// displayOnly drops what was only needed to read the statements.
func displayOnly(statements []typedStatement) (kept []typedStatement) {
	for _, statement := range statements {
		contents := slices.Clone(statement.contents)
		for i := range contents {
			contents[i].coded = Content{}
		}
		kept = append(kept, typedStatement{contents: contents, media: statement.media})
	}
	return kept
}
