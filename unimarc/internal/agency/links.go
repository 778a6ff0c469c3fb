package agency

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/isbd"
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

// carrierLinks links a carrier to its own contents, if they are known and each has a number. Otherwise
// it goes with all those of its media type.
func (w *Writer) carrierLinks(c carrier) []marc.Subfield {
	var numbers []int
	for i, carriers := range w.ContentCarriers {
		if slices.Contains(carriers, c.term) && i < len(w.Contents) {
			numbers = append(numbers, i+1)
		}
	}
	if w.Style.linking == eachContent && numbers != nil {
		return w.links(c.links, numbers)
	}
	return w.mediaLinks(c.links, c.media.MediaType(), rdaCodes)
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
			numbers = append(numbers, i+1)
		}
	}
	if numbers == nil {
		// A media type with no content, such as the disc of a kit, comes after all the contents.
		return []int{len(w.Contents) + w.bareMediaBefore(index) + 1}
	}
	return numbers
}

// bareMediaBefore counts the media types before an index that have no content.
func (w *Writer) bareMediaBefore(index int) int {
	count := 0
	for _, media := range w.Media[:index] {
		if !slices.ContainsFunc(w.Contents, func(c isbd.Content) bool { return c.IsOn(media.Code) }) {
			count++
		}
	}
	return count
}

// links writes a value's own numbers when its field is added to an existing
// record, and else the style's.
func (w *Writer) links(own, ofStyle []int) []marc.Subfield {
	numbers := own
	if w.RecordLinks == nil {
		if len(w.Media) <= 1 && !w.Style.alwaysLinks {
			return nil
		}
		numbers = ofStyle
	}
	var links []marc.Subfield
	for _, number := range numbers {
		link, isWritten := w.RecordLinks[number]
		if !isWritten {
			link = w.Style.link(w.freeNumber(number))
		}
		links = append(links, link)
	}
	return links
}

// freeNumber returns the nth number that is not taken.
func (w *Writer) freeNumber(n int) int {
	number := 0
	for n > 0 {
		number++
		if !slices.Contains(w.TakenLinks, number) {
			n--
		}
	}
	return number
}
