package agency

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/marc"
)

// contentLinks returns the link subfields of the content at an index.
func (w *Writer) contentLinks(index int, in vocabulary) []marc.Subfield {
	content := w.Contents[index]
	if w.Style.linking == eachContent && len(content.Media) > 0 {
		return w.links(content.Links, []int{index + 1})
	}
	var numbers []int
	for _, media := range content.Media {
		numbers = append(numbers, w.numbersOf(media, in)...)
	}
	return w.links(content.Links, numbers)
}

// mediaLinks returns the link subfields of a media type, or of one of its carriers.
func (w *Writer) mediaLinks(own []int, media codes.MediaType, in vocabulary) []marc.Subfield {
	return w.links(own, w.numbersOf(media, in))
}

// numbersOf returns the link numbers that the style gives a media type.
func (w *Writer) numbersOf(media codes.MediaType, in vocabulary) []int {
	index := slices.Index(w.mediaTypes(), media)
	if index < 0 {
		return nil
	}
	switch w.Style.linking {
	case eachMedia:
		return []int{index + 1}
	case eachMediaAndVocabulary:
		odd := 2*index + 1
		if in == isbdCodes {
			return []int{odd}
		}
		return []int{odd + 1}
	}
	var numbers []int
	for i, content := range w.Contents {
		if slices.Contains(content.Media, media) {
			numbers = collect.AppendNew(numbers, i+1)
		}
	}
	return numbers
}

// links writes a value's own numbers when its field is added to an existing
// record, and else the style's.
func (w *Writer) links(own, ofStyle []int) []marc.Subfield {
	if w.RecordLinks != nil {
		return w.RecordLinks(own)
	}
	if len(w.Media) <= 1 && !w.Style.alwaysLinks {
		return nil
	}
	var links []marc.Subfield
	for _, number := range ofStyle {
		links = append(links, w.Style.Link(number))
	}
	return links
}
