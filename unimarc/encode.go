package unimarc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// Fields returns the fields that code the description in a style, in the order
// of their tags, or an error that says what cannot be coded. A blank position is
// a space. A style writes only the fields that its agency uses: the BnF has no 183.
func (d *Description) Fields(in Style) ([]marc.Field, error) {
	if err := in.check(); err != nil {
		return nil, err
	}
	whole := *d
	whole.Contents, whole.Media = slices.Clone(d.Contents), slices.Clone(d.Media)
	whole.Derive()
	w := writer{Description: &whole, style: &styles[in], marc21: in == StyleMARC21}
	if err := w.check(); err != nil {
		return nil, err
	}
	w.writeContents()
	if d.Kind == Bibliographic {
		w.writeMedia()
		w.writeCarriers()
		w.writeText()
	}
	return w.fields, w.err
}

// A writer makes the fields of a description that is derived and linked.
type writer struct {
	*Description
	style  *style
	marc21 bool

	// adopted, if set, gives the links of a record that the fields are to join.
	adopted func(links []int) []marc.Subfield

	fields []marc.Field
	err    error
}

func (w *writer) check() error {
	const mostSenses, mostLinks = coded.QualificationSize - coded.SensesAt, 99
	media := distinct(codesOf(w.Media))
	if w.IsEmpty() || len(w.Contents) == 0 && len(w.typed) > 0 {
		return message.Key("encode.nothing").Err()
	}
	if len(w.Contents) > mostLinks {
		return message.Key("encode.too-many").Err(mostLinks)
	}
	for _, c := range w.Contents {
		switch {
		case !c.Form.IsValid() || c.Extent == codes.ExtentNone || slices.ContainsFunc(c.Senses, func(s codes.Sense) bool { return !s.IsValid() }):
			return message.Key("encode.no-term").Err()
		case len(c.Senses) > mostSenses && !w.marc21:
			return message.Key("encode.senses").Err(c.Form, len(c.Senses), mostSenses)
		case c.Form != codes.ContentFormImage && (c.Motion != 0 || c.Dimensionality != 0):
			return message.Key("encode.only-images").Err(c.Form)
		case len(c.Media) == 0 && len(media) > 0:
			return message.Key("encode.no-media").Err(c.Form)
		}
	}
	needed := slices.Concat(equivalents(w.RDACarriers, codes.RDACarrier.RDAMedia), equivalents(w.RDAFRCarriers, codes.RDAFRCarrier.RDAMedia))
	for _, value := range needed {
		if !slices.Contains(media, value.Code.MediaType()) && !slices.Contains(media, codes.MediaTypeMultiple) {
			return message.Key("encode.carrier-media").Err(value.Code.MediaType(), termList[codes.MediaType](media))
		}
	}
	return nil
}

func (w *writer) add(tag string, indicator byte, links []marc.Subfield, subfields ...marc.Subfield) {
	if w.Kind != Bibliographic && !w.marc21 {
		tag, indicator, links = coded.AuthorityContent, ' ', nil
	}
	w.fields = append(w.fields, marc.Field{Tag: tag, Ind1: ' ', Ind2: indicator, Subfields: slices.Concat(links, subfields)})
}

func subfield(code byte, value string) marc.Subfield { return marc.Subfield{Code: code, Value: value} }

// addRDA adds a field with terms of one RDA list.
func (w *writer) addRDA(element coded.Element, links []marc.Subfield, terms ...Term) {
	var subfields []marc.Subfield
	for _, term := range terms {
		switch {
		case w.marc21 && term.Code() == "":
			subfields = append(subfields, subfield('a', term.Label(lang.English)), subfield('0', term.IRI()))
		case w.marc21:
			subfields = append(subfields, subfield('a', term.Label(lang.English)), subfield('b', term.Code()))
		case term.Code() != "":
			subfields = collect.AppendNew(subfields, subfield('c', term.Code()))
		}
	}
	if len(subfields) > 0 {
		w.add(coded.Class{MARC21: w.marc21}.TagOf(element), ' ', links, append(subfields, subfield('2', element.Source()))...)
	}
}

