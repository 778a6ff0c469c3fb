//go:build !windows

package main

const expandsWildcards = false

func systemLanguage() string { return "" }
