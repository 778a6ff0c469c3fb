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
type transcript struct {
	first, last []string
	isCut       bool
}

func (t *transcript) Write(message []byte) (int, error) {
	if len(t.first) < firstMessagesKept {
		t.first = append(t.first, string(message))
		return len(message), nil
	}
	if len(t.last) == lastMessagesKept {
		t.last = slices.Delete(t.last, 0, 1)
		t.isCut = true
	}
	t.last = append(t.last, string(message))
	return len(message), nil
}

func (t *transcript) String() string {
	gap := ""
	if t.isCut {
		gap = "…\n"
	}
	return strings.TrimSpace(strings.Join(t.first, "") + gap + strings.Join(t.last, ""))
}
