package rdfexport_test

import (
	"bytes"
	"io"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

// BenchmarkExport exports made-up records in each format, and also the file that $FILE names.
func BenchmarkExport(b *testing.B) {
	const records = 10_000
	varied := sample.NewCatalogue(1)
	varied.Varied = true
	inputs := map[string][]byte{"varied": sample.ISO2709(varied.Records(records)...)}
	for format, encode := range sample.Encoders {
		inputs[format.String()] = encode(sample.NewCatalogue(1).Records(records)...)
	}
	if name := os.Getenv("FILE"); name != "" {
		var err error
		inputs["file"], err = os.ReadFile(name)
		require.NoError(b, err)
	}
	options := rdfexport.Options{Format: rdfexport.NTriples, Base: base}
	for name, input := range inputs {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(input)))
			b.ReportAllocs()
			for b.Loop() {
				writer, err := rdfexport.NewWriter(io.Discard, options)
				require.NoError(b, err)
				require.NoError(b, writer.Export(b.Context(), marc.NewReader(bytes.NewReader(input))))
			}
		})
	}
}
