package container

import (
	"errors"

	"github.com/area0-project/area0/internal/message"
)

// Package marc exports these, and documents them.
var (
	ErrNotMARC error = notMARC{errors.New("not MARC records")}
	ErrRefused       = errors.New("the server sent no records")
)

// notMARC is an error that can be translated.
type notMARC struct{ error }

func (notMARC) In(lang string) string { return message.Language(lang).Say("input.not-marc") }

// NotMARC returns an ErrNotMARC that says why.
func NotMARC(why message.Key, args ...any) error {
	return message.Key("common.colon").Err(ErrNotMARC, why.Err(args...))
}
