package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

const labels = "docs/labels.md"

// blocks returns the fenced blocks of a page that are in a language.
func blocks(t *testing.T, page, language string) (found []string) {
	t.Helper()
	text := string(testkit.Read(t, filepath.Join(root, page)))
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	require.NotEmpty(t, found)
	return found
}

// A line "…" in an example stands for lines left out.
func TestConsoleExamples(t *testing.T) {
	for _, page := range []string{"README.md", "docs/cataloguing.md", "docs/inference.md", "docs/fixing.md", labels, guide} {
		for _, block := range blocks(t, page, "console") {
			command, shown, _ := strings.Cut(strings.TrimPrefix(block, "$ "), "\n")
			output, _ := shell(t, root, strings.Replace(command, "go run ./cmd/area0", "area0", 1))
			assert.Regexp(t, "^"+strings.ReplaceAll(regexp.QuoteMeta(shown), "…\n", `(.*\n)+`)+"$", output, command)
		}
	}
}

// runGo returns what some statements print.
func runGo(t *testing.T, lines string) string {
	t.Helper()
	const source = `package main
		import (
			"fmt"
			"log"
			"os"
			"github.com/area0-project/area0/marc"
			"github.com/area0-project/area0/unimarc"
		)
		func main() { %s }`
	program := testkit.File(t, "main.go", fmt.Appendf(nil, source, lines))
	output, err := shell(t, root, "go run "+program)
	require.NoError(t, err, output)
	return output
}

func TestTheREADMEsEnum(t *testing.T) {
	lines := blocks(t, "README.md", "go")[0]
	_, shown, _ := strings.Cut(lines, " // ")
	output := followTutorial(t, blocks(t, "README.md", "yaml")[0], "package main\nimport \"fmt\"\n"+lines)
	assert.True(t, strings.HasSuffix(output, "\n"+strings.TrimSuffix(shown, "}\n")), output)
}

func TestTheLabelsInGo(t *testing.T) {
	lines := blocks(t, labels, "go")[0]
	var shown string
	for _, comment := range regexp.MustCompile("// (.*\n)").FindAllStringSubmatch(lines, -1) {
		shown += strings.ReplaceAll(comment[1], ", ", "\n")
	}
	assert.Equal(t, shown, runGo(t, lines))
}

func TestTheLabelsForAnIndex(t *testing.T) {
	testkit.Tool(t, "jq")
	command, shown, _ := strings.Cut(blocks(t, labels, "sh")[0], "\n# ")
	output, err := shell(t, root, command)
	require.NoError(t, err, output)
	assert.Contains(t, output, shown)
}

func TestALibrarysOwnLabels(t *testing.T) {
	files := blocks(t, labels, "yaml")
	const records = "LDR 00000nas0 2200000   450\n001 a\n215 ## $a1 vol.\n\n" +
		"LDR 00000nam0 2200000   450\n001 b\n099 ## $tlivre-cd\n"
	got := area0(t, nil, "display", "--type", "--lang", "fr", testkit.File(t, "records.txt", []byte(records)),
		"--wording", testkit.File(t, "wording.yaml", []byte(files[0])),
		"--rules", testkit.File(t, "rules.yaml", []byte(files[1])))
	assert.Equal(t, "a\tmagazine\nb\tlivre + livre audio sur CD\n", got.stdout, got.stderr)
}

const tutorial = "docs/generator.md"

func TestTheGeneratorsTutorial(t *testing.T) {
	output := followTutorial(t, blocks(t, tutorial, "yaml")[0], blocks(t, tutorial, "go")[0])
	assert.True(t, strings.HasSuffix(output, "\nrelié\n"), output)
}

// followTutorial runs the tutorial's commands on a list and a program, and returns what they print.
func followTutorial(t *testing.T, list, program string) string {
	t.Helper()
	clone, err := filepath.Abs(root)
	require.NoError(t, err)
	dir := filepath.Join(t.TempDir(), "shelf")
	require.NoError(t, os.Mkdir(dir, 0o700))
	require.NoError(t, os.Symlink(clone, filepath.Join(dir, "..", "area0")))
	// With the checksums at hand, no checksum database is asked.
	require.NoError(t, os.WriteFile(filepath.Join(dir, "go.sum"), testkit.Read(t, root+"/go.sum"), 0o600))

	commands := blocks(t, tutorial, "sh")
	// Tidy would fetch what only the dependencies' tests import. The clone's requirements stand in for its result.
	const tidy = `sed -n '/^require (/,/^)/p' ../area0/go.mod >> go.mod`
	commands[0] = "export GOPROXY=off\n" + strings.Replace(commands[0], "go mod tidy", tidy, 1)
	save := func(name, content string) string { return fmt.Sprintf("cat > %s <<'END'\n%sEND\n", name, content) }
	script := commands[0] + save("binding.yaml", list) + save("main.go", program) + commands[1]
	output, err := shell(t, dir, script)
	require.NoError(t, err, output)
	return output
}

func TestTheTemplateForVuFind(t *testing.T) {
	template := testkit.File(t, "vufind.tmpl", []byte(blocks(t, labels, "gotemplate")[0]))
	got := area0(t, nil, "vocab", "export", "--to", template, "--list", "ResourceType", "--lang", "fr")
	assert.Contains(t, got.stdout, "\nmusic-cd = \"CD de musique\"\n", got.stderr)
}

func TestTheYAMLReferencesExamples(t *testing.T) {
	for _, block := range blocks(t, "docs/yaml.md", "yaml")[1:] {
		got := area0(t, nil, "vocab", "list", "--wording", testkit.File(t, "example.yaml", []byte(block)))
		assert.Zero(t, got.status, got.stderr)
	}
	itemTypes := testkit.Read(t, root+"/testdata/item-types.yaml")
	assert.Equal(t, string(itemTypes), blocks(t, "docs/inference.md", "yaml")[0])
}

// The release archive has the README, the credits, docs and testdata, and no source.
func TestEveryLinkWorksInTheArchive(t *testing.T) {
	// A link with no scheme: [text](file#heading).
	localLink := regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	pages, err := filepath.Glob(root + "/docs/*.md")
	require.NoError(t, err)
	for _, page := range append(pages, root+"/README.md", root+"/CREDITS.md") {
		for _, link := range localLink.FindAllStringSubmatch(string(testkit.Read(t, page)), -1) {
			target := filepath.Join(filepath.Dir(page), cmp.Or(link[1], filepath.Base(page)))
			assert.Regexp(t, `(\.md|\.png|LICENSE)$`, target, page)
			content := string(testkit.Read(t, target))
			if heading := link[2]; heading != "" {
				assert.Regexp(t, `(?mi)^#+ `+strings.ReplaceAll(heading, "-", `\W+`)+"$", content, page)
			}
		}
	}
}
