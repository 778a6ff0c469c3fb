package marc_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// A collector is a Worker that puts what it sees into a shared list.
type collector struct {
	batch   []string
	all     *[]string
	onFlush func() error // optional
}

func (c *collector) Record(r *marc.Record)          { c.batch = append(c.batch, typed(r)...) }
func (c *collector) Unreadable(e *marc.RecordError) { c.batch = append(c.batch, e.Error()) }

func (c *collector) Flush() error {
	*c.all = append(*c.all, c.batch...)
	c.batch = nil
	if c.onFlush == nil {
		return nil
	}
	return c.onFlush()
}

func TestProcessKeepsTheOrder(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(8))
	records := sample.NewCatalogue(2).Records(1200)
	for format, encode := range sample.Encoders {
		reader := marc.NewReader(bytes.NewReader(encode(records...)))
		first, err := reader.Read()
		require.NoError(t, err)
		all := typed(first)
		require.NoError(t, reader.Process(t.Context(), func() marc.Worker { return &collector{all: &all} }))
		assert.True(t, slices.Equal(typed(records...), all), format)
	}
}

func TestProcessStopsWhenCancelledWhileTheInputBlocks(t *testing.T) {
	data := sample.ISO2709(sample.NewCatalogue(2).Records(20)...)
	blocked, writer := io.Pipe()
	defer func() { assert.NoError(t, writer.Close()) }()
	ctx, cancel := context.WithCancel(t.Context())
	newWorker := func() marc.Worker {
		return &collector{all: new([]string), onFlush: func() error {
			go cancel()
			return nil
		}}
	}
	err := marc.NewReader(io.MultiReader(bytes.NewReader(data), blocked)).Process(ctx, newWorker)
	assert.ErrorIs(t, err, context.Canceled)
}

func TestProcessStopsWhenAFlushFails(t *testing.T) {
	data := sample.ISO2709(sample.NewCatalogue(2).Records(20)...)
	full := errors.New("the disk is full")
	flushes := 0
	fail := func() error {
		flushes++
		return full
	}
	reader := marc.NewReader(bytes.NewReader(bytes.Repeat(data, 100)))
	err := reader.Process(t.Context(), func() marc.Worker { return &collector{all: new([]string), onFlush: fail} })
	assert.ErrorIs(t, err, full)
	assert.Equal(t, 1, flushes)
}
