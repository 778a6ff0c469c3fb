package unimarc_test

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// nearMisses returns records of which each differs from another in one thing that changes its result.
func nearMisses() []*marc.Record {
	const (
		book     = "001 1 ¶ 181 #1 $ai4 ¶ 200 1# $aT"
		twoParts = "001 1 ¶ 245 10 $aT ¶ 300 ## $a1 videodisc ¶ 300 ## $a1 map"
	)
	var records []*marc.Record
	for _, fields := range []string{
		book,
		strings.TrimPrefix(book, "001 1 ¶ "),
		strings.TrimSuffix(book, " ¶ 200 1# $aT"),
		label("nj") + book,
		label("da") + book,
		book + " ¶ 203 ## $aImage",
		strings.Replace(book, "#1", "#0", 1) + " ¶ 203 ## $aImage",
		book + " ¶ 182 ## $an",
		book + " ¶ 182 ## $cn",
		book + " ¶ 182 ## $cc",
		book + " ¶ 215 ## $a1 vol.",
		book + " ¶ 215 ## $a2 vol.",
		book + " ¶ 215 ## $a1 microfiche",
		"001 1 ¶ 200 1# $aT ¶ 336 ## $aA note",
		"001 1 ¶ 200 1# $aT ¶ 336 ## $btxt$2rdacontent",
		label("nm") + "001 1 ¶ 200 1# $aT ¶ 215 ## $a1 vol.$e1 DVD",
		label("nm") + "001 1 ¶ 200 1# $aT ¶ 215 ## $a1 vol.$e1 carte",
		label("nx") + "001 1 ¶ 145 ## $ai",
		label("nx") + "001 1 ¶ 145 ## $ai ¶ 231 ## $aT",
		label("nx") + "001 1 ¶ 145 ## $ai ¶ 232 ## $aT",
		label("nx") + "001 1 ¶ 181 ## $6z01",
		"001 1 ¶ 040 ## $bfre ¶ 245 10 $aT ¶ 300 ## $a1 videodisc",
		"001 1 ¶ 040 ## $bger ¶ 245 10 $aT ¶ 300 ## $a1 videodisc",
		"001 1 ¶ 245 10 $aT ¶ 336 ## $2rdacontent",
		"001 1 ¶ 336 ## $2rdacontent",
		"001 1 ¶ 008 " + strings.Repeat("x", 40) + " ¶ 336 ## $2rdacontent",
		twoParts,
		twoParts + ` ¶ 650 ## $81\p$aCats`,
		twoParts + ` ¶ 650 ## $82\p$aCats`,
	} {
		records = append(records, sample.Record(strings.Split(fields, " ¶ ")...))
	}
	return records
}

// inBothOrders gives each near miss the chance to get the result of another.
func inBothOrders(test func(records []*marc.Record, options unimarc.Options)) {
	for _, options := range []unimarc.Options{{Notes: true}, {Infer: true}} {
		records := nearMisses()
		test(records, options)
		slices.Reverse(records)
		test(records, options)
	}
}

func TestAJobAgreesWithDescribeOnNearMisses(t *testing.T) {
	inBothOrders(func(records []*marc.Record, options unimarc.Options) {
		var got []unimarc.Description
		job := unimarc.Job[int]{Options: options}
		job.Append = func(out []byte, item *unimarc.Item[int]) []byte {
			d := *item.Description
			d.Findings = slices.Clone(d.Findings)
			for i := range d.Findings {
				d.Findings[i].ID = item.ID
			}
			item.Later = func() { got = append(got, d) }
			return out
		}
		reader := marc.NewReader(bytes.NewReader(sample.ISO2709(records...)))
		reader.Select = options.Selection()
		require.NoError(t, job.Run(t.Context(), reader))
		require.Len(t, got, len(records))
		for i, r := range records {
			assert.Equal(t, *unimarc.Describe(r, options), got[i], "%s", sample.Lines(r))
		}
	})
}

func TestFixAgreesWithChangesOnNearMisses(t *testing.T) {
	inBothOrders(func(records []*marc.Record, options unimarc.Options) {
		got := map[int][]unimarc.Change{}
		keep := func(f unimarc.Fixed) { got[f.Record.Record-1] = f.Changes }
		reader := marc.NewReader(bytes.NewReader(sample.ISO2709(records...)))
		_, err := unimarc.Fix(t.Context(), reader, io.Discard, unimarc.FixOptions{Describe: options, Changed: keep})
		require.NoError(t, err)
		require.NotEmpty(t, got)
		for i, r := range records {
			assert.Equal(t, unimarc.Changes(r, options, unimarc.StyleUNIMARC), got[i], "%s", sample.Lines(r))
		}
	})
}

func TestAGuesserAgreesWithGuessOnNearMisses(t *testing.T) {
	inBothOrders(func(records []*marc.Record, options unimarc.Options) {
		guesser := unimarc.NewGuesser(options)
		for _, r := range records {
			want, _ := unimarc.Guess(r, options)
			got, _ := guesser.Guess(r)
			assert.Equal(t, r.ID(), want.ID)
			assert.Equal(t, want.RDAContents, got.RDAContents, "%s", sample.Lines(r))
			assert.Equal(t, want.RDACarriers, got.RDACarriers, "%s", sample.Lines(r))
		}
	})
}

func TestARecordReadWithTooFewFieldsSharesNoResultWithAWholeOne(t *testing.T) {
	var raised []unimarc.Rule
	job := unimarc.Job[int]{Options: unimarc.Options{Infer: true}}
	job.Append = func(out []byte, _ *unimarc.Item[int]) []byte { return out }
	job.Report = func(f unimarc.Finding) { raised = append(raised, f.Rule) }
	worker := job.NewWorker()
	data := sample.ISO2709(record(label("nx") + "145 ## $ai"))
	for _, selection := range []marc.Selection{{}, unimarc.Selection()} {
		reader := marc.NewReader(bytes.NewReader(data))
		reader.Select = selection
		r, err := reader.Read()
		require.NoError(t, err)
		worker.Record(r)
	}
	require.NoError(t, worker.Flush())
	assert.Equal(t, []unimarc.Rule{unimarc.IncompleteSelection}, raised)
}
