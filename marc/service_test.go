package marc_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

var errPlanted = errors.New("planted")

func plantedPanic() { panic(errPlanted) }

// A hookedWorker calls a function for each record, and at each flush.
type hookedWorker struct{ record, flush func() }

func (w hookedWorker) Record(*marc.Record)          { w.record() }
func (w hookedWorker) Unreadable(*marc.RecordError) {}

func (w hookedWorker) Flush() error {
	w.flush()
	return nil
}

type hookedStream struct {
	io.Reader
	read, write func()
}

func (s hookedStream) Read(p []byte) (int, error) {
	s.read()
	return s.Reader.Read(p)
}

func (s hookedStream) Write(p []byte) (int, error) {
	s.write()
	return len(p), nil
}

func recovered(f func()) (value any) {
	defer func() { value = recover() }()
	f()
	return nil
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	data := sample.ISO2709(sample.NewCatalogue(2).Records(600)...)
	for _, place := range []string{"newWorker", "Record", "Flush", "Whole", "Read", "Write"} {
		t.Run(place, func(t *testing.T) {
			var calls atomic.Int32
			hook := func(name string) func() {
				return func() {
					if name == place && (calls.Add(1) == 4 || name == "newWorker") {
						plantedPanic()
					}
				}
			}
			stream := hookedStream{Reader: bytes.NewReader(data), read: hook("Read"), write: hook("Write")}
			reader := marc.NewReader(stream)
			reader.Select = marc.Selection{Tags: []string{"001"}, Whole: func(*marc.Record) bool {
				hook("Whole")()
				return false
			}}
			newWorker := func(func([]marc.Edit) error) marc.Worker {
				hook("newWorker")()
				return hookedWorker{record: hook("Record"), flush: hook("Flush")}
			}
			value := recovered(func() { _ = reader.Rewrite(t.Context(), stream, false, newWorker) })
			panicked, ok := value.(*marc.PanicError)
			require.True(t, ok, place)
			assert.ErrorIs(t, panicked, errPlanted)
			assert.ErrorContains(t, panicked, "plantedPanic", "the stack")
			stacks := make([]byte, 1<<20)
			assert.NotContains(t, string(stacks[:runtime.Stack(stacks, true)]), "(*pool).run", "a goroutine is left")
		})
	}
}

func TestGoexitInAWorkerEndsTheCaller(t *testing.T) {
	returned := false
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		reader := marc.NewReader(strings.NewReader(iso(book("one"))))
		_ = reader.Process(t.Context(), func() marc.Worker { return hookedWorker{record: runtime.Goexit} })
		returned = true
	}()
	<-ended
	assert.False(t, returned)
}

// allocated returns the bytes that f allocates when it is not called for the first time.
func allocated(f func()) uint64 {
	const runs = 20
	var before, after runtime.MemStats
	f()
	runtime.ReadMemStats(&before)
	for range runs {
		f()
	}
	runtime.ReadMemStats(&after)
	return (after.TotalAlloc - before.TotalAlloc) / runs
}

func TestOneRecordTakesLittleMemory(t *testing.T) {
	const limit uint64 = 40_000
	record := sample.NewCatalogue(1).Records(1)[0]
	for format, encode := range sample.Encoders {
		data := encode(record)
		byRead := allocated(func() { require.Len(t, read(data).records, 1) })
		byProcess := allocated(func() {
			newWorker := func() marc.Worker { return hookedWorker{record: func() {}, flush: func() {}} }
			require.NoError(t, marc.NewReader(bytes.NewReader(data)).Process(t.Context(), newWorker))
		})
		assert.Less(t, byRead, limit, format)
		assert.Less(t, byProcess, limit, format)
	}
}

func TestErrorsCanBeToldApart(t *testing.T) {
	one := sample.ISO2709(book("one"))
	rewriting := func(data []byte, field string) rewriting {
		return rewrite(marc.NewReader(bytes.NewReader(data)), false, adding(field))
	}
	_, badFormat := marc.ParseFormat("x")
	_, badEncoding := marc.ParseEncoding("x")
	kinds := []error{
		marc.ErrNotMARC, marc.ErrEmpty, marc.ErrDamaged, marc.ErrRefused, marc.ErrCannotRewrite,
		marc.ErrUnsureEncoding, marc.ErrUnknownFormat, marc.ErrUnknownEncoding,
	}
	for _, test := range []struct {
		err  error
		want []error
	}{
		{read("Service unavailable").err, []error{marc.ErrNotMARC}},
		{read(" \n").err, []error{marc.ErrNotMARC, marc.ErrEmpty}},
		{read(gzipped(t, one)[:5]).err, []error{marc.ErrDamaged}},
		{read(zipped(t, member{"a", one})[:50]).err, []error{marc.ErrDamaged}},
		{read(tarred(t, member{"a", one})[:1024]).unreadable[0], []error{marc.ErrDamaged}},
		{read(one[:len(one)-20]).unreadable[0], nil},
		{
			read(`<OAI-PMH><error code="badArgument">no</error></OAI-PMH>`).err,
			[]error{marc.ErrRefused},
		},
		{rewriting(sample.Lines(book("one")), "183 ## $anc").err, []error{marc.ErrCannotRewrite}},
		{rewriting(zipped(t, member{"a", one}), "183 ## $anc").err, []error{marc.ErrCannotRewrite}},
		{rewriting(one, noteOfSize("330", 10_000)).refusals[0], []error{marc.ErrCannotRewrite}},
		{
			rewriting(sample.ISO2709(sample.Record("001 7")), "203 ## $aé").refusals[0],
			[]error{marc.ErrCannotRewrite, marc.ErrUnsureEncoding},
		},
		{badFormat, []error{marc.ErrUnknownFormat}},
		{badEncoding, []error{marc.ErrUnknownEncoding}},
	} {
		require.Error(t, test.err)
		var got []error
		for _, kind := range kinds {
			if errors.Is(test.err, kind) {
				got = append(got, kind)
			}
		}
		assert.Equal(t, test.want, got, test.err.Error())
		assert.NotContains(t, test.err.Error(), "--")
	}
}

func TestFlavoursAndKindsPrintAsWords(t *testing.T) {
	got := fmt.Sprint(marc.UNIMARC, marc.MARC21, marc.Flavour(0), marc.Bibliographic, marc.Holdings, marc.Kind(9))
	assert.Equal(t, "UNIMARC MARC 21 unknown bibliographic holdings Kind(9)", got)
}

func TestARecordKnowsItsSelection(t *testing.T) {
	isThird := func(r *marc.Record) bool { return r.ID() == "three" }
	records := readSelected(sample.ISO2709(books()...), marc.Selection{Tags: []string{"001"}, Whole: isThird}).records
	assert.Equal(t, []string{"001"}, records[0].Selection().Tags)
	assert.Same(t, records[0].Selection(), records[1].Selection())
	assert.Nil(t, records[2].Selection())
	assert.Nil(t, read(iso(book("one"))).records[0].Selection())
}

// A panickingFile panics when it is read a second time, for its character sets.
type panickingFile struct{ *bytes.Reader }

func (panickingFile) ReadAt([]byte, int64) (int, error) { panic(errPlanted) }

func TestAPanicInTheSurveyReachesTheCaller(t *testing.T) {
	input := panickingFile{bytes.NewReader(sample.ISO2709(titled(declaring("50  "), "X")))}
	value := recovered(func() { rewrite(marc.NewReader(input), false, addingToX("é")) })
	panicked, ok := value.(*marc.PanicError)
	require.True(t, ok)
	assert.ErrorIs(t, panicked, errPlanted)
}
