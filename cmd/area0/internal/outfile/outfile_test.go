package outfile

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

func write(t *testing.T, name string) *File {
	file, err := Create(name, nil)
	require.NoError(t, err)
	_, err = io.WriteString(file, "new")
	require.NoError(t, err)
	return file
}

func TestAFileIsReplacedWholeOrNotAtAll(t *testing.T) {
	name := testkit.File(t, "out", []byte("old"))
	write(t, name).Discard()
	file := write(t, name)
	assert.Equal(t, "old", string(testkit.Read(t, name)))
	require.NoError(t, file.Commit())
	assert.Equal(t, "new", string(testkit.Read(t, name)))
	entries, err := os.ReadDir(filepath.Dir(name))
	require.NoError(t, err)
	assert.Len(t, entries, 1)
}

func TestAnInputIsKnownUnderAnotherName(t *testing.T) {
	name := testkit.File(t, "in", nil)
	if err := os.Symlink(name, name+".link"); err != nil {
		t.Skip(err)
	}
	_, err := Create(name+".link", []string{name})
	require.ErrorContains(t, err, "one of the input files")
	assert.True(t, Same(name, name+".link"))
	assert.False(t, Same(name, name+".other"))
}

func TestCompression(t *testing.T) {
	for extension, tool := range map[string]string{".gz": "gzip", ".xz": "xz", ".ZST": "zstd"} {
		name := filepath.Join(t.TempDir(), "out"+extension)
		require.NoError(t, write(t, name).Commit())
		stored, err := os.ReadFile(name)
		require.NoError(t, err)
		assert.Equal(t, "new", string(testkit.Pipe(t, stored, tool, "-dc")))
		assert.Equal(t, "out", filepath.Base(Uncompressed(name)))
	}
}

func TestIfOneFileCannotBePutInPlaceNoneIs(t *testing.T) {
	replaced := testkit.File(t, "replaced", []byte("old"))
	folder := filepath.Dir(replaced)
	blocked := filepath.Join(folder, "blocked")
	files := []*File{write(t, replaced), write(t, filepath.Join(folder, "created")), write(t, blocked)}
	require.NoError(t, os.MkdirAll(filepath.Join(blocked, "in the way"), 0o777))

	require.ErrorContains(t, Commit(files...), "blocked")
	assert.Equal(t, "old", string(testkit.Read(t, replaced)))
	entries, err := os.ReadDir(folder)
	require.NoError(t, err)
	assert.Len(t, entries, 2)
}

func TestNoBackupIsLeftBehind(t *testing.T) {
	replaced := testkit.File(t, "replaced", []byte("old"))
	folder := filepath.Dir(replaced)
	require.NoError(t, Commit(write(t, replaced), write(t, filepath.Join(folder, "created"))))
	assert.Equal(t, "new", string(testkit.Read(t, replaced)))
	entries, err := os.ReadDir(folder)
	require.NoError(t, err)
	assert.Len(t, entries, 2)
}

// This is what a.xml and A.xml come to where the file system ignores case.
func TestTwoOutputsCannotBeOneFile(t *testing.T) {
	name := filepath.Join(t.TempDir(), "a.xml")
	first, err := Create(name, nil)
	require.NoError(t, err)
	defer first.Discard()
	_, err = Create(name, nil)
	require.ErrorContains(t, err, "the same file as another output")

	long, err := Create(name+strings.Repeat("x", 245), nil)
	require.NoError(t, err)
	assert.NoError(t, long.Commit())
}
