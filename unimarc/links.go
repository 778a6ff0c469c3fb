package unimarc

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
)

// assignMedia gives each content the media types that it belongs to: those that
// share a link with it, or else all of them if there is only one way to pair them.
func (d *Description) assignMedia() {
	all := distinctCodes(d.Media)
	if len(all) <= 1 {
		for i := range d.Contents {
			d.Contents[i].Media = slices.Clone(all)
		}
		return
	}
	byLink := map[int][]codes.MediaType{}
	for _, media := range d.Media {
		for _, link := range media.Links {
			byLink[link] = collect.AppendNew(byLink[link], media.Code)
		}
	}
	hasOneContent := d.hasOneContent()
	for i := range d.Contents {
		content := &d.Contents[i]
		content.Media = collect.Filter(all, func(media codes.MediaType) bool {
			// A content from a 203 already names its media type.
			if len(content.Media) > 0 {
				return slices.Contains(content.Media, media)
			}
			isLinked := func(link int) bool { return slices.Contains(byLink[link], media) }
			return slices.ContainsFunc(content.Links, isLinked)
		})
		if len(content.Media) == 0 && hasOneContent {
			content.Media = slices.Clone(all)
		}
	}
}

// hasOneContent reports whether all the contents have the same codes.
func (d *Description) hasOneContent() bool {
	for i := range d.Contents {
		if !d.Contents[i].isbd().SameCodes(d.Contents[0].isbd()) {
			return false
		}
	}
	return true
}
