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
// character sets its records are in. It does so once, and only if an edit
// needs it. The result is the same for every record, whichever asks first.
type surveyor struct {
	format   Format // that the caller has set, if any
	input    io.Reader
	once     sync.Once
	done     chan struct{}
	found    charset.Survey
	panicked *PanicError // in a read of the input
}

// survey waits for the result. If ctx ends first, nothing is known.
func (s *surveyor) survey(ctx context.Context) *charset.Survey {
	s.once.Do(func() {
		s.done = make(chan struct{})
		// A read from a pipe may block, and must not hold up a Rewrite that is cancelled.
		go func() {
			defer close(s.done)
			catch(func() { s.run(ctx) }, func(e *PanicError) { s.panicked = e })
		}()
	})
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

// share gives the surveyor an input, and returns another reader of it. Of a pipe,
// the surveyor gets only the start, which is kept in memory.
func (s *surveyor) share(input io.Reader) io.Reader {
	if file, at, ok := archive.RandomAccess(input); ok {
		s.input = io.NewSectionReader(file, at, math.MaxInt64-at)
		return input
	}
	shared := &sharedStart{input: input}
	s.input = &startReader{start: shared}
	return &startReader{start: shared, readsOn: true}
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
	// A long input gets all its room at once, which leaves less garbage than growing does.
	if at > sharedStartSize/16 {
		s.kept = slices.Grow(s.kept, sharedStartSize-at)
	}
	s.kept = append(s.kept, p[:n]...)
	s.err = err
	return n, nil
}

// A startReader is one of the readers of a sharedStart.
type startReader struct {
	start   *sharedStart
	at      int
	readsOn bool // past the start, which only one reader may do
}

func (r *startReader) Read(p []byte) (int, error) {
	switch {
	case r.at < sharedStartSize:
		n, err := r.start.readAt(p, r.at)
		r.at += n
		return n, err
	case !r.readsOn:
		return 0, errPastSharedStart
	case r.start.err != nil:
		return 0, r.start.err
	}
	return r.start.input.Read(p)
}
