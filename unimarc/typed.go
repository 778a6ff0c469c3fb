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

func (r *reading) readArea0Text(field *marc.Field) {
	links, open := r.readLinks(field), false
	for _, subfield := range field.Subfields {
		subfield.Code = coded.Lower(subfield.Code)
		for _, part := range r.splitTyped(subfield) {
			last := len(r.statements) - 1
			// A media type ends its statement, and may come in a field of its own.
			if last < 0 || part.Code == 'a' && !open || part.Code == 'c' && r.statements[last].media.text != "" {
				r.statements = append(r.statements, typedStatement{links: links})
				last++
			}
			r.addTyped(&r.statements[last], inSubfield(field.Tag, part))
			open = part.Code != 'c' || len(r.statements[last].contents) == 0
		}
	}
}

// splitTyped returns the terms of a subfield without their ISBD punctuation.
// Some cataloguers type several terms, or the whole area, in one subfield.
func (r *reading) splitTyped(subfield marc.Subfield) []marc.Subfield {
	const punctuation = "();,:.+"
	if subfield.Code < 'a' || subfield.Code > 'c' || text.Fold(subfield.Value) == "" {
		return nil
	}
	terms := r.Wording.terms()
	whole := []marc.Subfield{{Code: subfield.Code, Value: trimPunctuation(subfield.Value)}}
	if terms.find(whole[0]) != nil {
		return whole
	}
	var parts []marc.Subfield
	for code, rest := subfield.Code, subfield.Value+"."; rest != ""; {
		end := strings.IndexAny(rest, punctuation)
		if text.Fold(rest[:end]) != "" {
			parts = append(parts, marc.Subfield{Code: code, Value: text.Trim(rest[:end])})
		}
		switch rest[end] {
		case '(':
			code = 'b'
		case ':':
			code = 'c'
		case '.', '+':
			code = 'a'
		}
		rest = rest[end+1:]
	}
	if terms.find(parts[0]) == nil {
		return whole
	}
	return parts
}

func trimPunctuation(term string) string {
	for {
		trimmed := strings.Trim(text.Trim(term), ";:.+,")
		opens, closes := strings.Count(trimmed, "("), strings.Count(trimmed, ")")
		if strings.HasPrefix(trimmed, "(") && (opens > closes || opens == 1 && strings.HasSuffix(trimmed, ")")) {
			trimmed, opens = strings.TrimLeft(trimmed, "( "), 0
		}
		if closes > opens {
			trimmed = strings.TrimRight(trimmed, ") ")
		}
		trimmed = strings.Trim(strings.TrimRight(trimmed, "( "), ";:.+, ")
		if trimmed == term || len(term) > longestTerm {
			return trimmed
		}
		term = trimmed
	}
}

// longestTerm is well above any label, and bounds the work on other text.
const longestTerm = 500

func (r *reading) addTyped(statement *typedStatement, at place) {
	term := typedTerm{r.Wording.terms().find(marc.Subfield{Code: at.subfield, Value: at.value}), strings.Clone(at.value)}
	switch at.subfield {
	case 'a':
		form, _ := term.known.(codes.ContentForm)
		statement.contents = append(statement.contents, typedContent{form: term, coded: Content{Form: form, Origin: FromText, Links: statement.links}})
		r.checkKnown(term, at, formSlot.name, formSlot.listName)
	case 'c':
		statement.media = term
		r.checkKnown(term, at, mediaSlot.name, mediaSlot.listName)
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
		r.checkKnown(term, at, "finding.qualification-name", senseSlot.listName+" ("+typeSlot.listName+", "+
			motionSlot.listName+", "+dimensionalitySlot.listName+")")
	}
}

func (r *reading) checkKnown(term typedTerm, at place, element message.Key, list string) {
	if term.known == nil {
		r.report(UnknownTerm, at, "finding.not-aterm", at.value, element, list)
	}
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
	links, sources, terms := r.readLinks(field), coded.Sources(field), r.Wording.terms()
	for i, subfield := range field.Subfields {
		if coded.Lower(subfield.Code) != 'a' || text.Fold(subfield.Value) == "" {
			continue
		}
		term := carrierTerm{
			at: inSubfield(field.Tag, subfield), links: links, preferFrench: coded.ReadSource(sources[i]).French,
			rda: terms.rdaCarriers.find(subfield.Value), french: terms.frenchCarriers.find(subfield.Value),
		}
		if term.rda == 0 && term.french == 0 {
			r.report(UnknownTerm, term.at, "finding.not-aterm", subfield.Value, rdaCarrierSlot.name, rdaCarrierSlot.listName)
		} else {
			r.carrierTerms = append(r.carrierTerms, term)
		}
	}
}

// adoptText lets 203 and 283 supply each element that has no code.
func (r *reading) adoptText() {
	needContents, needMedia := len(r.Contents) == 0, len(r.Media) == 0
	for _, statement := range r.statements {
		media, hasMedia := statement.media.known.(codes.MediaType)
		if hasMedia && needMedia {
			r.Media = append(r.Media, Value[codes.MediaType]{media, statement.links, FromText})
		}
		for _, typed := range statement.contents {
			if content := typed.coded; needContents && content.Form != 0 {
				if hasMedia {
					content.Media = []codes.MediaType{media}
				}
				r.checkApplicable(content, inField(coded.Area0Text).found(typed.form.text))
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
			r.RDAFRCarriers = append(r.RDAFRCarriers, Value[codes.RDAFRCarrier]{term.french, term.links, FromText})
		} else {
			r.RDACarriers = append(r.RDACarriers, Value[codes.RDACarrier]{term.rda, term.links, FromText})
		}
	}
}
