package gen

import "github.com/dave/jennifer/jen"

// A pair is two texts, such as a language and a label.
type pair = [2]string

// []element
func sliceOf(element jen.Code) jen.Code { return jen.Index().Add(element) }

// [...]element
func arrayOf(element jen.Code) jen.Code { return jen.Index(jen.Op("...")).Add(element) }

// [][2]string
func sliceOfPairs() jen.Code { return sliceOf(jen.Index(lit(2)).String()) }

// typ{elements}
func literal(typ jen.Code, elements ...jen.Code) jen.Code { return jen.Add(typ).Values(elements...) }

// {elements}, with each on a line of its own
func onLines(elements ...jen.Code) jen.Code {
	return jen.Custom(jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}, elements...)
}

// typ{elements}, with each on a line of its own
func literalOnLines(typ jen.Code, elements ...jen.Code) jen.Code {
	return jen.Add(typ).Add(onLines(elements...))
}

// key: value
func keyed(key, value jen.Code) jen.Code { return binary(key, ":", value) }

// fields collects the fields of a struct literal. The methods for a particular
// type leave out a field that would have its zero value.
type fields []jen.Code

func (f *fields) add(name string, value jen.Code) { *f = append(*f, keyed(id(name), value)) }

func (f *fields) addBool(name string, value bool) {
	if value {
		f.add(name, jen.True())
	}
}

func (f *fields) addText(name, text string) {
	if text != "" {
		f.add(name, lit(text))
	}
}

func (f *fields) addTexts(name string, texts []string) {
	if len(texts) == 0 {
		return
	}
	var elements []jen.Code
	for _, text := range texts {
		elements = append(elements, lit(text))
	}
	f.add(name, literal(sliceOf(jen.String()), elements...))
}
