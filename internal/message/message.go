// Package message holds the sentences that area0 translates, in one catalogue
// for each language: a folder with a file for each subject. Adding a folder
// adds a language; the top of catalogues/en/command.txt describes the format.
//
// Code names a sentence by its [Key], and completes it in one of three ways:
//
//   - [Language.Say] gives it in one language, when the reader is known.
//   - [Key.Err] makes an error, which [Language.Explain] translates when it is shown.
//   - [Key.Text] gives it in every language at once, as a finding needs.
package message

import "fmt"

// A Key names a sentence in the catalogues.
//
// The arguments that complete it are translated too, if they can be: a Key, an
// error from Err, and anything with a method In or Label.
type Key string

// A Language is the language to give sentences in, as a tag or a locale. If neither
// it nor a parent language has a catalogue, the sentences are in English.
type Language string

// Say returns the sentence of a key, completed with args as by fmt.Sprintf.
func (l Language) Say(key Key, args ...any) string {
	c := catalogueFor(string(l))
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

// Tag returns the tag of the catalogue that l uses.
func (l Language) Tag() string { return catalogueFor(string(l)).language }

// A translatable value can give its text in any language.
type translatable interface{ In(lang string) string }

func localise(arg any, language string) any {
	switch arg := arg.(type) {
	case Key:
		return Language(language).Say(arg)
	case translatable:
		return arg.In(language)
	case interface{ Label(lang string) string }:
		return arg.Label(language)
	case error:
		return Language(language).Explain(arg)
	}
	return arg
}
