package unimarc_test

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// An outcome is all that a job produces.
type outcome struct {
	out      string
	findings []unimarc.Finding
	summary  unimarc.Summary
}

// run takes the records through a job, and counts the calls of Prepare.
func run(t *testing.T, records []*marc.Record, noCache bool) (result outcome, prepared int) {
	t.Helper()
	var out bytes.Buffer
	var calls atomic.Int64
	job := unimarc.Job[string]{
		Options: unimarc.Options{Notes: true},
		Output:  &out,
		NoCache: noCache,
		Prepare: func(d *unimarc.Description) string {
			calls.Add(1)
			return fmt.Sprintf("%v", *d)
		},
		Append: func(out []byte, item *unimarc.Item[string]) []byte {
			return fmt.Appendln(out, item.ID, item.Prepared)
		},
		Report: func(finding unimarc.Finding) { result.findings = append(result.findings, finding) },
	}
	require.NoError(t, job.Run(t.Context(), marc.NewReader(bytes.NewReader(sample.ISO2709(records...)))))
	result.out = out.String()
	result.summary = job.Summary
	return result, int(calls.Load())
}

func TestTheCacheChangesNothing(t *testing.T) {
	// Each of these differs from another by one thing that a key might leave out.
	alike := []*marc.Record{
		sample.Record("001 a", "181 #0 $ai4", "203 ## $aImage"),
		sample.Record("001 b", "181 #1 $ai4", "203 ## $aImage"),
		sample.Record("181 #1 $ai4", "203 ## $aImage"),
		sample.Record("001 repaired", "181 #1 $ai4", "203 ## $aImage", "300 ## "),
		sample.Record("001 repaired too", "181 #1 $ai4", "203 ## $aImage", "301 ## "),
		sample.Record("001 c", "181 #1 $ai$b4", "203 ## $aImage"),
		sample.Record("001 d", "181 #1 $ai4", "203 ## $aImage", "245 ## $aT"),
		sample.Record("LDR 00000njm0 2200000   450 ", "001 e", "181 #1 $ai4", "203 ## $aImage"),
		sample.Record("LDR 00000dam0 2200000   450 ", "001 f", "181 #1 $ai4", "203 ## $aImage"),
		sample.Record("LDR 00000nx  f2200000   450 ", "001 g", "145 ## $ai"),
		sample.Record("LDR 00000nx  f2200000   450 ", "001 h", "145 ## $ai", "231 ## $aT"),
		sample.Record("LDR 00000nx  f2200000   450 ", "001 i", "145 ## $ai", "232 ## $aT"),
	}
	varied := sample.NewCatalogue(2)
	varied.Varied = true
	records := slices.Concat(alike, sample.NewCatalogue(1).Records(1500), varied.Records(1500), alike)
	cached, preparedWithCache := run(t, records, false)
	uncached, preparedWithout := run(t, records, true)
	assert.Equal(t, uncached, cached)
	assert.Equal(t, len(records), preparedWithout)
	assert.Less(t, preparedWithCache, preparedWithout*3/4)
}

func TestAnExtraFindingCountsAsAWarning(t *testing.T) {
	job := unimarc.Job[int]{Output: io.Discard, Append: func(out []byte, item *unimarc.Item[int]) []byte {
		item.Extra = &unimarc.Finding{Rule: unimarc.MissingIdentifier}
		return out
	}}
	worker := job.NewWorker()
	worker.Record(record("181 #1 $ai ¶ 182 #1 $an"))
	require.NoError(t, worker.Flush())
	assert.Equal(t, 1, job.Summary.Warnings)
}

// Only the rules for a kit read its 215 $e.
func TestKitsThatDifferInOnePartShareNoResult(t *testing.T) {
	var input []byte
	for _, part := range []string{"1 DVD", "1 carte"} {
		kit := sample.Record("LDR 00000nmm0 2200000   450 ", "001 1", "200 1# $aT", "215 ## $a1 vol.$e"+part)
		input = append(input, sample.ISO2709(kit)...)
	}
	var out strings.Builder
	job := unimarc.Job[struct{}]{Options: unimarc.Options{Infer: true}, Output: &out}
	job.Append = func(out []byte, item *unimarc.Item[struct{}]) []byte {
		return fmt.Appendln(out, item.Description.Area0("en"))
	}
	require.NoError(t, job.Run(t.Context(), marc.NewReader(bytes.NewReader(input))))
	displays := strings.Split(out.String(), "\n")
	assert.Contains(t, displays[0], "video")
	assert.NotContains(t, displays[1], "video")
}

func TestAStreamIsWrittenInItsPlace(t *testing.T) {
	var out strings.Builder
	job := unimarc.Job[struct{}]{Output: &out}
	job.Append = func(out []byte, item *unimarc.Item[struct{}]) []byte {
		if id := item.ID; id != "b" {
			item.Stream = func(w io.Writer) error {
				if id == "fails" {
					return io.ErrClosedPipe
				}
				_, err := io.WriteString(w, strings.ToUpper(id))
				return err
			}
		}
		return append(out, item.ID...)
	}
	worker := job.NewWorker()
	for _, id := range []string{"a", "b", "c", "b"} {
		worker.Record(sample.Record("001 " + id))
	}
	require.NoError(t, worker.Flush())
	assert.Equal(t, "aAbcCb", out.String())

	worker.Record(sample.Record("001 fails"))
	assert.ErrorIs(t, worker.Flush(), io.ErrClosedPipe)
}
