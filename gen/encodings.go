package gen

import (
	"maps"
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/vocab"
)

// writeEncodings writes the text, flag and SQL support, which never stores the number.
func writeEncodings(e *enum) {
	writeString(e)
	writeMarshalText(e)
	writeUnmarshalText(e)
	writeSet(e)
	writeType(e)
	writeValue(e)
	writeScan(e)
}

// v != 0 && !v.IsValid()
func isOutOfRange() jen.Code { return and(notEqual(receiver, zero), not(isValid())) }

// uint16(v)
func termNumber() jen.Code { return call(jen.Uint16(), receiver) }

// failIfOutOfRange returns the statement with which a method refuses a number that is no term.
func failIfOutOfRange(e *enum) jen.Code {
	return returnIf(isOutOfRange(), nilValue, errorf("%w: number %d", e.invalid, termNumber()))
}

// *v = 0; return nil
func setToZero() []jen.Code {
	return []jen.Code{assign(star(receiver), zero), jen.Return(nilValue)}
}

// []byte
func byteSlice() jen.Code { return sliceOf(jen.Byte()) }

func writeString(e *enum) {
	const doc = "returns the code, or the IRI of a term that has no code. It is empty for the zero value."
	e.method("String", doc).Params().String().Block(
		returnIf(isOutOfRange(), callStd("fmt", "Sprintf", lit(e.list.Name+"(%d)"), termNumber())),
		jen.Return(callStd("cmp", "Or", callMethod(receiver, "Code"), callMethod(receiver, "IRI"))),
	)
}

func writeMarshalText(e *enum) {
	const doc = "returns the same text as String, for JSON, XML and YAML."
	e.method("MarshalText", doc).Params().Params(byteSlice(), jen.Error()).Block(
		failIfOutOfRange(e),
		jen.Return(call(byteSlice(), callMethod(receiver, "String")), nilValue),
	)
}

func writeUnmarshalText(e *enum) {
	text := id("text")
	e.pointerMethod("UnmarshalText", "reads what MarshalText writes.").Params(typed(text, byteSlice())).Error().Block(
		jen.If(equal(jen.Len(text), zero)).Block(setToZero()...),
		jen.Return(callMethod(receiver, "Set", call(jen.String(), text))),
	)
}

func writeSet(e *enum) {
	code := id("code")
	term := id("term")
	err := id("err")
	e.pointerMethod("Set", "sets v from a code, for flag.Var.").Params(typed(code, jen.String())).Error().Block(
		define(jen.List(term, err), call(id("Parse"+e.list.Name), code)),
		jen.If(equal(err, nilValue)).Block(assign(star(receiver), term)),
		jen.Return(err),
	)
}

func writeType(e *enum) {
	e.method("Type", "names the type in the help of pflag and cobra.").Params().String().Block(
		jen.Return(lit(e.list.Name)),
	)
}

func writeValue(e *enum) {
	const doc = "returns the same text as String for SQL, and NULL for the zero value."
	e.method("Value", doc).Params().Params(jen.Qual("database/sql/driver", "Value"), jen.Error()).Block(
		failIfOutOfRange(e),
		returnIf(equal(receiver, zero), nilValue, nilValue),
		jen.Return(callMethod(receiver, "String"), nilValue),
	)
}

func writeScan(e *enum) {
	const doc = "reads what Value writes, also from a column that has made a number of it."
	src := id("src")
	typeOfSrc := define(src, jen.Add(src).Assert(jen.Type()))
	e.pointerMethod("Scan", doc).Params(typed(src, jen.Any())).Error().Block(
		jen.Switch(typeOfSrc).Block(
			jen.Case(nilValue).Block(setToZero()...),
			caseReturn(jen.String(), callMethod(receiver, "UnmarshalText", call(byteSlice(), src))),
			caseReturn(byteSlice(), callMethod(receiver, "UnmarshalText", src)),
			jen.Case(jen.Int64()).Block(
				switchOn(src, numberCases(e, src)),
				jen.Return(callMethod(receiver, "Set", callStd("fmt", "Sprint", src))),
			),
		),
		jen.Return(errorf("%w: cannot scan a %T", e.invalid, src)),
	)
}

// numberCases returns a case for each integer that cannot just be printed to
// give its code. The integer 1 is the code 01, or an error if 1 is a code too.
func numberCases(e *enum, src jen.Code) []jen.Code {
	byNumber := map[int64][]*vocab.Term{}
	for _, term := range e.list.Terms {
		if number, err := strconv.ParseInt(term.Code, 10, 64); err == nil {
			byNumber[number] = append(byNumber[number], term)
		}
	}
	var cases []jen.Code
	for _, number := range slices.Sorted(maps.Keys(byNumber)) {
		terms := byNumber[number]
		digits := strconv.FormatInt(number, 10)
		untyped := id(digits) // lit would write int64(1)
		switch {
		case len(terms) > 1:
			cases = append(cases, caseReturn(untyped, errorf("%w: several codes are the number %d", e.invalid, src)))
		case terms[0].Code != digits:
			cases = append(cases, caseReturn(untyped, callMethod(receiver, "Set", lit(terms[0].Code))))
		}
	}
	return cases
}
