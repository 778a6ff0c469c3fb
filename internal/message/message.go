// Package message holds every sentence that area0 says to its users, in one
// catalogue file for each language. Adding a file adds a language.
package message

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"syscall"

	"github.com/area0-project/area0/internal/lang"
)

// A Key names a sentence in the catalogues.
//
// The arguments that complete it are given in the sentence's language if they
// can be: a Key, an error from Err, and anything with a method In or Label.
type Key string

// A Voice is the language that sentences are said in. Without a catalogue of
// its own or of a parent language, it speaks English.
type Voice string

// Say returns a sentence.
func (v Voice) Say(key Key, args ...any) string {
	c := catalogueFor(string(v))
	format := c.format(key, args)
	if len(args) == 0 {
		return format
	}
	localised := make([]any, len(args))
	for i, arg := range args {
		localised[i] = localise(arg, c.language)
	}
	return fmt.Sprintf(format, localised...)
}

// Language returns the language of the catalogue that v speaks from.
func (v Voice) Language() string { return catalogueFor(string(v)).language }

func localise(arg any, language string) any {
	switch arg := arg.(type) {
	case Key:
		return Voice(language).Say(arg)
	case interface{ In(lang string) string }:
		return arg.In(language)
	case interface{ Label(lang string) string }:
		return arg.Label(language)
	case error:
		return Voice(language).Explain(arg)
	}
	return arg
}

// A Text is a finished sentence in every language. It is comparable.
type Text struct {
	English, French string

	further string // of any other catalogue: language, NUL, text, NUL
}

// Text returns the sentence in every language.
func (k Key) Text(args ...any) Text {
	return Each(func(v Voice) string { return v.Say(k, args...) })
}

// Each returns what say gives in every language.
func Each(say func(Voice) string) (t Text) {
	for _, language := range Languages() {
		switch text := say(Voice(language)); language {
		case lang.English:
			t.English = text
		case "fr":
			t.French = text
		default:
			t.further += language + "\x00" + strings.ReplaceAll(text, "\x00", "\uFFFD") + "\x00"
		}
	}
	return t
}

// In returns the text in a language, or else in English.
func (t Text) In(language string) string {
	if language = Voice(language).Language(); language == "fr" {
		return t.French
	}
	for rest := t.further; rest != ""; {
		var name, text string
		name, rest, _ = strings.Cut(rest, "\x00")
		if text, rest, _ = strings.Cut(rest, "\x00"); name == language {
			return text
		}
	}
	return t.English
}

// Err returns the sentence as an error, which wraps the errors among args.
// Error gives it in English, and Voice.Explain in any language.
func (k Key) Err(args ...any) error { return &keyedError{k, args} }

type keyedError struct {
	key  Key
	args []any
}

func (e *keyedError) Error() string             { return e.In(lang.English) }
func (e *keyedError) In(language string) string { return Voice(language).Say(e.key, e.args...) }

func (e *keyedError) Unwrap() (wrapped []error) {
	for _, arg := range e.args {
		if err, ok := arg.(error); ok {
			wrapped = append(wrapped, err)
		}
	}
	return wrapped
}

var systemErrors = []struct {
	err error
	key Key
}{
	{fs.ErrNotExist, "system.absent"}, {fs.ErrPermission, "system.forbidden"},
	{syscall.EISDIR, "system.folder"}, {syscall.ENOTDIR, "system.no-folder"},
	{syscall.ENOSPC, "system.full"}, {syscall.EROFS, "system.read-only"},
}

// Explain returns the text of an error, translated if it is ours or a common
// one of the operating system.
func (v Voice) Explain(err error) string {
	if ours, ok := err.(interface{ In(lang string) string }); ok {
		return ours.In(string(v))
	}
	for _, known := range systemErrors {
		if !errors.Is(err, known.err) {
			continue
		}
		if inPath, ok := errors.AsType[*fs.PathError](err); ok {
			return v.Say("common.colon", inPath.Path, known.key)
		}
		return v.Say(known.key)
	}
	return err.Error()
}