// links returns the link subfields of a value that goes with some media types.
// The content is its index, or -1 for a value that is none.
func (w *writer) links(own []int, media []codes.MediaType, content int, in layer) (links []marc.Subfield) {
	all := distinct(codesOf(w.Media))
	if w.adopted != nil {
		return w.adopted(own)
	}
	if len(all) <= 1 && !w.style.alwaysLinks {
		return nil
	}
	var numbers []int
	for _, m := range media {
		switch at := slices.Index(all, m); w.style.linking {
		case eachMedia:
			numbers = append(numbers, at+1)
		case eachMediaInLayer:
			numbers = append(numbers, 2*at+1+int(in))
		case eachContent:
			for i, c := range w.Contents {
				if slices.Contains(c.Media, m) && (content < 0 || content == i) {
					numbers = collect.AppendNew(numbers, i+1)
				}
			}
		}
	}
	for _, number := range numbers {
		if number > 0 {
			links = append(links, w.style.link(number))
		}
	}
	return links
}

func (s *style) link(number int) marc.Subfield {
	return subfield(s.linkCode, fmt.Sprintf(s.linkFormat, number))
}

// layersFor adds RDA to a style that has none, if ISBD cannot say it all.
func (w *writer) layersFor(lossless bool) []layer {
	if !lossless && !slices.Contains(w.style.layers, rdaLayer) {
		return append(slices.Clip(w.style.layers), rdaLayer)
	}
	return w.style.layers
}

func (w *writer) writeContents() {
	var reached []codes.RDAContent
	for _, c := range w.Contents {
		reached = append(reached, c.rdaContent())
	}
	rest := slices.DeleteFunc(slices.Clone(w.RDAContents), func(v Value[codes.RDAContent]) bool { return slices.Contains(reached, v.Code) })
	layers := w.layersFor(len(rest) == 0)
	if w.style.linking == eachMediaInLayer && w.adopted == nil && w.Kind == Bibliographic {
		for _, statement := range w.Statements() {
			for _, in := range layers {
				w.writeContent(in, w.links(nil, []codes.MediaType{statement.Media}, -1, in), statement.Contents...)
			}
		}
	} else {
		for _, in := range layers {
			for i, c := range w.Contents {
				w.writeContent(in, w.links(c.Links, c.Media, i, in), c)
			}
		}
	}
	for _, value := range rest {
		w.addRDA(coded.ContentElement, nil, value.Code)
	}
}

func (w *writer) writeContent(in layer, links []marc.Subfield, contents ...Content) {
	var subfields []marc.Subfield
	var terms []Term
	for _, c := range contents {
		form := strings.ReplaceAll(c.Notation()[len("$a"):][:2], "#", " ")
		if w.Kind != Bibliographic {
			form = form[:1]
		}
		qualification := strings.NewReplacer("#", " ", string(coded.NotApplicable), w.style.uncoded).Replace(c.qualificationCode())
		subfields = append(subfields, subfield('a', form), subfield('b', qualification))
		switch rda := c.rdaContent(); {
		case rda != 0 && (len(w.RDAContents) == 0 || slices.Contains(distinct(codesOf(w.RDAContents)), rda)):
			terms = append(terms, rda)
		case w.marc21 && (len(w.RDAContents) == 0 || w.RDAContents[0].Origin == Derived):
			w.err = message.Key("encode.no-rda").Err((&Description{Contents: []Content{{Form: c.Form, Type: c.Type, Motion: c.Motion, Senses: c.Senses}}}).Area0(lang.English))
		}
	}
	if in == rdaLayer {
		w.addRDA(coded.ContentElement, links, terms...)
	} else {
		w.add(coded.Content, w.style.indicator, links, subfields...)
	}
}

