package marc

import (
	"fmt"
	"runtime"
	"runtime/debug"
)

// A PanicError is the value with which [Reader.Process] and [Reader.Rewrite]
// panic, on the caller's goroutine, after a panic on one of their own.
type PanicError struct {
	Value any    // what was passed to panic
	Stack []byte // of the goroutine that panicked
}

// Error returns the value and the stack.
func (e *PanicError) Error() string { return fmt.Sprintf("%v\n\n%s", e.Value, e.Stack) }

// Unwrap returns the value, if that is an error.
func (e *PanicError) Unwrap() error {
	err, _ := e.Value.(error)
	return err
}

// catch runs f. If f panics or calls runtime.Goexit, it calls caught.
func catch(f func(), caught func(*PanicError)) {
	returned := false
	defer func() {
		if returned {
			return
		}
		value := recover()
		passedOn, ok := value.(*PanicError)
		if !ok {
			passedOn = &PanicError{Value: value, Stack: debug.Stack()}
		}
		caught(passedOn)
	}()
	f()
	returned = true
}

// raise does on this goroutine what catch has caught on another.
func (e *PanicError) raise() {
	if e.Value == nil {
		runtime.Goexit()
	}
	panic(e)
}
