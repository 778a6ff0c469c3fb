package rdfexport

import (
	"regexp"
	"strings"
	"sync"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// winIBWTag is in every record that is downloaded from WinIBW, whose titles
// have an @ where sorting starts: "Le @jardin".
const winIBWTag = "00A"

const longestTitle = 256 << 10 // bytes

var titleFields = append(unimarc.TitleFields(), winIBWTag)

// leadingArticle matches the non-sorting marks that are typed: "<<Le>> jardin"
// in Alma, "<Le >jardin", and "Le |jardin" at the BnF.
var leadingArticle = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([^\pL<]*)(?:<<([^<>]+)>>|<(\pL{1,4}[ '’])>|(\pL{1,4}[ '’])\|([^ |]))`)
})

// titlePlaces leaves out those of unimarc.TitleFields that mean something else in
// such a record, as 230 and 231 do in a bibliographic one.
func (e *entity) titlePlaces() []string {
	switch {
	case e.Kind == unimarc.Work:
		return []string{"231$a", "241$t"}
	case e.Kind == unimarc.Expression:
		return []string{"232$a", "242$t"}
	case e.isMARC21:
		return []string{"245$a", "130$a"}
	}
	return []string{"200$a"}
}

// title returns "" if the record has none, or none that can be decoded.
func (e *entity) title() string {
	if e.knownTitle == "" {
		e.knownTitle = e.readTitle()
	}
	return e.knownTitle
}

func (e *entity) readTitle() string {
	for _, place := range e.titlePlaces() {
		tag, code := place[:3], place[4]
		for i := range e.record.Fields {
			field := &e.record.Fields[i]
			if field.Tag != tag {
				continue
			}
			// A reader gives only the tag of a field that is too damaged to be shown.
			isDamaged := field.Ind1 == 0 && len(field.Subfields) == 0
			value := field.Subfield(code)
			isUnreadable := isDamaged || len(value) > longestTitle
			if isUnreadable || text.IsGarbled(value) || e.record.MayBeMisread(value) {
				e.undecoded = undecodedTitle(tag, code)
				return ""
			}
			if title := unimarc.Title(&marc.Record{Fields: e.record.Fields[i : i+1]}); title != "" {
				return e.withoutTypedMarks(title)
			}
		}
	}
	return ""
}

func undecodedTitle(tag string, code byte) *unimarc.Finding {
	return &unimarc.Finding{
		Rule:     unimarc.UndecodedTitle,
		Tag:      tag,
		Subfield: code,
		Position: -1, // the whole value
		Message:  marc.Message(message.Key("export.undecoded-title").Text()),
	}
}

func (e *entity) withoutTypedMarks(title string) string {
	if e.record.Field(winIBWTag) != nil {
		title = strings.Replace(title, "@", "", 1)
	}
	if strings.ContainsAny(title, "<|") {
		title = leadingArticle().ReplaceAllString(title, "$1$2$3$4$5")
	}
	return title
}
