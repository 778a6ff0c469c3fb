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
	Start, Between, End string // the text before, between and after the records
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
	"PMB": {
		Format: marc.XML, Start: "<unimarc>", Between: "\n", End: "</unimarc>",
		Record: layout{
			start:      `<notice><rs>{status}</rs><dt>{type}</dt><bl>m</bl><hl>0</hl>`,
			control:    `<f c="{tag}">{value}</f>`,
			fieldStart: `<f c="{tag}" ind="{1}{2}">`,
			subfield:   `<s c="{code}">{value}</s>`,
			fieldEnd:   `</f>`,
			end:        `</notice>`,
			escape:     html.EscapeString,
		}.write,
	},
	"UNIMARC slim": {
		Format: marc.XML, Start: "<collection>", Between: "\n", End: "</collection>",
		Record: layout{
			start:      `<rec><lab>{label}</lab>`,
			control:    `<cf t="{tag}">{value}</cf>`,
			fieldStart: `<df t="{tag}" i1="{1}" i2="{2}">`,
			subfield:   `<sf c="{code}">{value}</sf>`,
			fieldEnd:   `</df>`,
			end:        `</rec>`,
			escape:     html.EscapeString,
		}.write,
	},
	"Turbo MARC": {
		Format: marc.XML, Start: "<collection>", Between: "\n", End: "</collection>",
		Record: layout{
			start:      `<r><l>{label}</l>`,
			control:    `<c{tag}>{value}</c{tag}>`,
			fieldStart: `<d{tag} i1="{1}" i2="{2}">`,
			subfield:   `<s{code}>{value}</s{code}>`,
			fieldEnd:   `</d{tag}>`,
			end:        `</r>`,
			escape:     html.EscapeString,
		}.write,
	},
	"oai_marc": {
		Format: marc.XML, Start: "<present>", Between: "\n", End: "</present>",
		Record: layout{
			start:      `<record><metadata><oai_marc><fixfield id="LDR">{label}</fixfield>`,
			control:    `<fixfield id="{tag}">{value}</fixfield>`,
			fieldStart: `<varfield id="{tag}" i1="{1}" i2="{2}">`,
			subfield:   `<subfield label="{code}">{value}</subfield>`,
			fieldEnd:   `</varfield>`,
			end:        `</oai_marc></metadata></record>`,
			escape:     html.EscapeString,
		}.write,
	},
	"MARCXML in capitals": {
		Format: marc.XML, Start: "<Collection>", Between: "\n", End: "</Collection>",
		Record: layout{
			start:      `<Record><LEADER>{label}</LEADER>`,
			control:    `<controlField Tag="{tag}">{value}</controlField>`,
			fieldStart: `<dataField Tag="{tag}" Ind1="{1}" Ind2="{2}">`,
			subfield:   `<subField Code="{code}">{value}</subField>`,
			fieldEnd:   `</dataField>`,
			end:        `</Record>`,
			escape:     html.EscapeString,
		}.write,
	},

	"FOLIO": {
		Format: marc.JSON, Start: `{"records" : [`, Between: ",\n", End: `], "totalRecords" : 9}`,
		Record: func(r *marc.Record) string {
			const format = `{"id" : "r", "rawRecord" : {"content" : %s}, "parsedRecord" : {"content" : %s}}`
			return fmt.Sprintf(format, quote(string(XML(r))), JSON(r))
		},
	},
	"Alma's API": {
		Format: marc.JSON, Start: `{"bib": [`, Between: ",", End: `]}`,
		Record: func(r *marc.Record) string { return `{"anies": [` + quote(string(XML(r))) + `]}` },
	},
	"JSON in a string": {
		Format: marc.JSON, Start: `{"docs": [`, Between: ",", End: `]}`,
		Record: func(r *marc.Record) string { return `{"marc": ` + quote(string(JSON(r))) + `}` },
	},
	"tag and value": {
		Format: marc.JSON, Start: "[", Between: ",", End: "]",
		Record: layout{
			start:      `{"leader": "{label}", "fields": [`,
			control:    `{"value": {value}, "tag": "{tag}"},`,
			fieldStart: `{"tag": "{tag}", "ind1": "{1}", "ind2": "{2}", "subfields": [`,
			subfield:   `{"code": "{code}", "value": {value}},`,
			fieldEnd:   `]},`,
			end:        `]}`,
			escape:     quote,
		}.write,
	},
	"Catmandu": {
		Format: marc.JSON, Between: "\n",
		Record: layout{
			start:      `{"_id": "x", "record": [["LDR", " ", " ", "_", "{label}"],`,
			control:    `["{tag}", " ", " ", "_", {value}],`,
			fieldStart: `["{tag}", "{1}", "{2}",`,
			subfield:   `"{code}", {value},`,
			fieldEnd:   `],`,
			end:        `]}`,
			escape:     quote,
		}.write,
	},
	"marcjs": {
		Format: marc.JSON, Start: "[", Between: ",", End: "]",
		Record: layout{
			start:      `{"leader": "{label}", "fields": [`,
			control:    `["{tag}", {value}],`,
			fieldStart: `["{tag}", "{1}{2}",`,
			subfield:   `"{code}", {value},`,
			fieldEnd:   `],`,
			end:        `]}`,
			escape:     quote,
		}.write,
	},

	"Alma sequential": {Format: marc.Lines, Between: "\n", Record: almaSequential},
	"Symphony": {
		Format: marc.Lines, Between: "\n",
		Record: layout{
			start:      "*** DOCUMENT BOUNDARY ***\nFORM=MARC\n.000. |aam 0c\n",
			control:    ".{tag}. |a{value}\n",
			fieldStart: ".{tag}. {1}{2}",
			subfield:   "|{code}{value}",
			fieldEnd:   "\n",
		}.write,
	},
}

