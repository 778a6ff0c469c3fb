package area0_test

import (
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/area0-project/area0/"

// An importRule lists what the packages in a folder may import from the module, besides each other and the top
// internal. An entry that ends in "/..." stands for every package in that folder.
type importRule struct {
	folder  string
	imports []string
}

// The first folder that a package is in decides.
var importRules = []importRule{
	{"internal/testkit", []string{"marc"}},
	{"internal", nil},
	{"vocab", nil},
	{"gen", []string{"vocab"}},
	{"generated", nil},
	{"marc", nil},
	{"unimarc", []string{"marc", "generated/codes"}},
	{"rdfexport", []string{"marc", "unimarc", "generated/codes"}},
	{"cmd/internal", []string{"vocab", "marc", "unimarc", "rdfexport", "generated/codes"}},
	{"cmd/area0-gen", []string{"vocab", "gen"}},
	{"cmd/area0-page", []string{"vocab", "marc", "unimarc", "rdfexport", "generated/codes", "cmd/internal/..."}},
	{"cmd/area0", []string{"vocab", "gen", "marc", "unimarc", "rdfexport", "generated/codes", "cmd/internal/..."}},
}

func (r importRule) allows(imported string) bool {
	if within(imported, "internal") && !within(imported, "internal/testkit") {
		// Generated code needs only the standard library.
		return r.folder != "generated"
	}
	if within(imported, r.folder) {
		return r.folder != "internal"
	}
	return slices.ContainsFunc(r.imports, func(allowed string) bool {
		folder, isPattern := strings.CutSuffix(allowed, "/...")
		return imported == allowed || isPattern && within(imported, folder)
	})
}

func within(pkg, folder string) bool { return pkg == folder || strings.HasPrefix(pkg, folder+"/") }

// allImports returns the full paths that each package of the module imports, tests aside.
func allImports(t *testing.T) map[string][]string {
	const format = `{{if .GoFiles}}{{.ImportPath}} {{join .Imports " "}}{{end}}`
	listing, err := exec.CommandContext(t.Context(), "go", "list", "-f", format, "./...").Output()
	require.NoError(t, err)
	all := map[string][]string{}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		all[strings.TrimPrefix(paths[0], module)] = paths[1:]
	}
	return all
}

// moduleImports returns what each package imports from the module, without the module's path.
func moduleImports(t *testing.T) map[string][]string {
	all := map[string][]string{}
	for pkg, paths := range allImports(t) {
		var ours []string
		for _, imported := range paths {
			if name, ok := strings.CutPrefix(imported, module); ok {
				ours = append(ours, name)
			}
		}
		all[pkg] = ours
	}
	return all
}

func TestImportsFollowTheFlow(t *testing.T) {
	for pkg, imports := range moduleImports(t) {
		at := slices.IndexFunc(importRules, func(rule importRule) bool { return within(pkg, rule.folder) })
		if at < 0 {
			t.Errorf("no rule says what %s may import", pkg)
			continue
		}
		for _, imported := range imports {
			assert.True(t, importRules[at].allows(imported), "%s imports %s", pkg, imported)
		}
	}
}

// A browser has no command line, no files and no signals.
func TestTheCommandsSharedPartsNeedNoTerminal(t *testing.T) {
	forbidden := []string{"github.com/spf13/cobra", "github.com/spf13/pflag", "os", "os/signal"}
	for pkg, imports := range allImports(t) {
		if !within(pkg, "cmd/internal") {
			continue
		}
		for _, imported := range imports {
			assert.NotContains(t, forbidden, imported, pkg)
		}
	}
}

func TestTheTopInternalHoldsOnlyWhatFoldersShare(t *testing.T) {
	users := map[string][]string{}
	for pkg, imports := range moduleImports(t) {
		folder, _, _ := strings.Cut(pkg, "/internal/")
		for _, imported := range imports {
			if path.Dir(imported) == "internal" && !slices.Contains(users[imported], folder) {
				users[imported] = append(users[imported], folder)
			}
		}
	}
	folders, err := os.ReadDir("internal")
	require.NoError(t, err)
	assert.LessOrEqual(t, len(folders), 11)
	for _, folder := range folders {
		if folder.Name() != "testkit" {
			assert.Greater(t, len(users["internal/"+folder.Name()]), 1, folder.Name())
		}
	}
}

func TestTheArchitecturePageListsEveryPackage(t *testing.T) {
	page, err := os.ReadFile("docs/architecture.md")
	require.NoError(t, err)
	for pkg := range moduleImports(t) {
		assert.True(t, strings.Contains(string(page), "| `"+pkg+"` |"), pkg)
	}
}
