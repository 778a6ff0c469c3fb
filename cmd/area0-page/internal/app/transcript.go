package app

import (
	"slices"
	"strings"
)

// A damaged file may cause a message for each record. The last ones are kept too, since they say why a run stopped.
const (
	firstMessagesKept = 40
	lastMessagesKept  = 5
)

// A transcript keeps what a job prints on its console, in bounded memory. Each write is one message.
type transcript []string

func (t *transcript) Write(message []byte) (int, error) {
	*t = append(*t, string(message))
	if len(*t) > firstMessagesKept+lastMessagesKept {
		*t = slices.Replace(*t, firstMessagesKept, len(*t)-lastMessagesKept, "…\n")
	}
	return len(message), nil
}

func (t *transcript) String() string { return strings.TrimSpace(strings.Join(*t, "")) }
