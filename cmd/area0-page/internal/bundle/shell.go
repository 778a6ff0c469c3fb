package bundle

import (
	"slices"

	"github.com/area0-project/area0/cmd/area0-page/internal/app"
	"github.com/area0-project/area0/cmd/internal/vocabdoc"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// A shell is the fixed part of the page, in one language. The shells of all languages have the same elements in the
// same order, so that the page can change its language by copying only their text.
type shell struct {
	message.Language
	Version string
	set     *vocab.Set
}

func newShells(version string) ([]shell, error) {
	set, err := vocab.Parse()
	if err != nil {
		return nil, err
	}
	tags := lang.EnglishFirst(slices.Clone(message.Languages()))
	return collect.Map(tags, func(tag string) shell {
		return shell{Language: message.Language(tag), Version: version, set: set}
	}), nil
}

// An option is one of the choices of a menu.
type option struct{ Value, Label string }

// An optionGroup is some options under a heading.
type optionGroup struct {
	Label   string
	Options []option
}

// LargestDownload returns the limit in megabytes.
func (shell) LargestDownload() int { return app.LargestDownload / 1_000_000 }

// Languages returns those of the page, each by its own name.
func (shell) Languages() []option {
	return collect.Map(message.Languages(), func(tag string) option {
		return option{tag, message.Language(tag).Say("common.language")}
	})
}

// LabelLanguages returns those of the code lists.
func (s shell) LabelLanguages() []option {
	view := vocabdoc.NewView(s.set, s.Tag())
	return collect.Map(vocabdoc.Languages(s.set.Lists), func(tag string) option { return option{tag, view.Name(tag)} })
}

var styleNames = map[unimarc.Style]message.Key{
	unimarc.StyleUNIMARC: "page.style-unimarc",
	unimarc.StyleBnF:     "page.style-bnf",
	unimarc.StyleSudoc:   "page.style-sudoc",
	unimarc.StyleSBN:     "page.style-sbn",
	unimarc.StyleRUSMARC: "page.style-rusmarc",
	unimarc.StyleMARC21:  "page.style-marc21",
}

// Styles returns the ways to write the fields.
func (s shell) Styles() []option {
	return collect.Map(unimarc.Styles(), func(style unimarc.Style) option {
		return option{style.String(), s.Say(styleNames[style])}
	})
}

// StylesToFix leaves out MARC 21, which a record gets only if it is in that format, and then always.
func (s shell) StylesToFix() []option {
	return slices.DeleteFunc(s.Styles(), func(o option) bool { return o.Value == unimarc.StyleMARC21.String() })
}

// Syntaxes returns those of RDF.
func (s shell) Syntaxes() []option {
	return []option{
		{rdfexport.Turtle.String(), "Turtle"},
		{rdfexport.NTriples.String(), "N-Triples"},
		{rdfexport.NQuads.String(), "N-Quads"},
		{rdfexport.JSONLD.String(), "JSON-LD"},
		{rdfexport.RDFXML.String(), "RDF/XML"},
		{rdfexport.SPARQL.String(), "SPARQL Update"},
	}
}

// Resources returns the resource types that say what the content is.
func (s shell) Resources() []option {
	var options []option
	for t := range codes.ResourceTypeValues() {
		if t.RDAContent().IsValid() {
			options = append(options, option{t.Code(), t.Label(s.Tag())})
		}
	}
	return options
}

// Contents returns RDA's content types that a field can code, and that say something.
func (s shell) Contents() []option {
	var options []option
	for content := range codes.RDAContentValues() {
		if content.Code() != "" && content.IRI() != "" {
			options = append(options, option{content.Code(), content.Label(s.Tag())})
		}
	}
	return options
}

// Carriers returns RDA's carriers by their media type, and then RDA-FR's.
func (s shell) Carriers() []optionGroup {
	var rda, french []optionGroup
	for media := range codes.RDAMediaValues() {
		group := optionGroup{Label: media.Label(s.Tag())}
		for carrier := range codes.RDACarrierValues() {
			if carrier.RDAMedia() == media && carrier != codes.RDACarrierUnspecified {
				group.Options = append(group.Options, option{carrier.Code(), carrier.Label(s.Tag())})
			}
		}
		rda = append(rda, group)

		group = optionGroup{Label: s.Say("common.colon", "RDA-FR", media)}
		for carrier := range codes.RDAFRCarrierValues() {
			if carrier.RDAMedia() == media {
				group.Options = append(group.Options, option{carrier.Code(), carrier.Label(s.Tag())})
			}
		}
		french = append(french, group)
	}
	return slices.DeleteFunc(slices.Concat(rda, french), func(g optionGroup) bool { return len(g.Options) == 0 })
}
