package survey

import (
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

// A row is a line of CSV or JSON. All four parts of the survey are rows of one table, and each fills some of its
// columns. The names in it are for programs, and are not translated.
type row struct {
	kind    string
	texts   map[string]string
	numbers map[string]int
	samples []string
}

// middleColumns come between kind and samples, which every row has.
var middleColumns = []string{
	"records", "content", "media", "carrier", "evidence", "extent",
	"element", "agree", "differ", "silent", "inferred", "recorded",
}

var elementKeys = [elementCount]string{content: "content", media: "media", carrier: "carrier"}

func (s *Survey) rows() []row {
	var rows []row
	add := func(kind string, records int, samples []string, texts map[string]string) {
		numbers := map[string]int{"records": records}
		rows = append(rows, row{kind: kind, texts: texts, numbers: numbers, samples: samples})
	}
	for _, group := range s.inferences.Sorted() {
		add("inferred", group.Count, group.Samples, map[string]string{
			"content":  group.Key.codes[content],
			"media":    group.Key.codes[media],
			"carrier":  group.Key.codes[carrier],
			"evidence": group.Key.evidence,
		})
	}
	if s.inferences.Forgotten > 0 {
		add("inferred-rare", s.inferences.Forgotten, nil, nil)
	}
	for _, group := range s.extents.Sorted() {
		add("unknown-extent", group.Count, group.Samples, map[string]string{"extent": group.Key})
	}
	for element, counts := range s.agreements {
		rows = append(rows, row{
			kind:  "agreement",
			texts: map[string]string{"element": elementKeys[element]},
			numbers: map[string]int{
				"records": counts.total(),
				"agree":   counts.agree,
				"differ":  counts.differ,
				"silent":  counts.silent,
			},
		})
	}
	for _, group := range s.disputes.Sorted() {
		add("disagreement", group.Count, group.Samples, map[string]string{
			"element":  elementKeys[group.Key.element],
			"inferred": group.Key.inferred,
			"recorded": group.Key.recorded,
			"evidence": group.Key.evidence,
		})
	}
	return rows
}

func (s *Survey) appendCSV(out []byte) []byte {
	header := append([]string{"kind"}, middleColumns...)
	header = append(header, "samples")
	out = append(out, text.CSVHeader(header...)...)
	for _, row := range s.rows() {
		out = text.AppendCSVRow(out, row.cells()...)
	}
	return out
}

func (r row) cells() []string {
	cells := []string{r.kind}
	for _, column := range middleColumns {
		if number, ok := r.numbers[column]; ok {
			cells = append(cells, strconv.Itoa(number))
		} else {
			cells = append(cells, r.texts[column])
		}
	}
	return append(cells, strings.Join(r.samples, "|"))
}

func (s *Survey) appendJSON(out []byte) []byte {
	for _, row := range s.rows() {
		out = row.appendJSON(out)
	}
	return out
}

// appendJSON appends a line with only the columns that the row fills.
func (r row) appendJSON(out []byte) []byte {
	out = append(out, `{"kind":`...)
	out = text.AppendJSON(out, r.kind)
	for _, column := range middleColumns {
		key := `,"` + column + `":`
		if value, ok := r.texts[column]; ok {
			out = append(out, key...)
			out = text.AppendJSON(out, value)
		} else if number, ok := r.numbers[column]; ok {
			out = append(out, key+strconv.Itoa(number)...)
		}
	}
	out = append(out, `,"samples":[`...)
	for i, sample := range r.samples {
		if i > 0 {
			out = append(out, ',')
		}
		out = text.AppendJSON(out, sample)
	}
	return append(out, "]}\n"...)
}
