package teach

import (
	"slices"
	"strconv"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/unimarc"
)

// A State says how much is known of a record.
type State int

// The states.
const (
	Coded     State = iota // by its own fields, and inference adds nothing
	Confirmed              // inference adds values, all confirmed
	Doubtful               // inference has a conflict, or a value that is not confirmed
	Unknown                // nothing says what it is
	stateCount
)

// Key stands for the records in the state.
func (s State) Key() string { return "state:" + strconv.Itoa(int(s)) }

// Figures counts the bibliographic records by their State.
type Figures [stateCount]int

// Total returns the number of bibliographic records.
func (f Figures) Total() int {
	total := 0
	for _, records := range f {
		total += records
	}
	return total
}

func stateOf(d *unimarc.Description, groups []survey.Group) State {
	has := func(kind survey.Kind) bool {
		return slices.ContainsFunc(groups, func(g survey.Group) bool { return g.Kind == kind })
	}
	switch {
	case has(survey.Conflict), has(survey.Unconfirmed):
		return Doubtful
	case has(survey.Confirmed):
		return Confirmed
	case d.IsEmpty():
		return Unknown
	default:
		return Coded
	}
}
