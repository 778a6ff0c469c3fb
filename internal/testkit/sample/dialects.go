package sample

import (
	"encoding/json"
	"fmt"
	"html"
	"strings"

	"github.com/area0-project/area0/marc"
)

// A Dialect writes records as one kind of system does.
type Dialect struct {
	Format              marc.Format
	Start, Between, End string
	Record              func(*marc.Record) string
}

// Encode returns a whole file.
func (d Dialect) Encode(records ...*marc.Record) []byte {
	texts := make([]string, len(records))
	for i, record := range records {
		texts[i] = d.Record(record)
	}
	return []byte(d.Start + strings.Join(texts, d.Between) + d.End)
}

// Dialects holds the formats other than those of Encoders.
var Dialects = map[string]Dialect{
	"PMB": {marc.XML, "<unimarc>", "\n", "</unimarc>", layout{
		`<notice><rs>{status}</rs><dt>{type}</dt><bl>m</bl><hl>0</hl>`, `<f c="{tag}">{value}</f>`,
		`<f c="{tag}" ind="{1}{2}">`, `<s c="{code}">{value}</s>`, `</f>`, `</notice>`, html.EscapeString}.write},
	"UNIMARC slim": {marc.XML, "<collection>", "\n", "</collection>", layout{
		`<rec><lab>{label}</lab>`, `<cf t="{tag}">{value}</cf>`,
		`<df t="{tag}" i1="{1}" i2="{2}">`, `<sf c="{code}">{value}</sf>`, `</df>`, `</rec>`, html.EscapeString}.write},
	"Turbo MARC": {marc.XML, "<collection>", "\n", "</collection>", layout{
		`<r><l>{label}</l>`, `<c{tag}>{value}</c{tag}>`,
		`<d{tag} i1="{1}" i2="{2}">`, `<s{code}>{value}</s{code}>`, `</d{tag}>`, `</r>`, html.EscapeString}.write},
	"oai_marc": {marc.XML, "<present>", "\n", "</present>", layout{
		`<record><metadata><oai_marc><fixfield id="LDR">{label}</fixfield>`, `<fixfield id="{tag}">{value}</fixfield>`,
		`<varfield id="{tag}" i1="{1}" i2="{2}">`, `<subfield label="{code}">{value}</subfield>`, `</varfield>`,
		`</oai_marc></metadata></record>`, html.EscapeString}.write},
	"MARCXML in capitals": {marc.XML, "<Collection>", "\n", "</Collection>", layout{
		`<Record><LEADER>{label}</LEADER>`, `<controlField Tag="{tag}">{value}</controlField>`,
		`<dataField Tag="{tag}" Ind1="{1}" Ind2="{2}">`, `<subField Code="{code}">{value}</subField>`, `</dataField>`, `</Record>`, html.EscapeString}.write},

	"FOLIO": {marc.JSON, `{"records" : [`, ",\n", `], "totalRecords" : 9}`, func(r *marc.Record) string {
		return fmt.Sprintf(`{"id" : "r", "rawRecord" : {"content" : %s}, "parsedRecord" : {"content" : %s}}`, quote(string(XML(r))), JSON(r))
	}},
	"Alma's API":       {marc.JSON, `{"bib": [`, ",", `]}`, func(r *marc.Record) string { return `{"anies": [` + quote(string(XML(r))) + `]}` }},
	"JSON in a string": {marc.JSON, `{"docs": [`, ",", `]}`, func(r *marc.Record) string { return `{"marc": ` + quote(string(JSON(r))) + `}` }},
	"tag and value": {marc.JSON, "[", ",", "]", layout{
		`{"leader": "{label}", "fields": [`, `{"value": {value}, "tag": "{tag}"},`,
		`{"tag": "{tag}", "ind1": "{1}", "ind2": "{2}", "subfields": [`, `{"code": "{code}", "value": {value}},`, `]},`, `]}`, quote}.write},
	"Catmandu": {marc.JSON, "", "\n", "", layout{
		`{"_id": "x", "record": [["LDR", " ", " ", "_", "{label}"],`, `["{tag}", " ", " ", "_", {value}],`,
		`["{tag}", "{1}", "{2}",`, `"{code}", {value},`, `],`, `]}`, quote}.write},
	"marcjs": {marc.JSON, "[", ",", "]", layout{
		`{"leader": "{label}", "fields": [`, `["{tag}", {value}],`, `["{tag}", "{1}{2}",`, `"{code}", {value},`, `],`, `]}`, quote}.write},

	"Alma sequential": {marc.Lines, "", "\n", "", func(r *marc.Record) string {
		number := fmt.Sprintf("99%016d", len(r.ID())*1000+int(r.ID()[0]))
		return layout{number + " LDR   {label}\n", number + " {tag}   {value}\n", number + " {tag}{1}{2} ", "$${code}{value}", "\n", "", nil}.write(r)
	}},
	"Symphony": {marc.Lines, "", "\n", "", layout{
		"*** DOCUMENT BOUNDARY ***\nFORM=MARC\n.000. |aam 0c\n", ".{tag}. |a{value}\n", ".{tag}. {1}{2}", "|{code}{value}", "\n", "", nil}.write},
}

// A layout is the text that stands for each part of a record.
type layout struct {
	start, control, open, subfield, close, end string
	escape                                     func(string) string
}

func (l layout) write(r *marc.Record) string {
	var out strings.Builder
	put := func(template string, field marc.Field, code byte, value string) {
		if l.escape != nil {
			value = l.escape(value)
		}
		out.WriteString(strings.NewReplacer("{label}", r.Label, "{status}", r.Label[5:6], "{type}", r.Label[6:7], "{tag}", field.Tag,
			"{1}", string(field.Ind1), "{2}", string(field.Ind2), "{code}", string(code), "{value}", value).Replace(template))
	}
	put(l.start, marc.Field{}, 0, "")
	for _, field := range r.Fields {
		if field.Ind1 == 0 {
			put(l.control, field, 0, field.Value)
			continue
		}
		put(l.open, field, 0, "")
		for _, subfield := range field.Subfields {
			put(l.subfield, field, subfield.Code, subfield.Value)
		}
		put(l.close, field, 0, "")
	}
	return strings.ReplaceAll(out.String()+l.end, ",]", "]")
}

func quote(text string) string {
	quoted, _ := json.Marshal(text) // a string always marshals
	return string(quoted)
}
