package vocab_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/internal/testkit"
)

// formatCodes holds the meanings of each code at each place, such as "121$a/3", or "007s/1" in a 007 for sound.
type formatCodes map[string]map[string][]string

func readFormatCodes(t *testing.T) formatCodes {
	all := formatCodes{}
	for _, row := range slices.Concat(
		testkit.Table(t, "reference", "unimarc-positions.tsv"), testkit.Table(t, "reference", "marc21-positions.tsv")) {
		if row["material"] == "Maps" && row["position"] == "33-34" {
			continue // the rules read 008/33 only in visual materials
		}
		field := strings.Replace(row["field"], "leader", rule.Label, 1)
		if row["subfield"] != "" {
			field += "$" + row["subfield"]
		}
		if category, _, isOfOne := strings.Cut(row["material"], " "); field == "007" && isOfOne {
			field += category
		}
		from, _, _ := strings.Cut(row["position"], "-")
		at, _ := strconv.Atoi(from)
		place := fmt.Sprint(field, "/", at)
		if all[place] == nil {
			all[place] = map[string][]string{}
		}
		meaning, _, _ := strings.Cut(row["label"], " (")
		meaning, _, _ = strings.Cut(meaning, " [")
		all[place][row["code"]] = append(all[place][row["code"]], strings.ToLower(meaning))
	}
	return all
}

// meanings returns those of a code, and false if the tables lack its place.
func (f formatCodes) meanings(place rule.Place, code string) ([]string, bool) {
	key := fmt.Sprint(place.Selector(), "/", place.From)
	if place.Tag == "007" && len(code) > 1 {
		// Such a code runs from the category to the position that matters.
		key = fmt.Sprint("007", code[:1], "/", len(code)-1)
		code = code[len(code)-1:]
	}
	return f[key][code], f[key] != nil
}

func scalars(node *yaml.Node) (all []string) {
	if node.Kind == yaml.AliasNode {
		return scalars(node.Alias)
	}
	if node.Kind == yaml.ScalarNode {
		return []string{node.Value}
	}
	if node.Kind == yaml.SequenceNode {
		for _, item := range node.Content {
			all = append(all, scalars(item)...)
		}
	}
	return all
}

// eachTest visits the places of a rule's when and unless, with their codes.
func eachTest(node *yaml.Node, visit func(key *yaml.Node, place rule.Place, codes []string)) {
	for i, child := range node.Content {
		place, isPlace := rule.ParsePlace(child.Value)
		if node.Kind == yaml.MappingNode && i%2 == 0 && isPlace && (place.Size > 0 || place.Tag == "124") {
			visit(child, place, scalars(node.Content[i+1]))
		}
		eachTest(child, visit)
	}
}

// commentAt returns the comment at the end of a line, and those directly above it.
func commentAt(lines []string, at int) string {
	_, comment, _ := strings.Cut(lines[at], "  # ")
	for at--; strings.HasPrefix(strings.TrimSpace(lines[at]), "#"); at-- {
		comment = strings.TrimLeft(lines[at], " #") + " " + comment
	}
	return strings.ToLower(comment)
}

// A rule that starts from a code says in a comment what the format means by it, so that a reader can judge the rule.
func TestEveryCodeOfTheRulesHasTheMeaningThatItsRuleNames(t *testing.T) {
	notInTables := []string{"008/24-27"}
	startsRule := regexp.MustCompile(`when: \{$`)
	format := readFormatCodes(t)
	files, err := filepath.Glob("rules/*.yaml")
	require.NoError(t, err)
	named := 0
	for _, file := range files {
		source := testkit.Read(t, file)
		lines := strings.Split(string(source), "\n")
		var root yaml.Node
		require.NoError(t, yaml.Unmarshal(source, &root))
		eachTest(&root, func(key *yaml.Node, place rule.Place, codes []string) {
			where := fmt.Sprint(file, ":", key.Line, " ", key.Value)
			for _, code := range codes {
				meanings, isInTables := format.meanings(place, code)
				if !isInTables {
					assert.Contains(t, notInTables, place.String(), where)
					continue
				}
				assert.NotEmpty(t, meanings, "%s has no code %q", where, code)
				if place.Tag != rule.Label && startsRule.MatchString(lines[key.Line-1][:key.Column-1]) {
					comment := commentAt(lines, key.Line-1)
					isNamed := slices.ContainsFunc(meanings, func(meaning string) bool { return strings.Contains(comment, meaning) })
					assert.True(t, isNamed, "%s: %q means %q", where, code, meanings)
					named++
				}
			}
		})
	}
	assert.Greater(t, named, 250)
}
