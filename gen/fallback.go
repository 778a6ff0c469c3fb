package gen

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/internal/lang"
)

// subtagStarts are the characters that end the code of a language in a tag or a locale.
const subtagStarts = "-_.@"

// writeNearest writes what every call of Label goes through:
//
//	for _, tag := range _T_fallbacks(lang) {
//		if w := _T_find(wordings, tag); w != nil {
//			return w
//		}
//	}
//	return _T_find(wordings, "en")
func writeNearest(e *enum) {
	var (
		result   = star(e.private("wording"))
		wordings = id("wordings")
		tag      = id("tag")
		i        = id("i")
		w        = wordingVar
	)
	parameters := func(language jen.Code) jen.Code {
		return jen.List(typed(wordings, sliceOf(e.private("wording"))), typed(language, jen.String()))
	}
	find := func(language jen.Code) jen.Code { return call(e.private("find"), wordings, language) }

	doc := "returns the wording in a language or its nearest variant, else in English, else nil."
	declareFunc(e.file, e.privateName("nearest"), doc).Params(parameters(langVar)).Add(result).Block(
		forEach(tag, call(e.private("fallbacks"), langVar),
			jen.If(define(w, find(tag)), notEqual(w, nilValue)).Block(jen.Return(w)),
		),
		jen.Return(find(lit(lang.English))),
	)
	doc = "returns the wording that has exactly that tag, or nil."
	declareFunc(e.file, e.privateName("find"), doc).Params(parameters(tag)).Add(result).Block(
		forRange(i, wordings,
			returnIf(equal(dot(index(wordings, i), "lang"), tag), addressOf(index(wordings, i))),
		),
		jen.Return(nilValue),
	)
}

// writeFallbacks writes lang.Fallbacks for the languages of the list, so that
// generated code and package unimarc choose the same label:
//
//	switch strings.ToLower(lang[:end]) {
//	case "fr", "fra", "fre":
//		if _T_covers(lang[end:], "-ca") {
//			return [2]string{"fr-CA", "fr"}
//		}
//		return [2]string{"fr", "fr-CA"}
//	}
//
// It returns an array, so that even "fr_CA.UTF-8" needs no allocation.
func writeFallbacks(e *enum) {
	const doc = "returns the languages of the list that serve for a tag, a locale or a MARC code, the best first."
	routes := lang.Routes(languagesUsed(e))
	array := jen.Code(jen.Index(lit(mostFallbacks(routes))).String())
	arrayOf := func(tags []string) jen.Code { return literal(array, lits(tags)...) }
	end := id("end")

	var cases []jen.Code
	hasBranches := false
	for _, route := range routes {
		var body []jen.Code
		for _, branch := range route.Branches {
			body = append(body, returnIf(startsWithAny(e, branch.Subtags, end), arrayOf(branch.Fallbacks)))
			hasBranches = true
		}
		body = append(body, jen.Return(arrayOf(route.Fallbacks)))
		cases = append(cases, jen.Case(lits(route.Codes)...).Block(body...))
	}
	isInCode := binary(end, "<", jen.Len(langVar))
	for _, start := range subtagStarts {
		isInCode = and(isInCode, notEqual(index(langVar, end), jen.LitRune(start)))
	}
	declareFunc(e.file, e.privateName("fallbacks"), doc).Params(typed(langVar, jen.String())).Add(array).Block(
		define(end, zero),
		jen.For(isInCode).Block(jen.Add(end).Op("++")),
		switchOn(callStd("strings", "ToLower", jen.Add(langVar).Index(jen.Empty(), end)), cases),
		jen.Return(arrayOf(nil)),
	)
	if hasBranches {
		writeCovers(e)
	}
}

// languagesUsed returns the languages that the list has any text in.
func languagesUsed(e *enum) []string {
	used := map[string]bool{}
	for _, term := range e.list.Terms {
		addKeys(used, term.Labels)
		addKeys(used, term.OtherLabels)
		addKeys(used, term.Definitions)
	}
	return languagesIn(e.languages, used)
}

func addKeys[V any](set map[string]bool, values map[string]V) {
	for key := range values {
		set[key] = true
	}
}

func mostFallbacks(routes []lang.Route) int {
	most := 1
	for _, route := range routes {
		most = max(most, len(route.Fallbacks))
		for _, branch := range route.Branches {
			most = max(most, len(branch.Fallbacks))
		}
	}
	return most
}

// _T_covers(lang[end:], "-tw", "-hant")
func startsWithAny(e *enum, subtags []string, end jen.Code) jen.Code {
	rest := jen.Add(langVar).Index(end, jen.Empty())
	return call(e.private("covers"), append([]jen.Code{rest}, lits(subtags)...)...)
}

// writeCovers writes the test of whether what follows the code of a language
// starts with whole subtags, in any case and with "_" for "-":
//
//	for _, start := range starts {
//		n := len(start)
//		if len(rest) < n || len(rest) > n && strings.IndexByte("-_.@", rest[n]) < 0 {
//			continue
//		}
//		i := 0
//		for i < n && (rest[i]|' ' == start[i] || rest[i] == '_' && start[i] == '-') {
//			i++
//		}
//		if i == n {
//			return true
//		}
//	}
func writeCovers(e *enum) {
	const doc = "reports whether the rest of a tag or a locale starts with one of some subtags."
	var (
		rest   = id("rest")
		starts = id("starts")
		start  = id("start")
		n      = id("n")
		i      = id("i")
	)
	goesOn := binary(callStd("strings", "IndexByte", lit(subtagStarts), index(rest, n)), "<", zero)
	endsElsewhere := or(binary(jen.Len(rest), "<", n), and(binary(jen.Len(rest), ">", n), goesOn))
	// An ASCII letter differs from its capital only in the bit that a space has.
	isSameLetter := equal(binary(index(rest, i), "|", jen.LitRune(' ')), index(start, i))
	isUnderscore := and(equal(index(rest, i), jen.LitRune('_')), equal(index(start, i), jen.LitRune('-')))

	parameters := jen.List(typed(rest, jen.String()), typed(starts, jen.Op("...").String()))
	declareFunc(e.file, e.privateName("covers"), doc).Params(parameters).Bool().Block(
		forEach(start, starts,
			define(n, jen.Len(start)),
			jen.If(endsElsewhere).Block(jen.Continue()),
			define(i, zero),
			jen.For(and(binary(i, "<", n), jen.Parens(or(isSameLetter, isUnderscore)))).Block(jen.Add(i).Op("++")),
			returnIf(equal(i, n), jen.True()),
		),
		jen.Return(jen.False()),
	)
}
