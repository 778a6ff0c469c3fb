package main

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

var hostileTexts = []string{
	"=cmd|' /C calc'!A0", "@SUM(1)", "-1+1", "a;=1+1", `<script>document.title="run"</script><img src=x>`,
	"a\tb", "a\nb\r\nc", "a\x1b[2Jb\u009b\u202e", `a","b`, "a\u2028b\xff",
}

// hostileRecords have one text in both 001 and 203, and one finding each.
func hostileRecords() []byte {
	var records []*marc.Record
	for _, text := range hostileTexts {
		record := sample.Record("001 x", "203 ## $ax$caudio")
		record.Fields[0].Value = text
		record.Fields[1].Subfields[0].Value = text
		records = append(records, record)
	}
	return sample.ISO2709(records...)
}

func readCSV(t *testing.T, text string) (rows []map[string]string) {
	t.Helper()
	text, hasMark := strings.CutPrefix(text, "\ufeff")
	require.True(t, hasMark, "spreadsheets need a byte-order mark")
	table, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	require.NoError(t, err)
	for _, cells := range table[1:] {
		row := map[string]string{}
		for i, name := range table[0] {
			row[name] = cells[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func TestRecordTextStaysText(t *testing.T) {
	const controls = `[\x00-\x08\x0b\x0c\x0e-\x1f\x{7f}-\x{9f}\x{2028}\x{202e}]`
	for _, command := range []string{"display", "check"} {
		for _, format := range []string{"text", "csv", "jsonl"} {
			t.Run(command+" "+format, func(t *testing.T) {
				got := area0(t, hostileRecords(), command, "--format", format)
				assert.NotRegexp(t, controls, got.stdout+got.stderr)
				// In text, the table of counts follows a blank line.
				data, _, _ := strings.Cut(strings.TrimSpace(got.stdout), "\n\n")
				lines := strings.Split(data, "\n")
				if format == "csv" {
					lines = lines[1:]
					for _, row := range readCSV(t, got.stdout) {
						for _, cell := range row {
							assert.NotRegexp(t, `(^|;)[=+@-]`, cell)
						}
					}
				}
				assert.Len(t, lines, len(hostileTexts))
				for _, line := range lines {
					assert.Equal(t, format == "jsonl", json.Valid([]byte(line)))
					wantsTab := command == "display" && format == "text"
					assert.Equal(t, wantsTab, strings.Count(line, "\t") == 1, line)
				}
			})
		}
	}
	assert.NotRegexp(t, controls, area0(t, hostileRecords(), "explain").stdout)
}

func TestDisplayCarriesTheParts(t *testing.T) {
	braille := readCSV(t, area0(t, nil, "display", "--format", "csv", "--lang", "en,fr", catalogue).stdout)[2]
	assert.Subset(t, braille, map[string]string{
		"id": "braille-1", "area0_fr": "Texte (tactile) : sans médiation",
		"form_code": "i", "form_label_fr": "texte", "form_derived": "true",
		"rda_content_code": "tct", "rda_content_derived": "false",
		"carrier_label_en": "volume", "carrier_iri": "http://rdaregistry.info/termList/RDACarrierType/1049",
	})

	program := area0(t, []byte("182 ## $cc\n181 ## $af"), "display", "--format", "jsonl", "--lang", "fr")
	var parts map[string]json.RawMessage
	require.NoError(t, json.Unmarshal([]byte(program.stdout), &parts))
	assert.JSONEq(t, `{"fr": "Programme : électronique"}`, string(parts["area0"]))
	assert.JSONEq(t, `[{
		"list": "MediaType", "code": "b", "labels": {"fr": "électronique"},
		"iri": "http://iflastandards.info/ns/isbd/terms/mediatype/T1002",
		"origin": "derived", "derived": true
	}]`, string(parts["media"]))
}

func TestCheckKeepsCountsOutOfItsData(t *testing.T) {
	got := area0(t, nil, "check", "--format", "jsonl", catalogue)
	var first map[string]any
	require.NoError(t, json.NewDecoder(strings.NewReader(got.stdout)).Decode(&first))
	assert.Subset(t, first, map[string]any{
		"file": catalogue, "record": 7.0, "id": "film-1", "tag": "181", "subfield": "b", "position": 1.0,
		"value": "a2ea", "rule": "invalid-code", "severity": "error",
	})
	assert.Equal(t, 3, strings.Count(got.stdout, "\n"))
	assert.Regexp(t, `1 +error +media-mismatch`, got.stderr)
}

func faultyCatalogue(records int) []byte {
	var input []byte
	for i := range records {
		input = fmt.Appendf(input, "001 %d\n181 ## $ai$aq\n182 ## $an\n\n", i)
	}
	return input
}

func TestOnlyTheFirstErrorsArePrinted(t *testing.T) {
	got := area0(t, faultyCatalogue(30), "display")
	assert.Equal(t, 20, strings.Count(got.stderr, "invalid-code"))
	assert.Contains(t, got.stderr, "30 errors, 0 warnings (10 not shown")
	assert.Equal(t, 30, strings.Count(area0(t, faultyCatalogue(30), "display", "--strict").stderr, "invalid-code"))
}
