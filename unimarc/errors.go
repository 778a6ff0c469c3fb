package unimarc

import (
	"errors"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc/internal/terms"
)

// These tell errors apart, with errors.Is.
var (
	// ErrUnknownStyle is for a name or a number that is no [Style].
	ErrUnknownStyle = errors.New("unknown style")
	// ErrUnknownTerm is for words that [ParseArea0] does not know.
	ErrUnknownTerm = terms.ErrUnknown
	// ErrCannotCode is for terms that make no Area 0, or that a Style has no fields for.
	ErrCannotCode = errors.New("cannot be coded")
	// ErrIncompleteJob is for a [Job] with no Append, or whose Append returns bytes while Output is nil.
	ErrIncompleteJob = errors.New("unimarc: a Job needs an Output and an Append")
)

// cannotCode returns nil for nil.
func cannotCode(err error) error {
	if err == nil {
		return nil
	}
	return message.Mark(err, ErrCannotCode)
}
