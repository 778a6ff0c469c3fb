package golang

import "github.com/dave/jennifer/jen"

// writeTitle writes TLabel and TLanguages. Neither has a helper, so that area0-gen can take one out of its file.
func writeTitle(e *enum) {
	if e.pkg.isFree(e.list.Name + "Label") {
		var titles []jen.Code
		for _, title := range e.list.Titles {
			titles = append(titles, e.code(`{lang: $1, label: $2}`, jen.Lit(title.Language), jen.Lit(title.Text)))
		}
		e.write(`
			// $TLabel returns the title of the list. It falls back as Label does, and last to the list's name.
			func $TLabel(lang string) string {
				titles := []_$T_wording$1
				if w := _$T_nearest(titles, lang); w != nil {
					return w.label
				}
				return "$T"
			}`, jen.Custom(jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}, titles...))
	}
	if e.pkg.isFree(e.list.Name + "Languages") {
		e.write(`
			// $TLanguages returns the languages that terms have labels in, English first, in a new slice.
			func $TLanguages() []string {
				return []string{$1}
			}`, lits(e.list.LabelLanguages))
	}
}

// writeLabels writes what leads from a term to its labels, and back.
func writeLabels(e *enum) {
	e.write(`
		// Label returns the label in a language such as "fr-CA". It falls back to the
		// nearest variant of the language, then to English, then to the code.
		func (v $T) Label(lang string) string {
			if w := _$T_nearest(v.entry().wordings, lang); w != nil {
				return w.label
			}
			return v.String()
		}`)
	if e.list.HasAgreement {
		e.write(`
			// Agreement returns the form, such as a gender and number, that the label asks of its adjectives.
			func (v $T) Agreement(lang string) string {
				if w := _$T_nearest(v.entry().wordings, lang); w != nil {
					return w.agreement
				}
				return ""
			}`)
	}
	if e.list.HasForms {
		e.write(`
			// Inflect returns the form of the label for a noun's agreement, or else the label.
			func (v $T) Inflect(lang, agreement string) string {
				if w := _$T_nearest(v.entry().wordings, lang); w != nil {
					for _, form := range w.forms {
						if form[0] == agreement {
							return form[1]
						}
					}
				}
				return v.Label(lang)
			}`)
	}
	e.write(`
		// AllLabels yields the language and text of the preferred labels, then of the other forms and labels.
		func (v $T) AllLabels() iter.Seq2[string, string] {
			return func(yield func(string, string) bool) {
				for _, w := range v.entry().wordings {
					if !yield(w.lang, w.label) {
						return
					}
				}
				for _, other := range v.entry().others {
					if !yield(other[0], other[1]) {
						return
					}
				}
			}
		}`)
	writeFromLabel(e)
	writeFromLabelIn(e)
	writeFold(e)
}
