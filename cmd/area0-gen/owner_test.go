package main

import (
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/testkit"
)

var inputs = map[string]string{
	"go.mod":      "module example.org/lists",
	"book.yaml":   "{name: Book, terms: [{code: a, name: Atlas, related: {Size: l}, equivalents: {Motion: b}}]}",
	"disc.yaml":   "{name: Disc, terms: [{code: a, name: Album, related: {Size: l}}]}",
	"common.yaml": "{name: Size, terms: [{code: l, labels: {en: large}}]}",
	"it.yaml":     "{extends: Size, terms: [{code: l, labels: {it: grande}}]}",
	"de.yaml":     "{extends: Size, terms: [{code: l, labels: {de: groß}}]}",
	"motion.yaml": "{name: Motion, terms: [{code: s, name: Slow}]}",
	"still.yaml":  "{extends: Motion, terms: [{code: b, labels: {fr: immobile}}]}",
}

// enterPackage moves the test to a new folder that has the inputs.
func enterPackage(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range inputs {
		require.NoError(t, os.WriteFile(name, []byte(text), 0o600))
	}
}

func generateWith(args string) (status int, stderr string) {
	var said strings.Builder
	status = execute(strings.Fields("-package lists "+args), io.Discard, &said)
	return status, said.String()
}

func TestARunNeverChangesWhatAnotherNeeds(t *testing.T) {
	// Each run with the labels and constants that it must keep.
	needs := map[string][]string{
		"book.yaml common.yaml":         {"BookAtlas", "SizeLarge", "MotionStill"},
		"book.yaml common.yaml it.yaml": {"BookAtlas", "grande", "fissa"},
		"disc.yaml common.yaml":         {"DiscAlbum", "SizeLarge"},
		"common.yaml":                   {"SizeLarge"},
		"common.yaml de.yaml":           {"groß"},
		"motion.yaml":                   {"MotionSlow"},
		"still.yaml":                    {"immobile"},
		"-builtin Motion":               {"MotionStill"},
	}
	enterPackage(t)
	source := func() string {
		files, err := readGenerated(".")
		require.NoError(t, err)
		var all []byte
		for _, name := range slices.Sorted(maps.Keys(files)) {
			all = append(all, files[name]...)
		}
		return string(all)
	}
	testkit.CheckFew(t, 15, func(t *rapid.T) {
		generated, _ := filepath.Glob("*_gen.go")
		for _, name := range generated {
			require.NoError(t, os.Remove(name))
		}
		var needed []string
		anyRun := rapid.SampledFrom(slices.Sorted(maps.Keys(needs)))
		for _, args := range rapid.SliceOfN(anyRun, 2, 3).Draw(t, "runs") {
			before := source()
			if status, stderr := generateWith(args); status == 0 {
				needed = append(needed, needs[args]...)
			} else {
				require.Equal(t, 1, status, stderr)
				require.Equal(t, 2, strings.Count(stderr, `"area0-gen `), "it names both runs: %s", stderr)
				require.True(t, before == source(), "it wrote nothing")
			}
			after := source()
			for _, word := range needed {
				require.True(t, strings.Contains(after, word), "%s is lost after %s", word, args)
			}
		}
	})
}

func TestALicenceAndWindowsLineEndsDisownNothing(t *testing.T) {
	enterPackage(t)
	const licence = "// Copyright the library.\n\n"
	status, _ := generateWith("common.yaml")
	require.Zero(t, status)
	licensed := licence + string(testkit.Read(t, "size_gen.go"))
	checkedOut := strings.ReplaceAll(licensed, "\n", "\r\n")
	require.NoError(t, os.WriteFile("size_gen.go", []byte(checkedOut), 0o600))
	status, stderr := generateWith("-check common.yaml")
	assert.Zero(t, status, stderr)

	status, stderr = generateWith("common.yaml it.yaml")
	assert.Zero(t, status, stderr)
	assert.Regexp(t, `(?s)^`+licence+gen.Header+`.*grande`, string(testkit.Read(t, "size_gen.go")))
}

func TestFilesOfTheFirstReleaseAreStillKnown(t *testing.T) {
	enterPackage(t)
	released := func(name, stamp string) {
		require.NoError(t, os.WriteFile(name, []byte(gen.Header+"\n"+stamp+"\n\npackage lists\n"), 0o600))
	}
	released("size_gen.go", `// Made by: {"files":["common.yaml","it.yaml"]}`)
	released("old_gen.go", `// Made by: {"files":["common.yaml","it.yaml"]}`)
	status, stderr := generateWith("common.yaml de.yaml")
	assert.Equal(t, 1, status, stderr)
	status, stderr = generateWith("common.yaml it.yaml")
	assert.Zero(t, status)
	assert.Contains(t, stderr, "removed old_gen.go")
}
