package main

import (
	"bytes"
	"io"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
)

// BenchmarkWorstRecord exports 1,975 contents on nine media types each, which makes 18,000 nodes.
func BenchmarkWorstRecord(b *testing.B) {
	fields := []string{"001 1", "181 #1 $2rdacontent" + strings.Repeat("$ctdm", 1975)}
	for _, media := range "abcdefgmn" {
		fields = append(fields, "182 #1 $a"+string(media))
	}
	input := sample.ISO2709(sample.Record(fields...))
	for _, syntax := range []string{"turtle", "ntriples", "nquads", "jsonld", "rdfxml", "sparql"} {
		export := func() *exec.Cmd {
			command := exec.CommandContext(b.Context(), "area0", "export", "--to", syntax,
				"--base", "https://example.org/record/", "--profile", "isbd,rda,statements")
			command.Stdin = bytes.NewReader(input)
			return command
		}
		b.Run(syntax, func(b *testing.B) {
			output, err := export().Output()
			require.NoError(b, err)
			for b.Loop() {
				megabytes := peakNearEnd(b, export(), len(output))
				assert.Less(b, megabytes, 100.0)
				b.ReportMetric(megabytes, "peak-MB")
			}
		})
	}
}

// peakNearEnd measures a command while it waits to write the last of its output.
func peakNearEnd(b *testing.B, command *exec.Cmd, outputSize int) float64 {
	const moreThanAPipeHolds = 256 << 10
	output, err := command.StdoutPipe()
	require.NoError(b, err)
	require.NoError(b, command.Start())
	_, err = io.CopyN(io.Discard, output, int64(outputSize-moreThanAPipeHolds))
	require.NoError(b, err)
	megabytes := peakMemory(b, command.Process)
	_, err = io.Copy(io.Discard, output)
	require.NoError(b, err)
	require.NoError(b, command.Wait())
	return megabytes
}
