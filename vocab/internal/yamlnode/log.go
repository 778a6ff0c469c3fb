package yamlnode

import "fmt"

// A Position is a place in a file. Lines and columns count from 1.
type Position struct {
	File         string
	Line, Column int
}

// A Fault is something wrong at one place.
type Fault struct {
	Position Position
	Message  string
}

// A Log collects the faults of any number of files, in the order found.
type Log struct {
	Errors   []Fault
	Warnings []Fault // these do not prevent the use of a file
}

// Errorf adds an error.
func (l *Log) Errorf(at Position, format string, args ...any) {
	l.Errors = append(l.Errors, Fault{Position: at, Message: fmt.Sprintf(format, args...)})
}

// Warnf adds a warning, whose message starts with "warning: ".
func (l *Log) Warnf(at Position, format string, args ...any) {
	l.Warnings = append(l.Warnings, Fault{Position: at, Message: "warning: " + fmt.Sprintf(format, args...)})
}
