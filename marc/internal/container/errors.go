package container

import (
	"errors"

	"github.com/area0-project/area0/internal/message"
)

// Package marc exports these, and documents them.
var (
	ErrNotMARC = message.Key("input.not-marc").Err()
	ErrRefused = errors.New("the server sent no records")
)

// NotMARC returns an ErrNotMARC that says why.
func NotMARC(why message.Key, args ...any) error {
	return message.Key("common.colon").Err(ErrNotMARC, why.Err(args...))
}
