package message

// Mark returns an error with the text of err, which errors.Is also takes for kind.
func Mark(err, kind error) error { return &markedError{err: err, kind: kind} }

type markedError struct{ err, kind error }

func (e *markedError) Error() string         { return e.err.Error() }
func (e *markedError) In(lang string) string { return Language(lang).Explain(e.err) }
func (e *markedError) Unwrap() []error       { return []error{e.err, e.kind} }
