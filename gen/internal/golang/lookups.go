package golang

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
)

// maxCodesInError keeps the error of a long list readable.
const maxCodesInError = 20

// writeLookups writes ErrInvalidT, ParseT, TFromIRI and TValues.
func writeLookups(e *enum) {
	byCode := newSearch(e, "byCode", func(term *model.Term) []string { return []string{term.Key()} })
	e.write(`
		// ErrInvalid$T is wrapped by every error about a value that is no $T.
		var ErrInvalid$T = errors.New("invalid $T")

		// Parse$T returns the term with exactly that code. A term that has no code goes by its IRI.
		func Parse$T(code string) ($T, error) {
			$1
			return 0, fmt.Errorf("%w %q: valid codes are %s", ErrInvalid$T, code, $2)
		}`, byCode.returnIfFound(jen.Id("code"), jen.Nil()), jen.Lit(validCodes(e.list)))
	byCode.writeTable()

	byIRI := newSearch(e, "byIRI", irisOf)
	e.write(`
		// $TFromIRI returns the term that has the IRI.
		func $TFromIRI(iri string) ($T, bool) {
			$1
			return 0, false
		}`, byIRI.returnIfFound(jen.Id("iri"), jen.True()))
	byIRI.writeTable()

	e.write(`
		// $TValues yields every term in the order of the list.
		func $TValues() iter.Seq[$T] {
			return func(yield func($T) bool) {
				for v := $T(1); v.IsValid(); v++ {
					if !yield(v) {
						return
					}
				}
			}
		}`)
}

// validCodes returns the codes of a list for an error message.
func validCodes(list *model.List) string {
	needsQuotes := func(r rune) bool { return r <= ' ' || r == ',' }
	var codes []string
	for _, term := range list.Terms[:min(len(list.Terms), maxCodesInError)] {
		code := term.Key()
		if strings.ContainsFunc(code, needsQuotes) {
			code = strconv.Quote(code)
		}
		codes = append(codes, code)
	}
	text := strings.Join(codes, ", ")
	if more := len(list.Terms) - len(codes); more > 0 {
		text += fmt.Sprintf(" and %d more", more)
	}
	return text
}

func irisOf(term *model.Term) []string {
	var iris []string
	if term.IRI != "" {
		iris = append(iris, term.IRI)
	}
	for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
		iris = append(iris, term.OtherIRIs[publisher])
	}
	return iris
}
