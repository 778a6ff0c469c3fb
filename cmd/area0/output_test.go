//go:build linux

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
)

// manyRecords is more than a pipe holds.
func manyRecords() []byte {
	return []byte(strings.Repeat("001 1\n181 #1 $ai4\n182 #1 $an\n\n", 50_000))
}

func TestASignalLeavesTheOldFileAndNoOther(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		name := testkit.File(t, "out.ttl", []byte("old"))
		command := exec.CommandContext(t.Context(), "area0", "export", "-o", name)
		input, err := command.StdinPipe()
		require.NoError(t, err)
		require.NoError(t, command.Start())
		_, err = input.Write(manyRecords())
		require.NoError(t, err)
		files := func() []os.DirEntry {
			entries, err := os.ReadDir(filepath.Dir(name))
			require.NoError(t, err)
			return entries
		}
		require.Len(t, files(), 2, "the run is under way")

		require.NoError(t, command.Process.Signal(signal))
		require.Error(t, command.Wait())
		assert.Len(t, files(), 1)
		assert.Equal(t, "old", string(testkit.Read(t, name)))
	}
}

func TestDevicesAndPipes(t *testing.T) {
	dir := filepath.Dir(testkit.File(t, "many.txt", manyRecords()))
	for script, want := range map[string]string{
		"area0 display -q -o /dev/stdout many.txt | uniq":             "1\tText : unmediated\n",
		"(area0 display many.txt; echo $? >&2) | head -n1 >/dev/null": "0\n",
		"area0 display -o /dev/full many.txt || echo $?":              "area0: cannot write /dev/full: no space left on device\n2\n",
		"area0 display many.txt >/dev/full || echo $?":                "area0: cannot write standard output: no space left on device\n2\n",
		"area0 display many.txt >>many.txt || echo $?":                "area0: standard output is one of the input files; write to another file\n2\n",
	} {
		output, err := shell(t, dir, script)
		require.NoError(t, err, output)
		assert.Equal(t, want, output, script)
	}
}

func TestOutputIsCompressedByItsName(t *testing.T) {
	name := filepath.Join(t.TempDir(), "out.nt.gz")
	require.Zero(t, area0(t, nil, "export", "-o", name, catalogue).status)
	assert.Equal(t, area0(t, nil, "export", "--to", "ntriples", catalogue).stdout, string(testkit.Read(t, name)))
}

func TestProgressShowsOnlyOnATerminal(t *testing.T) {
	name := testkit.File(t, "in.mrc", sample.ISO2709(sample.NewCatalogue(1).Records(500)...))
	slow := fmt.Sprintf("(cat %s; sleep 1; cat %[1]s) | area0 export -o /dev/null", name)
	onTerminal := func(command string) string {
		return string(testkit.Pipe(t, nil, "script", "-qec", command, "/dev/null"))
	}
	assert.Regexp(t, `\d+ records/s`, onTerminal(slow))
	assert.NotContains(t, onTerminal(slow+" --quiet"), "records")
	assert.NotContains(t, onTerminal(slow+" 2>&1 | cat"), "records/s")
}

func TestBinaryDataNeverReachesATerminal(t *testing.T) {
	record := sample.Record("001 1", "182 ## $cn")
	onTerminal := func(data []byte) string {
		return string(testkit.Pipe(t, nil, "script", "-qec", "area0 fix "+testkit.File(t, "in", data)+"; echo status $?", "/dev/null"))
	}
	assert.Regexp(t, `^area0: .*garble the terminal.*\s+status 2`, onTerminal(sample.ISO2709(record)))
	assert.Regexp(t, `(?s)rdamedia.*status 0`, onTerminal(sample.XML(record)))
}
