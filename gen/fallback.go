package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/lang"
)

// writeNearest writes the fallback through parent languages, which every call
// of Label goes through:
//
//	var nearest, english *_T_wording
//	for i := range wordings {
//		switch w := &wordings[i]; {
//		case isPastLanguage:
//			return nearest
//		case isOtherLanguage:
//			if w.lang == "en" {
//				english = w
//			}
//		case isExact:
//			return w
//		case isNearer:
//			nearest = w
//		}
//	}
//	return cmp.Or(nearest, english)
//
// It compares tags in place, so that even "fr_CA.UTF-8" needs no allocation.
// Every tag has a second letter, in lower case, and that one byte rules out most
// languages without a call. The regions of a language come right after it (see
// languagesIn), so the search ends at the first other second letter after a match.
func writeNearest(e *enum) {
	const doc = "returns the wording in a language or its nearest parent, else in English, else nil."
	var (
		wordingType = e.private("wording")
		wordings    = id("wordings")
		nearest     = id("nearest")
		english     = id("english")
		i           = id("i")
		w           = wordingVar
		tag         = dot(w, "lang")
		nearestTag  = dot(nearest, "lang")
	)
	secondLetter := func(s jen.Code) jen.Code { return index(s, lit(1)) }

	isPastLanguage := and(notEqual(nearest, nilValue), notEqual(secondLetter(tag), secondLetter(nearestTag)))
	isOtherLanguage := or(
		binary(jen.Len(langVar), "<", jen.Len(tag)),
		notEqual(lowerCase(secondLetter(langVar)), secondLetter(tag)),
		not(call(e.private("covers"), tag, langVar)),
	)
	isExact := equal(jen.Len(langVar), jen.Len(tag))
	isNearer := or(equal(nearest, nilValue), binary(jen.Len(tag), ">", jen.Len(nearestTag)))

	considerWording := jen.Switch(define(w, addressOf(index(wordings, i))), jen.Empty()).Block(
		jen.Case(isPastLanguage).Block(
			jen.Comment("The regions of a language follow it."),
			jen.Return(nearest),
		),
		jen.Case(isOtherLanguage).Block(
			jen.If(equal(tag, lit(lang.English))).Block(assign(english, w)),
		),
		caseReturn(isExact, w),
		jen.Case(isNearer).Block(assign(nearest, w)),
	)
	parameters := jen.List(typed(wordings, sliceOf(wordingType)), typed(langVar, jen.String()))
	declareFunc(e.file, e.privateName("nearest"), doc).Params(parameters).Add(star(wordingType)).Block(
		jen.Var().List(nearest, english).Add(star(wordingType)),
		forRange(i, wordings, considerWording),
		jen.Return(callStd("cmp", "Or", nearest, english)),
	)
}

// writeCovers writes the test of whether lang starts with a whole tag, in any
// case and with "_" for "-". The tag fr covers FR_ca and fr@euro, but not fry.
func writeCovers(e *enum) {
	const doc = "reports whether lang, which is no shorter, is the tag or one of its regions or locales."
	var (
		tag      = id("tag")
		i        = id("i")
		tagByte  = index(tag, i)
		langByte = index(langVar, i)
	)
	lettersDiffer := notEqual(lowerCase(tagByte), lowerCase(langByte))
	isNoUnderscoreForHyphen := or(notEqual(tagByte, jen.LitRune('-')), notEqual(langByte, jen.LitRune('_')))

	endsWithTag := equal(jen.Len(langVar), jen.Len(tag))
	byteAfterTag := index(langVar, jen.Len(tag))
	separatorFollows := binary(callStd("strings", "IndexByte", lit("-_.@"), byteAfterTag), ">=", zero)

	declareFunc(e.file, e.privateName("covers"), doc).Params(tag, typed(langVar, jen.String())).Bool().Block(
		forRange(i, jen.Len(tag),
			returnIf(and(lettersDiffer, jen.Parens(isNoUnderscoreForHyphen)), jen.False()),
		),
		jen.Return(or(endsWithTag, separatorFollows)),
	)
}

// lowerCase returns letter|' '. An ASCII letter differs from its capital only
// in the bit that a space has.
func lowerCase(letter jen.Code) jen.Code { return binary(letter, "|", jen.LitRune(' ')) }
