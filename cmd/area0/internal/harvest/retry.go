package harvest

import (
	"context"
	"errors"
	"time"

	"github.com/cenkalti/backoff/v5"

	"github.com/area0-project/area0/internal/message"
)

// A temporaryError is a fault after which the same request may succeed.
type temporaryError struct {
	err        error
	retryAfter time.Duration // what the server asks for, or 0
}

func temporary(err error) error { return &temporaryError{err: err} }

func (e *temporaryError) Error() string             { return e.err.Error() }
func (e *temporaryError) In(language string) string { return message.Language(language).Explain(e.err) }

const (
	// With no Retry-After, the pause doubles from firstPause, and no attempt
	// starts more than patience after the first fault.
	firstPause = 500 * time.Millisecond
	patience   = 20 * time.Second

	// A Retry-After is honoured within these limits, since a server that is switched off may send one for ever.
	longestPause = 15 * time.Minute
	mostAttempts = 20
)

// retry calls attempt until it succeeds, fails for good, or has been tried enough.
func retry[T any](ctx context.Context, waiting backoff.Notify, attempt func() (T, error)) (T, error) {
	policy := &pauses{own: backoff.ExponentialBackOff{InitialInterval: firstPause, Multiplier: 2, MaxInterval: patience}}
	attempts := 0
	operation := func() (T, error) {
		result, err := attempt()
		fault, isTemporary := errors.AsType[*temporaryError](err)
		if !isTemporary {
			return result, backoff.Permanent(err)
		}
		if fault.retryAfter > longestPause {
			return result, backoff.Permanent(message.Key("harvest.long-pause").Err(fault.err, fault.retryAfter))
		}
		attempts++
		policy.asked = fault.retryAfter
		return result, fault
	}
	result, err := backoff.Retry(ctx, operation,
		backoff.WithBackOff(policy),
		backoff.WithMaxTries(mostAttempts),
		backoff.WithMaxElapsedTime(0),
		backoff.WithNotify(waiting))
	if permanent, ok := errors.AsType[*backoff.PermanentError](err); ok {
		// The last attempt's error comes back still wrapped.
		return result, permanent.Err
	}
	if fault, ok := errors.AsType[*temporaryError](err); ok {
		return result, message.Key("harvest.gave-up").Err(fault.err, attempts)
	}
	return result, err
}

// pauses is a backoff.BackOff that counts its time from the first fault, and not
// from the first attempt. A page that is cut after a minute is then tried again.
type pauses struct {
	own      backoff.ExponentialBackOff
	asked    time.Duration // by the last answer, or 0
	deadline time.Time
}

func (p *pauses) Reset() {
	p.own.Reset()
	p.deadline = time.Time{}
}

func (p *pauses) NextBackOff() time.Duration {
	if p.asked > 0 {
		p.Reset()
		return p.asked
	}
	if p.deadline.IsZero() {
		p.deadline = time.Now().Add(patience)
	}
	pause := p.own.NextBackOff()
	if time.Now().Add(pause).After(p.deadline) {
		return backoff.Stop
	}
	return pause
}
