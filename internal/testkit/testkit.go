// Package testkit holds what the tests of several packages share.
//
// [Reference] and [Tool] find files and programs from outside the repository, and
// skip the test without them. [Parse] reads RDF into a [Graph] with other people's
// parsers. [Scripts] runs test scripts, and [Check] runs property tests repeatably.
package testkit

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// Reference returns a path in the folder of specifications, registries and real
// records that AREA0_REFERENCE names, or skips the test.
func Reference(t testing.TB, parts ...string) string {
	t.Helper()
	root := os.Getenv("AREA0_REFERENCE")
	if root == "" {
		t.Skip("AREA0_REFERENCE is not set")
	}
	return filepath.Join(append([]string{root}, parts...)...)
}

// Read returns the content of a file, decompressed if its name ends in .gz.
func Read(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(name)
	require.NoError(t, err)
	if strings.HasSuffix(name, ".gz") {
		unzipped, err := gzip.NewReader(bytes.NewReader(data))
		require.NoError(t, err)
		data, err = io.ReadAll(unzipped)
		require.NoError(t, err)
	}
	return data
}

// Table returns the rows of a reference TSV file, each by its column names.
func Table(t testing.TB, parts ...string) []map[string]string {
	t.Helper()
	content := string(Read(t, Reference(t, parts...)))
	lines := strings.Split(strings.TrimRight(content, "\n"), "\n")
	columns := strings.Split(lines[0], "\t")
	var rows []map[string]string
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range strings.Split(line, "\t") {
			row[columns[i]] = cell
		}
		rows = append(rows, row)
	}
	require.NotEmpty(t, rows)
	return rows
}

// Tool returns the path of the first of the programs that is installed. If
// none is, it skips the test, or fails it if AREA0_REQUIRE_TOOLS is set.
func Tool(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	if os.Getenv("AREA0_REQUIRE_TOOLS") != "" {
		t.Fatalf("%s is not installed", names[0])
	}
	t.Skipf("%s is not installed", names[0])
	return ""
}

// Pipe runs a Tool on an input, and returns its output. The tool must succeed.
func Pipe(t testing.TB, input []byte, name string, args ...string) []byte {
	t.Helper()
	var stderr bytes.Buffer
	command := exec.CommandContext(t.Context(), Tool(t, name), args...)
	command.Stdin = bytes.NewReader(input)
	command.Stderr = &stderr
	output, err := command.Output()
	require.NoError(t, err, "%s %v: %s", name, args, &stderr)
	return output
}

// File writes a temporary file and returns its path.
func File(t testing.TB, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, data, 0o600))
	return path
}
