// Package explain shows a cataloguer what each character of a coded field means.
package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/check"
	"github.com/area0-project/area0/internal/coded"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// An Explainer speaks its first language, and gives Area 0 in all of them.
type Explainer struct {
	Languages []string
	Wording   *unimarc.Wording
}

// Explain returns the explanation of a record, or of a few fields.
func (e *Explainer) Explain(record *marc.Record) string {
	record = asMARC21IfMeant(record)
	voice, class := lang.Voice(e.Languages[0]), coded.Classify(record)
	description := unimarc.Describe(record, unimarc.Options{Notes: true, Wording: e.Wording})
	var out strings.Builder
	if description.ID != "" {
		out.WriteString("001 " + text.Line(description.ID) + "\n\n")
	}
	for i := range record.Fields {
		field := fieldView{Voice: voice, wording: e.Wording, field: &record.Fields[i]}
		switch tag := field.field.Tag; {
		case class.Counts(tag):
			field.explain()
			out.WriteString(field.String() + "\n")
		case tag == coded.AuthorityContent || tag == coded.Content || tag == coded.Media:
			out.WriteString(text.Line(field.field.String()) + "\n  " + ignored(class, tag, voice) + "\n\n")
		}
	}
	out.WriteString(text.Table(e.results(description, voice), ""))

	findings := slices.DeleteFunc(description.Findings, func(f unimarc.Finding) bool {
		// A few fields are not expected to make a whole record.
		return record.Label == "" && (f.Rule == unimarc.MissingIdentifier || f.Rule == unimarc.MissingMedia || f.Rule == unimarc.MissingContent)
	})
	if len(findings) > 0 {
		out.WriteString("\n")
	}
	for _, finding := range findings {
		out.WriteString(check.Sentence(finding, voice) + "\n")
	}
	return out.String()
}

// asMARC21IfMeant lets a 336, 337 or 338 be explained without its record.
func asMARC21IfMeant(record *marc.Record) *marc.Record {
	marc21 := coded.Class{MARC21: true}
	if record.Label != "" || slices.ContainsFunc(record.Fields, func(f marc.Field) bool { return !marc21.Counts(f.Tag) }) {
		return record
	}
	return &marc.Record{Fields: append(slices.Clone(record.Fields), marc.Field{Tag: "245"}), Repairs: record.Repairs}
}

func ignored(class coded.Class, tag string, voice lang.Voice) string {
	if class.MARC21 || tag != coded.AuthorityContent {
		return voice.Say("not read: this is a MARC 21 record", "non lue : c’est une notice MARC 21")
	}
	return voice.Say("not read: in a bibliographic record, 145 is the medium of performance",
		"non lue : dans une notice bibliographique, la zone 145 est la distribution d’exécution")
}

func (e *Explainer) results(d *unimarc.Description, voice lang.Voice) [][]string {
	var rows [][]string
	add := func(name, value string, origin unimarc.Origin) {
		if origin == unimarc.Derived {
			value += voice.Say(" (derived)", " (déduit)")
		}
		if row := []string{name, value}; len(rows) == 0 || !slices.Equal(row, rows[len(rows)-1]) {
			rows = append(rows, row)
		}
	}
	addTerm := func(name string, term unimarc.Term, origin unimarc.Origin) {
		add(name, strings.TrimSpace(term.Code()+" "+e.Wording.Label(term, string(voice))), origin)
	}
	for _, content := range d.Contents {
		content.Media = nil
		alone := unimarc.Description{Contents: []unimarc.Content{content}, Wording: e.Wording}
		add(voice.Say("ISBD content", "Contenu ISBD"), content.Notation()+" "+alone.Area0(string(voice)), content.Origin)
	}
	addValues(addTerm, voice.Say("RDA content", "Contenu RDA"), d.RDAContents)
	addValues(addTerm, voice.Say("ISBD media", "Médiation ISBD"), d.Media)
	addValues(addTerm, voice.Say("RDA media", "Médiation RDA"), d.RDAMedia)
	addValues(addTerm, voice.Say("RDA carrier", "Support RDA"), d.RDACarriers)
	addValues(addTerm, voice.Say("RDA-FR carrier", "Support RDA-FR"), d.RDAFRCarriers)

	name, none := voice.Say("Area 0", "Zone 0"), voice.Say("none, since there is no content", "aucune, faute de contenu")
	if d.Deleted {
		none = voice.Say("none, since the record is deleted", "aucune, car la notice est supprimée")
	}
	for _, language := range e.Languages {
		add(name, cmp.Or(d.Area0(language), none), unimarc.Recorded)
	}
	return rows
}

func addValues[T unimarc.Term](add func(string, unimarc.Term, unimarc.Origin), name string, values []unimarc.Value[T]) {
	for _, value := range values {
		add(name, value.Code, value.Origin)
	}
}
