package unimarc

import (
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// A Term is a value of any list in package codes.
type Term interface {
	Code() string
	IRI() string
	Label(lang string) string
	String() string // the code, or the IRI of a term that has no code
	Type() string   // the name of the list
}

// A Wording replaces or adds to the built-in labels at run time. A nil
// *Wording is the built-in labels. It is safe for concurrent use.
type Wording struct{ local *terms.Wording }

// NewWording returns the Wording of a *vocab.Set, which is the built-in lists
// with overlays applied:
//
//	set, err := vocab.Load("italian.yaml")
//	wording := unimarc.NewWording(set)
//
// Only labels are taken: a term that an overlay adds has no effect.
func NewWording(set interface {
	EachLabel(visit func(list, key, lang, role, text string))
},
) *Wording {
	return &Wording{local: terms.NewWording(set.EachLabel)}
}

func (w *Wording) labels() *terms.Wording {
	if w == nil {
		return nil
	}
	return w.local
}

// Languages returns the language tags that have labels.
func (w *Wording) Languages() []string { return w.labels().Languages() }

// HasLabel reports whether a term has a label in a language, so that Label need
// not fall back to English.
func (w *Wording) HasLabel(term Term, lang string) bool {
	return w.labels().LanguageOf(term, lang) != ""
}

// Label returns the label of a term in the nearest language that it has, which
// for zh-TW is zh-Hant-TW and for nb is no, or else in English.
func (w *Wording) Label(term Term, lang string) string { return w.labels().Label(term, lang) }

// MatchLanguage returns the best language that has every word of Area 0, or
// else "en". It takes an Accept-Language header, a locale such as fr_CA.UTF-8,
// or a MARC code such as fre.
func MatchLanguage(wanted string) string { return terms.MatchLanguage(wanted) }

// FindCarrier returns the carrier that has a label in any language, whatever its
// case, accents and punctuation. It looks in RDA before RDA-FR.
func (w *Wording) FindCarrier(label string) (Term, bool) {
	finder := w.labels().Finder("")
	if carrier, _ := finder.RDA(coded.CarrierElement, label); carrier != nil {
		return carrier, true
	}
	if carrier, _ := finder.RDAFRCarrier(label); carrier != 0 {
		return carrier, true
	}
	return nil, false
}
