package unimarc

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A typedStatement is a statement of Area 0 as it was typed, with the links of its field.
type typedStatement struct {
	isbd.Statement
	Links []int
}

// readArea0Text reads a 203. A media type ends its statement, and may come in a
// field of its own.
func (r *fieldReader) readArea0Text(field *marc.Field, links []int) {
	p := statementParser{reader: r, tag: field.Tag, links: links}
	for _, subfield := range field.Subfields {
		subfield.Code = coded.Lower(subfield.Code)
		p.parse(subfield)
	}
}

// readISBDTerms reads each $a of a 336 or a 337 as the $a or the $c of a 203.
func (r *fieldReader) readISBDTerms(field *marc.Field, links []int) {
	role := terms.FormRole
	if field.Tag == coded.MARC21Media {
		role = terms.MediaRole
	}
	for _, subfield := range field.Subfields {
		if coded.Lower(subfield.Code) != 'a' {
			continue
		}
		r.statements = append(r.statements, typedStatement{Links: links})
		p := statementParser{reader: r, tag: field.Tag, links: links, isOpen: true}
		p.parse(marc.Subfield{Code: byte(role), Value: subfield.Value})
	}
}

// A statementParser adds the terms of one field to the reader's statements.
type statementParser struct {
	reader *fieldReader
	tag    string
	links  []int

	isOpen  bool          // a form joins the last statement, and does not start another
	hasForm bool          // the last statement's phrases are of this field
	content *isbd.Content // the codes of the last phrase, once they are needed
}

func (p *statementParser) parse(subfield marc.Subfield) {
	for _, typed := range p.reader.finder.Split(subfield) {
		statement := p.statementFor(typed.Role)
		p.add(statement, typed)
		p.isOpen = typed.Role != terms.MediaRole || len(statement.Phrases) == 0
	}
}

// statementFor returns the last statement if a term can join it, and else a new one.
func (p *statementParser) statementFor(role terms.Role) *typedStatement {
	all := p.reader.statements
	next := typedStatement{Links: p.links}
	if len(all) > 0 {
		last := &all[len(all)-1]
		isSecondMedia := role == terms.MediaRole && last.Media.Text != ""
		isNewForm := role == terms.FormRole && !p.isOpen
		if !isSecondMedia && !isNewForm {
			return last
		}
		// In "$aText$cunmediated$celectronic", the text has both media types.
		if isSecondMedia && p.hasForm {
			next.Phrases = slices.Clip(last.Phrases)
		}
	}
	p.reader.statements = append(p.reader.statements, next)
	return &p.reader.statements[len(all)]
}

func (p *statementParser) add(statement *typedStatement, typed terms.Typed) {
	term, isShared := p.reader.finder.ISBD(typed)
	word := isbd.Word{Term: term, Text: strings.Clone(typed.Text)}
	at := coded.InField(p.tag).In(byte(typed.Role)).Found(typed.Text)
	if p.tag != coded.Area0Text {
		at = at.In('a')
	}
	found := p.reader.found
	switch {
	case typed.Role == terms.FormRole:
		statement.Phrases = append(statement.Phrases, isbd.Phrase{Form: word})
		p.hasForm = true
		p.content = nil
	case typed.Role == terms.MediaRole:
		statement.Media = word
	case len(statement.Phrases) == 0:
		found.add(UnknownTerm, at, "finding.term-alone", at.Value)
		return
	default:
		p.qualify(&statement.Phrases[len(statement.Phrases)-1], word, at)
	}
	if term == nil {
		found.addUnknownISBDTerm(at, isShared, typed.Role)
	}
}

// qualify adds a qualification to a phrase, and a fault if it has the opposite one.
func (p *statementParser) qualify(phrase *isbd.Phrase, word isbd.Word, at coded.Place) {
	if p.content == nil {
		p.content = new(phrase.Content())
	}
	phrase.Qualifications = append(phrase.Qualifications, word)
	if word.Term != nil && !p.content.Qualify(word.Term) {
		p.reader.found.add(ContentMismatch, at, "finding.opposed-terms", at.Value)
	}
}

func (f *findings) addUnknownISBDTerm(at coded.Place, isShared bool, role terms.Role) {
	switch role {
	case terms.FormRole:
		f.addUnknownTerm(at, isShared, terms.Form.Name, terms.Form.List)
	case terms.MediaRole:
		f.addUnknownTerm(at, isShared, terms.Media.Name, terms.Media.List)
	case terms.QualificationRole:
		others := strings.Join([]string{terms.Type.List, terms.Motion.List, terms.Dimensionality.List}, ", ")
		f.addUnknownTerm(at, isShared, "finding.qualification-name", terms.Sense.List+" ("+others+")")
	}
}
