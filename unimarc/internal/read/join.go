package read

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
)

// JoinMedia gives the contents typed in MARC 21's 336 the media types of its 337,
// and returns one statement for each media type.
func JoinMedia(statements []Statement, media []coded.Value[codes.MediaType]) []isbd.Statement {
	var joined []isbd.Statement
	for _, statement := range statements {
		for _, word := range mediaOf(statement, media, len(statements) == 1) {
			i := slices.IndexFunc(joined, func(other isbd.Statement) bool { return other.Media.SameAs(word) })
			if i < 0 {
				i = len(joined)
				joined = append(joined, isbd.Statement{Media: word})
			}
			joined[i].Phrases = append(joined[i].Phrases, statement.Phrases...)
		}
	}
	return joined
}

// mediaOf returns a statement's own media type, or else those that share a link
// with it, or else all if there is only one way to pair them, or else a zero word.
func mediaOf(statement Statement, media []coded.Value[codes.MediaType], isOnlyStatement bool) []isbd.Word {
	if statement.Media.Text != "" {
		return []isbd.Word{statement.Media}
	}
	var all, linked []isbd.Word
	for _, value := range media {
		word := isbd.Word{Term: value.Code}
		all = collect.AppendNew(all, word)
		if sharesLink(value.Links, statement.Links) {
			linked = collect.AppendNew(linked, word)
		}
	}
	switch {
	case len(linked) > 0:
		return linked
	case len(all) == 1, len(all) > 1 && isOnlyStatement:
		return all
	}
	return []isbd.Word{{}}
}
