package rdfexport_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

func TestOneCoreOrManyGiveTheSameBytes(t *testing.T) {
	usualCores := runtime.GOMAXPROCS(0)
	defer runtime.GOMAXPROCS(usualCores)
	varied := sample.NewCatalogue(2)
	varied.Varied = true
	records := slices.Concat(sample.NewCatalogue(1).Records(700), varied.Records(300))
	input := slices.Concat(sample.ISO2709(records...), []byte("00099 no record\x1d"), sample.ISO2709(records...))
	run := func(cores int, format rdfexport.Format) (out []byte, findings []unimarc.Finding) {
		runtime.GOMAXPROCS(cores)
		out, summary := export(t, input, rdfexport.Options{
			Format:   format,
			Base:     base,
			Profiles: allProfiles,
			Labels:   true,
			Report:   func(f unimarc.Finding) { findings = append(findings, f) },
		})
		require.Equal(t, 2001, summary.Records())
		require.NotEmpty(t, findings)
		return out, findings
	}
	for _, format := range formats {
		out, findings := run(1, format)
		manyOut, manyFindings := run(8, format)
		assert.True(t, bytes.Equal(out, manyOut), format)
		assert.Equal(t, findings, manyFindings)
	}
}

func TestTheSummaryAccountsForEveryRecord(t *testing.T) {
	input := append(catalogue(t), "\nthis is no field\n"...)
	_, summary := export(t, input, rdfexport.Options{Base: base})
	want := unimarc.Summary{Described: 11, NotCoded: 1, Deleted: 1, Unreadable: 1, Errors: 3, Warnings: 1}
	assert.Equal(t, want, summary)
}

// endless is a reader that repeats its data for ever.
type endless struct{ data, rest []byte }

func (e *endless) Read(p []byte) (int, error) {
	if len(e.rest) == 0 {
		e.rest = e.data
	}
	n := copy(p, e.rest)
	e.rest = e.rest[n:]
	return n, nil
}

func endlessReader() *marc.Reader {
	return marc.NewReader(&endless{data: sample.ISO2709(sample.NewCatalogue(1).Records(10)...)})
}

func TestCancelEndsAnEndlessExport(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	writer, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Progress: func(unimarc.Summary) { cancel() }})
	require.NoError(t, err)
	assert.ErrorIs(t, writer.Export(ctx, endlessReader()), context.Canceled)
}

func TestAFailedWriteEndsAnEndlessExport(t *testing.T) {
	full := errors.New("disk full")
	r, w := io.Pipe()
	r.CloseWithError(full)
	writer, err := rdfexport.NewWriter(w, rdfexport.Options{})
	require.NoError(t, err)
	assert.ErrorIs(t, writer.Export(t.Context(), endlessReader()), full)
}
