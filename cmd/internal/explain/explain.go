// Package explain shows a cataloguer what each character of a coded field means.
package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// An Explainer speaks its first language, and gives Area 0 in all of them.
type Explainer struct {
	Languages []string
	Options   unimarc.Options
}

// Explain returns the explanation of a record, or of a few fields.
func (e *Explainer) Explain(record *marc.Record) string {
	voice, options := message.Voice(e.Languages[0]), e.Options
	options.Notes = true
	description := unimarc.Describe(record, options)
	var out strings.Builder
	if description.ID != "" {
		out.WriteString("001 " + text.Line(description.ID) + "\n\n")
	}
	for _, field := range unimarc.Explain(record, options, e.Languages[0]) {
		out.WriteString(layOut(field) + "\n")
	}
	out.WriteString(text.Table(e.results(description, voice), ""))

	findings := slices.DeleteFunc(description.Findings, func(f unimarc.Finding) bool {
		if f.Rule == unimarc.NotCoded && description.HasInferred() {
			return true
		}
		// A few fields are not expected to make a whole record.
		return record.Label == "" && (f.Rule == unimarc.MissingIdentifier || f.Rule == unimarc.MissingMedia || f.Rule == unimarc.MissingContent)
	})
	if len(findings) > 0 {
		out.WriteString("\n")
	}
	for _, finding := range findings {
		out.WriteString(notation.Finding(finding, voice) + "\n")
	}
	return out.String()
}

func (e *Explainer) results(d *unimarc.Description, voice message.Voice) [][]string {
	var rows [][]string
	add := func(name, value string, origin unimarc.Origin, evidence unimarc.Evidence) {
		switch origin {
		case unimarc.Derived:
			value = voice.Say("explain.derived", value)
		case unimarc.Inferred:
			value = voice.Say("explain.inferred", value, evidence.String())
		}
		if row := []string{name, value}; len(rows) == 0 || !slices.Equal(row, rows[len(rows)-1]) {
			rows = append(rows, row)
		}
	}
	addTerm := func(name string, term unimarc.Term, origin unimarc.Origin, evidence unimarc.Evidence) {
		add(name, strings.TrimSpace(term.Code()+" "+e.Options.Wording.Label(term, string(voice))), origin, evidence)
	}
	for _, content := range d.Contents {
		content.Media = nil
		alone := unimarc.Description{Contents: []unimarc.Content{content}, Wording: e.Options.Wording}
		add(voice.Say("explain.isbd-content"), content.Notation()+" "+alone.Area0(string(voice)), content.Origin, content.Evidence)
	}
	addValues(addTerm, voice.Say("explain.rda-content"), d.RDAContents)
	addValues(addTerm, voice.Say("explain.isbd-media"), d.Media)
	addValues(addTerm, voice.Say("explain.rda-media"), d.RDAMedia)
	addValues(addTerm, voice.Say("explain.rda-carrier"), d.RDACarriers)
	addValues(addTerm, voice.Say("explain.rda-fr-carrier"), d.RDAFRCarriers)

	name, none := voice.Say("explain.area-0"), voice.Say("explain.none-since-there")
	if d.Deleted {
		none = voice.Say("explain.none-since-the")
	}
	for _, language := range e.Languages {
		add(name, cmp.Or(d.Area0(language), none), unimarc.Recorded, unimarc.Evidence{})
	}
	return rows
}

func addValues[T unimarc.Term](add func(string, unimarc.Term, unimarc.Origin, unimarc.Evidence), name string, values []unimarc.Value[T]) {
	for _, value := range values {
		add(name, value.Code, value.Origin, value.Evidence)
	}
}

// layOut gives a field, marks under its wrong characters, and a row for each part.
func layOut(e unimarc.Explanation) string {
	head := text.Line(e.Field.String()) + "\n"
	if e.Ignored != "" {
		return head + "  " + e.Ignored + "\n"
	}
	var marks string
	var rows [][]string
	for _, part := range e.Parts {
		if part.Width > 0 && part.Column >= len(marks) {
			marks += strings.Repeat(" ", part.Column-len(marks)) + strings.Repeat("^", part.Width)
		}
		rows = append(rows, []string{part.Place, part.Value, part.Name, part.Meaning})
	}
	if marks != "" {
		head += marks + "\n"
	}
	return head + text.Table(rows, "  ")
}
