package main

import (
	"cmp"
	"os"
	"strings"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
)

// messageLanguage returns the language of the help and of standard error: that of --lang, or else of the locale.
func messageLanguage(args []string) message.Language {
	name := cmp.Or(
		firstLanguage(args), os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), systemLanguage())
	return message.Language(lang.Match(name, message.Languages()))
}

// firstLanguage returns "fr" for --lang fr,en. It cannot wait for the flag parser, whose own errors must be in that
// language.
func firstLanguage(args []string) string {
	for i, arg := range args {
		if arg == "--" {
			break
		}
		if arg == "--lang" && i+1 < len(args) {
			arg += "=" + args[i+1]
		}
		if names, found := strings.CutPrefix(arg, "--lang="); found {
			first, _, _ := strings.Cut(names, ",")
			return first
		}
	}
	return ""
}
