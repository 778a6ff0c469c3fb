package golang

import (
	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/collect"
)

// writeData writes the table of terms, its types, and the helpers that read it.
// The table is a literal of constants, which the linker lays out, so that
// nothing runs at start-up. A number that is no term gets row 0, which is empty.
func writeData(e *enum) {
	optional := func(isNeeded bool, text string) jen.Code {
		if !isNeeded {
			return nil
		}
		return e.code(text)
	}
	e.write(`
		type _$T_wording struct {
			lang, label string
			$1
			$2
		}`,
		optional(e.list.HasAgreement, `agreement string`),
		optional(e.list.HasForms, `forms [][2]string // agreement and text`),
	)

	iris := jen.Id("code, iri").String()
	for _, publisher := range e.list.Publishers {
		iris.Line().Id("iri" + publisher).String()
	}
	e.write(`
		type _$T_term struct {
			$1
			wordings []_$T_wording
			others [][2]string // language and text
			$2
			$3
			$4
			$5
			$6
		}

		func (v $T) entry() *_$T_term {
			if !v.IsValid() {
				v = 0
			}
			return &_$T_terms[v]
		}`,
		iris,
		optional(e.list.HasDefinitions, `definitions []_$T_wording`),
		optional(e.list.HasBroader, `broader []$T`),
		optional(e.list.HasMatches, `matches [][2]string // kind and IRI`),
		optional(e.list.HasReplacements, `replacedBy $T`),
		propertyColumns(e.list),
	)
	writeFallbacks(e)

	rows := &lines{}
	for _, term := range e.list.Terms {
		rows.add(1, term.GoName, ": {")
		rows.addFields(2, termRow(term))
		rows.add(1, "},")
	}
	e.write(`
		var _$T_terms = [...]_$T_term{
			$1
		}`, e.marker(rows))
}

func termRow(term *model.Term) fields {
	var row fields
	addWordings := func(name string, wordings []model.Wording) {
		if len(wordings) > 0 {
			row.add(name, "[]_"+term.List.Name+"_wording", wordingLiterals(wordings)...)
		}
	}
	row.addText("code", term.Code)
	row.addText("iri", term.IRI)
	for _, publisher := range collect.SortedKeys(term.OtherIRIs) {
		row.addText("iri"+publisher, term.OtherIRIs[publisher])
	}
	addWordings("wordings", term.Labels)
	row.addPairs("others", term.OtherLabels)
	addWordings("definitions", term.Definitions)
	var broader []string
	for _, above := range term.Broader {
		broader = append(broader, above.GoName)
	}
	row.addSlice("broader", "[]"+term.List.Name, broader)
	var matches []model.Pair
	for _, match := range term.Matches {
		matches = append(matches, model.Pair{string(match.Match), match.IRI})
	}
	row.addPairs("matches", matches)
	addProperties(&row, term)
	return row
}

func wordingLiterals(wordings []model.Wording) []string {
	var literals []string
	for _, wording := range wordings {
		var f fields
		f.addText("lang", wording.Language)
		f.addText("label", wording.Text)
		f.addText("agreement", wording.Agreement)
		f.addPairs("forms", wording.Forms)
		literals = append(literals, f.onOneLine())
	}
	return literals
}
