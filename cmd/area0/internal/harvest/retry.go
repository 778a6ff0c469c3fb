package harvest

import (
	"context"
	"errors"
	"time"

	"github.com/area0-project/area0/internal/message"
)

// A temporaryError is a fault after which the same request may succeed.
type temporaryError struct {
	err        error
	retryAfter time.Duration // what the server asks for, or 0
	advanced   bool          // the attempt brought something new before it failed
}

func temporary(err error) error { return &temporaryError{err: err} }

func (e *temporaryError) Error() string { return e.err.Error() }

const (
	// With no Retry-After, the pause doubles from firstPause, and no attempt is
	// made that would end more than patience after the first fault.
	firstPause = 500 * time.Millisecond
	patience   = 25 * time.Second

	// A Retry-After is honoured within these limits, since a server that is switched off may send one for ever.
	longestPause = 15 * time.Minute
	mostAttempts = 20
)

// A retrier repeats one request.
type retrier struct {
	clock   clock
	waiting func(fault error, pause time.Duration)

	attempts int
	pause    time.Duration // the last of our own choosing, or 0
	deadline time.Time     // for the attempts after such pauses
}

// run calls attempt until it succeeds, fails for good, or has been tried enough.
func (r *retrier) run(ctx context.Context, attempt func(context.Context) error) error {
	for {
		start := r.clock.now()
		err := attempt(ctx)
		fault, isTemporary := errors.AsType[*temporaryError](err)
		if !isTemporary {
			return err
		}
		pause, err := r.nextPause(fault, r.clock.now().Sub(start))
		if err != nil {
			return err
		}
		r.waiting(fault.err, pause)
		if err := r.clock.sleep(ctx, pause); err != nil {
			return err
		}
	}
}

// nextPause returns how long to wait after a failed attempt that took some time, or why to give up.
func (r *retrier) nextPause(fault *temporaryError, took time.Duration) (time.Duration, error) {
	if fault.advanced {
		r.attempts = 0
		r.pause = 0
	}
	r.attempts++
	gaveUp := message.Key("harvest.gave-up").Err(fault.err, r.attempts)
	switch {
	case fault.retryAfter > longestPause:
		return 0, message.Key("harvest.long-pause").Err(fault.err, fault.retryAfter)
	case r.attempts == mostAttempts:
		return 0, gaveUp
	case fault.retryAfter > 0:
		r.pause = 0
		return fault.retryAfter, nil
	case r.pause == 0:
		r.pause = firstPause
		r.deadline = r.clock.now().Add(patience)
		return r.pause, nil
	}
	r.pause *= 2
	if r.clock.now().Add(r.pause + took).After(r.deadline) {
		return 0, gaveUp
	}
	return r.pause, nil
}

// A clock lets a test pass over the pauses.
type clock interface {
	now() time.Time
	sleep(context.Context, time.Duration) error
}

type realClock struct{}

func (realClock) now() time.Time { return time.Now() }

func (realClock) sleep(ctx context.Context, pause time.Duration) error {
	select {
	case <-time.After(pause):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
