//go:build linux

package main

import (
	"bytes"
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
	tests := []struct{ script, want string }{
		{
			script: "area0 display -q -o /dev/stdout many.txt | uniq",
			want:   "1\tText : unmediated\n",
		},
		{
			script: "(area0 display many.txt; echo $? >&2) | head -n1 >/dev/null",
			want:   "0\n",
		},
		{
			script: "area0 display -o /dev/full many.txt || echo $?",
			want:   "area0: cannot write /dev/full: no space left on device\n2\n",
		},
		{
			script: "area0 display many.txt >/dev/full || echo $?",
			want:   "area0: cannot write standard output: no space left on device\n2\n",
		},
		{
			script: "area0 display many.txt >>many.txt || echo $?",
			want:   "area0: standard output is one of the input files; write to another file\n2\n",
		},
	}
	for _, test := range tests {
		output, err := shell(t, dir, test.script)
		require.NoError(t, err, output)
		assert.Equal(t, test.want, output, test.script)
	}
}

func TestOutputIsCompressedByItsName(t *testing.T) {
	name := filepath.Join(t.TempDir(), "out.nt.gz")
	require.Zero(t, area0(t, nil, "export", "-o", name, catalogue).status)
	assert.Equal(t, area0(t, nil, "export", "--to", "ntriples", catalogue).stdout, string(testkit.Read(t, name)))
}

// onTerminal runs a script with a terminal as its standard output and error, and returns what it shows.
func onTerminal(t *testing.T, script string) string {
	return string(testkit.Pipe(t, nil, "script", "-qec", script, "/dev/null"))
}

func TestProgressShowsOnlyOnATerminal(t *testing.T) {
	name := testkit.File(t, "in.mrc", sample.ISO2709(sample.NewCatalogue(1).Records(500)...))
	slow := fmt.Sprintf("(cat %s; sleep 1; cat %[1]s) | area0 export -o /dev/null", name)
	assert.Regexp(t, `\d+ records/s`, onTerminal(t, slow))
	assert.NotContains(t, onTerminal(t, slow+" --quiet"), "records")
	assert.NotContains(t, onTerminal(t, slow+" 2>&1 | cat"), "records/s")
}

func TestBinaryDataNeverReachesATerminal(t *testing.T) {
	record := sample.Record("001 1", "182 ## $cn")
	fix := func(data []byte) string {
		return onTerminal(t, "area0 fix "+testkit.File(t, "in", data)+"; echo status $?")
	}
	assert.Regexp(t, `^area0: .*garble the terminal.*\s+status 2`, fix(sample.ISO2709(record)))
	assert.Regexp(t, `(?s)rdamedia.*status 0`, fix(sample.XML(record)))
}

func TestTheReportIsWrittenEvenIfTheLinesAreNotRead(t *testing.T) {
	dir := filepath.Dir(testkit.File(t, "faulty.txt", faultyCatalogue(20_000)))
	output, err := shell(t, dir, "area0 check --html report.html faulty.txt | head -n1")
	require.NoError(t, err, output)
	assert.Contains(t, output, "20000 records")
	assert.FileExists(t, filepath.Join(dir, "report.html"))
}

func TestAReplacedFileKeepsItsPermissions(t *testing.T) {
	name := testkit.File(t, "out.ttl", []byte("old"))
	require.NoError(t, os.Chmod(name, 0o604))
	require.Zero(t, area0(t, nil, "export", "-o", name, catalogue).status)
	info, err := os.Stat(name)
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o604), info.Mode().Perm())
}

func TestTheOutputsOfFixAppearTogetherOrNotAtAll(t *testing.T) {
	records := bytes.Repeat(sample.ISO2709(sample.Record("001 1", "182 ## $cn")), 20_000)
	dir := filepath.Dir(testkit.File(t, "in.mrc", records))
	for script, want := range map[string]string{
		"area0 fix -q --log - -o out in.mrc | head -n1 >/dev/null; grep -c rdamedia out": "1\n",

		"area0 fix -q -o out --undo new --log /dev/full in.mrc 2>/dev/null || cat out; ls": "old\nin.mrc\nout\n",

		"(area0 fix -q --log out in.mrc 2>/dev/null || echo $? >&2) | head -c1 >/dev/null; cat out": "2\nold\n",

		"(area0 fix -q --undo - -o out in.mrc 2>/dev/null || echo $? >&2) | head -c1 >/dev/null; cat out": "2\nold\n",
	} {
		output, err := shell(t, dir, "echo old >out; "+script)
		require.NoError(t, err, output)
		assert.Equal(t, want, output, script)
	}
}

// A stray byte in a title shows only to a run that reads titles.
func TestADamagedTitleChangesNoDecision(t *testing.T) {
	records := sample.ISO2709(sample.Record("001 1", "182 ## $cn", "200 1# $aA\x1f\x1fB\xff\x1b"))
	plain := area0(t, records, "fix")
	assert.Contains(t, plain.stderr, "1 changed")
	assert.Equal(t, plain, area0(t, records, "fix", "--log", os.DevNull, "--review", filepath.Join(t.TempDir(), "left")))
	assert.Contains(t, area0(t, records, "fix", "--dry-run").stderr, "1 would change")
	assert.Equal(t, area0(t, records, "check"), area0(t, records, "check", "--html", os.DevNull))
}
