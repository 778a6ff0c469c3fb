package main

import "golang.org/x/sys/windows"

// The shells of Windows leave wildcards to the program.
const expandsWildcards = true

func systemLanguage() string {
	if names, err := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME); err == nil && len(names) > 0 {
		return names[0]
	}
	return ""
}
