package agency

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// ContentFields returns the 181s, the 145s or the 336s.
func (w *Writer) ContentFields() ([]marc.Field, error) {
	contents := w.Contents
	beyondISBD := collect.Filter(w.RDAContents, func(rda codes.RDAContent) bool {
		return !slices.ContainsFunc(contents, func(c isbd.Content) bool { return c.RDA() == rda })
	})
	vocabularies := w.vocabularies(len(beyondISBD) > 0)

	var fields []marc.Field
	if w.Style.linking == eachMediaAndVocabulary && w.RecordLinks == nil && !w.IsAuthority {
		for _, media := range isbd.MediaOf(contents) {
			statement := collect.Filter(contents, func(c isbd.Content) bool { return c.IsOn(media) })
			for _, in := range vocabularies {
				fields = w.appendContents(fields, in, w.mediaLinks(nil, media, in), statement...)
			}
		}
	} else {
		for _, in := range vocabularies {
			for i, content := range contents {
				fields = w.appendContents(fields, in, w.contentLinks(i, in), content)
			}
		}
	}
	for _, rda := range beyondISBD {
		fields = w.appendRDA(fields, coded.ContentElement, nil, rda)
	}
	return fields, w.checkContentsHaveRDA()
}

// appendContents appends one field with some contents in one vocabulary.
func (w *Writer) appendContents(
	fields []marc.Field, in vocabulary, links []marc.Subfield, contents ...isbd.Content,
) []marc.Field {
	if in == rdaCodes {
		var equivalents []terms.Term
		for _, content := range contents {
			if rda := w.rdaOf(content); rda != 0 {
				equivalents = append(equivalents, rda)
			}
		}
		return w.appendRDA(fields, coded.ContentElement, links, equivalents...)
	}
	var subfields []marc.Subfield
	for _, content := range contents {
		form := strings.ReplaceAll(content.FormCode(), "#", " ")
		if w.IsAuthority {
			form = form[:coded.ExtentAt]
		}
		qualification := strings.ReplaceAll(content.QualificationCode(), "#", " ")
		qualification = strings.ReplaceAll(qualification, string(coded.NotApplicable), w.Style.uncoded)
		subfields = append(subfields, subfield('a', form), subfield('b', qualification))
	}
	return append(fields, w.isbdField(coded.Content, links, subfields...))
}

// rdaOf returns the equivalent of a content, unless the resource has other RDA contents.
func (w *Writer) rdaOf(content isbd.Content) codes.RDAContent {
	rda := content.RDA()
	if len(w.RDAContents) > 0 && !slices.Contains(w.RDAContents, rda) {
		return 0
	}
	return rda
}

// checkContentsHaveRDA refuses a content that MARC 21, which has only RDA's
// codes, would lose.
func (w *Writer) checkContentsHaveRDA() error {
	if !w.Style.marc21 || w.HasOwnRDAContents {
		return nil
	}
	for _, c := range slices.Backward(w.Contents) {
		if w.rdaOf(c) == 0 {
			alone := isbd.Content{Form: c.Form, Type: c.Type, Motion: c.Motion, Senses: c.Senses}
			display, _ := isbd.Display(isbd.Generate([]isbd.Content{alone}), nil, lang.English)
			return message.Key("encode.no-rda").Err(display)
		}
	}
	return nil
}
