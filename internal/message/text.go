package message

import (
	"strings"

	"github.com/area0-project/area0/internal/lang"
)

const french = "fr"

// A Text is a finished sentence in every language. It is comparable.
type Text struct {
	English, French string

	// further holds the other languages in one string, since a map would not be
	// comparable. Each is its tag and then its text, both ended by a terminator.
	further string
}

const terminator = "\x00"

// Text returns the sentence in every language.
func (k Key) Text(args ...any) Text {
	return Each(func(v Language) string { return v.Say(k, args...) })
}

// Each returns what say gives in every language.
func Each(say func(Language) string) (t Text) {
	for _, language := range Languages() {
		text := say(Language(language))
		switch language {
		case lang.English:
			t.English = text
		case french:
			t.French = text
		default:
			text = strings.ReplaceAll(text, terminator, "\uFFFD")
			t.further += language + terminator + text + terminator
		}
	}
	return t
}

// In returns the text in a language, or else in English.
func (t Text) In(language string) string {
	language = Language(language).Tag()
	if language == french {
		return t.French
	}
	for rest := t.further; rest != ""; {
		var tag, text string
		tag, rest, _ = strings.Cut(rest, terminator)
		text, rest, _ = strings.Cut(rest, terminator)
		if tag == language {
			return text
		}
	}
	return t.English
}
