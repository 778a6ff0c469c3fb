package run

import (
	"bytes"
	"context"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

var errBroken = errors.New("broken")

func book(name string) Input {
	return NewInput(name, strings.NewReader("001 "+name+"\n181 #1 $ai\n182 #1 $an\n"))
}

func unopenable(name string) Input {
	return Input{Name: name, Open: func() (*marc.Reader, func(), error) { return nil, nil, errBroken }}
}

type brokenWriter struct{}

func (brokenWriter) Write([]byte) (int, error) { return 0, errBroken }

func newRunner() (runner Runner, messages *strings.Builder) {
	messages = &strings.Builder{}
	return Runner{Console: console.Console{Output: messages}}, messages
}

func TestARunGoesOnPastAnInputThatFails(t *testing.T) {
	runner, messages := newRunner()
	var output strings.Builder
	outcome, err := runner.Display(t.Context(), []Input{unopenable("a"), book("b")}, &output, DisplayOptions{})
	require.NoError(t, err)
	assert.Equal(t, "b\tText : unmediated\n", output.String())
	assert.Equal(t, "area0: a: broken\n", messages.String())
	assert.True(t, outcome.Failed)
	assert.Contains(t, outcome.SummaryLine, "1 record: 1 described")
}

func TestARunThatReadsNothingWritesNothing(t *testing.T) {
	runner, _ := newRunner()
	var output strings.Builder
	options := CheckOptions{Format: text.CSV, HTML: &output}
	outcome, err := runner.Check(t.Context(), []Input{unopenable("a")}, &output, options)
	require.NoError(t, err)
	assert.Empty(t, output.String())
	assert.Equal(t, Outcome{Failed: true}, outcome)
}

func TestAnInputWithoutFindingsStillGetsAHeader(t *testing.T) {
	runner, _ := newRunner()
	var output strings.Builder
	_, err := runner.Check(t.Context(), []Input{book("a")}, &output, CheckOptions{Format: text.CSV})
	require.NoError(t, err)
	assert.Regexp(t, "^\uFEFFfile,record,.*\n$", output.String())
}

func TestAnOutputThatFailsStopsTheRun(t *testing.T) {
	runner, messages := newRunner()
	_, err := runner.Display(t.Context(), []Input{book("a"), book("b")}, brokenWriter{}, DisplayOptions{})
	require.ErrorIs(t, err, errBroken)
	assert.Empty(t, messages.String(), "no input is blamed")
}

func TestALogThatFailsStopsAFix(t *testing.T) {
	record := sample.ISO2709(sample.Record("001 1", "182 ## $cn"))
	// A short log fails when it is flushed, and a long one on the way.
	for _, copies := range []int{1, 5000} {
		runner, messages := newRunner()
		input := NewInput("a", bytes.NewReader(bytes.Repeat(record, copies)))
		_, err := runner.Fix(t.Context(), input, io.Discard, FixOptions{Log: brokenWriter{}})
		require.ErrorIs(t, err, errBroken)
		assert.Empty(t, messages.String(), "the input is not blamed")
	}
}

func TestACancelledRunStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	runner, messages := newRunner()
	_, err := runner.Display(ctx, []Input{book("a"), book("b")}, io.Discard, DisplayOptions{})
	require.ErrorIs(t, err, context.Canceled)
	assert.Empty(t, messages.String(), "no input is blamed")
}

// A loggedProgress writes a word on the console in place of erasing a bar.
type loggedProgress struct{ messages *strings.Builder }

func (loggedProgress) Update(unimarc.Summary) {}
func (p loggedProgress) Clear()               { p.messages.WriteString("[clear]") }

func TestProgressIsClearedBeforeEachMessageAndAtTheEnd(t *testing.T) {
	runner, messages := newRunner()
	runner.Progress = loggedProgress{messages}
	faulty := NewInput("b", strings.NewReader("001 1\n181 #1 $aq\n182 #1 $an\n"))
	_, err := runner.Display(t.Context(), []Input{unopenable("a"), faulty}, io.Discard, DisplayOptions{})
	require.NoError(t, err)
	assert.Regexp(t, `^\[clear]area0: a: broken\n\[clear]b: record 1.*invalid-code.*\n\[clear]$`, messages.String())
}
