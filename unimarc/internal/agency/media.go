package agency

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// MediaFields returns the 182s or the 337s.
func (w *Writer) MediaFields() (fields []marc.Field, err error) {
	beyondISBD := collect.Filter(w.RDAMedia, func(rda codes.RDAMedia) bool {
		return !slices.Contains(w.mediaTypes(), rda.MediaType())
	})
	vocabularies := w.vocabularies(len(beyondISBD) > 0)

	add := func(value coded.Value[codes.MediaType], in vocabulary) {
		links := w.mediaLinks(value.Links, value.Code, in)
		switch rda := value.Code.RDAMedia(); {
		case in == isbdCodes:
			fields = append(fields, w.isbdField(coded.Media, links, subfield('a', value.Code.Code())))
		case rda != 0:
			fields = w.appendRDA(fields, coded.MediaElement, links, rda)
		case w.Style.marc21:
			err = message.Key("encode.no-rda").Err(value.Code)
		}
	}
	if w.Style.linking == eachMediaAndVocabulary {
		for _, value := range w.Media {
			for _, in := range vocabularies {
				add(value, in)
			}
		}
	} else {
		for _, in := range vocabularies {
			for _, value := range w.Media {
				add(value, in)
			}
		}
	}
	for _, rda := range beyondISBD {
		fields = w.appendRDA(fields, coded.MediaElement, nil, rda)
	}
	return fields, err
}
