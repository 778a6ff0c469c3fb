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

// mayImport lists what each folder may import, besides its own packages and
// the top internal. The first folder that a package is in decides.
var mayImport = []struct {
	folder  string
	imports []string
}{
	{"internal/testkit", []string{"marc"}},
	{"internal", nil},
	{"vocab", nil},
	{"gen", []string{"vocab"}},
	{"generated", nil},
	{"marc", nil},
	{"unimarc", []string{"marc", "generated/codes"}},
	{"rdfexport", []string{"marc", "unimarc", "generated/codes"}},
	{"cmd/area0-gen", []string{"vocab", "gen"}},
	{"cmd/area0", []string{"vocab", "marc", "unimarc", "rdfexport", "generated/codes"}},
}

func within(pkg, folder string) bool { return pkg == folder || strings.HasPrefix(pkg, folder+"/") }

// imports returns what each package imports from the module, tests aside.
func imports(t *testing.T) map[string][]string {
	listing, err := exec.CommandContext(t.Context(), "go", "list", "-f", `{{if .GoFiles}}{{.ImportPath}} {{join .Imports " "}}{{end}}`, "./...").Output()
	require.NoError(t, err)
	all := map[string][]string{}
	for line := range strings.Lines(string(listing)) {
		var ours []string
		for name := range strings.FieldsSeq(line) {
			if name, ok := strings.CutPrefix(name, module); ok {
				ours = append(ours, name)
			}
		}
		all[ours[0]] = ours[1:]
	}
	return all
}

func TestImportsFollowTheFlow(t *testing.T) {
packages:
	for pkg, imported := range imports(t) {
		for _, rule := range mayImport {
			if !within(pkg, rule.folder) {
				continue
			}
			for _, other := range imported {
				ground := within(other, "internal") && !within(other, "internal/testkit") && rule.folder != "generated"
				own := within(other, rule.folder) && rule.folder != "internal"
				assert.True(t, ground || own || slices.Contains(rule.imports, other), "%s imports %s", pkg, other)
			}
			continue packages
		}
		t.Errorf("no rule says what %s may import", pkg)
	}
}

func TestTheTopInternalHoldsOnlyWhatFoldersShare(t *testing.T) {
	users := map[string][]string{}
	for pkg, imported := range imports(t) {
		folder, _, _ := strings.Cut(pkg, "/internal/")
		for _, other := range imported {
			if path.Dir(other) == "internal" && !slices.Contains(users[other], folder) {
				users[other] = append(users[other], folder)
			}
		}
	}
	folders, err := os.ReadDir("internal")
	require.NoError(t, err)
	assert.LessOrEqual(t, len(folders), 10)
	for _, folder := range folders {
		if folder.Name() != "testkit" {
			assert.Greater(t, len(users["internal/"+folder.Name()]), 1, folder.Name())
		}
	}
}

func TestTheArchitecturePageListsEveryPackage(t *testing.T) {
	page, err := os.ReadFile("docs/architecture.md")
	require.NoError(t, err)
	for pkg := range imports(t) {
		assert.True(t, strings.Contains(string(page), "| `"+pkg+"` |"), pkg)
	}
}
