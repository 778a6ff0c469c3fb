package rdfexport_test

import (
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

func TestAPanicInAddReachesTheCallersGoroutine(t *testing.T) {
	add := func(*marc.Record) []rdfexport.Triple { panic("no title") }
	writer, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Add: add})
	require.NoError(t, err)
	defer func() {
		panicked, ok := recover().(*marc.PanicError)
		require.True(t, ok)
		assert.Equal(t, "no title", panicked.Value)
	}()
	_ = writer.Export(t.Context(), endlessReader())
}
