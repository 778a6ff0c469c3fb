package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

func TestReferenceFiles(t *testing.T) {
	expected, err := filepath.Glob(testkit.Reference(t, "cases", "files", "*.expected"))
	require.NoError(t, err)
	require.NotEmpty(t, expected)
	for _, name := range expected {
		got := area0(t, nil, "display", strings.TrimSuffix(name, ".expected"))
		assert.Equal(t, string(testkit.Read(t, name)), got.stdout, name)
		assert.Contains(t, got.stderr, "0 unreadable; 0 errors", name)
	}
}

func TestWildcards(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"a[1].mrc", "b.mrc", "c.xml"} {
		require.NoError(t, os.WriteFile(name, nil, 0o600))
	}
	expanded := expandWildcards([]string{"*.mrc", "a[1].*", "*.json", "-"})
	assert.Equal(t, []string{"a[1].mrc", "b.mrc", "a[1].mrc", "*.json", "-"}, expanded)
}
