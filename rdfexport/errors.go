package rdfexport

import (
	"errors"
	"fmt"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// ErrClosed is the error for writing to a [Writer] after Close.
var ErrClosed = errors.New("rdfexport: the Writer is closed")

// ErrNoInference is in the [OptionError] for an InferredGraph without Describe.Infer.
var ErrNoInference = message.Key("export.graph-needs-infer").Err()

// ErrNoBIBFRAME is in the [OptionError] for a WorkSubject without ProfileBIBFRAME.
var ErrNoBIBFRAME = message.Key("export.work-needs-bibframe").Err()

// An OptionError reports a value that [Options] cannot have.
type OptionError struct {
	Option string // the name of the field, such as "Base"
	Err    error
}

func badOption(name string, why message.Key, args ...any) error {
	return &OptionError{Option: name, Err: why.Err(args...)}
}

// Error returns the reason in English.
func (e *OptionError) Error() string { return e.Err.Error() }

// In is like Error, in a language such as "fr".
func (e *OptionError) In(lang string) string { return message.Language(lang).Explain(e.Err) }

// Unwrap returns Err.
func (e *OptionError) Unwrap() error { return e.Err }

// A TripleError reports a triple from Options.Add that was left out. All the
// other triples and records were written.
type TripleError struct {
	Position marc.Position // of the record
	Triple   Triple
	Err      error
}

// Error returns the position, the predicate and the reason.
func (e *TripleError) Error() string {
	return fmt.Sprintf("rdfexport: %v: a triple with the predicate %q was left out: %v",
		e.Position, e.Triple.Predicate, e.Err)
}

// Unwrap returns Err.
func (e *TripleError) Unwrap() error { return e.Err }
