// Package lists holds a library's own list of bindings, and area0's content
// forms with Italian labels.
package lists

//go:generate go tool area0-gen -builtin ContentForm binding.yaml italian.yaml