func almaSequential(r *marc.Record) string {
	// Each line starts with a system number of 18 digits, here made up from the 001.
	id := r.ID()
	number := fmt.Sprintf("99%016d", len(id)*1000+int(id[0]))
	return layout{
		start:      number + " LDR   {label}\n",
		control:    number + " {tag}   {value}\n",
		fieldStart: number + " {tag}{1}{2} ",
		subfield:   "$${code}{value}",
		fieldEnd:   "\n",
	}.write(r)
}

// A layout is a template for each part of a record. {1} and {2} are the indicators.
type layout struct {
	start, end                     string // of the record
	control                        string // a whole control field
	fieldStart, subfield, fieldEnd string
	escape                         func(string) string // for values; may be nil
}

func (l layout) write(r *marc.Record) string {
	var out strings.Builder
	put := func(template string, field marc.Field, subfield marc.Subfield) {
		value := subfield.Value
		if l.escape != nil {
			value = l.escape(value)
		}
		placeholders := strings.NewReplacer(
			"{label}", r.Label, "{status}", r.Label[5:6], "{type}", r.Label[6:7],
			"{tag}", field.Tag, "{1}", string(field.Ind1), "{2}", string(field.Ind2),
			"{code}", string(subfield.Code), "{value}", value,
		)
		out.WriteString(placeholders.Replace(template))
	}
	put(l.start, marc.Field{}, marc.Subfield{})
	for _, field := range r.Fields {
		if isControl(field) {
			put(l.control, field, marc.Subfield{Value: field.Value})
			continue
		}
		put(l.fieldStart, field, marc.Subfield{})
		for _, subfield := range field.Subfields {
			put(l.subfield, field, subfield)
		}
		put(l.fieldEnd, field, marc.Subfield{})
	}
	out.WriteString(l.end)
	// The JSON templates put a comma after every item, and the last may have none.
	return strings.ReplaceAll(out.String(), ",]", "]")
}

func quote(text string) string {
	quoted, _ := json.Marshal(text) // a string always marshals
	return string(quoted)
}
