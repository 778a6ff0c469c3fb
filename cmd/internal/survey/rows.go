package survey

import (
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/text"
)

// A row is a line of CSV or JSON, by column. All the parts of the survey are rows of one table, and each fills some
// of its columns. The names in it are for programs, and are not translated.
type row map[string]cell

// A cell is one value, in both formats.
type cell struct{ csv, json string }

func words(s string) cell { return cell{csv: s, json: string(text.AppendJSON(nil, s))} }
func number(n int) cell   { return cell{csv: strconv.Itoa(n), json: strconv.Itoa(n)} }
func truth(b bool) cell   { return cell{csv: strconv.FormatBool(b), json: strconv.FormatBool(b)} }

func list(items []string) cell {
	quoted := collect.Map(items, func(item string) string { return words(item).json })
	return cell{csv: strings.Join(items, "|"), json: "[" + strings.Join(quoted, ",") + "]"}
}

// Programs rely on this order, so a new column goes last.
var columns = []string{
	"kind", "records", "content", "media", "carrier", "evidence", "extent",
	"element", "agree", "differ", "silent", "inferred", "recorded", "samples",
	"confirmed", "unconfirmed_elements", "confirmed_agree", "confirmed_differ", "conflict",
}

var elementKeys = [elementCount]string{content: "content", media: "media", carrier: "carrier"}

func (s *Survey) rows() []row {
	var rows []row
	add := func(kind string, records int, samples []string, r row) {
		r["kind"] = words(kind)
		r["records"] = number(records)
		r["samples"] = list(samples)
		rows = append(rows, r)
	}
	for _, group := range s.conflicts.Sorted() {
		add("conflict", group.Count, group.Samples, row{"conflict": words(group.Key)})
	}
	for _, group := range slices.Concat(s.inferencesThatAre(false), s.inferencesThatAre(true)) {
		add("inferred", group.Count, group.Samples, group.Key.row())
	}
	if s.inferences.Forgotten > 0 {
		add("inferred-rare", s.inferences.Forgotten, nil, row{})
	}
	for _, group := range s.extents.Sorted() {
		add("unknown-extent", group.Count, group.Samples, row{"extent": words(group.Key)})
	}
	for element, counts := range s.agreements {
		add("agreement", counts.total(), nil, row{
			"element":          words(elementKeys[element]),
			"agree":            number(counts.confirmed.agree + counts.unconfirmed.agree),
			"differ":           number(counts.confirmed.differ + counts.unconfirmed.differ),
			"silent":           number(counts.silent),
			"confirmed_agree":  number(counts.confirmed.agree),
			"confirmed_differ": number(counts.confirmed.differ),
		})
	}
	for _, group := range s.disputes.Sorted() {
		add("disagreement", group.Count, group.Samples, row{
			"element":   words(elementKeys[group.Key.element]),
			"inferred":  words(group.Key.inferred),
			"recorded":  words(group.Key.recorded),
			"evidence":  words(group.Key.evidence),
			"confirmed": truth(group.Key.confirmed),
		})
	}
	return rows
}

func (i inference) row() row {
	r := row{"evidence": words(i.evidence), "confirmed": truth(i.isConfirmed())}
	var unconfirmed []string
	for element, key := range elementKeys {
		r[key] = words(i.codes[element])
		if i.unconfirmed[element] {
			unconfirmed = append(unconfirmed, key)
		}
	}
	r["unconfirmed_elements"] = list(unconfirmed)
	return r
}

func (s *Survey) appendCSV(out []byte) []byte {
	out = append(out, text.CSVHeader(columns...)...)
	for _, r := range s.rows() {
		cells := collect.Map(columns, func(column string) string { return r[column].csv })
		out = text.AppendCSVRow(out, cells...)
	}
	return out
}

// appendJSON appends lines with only the columns that each row fills.
func (s *Survey) appendJSON(out []byte) []byte {
	for _, r := range s.rows() {
		var members []string
		for _, column := range columns {
			if value, ok := r[column]; ok {
				members = append(members, `"`+column+`":`+value.json)
			}
		}
		out = append(out, "{"+strings.Join(members, ",")+"}\n"...)
	}
	return out
}
