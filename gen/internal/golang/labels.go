package golang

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