func (w *writer) writeMedia() {
	var all []Value[codes.MediaType]
	for _, value := range w.Media {
		if !slices.ContainsFunc(all, func(other Value[codes.MediaType]) bool { return other.Code == value.Code }) {
			all = append(all, value)
		}
	}
	rest := slices.DeleteFunc(distinct(codesOf(w.RDAMedia)), func(m codes.RDAMedia) bool { return slices.Contains(distinct(codesOf(all)), m.MediaType()) })
	layers := w.layersFor(len(rest) == 0)
	write := func(value Value[codes.MediaType], in layer) {
		switch links := w.links(value.Links, []codes.MediaType{value.Code}, -1, in); {
		case in == isbdLayer:
			w.add(coded.Media, w.style.indicator, links, subfield('a', value.Code.Code()))
		case value.Code.RDAMedia() != 0:
			w.addRDA(coded.MediaElement, links, value.Code.RDAMedia())
		case w.marc21:
			w.err = message.Key("encode.no-rda").Err(value.Code)
		}
	}
	for i := range len(all) * len(layers) {
		if w.style.linking == eachMediaInLayer {
			write(all[i/len(layers)], layers[i%len(layers)])
		} else {
			write(all[i%len(all)], layers[i/len(all)])
		}
	}
	for _, media := range rest {
		w.addRDA(coded.MediaElement, nil, media)
	}
}

func (w *writer) writeCarriers() {
	var written []Term
	write := func(term Term, media codes.RDAMedia, own []int) {
		if slices.Contains(written, term) || w.style.carriers == noCarriers {
			return
		}
		written = append(written, term)
		links, source := w.links(own, []codes.MediaType{media.MediaType()}, -1, rdaLayer), w.style.carrierSource
		if _, french := term.(codes.RDAFRCarrier); french {
			source = coded.FrenchCarrierSource
		}
		if w.marc21 {
			w.addRDA(coded.CarrierElement, links, term)
		} else {
			w.add(coded.Carrier, w.style.carrierIndicator, links, subfield('a', term.Code()), subfield('2', source))
		}
	}
	var covered []codes.RDACarrier
	for _, value := range w.RDAFRCarriers {
		switch broader := value.Code.RDACarrier(); {
		case w.style.carriers != rdaOnly:
			write(value.Code, value.Code.RDAMedia(), value.Links)
			covered = append(covered, broader)
		case broader == 0:
			w.err = message.Key("encode.no-rda").Err(value.Code)
		default:
			write(broader, broader.RDAMedia(), value.Links)
		}
	}
	for _, value := range w.RDACarriers {
		if !value.Code.IsValid() {
			w.err = message.Key("encode.no-term").Err()
		} else if !slices.Contains(covered, value.Code) {
			write(w.narrowest(value.Code), value.Code.RDAMedia(), value.Links)
		}
	}
	// Once a record has one RDA carrier, the others are not derived from RDA-FR.
	if slices.ContainsFunc(written, func(term Term) bool { return term.Type() == rdaCarrierSlot.List }) {
		for _, value := range w.RDACarriers {
			write(value.Code, value.Code.RDAMedia(), value.Links)
		}
	}
}

// narrowest returns the carrier as the style has it: for the Sudoc, what the
// evidence shows, or else the RDA-FR term that is the carrier's own.
func (w *writer) narrowest(carrier codes.RDACarrier) Term {
	if w.style.carriers != rdaFRFirst {
		return carrier
	}
	for _, french := range append(slices.Clip(w.specific), carrier.RDAFRCarrier()) {
		if french.RDACarrier() == carrier {
			return french
		}
	}
	return carrier
}

// writeText adds a 203 for each statement.
func (w *writer) writeText() {
	if w.style.textLanguage == "" {
		return
	}
	p := displayer{wording: w.Wording, language: w.style.textLanguage}
	for _, statement := range p.generate(w.Contents) {
		var subfields []marc.Subfield
		agreement := severalForms
		for _, content := range statement.contents {
			own := w.Wording.labels().Agreement(content.form.known.(codes.ContentForm), p.language)
			subfields = append(subfields, subfield('a', string(text.AppendCapital(nil, p.show(content.form, ""), p.language))))
			for _, term := range content.qualifications {
				subfields = append(subfields, subfield('b', p.show(term, own)))
			}
			if len(statement.contents) == 1 {
				agreement = own
			}
		}
		if media := p.show(statement.media, agreement); media != "" {
			subfields = append(subfields, subfield('c', media))
		}
		w.add(coded.Area0Text, ' ', nil, subfields...)
	}
}
