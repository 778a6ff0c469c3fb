package archive

import (
	"archive/zip"
	"bytes"
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func zipped(t *testing.T, name string, content []byte) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	member, err := archive.Create(name)
	require.NoError(t, err)
	_, err = member.Write(content)
	require.NoError(t, err)
	require.NoError(t, archive.Close())
	return out.Bytes()
}

func TestArchivesNestThreeDeep(t *testing.T) {
	nested := zipped(t, "a.zip", zipped(t, "b.zip", zipped(t, "c.mrc", []byte("records"))))
	member, err := New(bytes.NewReader(nested)).Next()
	require.NoError(t, err)
	content, err := io.ReadAll(member)
	require.NoError(t, err)
	assert.Equal(t, "a.zip/b.zip/c.mrc records", member.Name+" "+string(content))

	_, err = New(bytes.NewReader(zipped(t, "more.zip", nested))).Next()
	assert.Error(t, err)
}

func TestOnlyAPipedZipIsLimited(t *testing.T) {
	defer func(usual int64) { maxSpool = usual }(maxSpool)
	data := zipped(t, "a.mrc", []byte("records"))
	maxSpool = int64(len(data)) - 1
	_, err := New(io.MultiReader(bytes.NewReader(data))).Next()
	require.Error(t, err)
	_, err = New(bytes.NewReader(data)).Next()
	assert.NoError(t, err)
}
