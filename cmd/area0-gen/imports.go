package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/vocab"
)

// addImport takes a value of -import.
func (c *config) addImport(value string) error {
	name, yaml, hasYAML := strings.Cut(value, "=")
	switch {
	case name == "" || name[0] == '-' || hasYAML && yaml == "":
		return errors.New("write PACKAGE, or PACKAGE=FILE_OR_DIR")
	case name == gen.CodesPackage:
		c.ImportBuiltin = true
	default:
		c.imports = append(c.imports, value)
	}
	return nil
}

// newLoader finds the YAML of each imported package.
func newLoader(imports []string, out string) (vocab.Loader, error) {
	loader := vocab.Loader{Imports: map[string][]string{}}
	for _, value := range imports {
		name, yaml, hasYAML := strings.Cut(value, "=")
		paths := []string{yaml}
		// With its YAML named, a package need not exist yet.
		if isRelative := name[0] == '.'; isRelative || !hasYAML {
			importPath, dir, err := findPackage(name)
			if err != nil {
				return vocab.Loader{}, fmt.Errorf("-import %s: %w", name, err)
			}
			if dir == absolute(out) {
				return vocab.Loader{}, fmt.Errorf("-import %s: a package cannot import itself", name)
			}
			name = importPath
			if !hasYAML {
				paths = yamlOf(dir)
			}
		}
		loader.Imports[name] = append(loader.Imports[name], paths...)
	}
	return loader, nil
}

// yamlOf returns the YAML that a package's go:generate lines name, or else its folder.
func yamlOf(dir string) []string {
	lines := directives{out: newFolder(dir)}
	var paths []string
	for _, r := range lines.read(dir) {
		for _, file := range r.Files {
			paths = append(paths, lines.out.resolve(file))
		}
	}
	if len(paths) == 0 {
		return []string{dir}
	}
	return paths
}

// findPackage asks the go command, which knows of modules, workspaces and replacements.
// The package need not compile, since its own code may not have been generated yet.
func findPackage(name string) (importPath, dir string, err error) {
	command := exec.Command("go", "list", "-e", "-find", "-f", "{{.ImportPath}}\n{{.Dir}}\n{{with .Error}}{{.}}{{end}}", name)
	command.Stderr = os.Stderr
	listing, err := command.Output()
	if err != nil {
		return "", "", fmt.Errorf("go list: %w", err)
	}
	importPath, rest, _ := strings.Cut(string(listing), "\n")
	dir, why, _ := strings.Cut(rest, "\n")
	if dir == "" || strings.HasPrefix(importPath, ".") || strings.Contains(name, "...") {
		return "", "", fmt.Errorf("go list finds no Go file of it; generate that package first, "+
			"or name its YAML with PACKAGE=FILE_OR_DIR\n%s",
			strings.TrimSpace(why))
	}
	return importPath, dir, nil
}
