package marc

import (
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"sync"

	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A surveyor reads the input of a Rewrite a second time, to learn which
// character sets its records are in. It does so once, and for a file only if an
// edit needs it. The result is the same for every record, whichever asks first.
type surveyor struct {
	format   Format // that the caller has set, if any
	input    io.Reader
	once     sync.Once
	done     chan struct{}
	found    charset.Survey
	panicked *PanicError // in a read of the input
}

// start begins the survey, unless it has begun.
func (s *surveyor) start(ctx context.Context) {
	s.once.Do(func() {
		s.done = make(chan struct{})
		// A read from a pipe may block, and must not hold up a Rewrite that is cancelled.
		go func() {
			defer close(s.done)
			catch(func() { s.run(ctx) }, func(e *PanicError) { s.panicked = e })
		}()
	})
}

// survey waits for the result. If ctx ends first, nothing is known.
func (s *surveyor) survey(ctx context.Context) *charset.Survey {
	s.start(ctx)
	select {
	case <-s.done:
		if s.panicked != nil {
			s.panicked.raise()
		}
		return &s.found
	case <-ctx.Done():
		return &charset.Survey{Partial: true}
	}
}

func (s *surveyor) run(ctx context.Context) {
	reader := NewReader(s.input)
	s.input = nil // so that the start of a pipe is freed afterwards
	reader.Format = s.format
	reader.start()
	d := newClaimsDecoder()
	var b batch
	for ctx.Err() == nil {
		if err := reader.source.fill(&b); err != nil {
			s.found.Partial = !errors.Is(err, io.EOF)
			return
		}
		if b.format != ISO2709 {
			// XML declares its character set once, and needs no survey.
			break
		}
		for i := range b.Frames {
			s.add(d, &b.Frames[i])
		}
	}
	s.found.Partial = true
}

func (s *surveyor) add(d *decoder, f *container.Frame) {
	if scan.IsASCII(f.Data) {
		return
	}
	claims := d.decodeClaims(f)
	if !d.parts.Failed() {
		s.found.Add(claims, f.Data)
	}
}

// share gives the surveyor an input, and returns another reader of it.
//
// Of a pipe, the surveyor gets only the start, which is kept in memory. Once the
// other reader has passed it, it is surveyed whether or not an edit has asked, so
// that neither needs that memory any more.
func (s *surveyor) share(ctx context.Context, input io.Reader) io.Reader {
	if file, at, ok := archive.RandomAccess(input); ok {
		s.input = io.NewSectionReader(file, at, math.MaxInt64-at)
		return input
	}
	shared := &sharedStart{input: input}
	s.input = &startReader{start: shared}
	return &continuingReader{input: input, first: &startReader{start: shared}, passed: func() { s.start(ctx) }}
}

// sharedStartSize is how much of a pipe is surveyed: a few thousand records.
const sharedStartSize = 4 << 20

var errPastSharedStart = errors.New("only the start of a pipe can be read twice")

// A sharedStart keeps the first bytes of an input for two readers.
type sharedStart struct {
	input io.Reader

	mutex sync.Mutex
	kept  []byte
	err   error // that followed them
}

// readAt needs an offset that is below sharedStartSize, and not beyond the bytes read so far.
func (s *sharedStart) readAt(p []byte, at int) (int, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if at < len(s.kept) {
		return copy(p, s.kept[at:]), nil
	}
	if s.err != nil {
		return 0, s.err
	}
	n, err := s.input.Read(p[:min(len(p), sharedStartSize-at)])
	if len(s.kept)+n > bufferSize {
		// Growing step by step would leave several times as much garbage.
		s.kept = slices.Grow(s.kept, sharedStartSize-len(s.kept))
	}
	s.kept = append(s.kept, p[:n]...)
	s.err = err
	return n, nil
}

// A startReader is one of the readers of a sharedStart.
type startReader struct {
	start *sharedStart
	at    int
}

func (r *startReader) Read(p []byte) (int, error) {
	if r.at == sharedStartSize {
		return 0, errPastSharedStart
	}
	n, err := r.start.readAt(p, r.at)
	r.at += n
	return n, err
}

// A continuingReader reads the shared start of an input, and then the rest.
type continuingReader struct {
	input  io.Reader
	first  *startReader // nil once it is passed
	passed func()
}

func (r *continuingReader) Read(p []byte) (int, error) {
	if r.first == nil {
		return r.input.Read(p)
	}
	if r.first.at < sharedStartSize {
		return r.first.Read(p)
	}
	if err := r.first.start.err; err != nil {
		return 0, err
	}
	r.first = nil
	r.passed()
	return r.input.Read(p)
}
