package golang

// writeHierarchy writes the methods that a list gets only if a term uses their key.
func writeHierarchy(e *enum) {
	if e.list.HasDefinitions {
		// A definition is stored as the label of a wording, so that it falls back in the same way.
		e.write(`
			// Definition returns the definition in the nearest language, or else in English, if the term has one.
			func (v $T) Definition(lang string) string {
				if w := _$T_nearest(v.entry().definitions, lang); w != nil {
					return w.label
				}
				return ""
			}`)
	}
	if e.list.HasBroader {
		e.write(`
			// Broader yields the terms directly above v.
			func (v $T) Broader() iter.Seq[$T] {
				return slices.Values(v.entry().broader)
			}

			// Narrower yields the terms directly under v.
			func (v $T) Narrower() iter.Seq[$T] {
				return func(yield func($T) bool) {
					for term := range $TValues() {
						if slices.Contains(term.entry().broader, v) && !yield(term) {
							return
						}
					}
				}
			}`)
	}
	if e.list.HasBroader && e.pkg.isFree(e.list.Name+".IsA") {
		// A term may have several above it, so there may be very many ways up to one.
		e.write(`
			// IsA reports whether v is other, or is under it at any depth.
			func (v $T) IsA(other $T) bool {
				seen := map[$T]bool{}
				for pending := []$T{v}; len(pending) > 0; pending = pending[1:] {
					if term := pending[0]; !seen[term] {
						seen[term] = true
						pending = append(pending, term.entry().broader...)
					}
				}
				return other.IsValid() && seen[other]
			}`)
	}
	if e.list.HasMatches {
		e.write(`
			// Matches yields the kind (exact, close, broad, narrow or related) and the IRI
			// of each concept elsewhere that v is matched with.
			func (v $T) Matches() iter.Seq2[string, string] {
				return func(yield func(string, string) bool) {
					for _, match := range v.entry().matches {
						if !yield(match[0], match[1]) {
							return
						}
					}
				}
			}`)
	}
}
