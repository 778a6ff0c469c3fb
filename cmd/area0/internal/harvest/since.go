package harvest

import (
	"strconv"
	"strings"
	"time"

	"github.com/area0-project/area0/internal/message"
)

// A Since is a value for the parameter "from" of OAI-PMH.
type Since string

// The two forms of an OAI-PMH date. Every server takes the first.
const (
	dayLayout    = time.DateOnly
	secondLayout = "2006-01-02T15:04:05Z"
)

var errSinceNeedsOAI = message.Key("harvest.since-needs-oai").Err()

// ParseSince reads a date, a date with a time, or a number of days before now: "2026-01-31", "3d".
func ParseSince(value string, now time.Time) (Since, error) {
	if _, err := time.Parse(dayLayout, value); err == nil {
		return Since(value), nil
	}
	if instant, err := time.Parse(time.RFC3339, value); err == nil {
		return Since(instant.UTC().Format(secondLayout)), nil
	}
	number, hasUnit := strings.CutSuffix(value, "d")
	days, err := strconv.ParseUint(number, 10, 16)
	mayBeYear := !hasUnit && len(number) >= len("2026")
	if err != nil || mayBeYear {
		return "", message.Key("harvest.bad-since").Err(value)
	}
	return Since(now.UTC().AddDate(0, 0, -int(days)).Format(dayLayout)), nil
}

// SetSince limits an OAI-PMH list to the records that have changed since a date.
func (a *Address) SetSince(since Since) error {
	if a.first.get("verb") != "ListRecords" {
		return errSinceNeedsOAI
	}
	for _, name := range []string{"from", "resumptionToken"} {
		if a.first.get(name) != "" {
			return message.Key("harvest.since-conflict").Err(name)
		}
	}
	// Both bounds must have the same form.
	from := string(since)
	switch until := a.first.get("until"); {
	case len(until) == len(dayLayout):
		from = from[:len(dayLayout)]
	case until != "" && len(from) == len(dayLayout):
		from += "T00:00:00Z"
	}
	a.first = *a.first.with("from", from)
	a.hasSince = true
	return nil
}
