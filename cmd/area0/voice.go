package main

import (
	"cmp"
	"strings"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
)

// voice is the language of the help and of standard error.
var voice message.Voice

func say(key message.Key, args ...any) string { return voice.Say(key, args...) }

// chooseVoice looks for --lang itself, since the errors of the flag parser
// must be in that language too.
func chooseVoice(args []string, getenv func(string) string) message.Voice {
	name := cmp.Or(firstLanguage(args), getenv("LC_ALL"), getenv("LC_MESSAGES"), getenv("LANG"), systemLanguage())
	return message.Voice(lang.Match(name, message.Languages()))
}

func firstLanguage(args []string) string {
	for i, arg := range args {
		names, found := strings.CutPrefix(arg, "--lang=")
		switch {
		case arg == "--":
			return ""
		case arg == "--lang" && i+1 < len(args):
			names = args[i+1]
		case !found:
			continue
		}
		first, _, _ := strings.Cut(names, ",")
		return first
	}
	return ""
}
