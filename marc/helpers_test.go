package marc_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// An outcome is all that a Reader gave.
type outcome struct {
	records    []*marc.Record
	unreadable []*marc.RecordError
	err        error
}

// drain reads to the end of the input, or to the first error that is final.
func drain(reader *marc.Reader) (o outcome) {
	for {
		record, err := reader.Read()
		failure, unreadable := errors.AsType[*marc.RecordError](err)
		switch {
		case unreadable:
			o.unreadable = append(o.unreadable, failure)
		case errors.Is(err, io.EOF):
			return o
		case err != nil:
			o.err = err
			return o
		default:
			o.records = append(o.records, record)
		}
	}
}

func read[T string | []byte](input T) outcome {
	return drain(marc.NewReader(bytes.NewReader([]byte(input))))
}

// typed returns each record as its fields on one line.
func typed(records ...*marc.Record) []string {
	var lines []string
	for _, record := range records {
		var fields []string
		for _, field := range record.Fields {
			fields = append(fields, field.String())
		}
		lines = append(lines, strings.Join(fields, " ¶ "))
	}
	return lines
}

func (o outcome) repairs() (all []string) {
	for _, record := range o.records {
		for _, repair := range record.Repairs {
			all = append(all, repair.English)
		}
	}
	return all
}

// requireClean checks that exactly these records were read, with no complaint.
func (o outcome) requireClean(t testing.TB, records ...*marc.Record) {
	t.Helper()
	require.NoError(t, o.err)
	require.Empty(t, o.unreadable)
	require.Empty(t, o.repairs())
	require.Equal(t, typed(records...), typed(o.records...))
}

func book(id string) *marc.Record {
	return sample.Record(
		"001 "+id,
		"181 #1 $6z01$ai4$bxxxe##",
		"182 #1 $6z01$an",
		"200 1# $aL'été à Orléans$fRécit "+id,
	)
}

func books() []*marc.Record { return []*marc.Record{book("one"), book("two"), book("three")} }

func iso(records ...*marc.Record) string { return string(sample.ISO2709(records...)) }

// overwrite replaces as many bytes of data as it puts in.
func overwrite(data string, at int, with string) string {
	return data[:at] + with + data[at+len(with):]
}

func gzipped(t testing.TB, data []byte) []byte {
	t.Helper()
	var out bytes.Buffer
	zipper := gzip.NewWriter(&out)
	_, err := zipper.Write(data)
	require.NoError(t, err)
	require.NoError(t, zipper.Close())
	return out.Bytes()
}

// chunks is a reader that gives at most size bytes at a time.
type chunks struct {
	io.Reader
	size int
}

func (c chunks) Read(p []byte) (int, error) { return c.Reader.Read(p[:min(len(p), c.size)]) }
