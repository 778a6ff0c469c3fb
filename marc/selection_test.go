package marc_test

import (
	"bytes"
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// damaged returns three books in a format, with a few bytes changed, added or lost.
func damaged(random *rand.Rand, format marc.Format) []byte {
	const strays = "\x1e\x1f\x00\xe9\xc2<>/&\"\\{}$ \nx09"
	records := books()
	for _, record := range records {
		more := sample.Record("203 ## $aTexte$csans médiation", "856 4# $uhttp://a")
		record.Fields = append(record.Fields, more.Fields...)
	}
	data := sample.Encoders[format](records...)
	for range 1 + random.IntN(3) {
		at := random.IntN(len(data))
		stray := strays[random.IntN(len(strays))]
		switch random.IntN(4) {
		case 0:
			data = slices.Insert(data, at, stray)
		case 1:
			data = slices.Delete(data, at, min(at+1+random.IntN(12), len(data)))
		default:
			data[at] = stray
		}
	}
	return data
}

func readSelected(data []byte, selection marc.Selection) outcome {
	reader := marc.NewReader(bytes.NewReader(data))
	reader.Select = selection
	return drain(reader)
}

func TestShownFieldsChangeNothingElse(t *testing.T) {
	plain := marc.Selection{Tags: []string{"001", "181", "203", "200$f"}}
	showing := marc.Selection{Tags: plain.Tags, Shown: []string{"200$a", "856"}}
	random := rand.New(rand.NewPCG(1, 1))
	for format := marc.ISO2709; format <= marc.Lines; format++ {
		for range 600 {
			data := damaged(random, format)
			got := readSelected(data, showing)
			for _, record := range got.records {
				hideShown(record)
			}
			want := readSelected(data, plain)
			require.Equal(t, asJSON(t, want.records), asJSON(t, got.records), "%q", data)
			require.Equal(t, typed(want.records...), typed(got.records...), "%q", data)
			require.Equal(t, want.unreadable, got.unreadable, "%q", data)
			require.Equal(t, want.err, got.err, "%q", data)
		}
	}
}

// asJSON gives what is exported, which leaves out a record's Selection.
func asJSON(t *testing.T, records []*marc.Record) string {
	text, err := json.Marshal(records)
	require.NoError(t, err)
	return string(text)
}

// hideShown removes 200 $a and 856.
func hideShown(record *marc.Record) {
	var fields []marc.Field
	for _, field := range record.Fields {
		var subfields []marc.Subfield
		for _, subfield := range field.Subfields {
			if field.Tag != "200" || subfield.Code != 'a' {
				subfields = append(subfields, subfield)
			}
		}
		field.Subfields = subfields
		if field.Tag != "856" {
			fields = append(fields, field)
		}
	}
	record.Fields = fields
}

// withStrayText returns a book whose 200 has a letter before its first subfield.
func withStrayText(format marc.Format, media string) []byte {
	if format == marc.XML {
		record := sample.XML(sample.Record("001 7", media, "200 1# $aTitle"))
		return bytes.Replace(record, []byte(`ind1="1" ind2=" ">`), []byte(`ind1="1" ind2=" ">x`), 1)
	}
	record := iso(sample.Record("001 7", media, "200 1# $axTitle"))
	return []byte(strings.Replace(record, "\x1fax", "x\x1fa", 1))
}

func TestADamagedTitleIsShownWithoutComplaint(t *testing.T) {
	for _, format := range []marc.Format{marc.ISO2709, marc.XML} {
		data := withStrayText(format, "182 #1 $an")
		shown := readSelected(data, marc.Selection{Tags: []string{"001"}, Shown: []string{"200$a"}})
		shown.requireClean(t, sample.Record("001 7", "200 1# $aTitle"))
		assert.Len(t, readSelected(data, marc.Selection{Tags: []string{"200$a"}}).repairs(), 1)
	}
}

// rewriteSelected replaces the 182 of each record, and returns the output.
func rewriteSelected(data []byte, selection marc.Selection) string {
	reader := marc.NewReader(bytes.NewReader(data))
	reader.Select = selection
	edits := []marc.Edit{{Old: fieldOf("182 #1 $an"), Occurrence: 1, New: fieldOf("182 #1 $ab")}}
	return rewrite(reader, false, func(*marc.Record) []marc.Edit { return edits }).output
}

func TestStrayTextStopsOnlyAnEditOfItsOwnField(t *testing.T) {
	for _, format := range []marc.Format{marc.ISO2709, marc.XML} {
		data := withStrayText(format, "182 #1 $an")
		assert.Equal(t, string(withStrayText(format, "182 #1 $ab")), rewriteSelected(data, marc.Selection{}))

		reader := marc.NewReader(bytes.NewReader(data))
		reader.Select.Tags = []string{"001"}
		got := rewrite(reader, false, adding("200 1# $aOther"))
		assert.Equal(t, string(data), got.output)
		require.Len(t, got.refusals, 1)
		assert.ErrorContains(t, got.refusals[0], "text outside any subfield")
	}
}

func TestARewriteDoesNotDependOnTheSelection(t *testing.T) {
	edits := []marc.Edit{{New: fieldOf("183 ## $aé")}, {Old: fieldOf("182 #1 $6z01$an"), Occurrence: 1}}
	random := rand.New(rand.NewPCG(2, 2))
	for _, format := range []marc.Format{marc.ISO2709, marc.XML} {
		for range 600 {
			data := damaged(random, format)
			var outputs []string
			for _, selection := range []marc.Selection{
				{},
				{Tags: []string{"001"}},
				{Tags: []string{"182", "183"}},
				{Tags: []string{"182", "183", "200$a"}, Shown: []string{"856"}},
			} {
				reader := marc.NewReader(bytes.NewReader(data))
				reader.Select = selection
				got := rewrite(reader, false, func(*marc.Record) []marc.Edit { return edits })
				outputs = append(outputs, got.output)
			}
			require.Len(t, slices.Compact(outputs), 1, "%q", data)
		}
	}
}
